package org.popdyn.nodes.plot;

import static org.popdyn.nodes.plot.SeriesSettings.BY_GROUP;
import static org.popdyn.nodes.plot.SeriesSettings.DATA;
import static org.popdyn.nodes.plot.SeriesSettings.FILTER;
import static org.popdyn.nodes.plot.SeriesSettings.GROUP;
import static org.popdyn.nodes.plot.SeriesSettings.LOG_Y;
import static org.popdyn.nodes.plot.SeriesSettings.ONE_PANEL;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.Choice.Option;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.Decimal;
import org.popdyn.nodes.setting.Flag;
import org.popdyn.nodes.setting.OptionalDecimal;
import org.popdyn.nodes.setting.OptionalMoment;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.setting.WholeNumber;
import org.popdyn.nodes.time.Moment;

/** The inputs and settings of Phase Plot, beside those that it shares with Time Series Plot. */
final class PhaseSettings {
  static final Port CURVE = Port.optionalTable("curve");

  static final Setting<String> KIND =
      Setting.of(
          "kind",
          "Kind of plot",
          new Choice(Arrays.stream(PhaseKind.values()).map(PhaseKind::option).toList()),
          PhaseKind.AUTO.option().key());
  static final Setting<String> X =
      Setting.of("x", "Column to draw", new ColumnName(DATA, true, "the first after time"));
  static final Setting<String> Y =
      Setting.of("y", "Second column (y axis)", new ColumnName(DATA, true, "the next one"))
          .when(settings -> kind(settings) == PhaseKind.AUTO || kind(settings) == PhaseKind.PLANE);
  static final Setting<OptionalDouble> LAG =
      Setting.of("lag", "Lag", new OptionalDecimal(Decimal.POSITIVE, "about a quarter of a cycle"))
          .when(
              settings ->
                  kind(settings) == PhaseKind.DELAY
                      || (kind(settings) == PhaseKind.AUTO && settings.get(Y).isEmpty()));
  static final Setting<Integer> STEPS =
      Setting.of("steps", "Steps ahead", new WholeNumber(1, 1_000_000), 1)
          .when(settings -> !kind(settings).hasDirection());
  static final Setting<OptionalDouble> LEAST_RISE =
      Setting.of(
              "least-rise",
              "Least rise and fall of a peak",
              new OptionalDecimal(new Decimal(0, Double.MAX_VALUE), "a millionth of its height"))
          .when(settings -> kind(settings) == PhaseKind.MAXIMA);
  static final Setting<Optional<Moment>> FROM =
      Setting.of("from", "Leave out times before", new OptionalMoment("leave out nothing"));
  static final Setting<String> TIME =
      Setting.of("time", "Time column", new ColumnName(DATA, false, "time, or the order of rows"))
          .asAdvanced();
  static final Setting<String> PANELS =
      Setting.of(
          "panels",
          "Panels",
          Choice.of(
              new Option(ONE_PANEL, "All in one panel"),
              new Option(BY_GROUP, "A panel for each group")),
          ONE_PANEL);
  static final Setting<String> DRAW =
      SeriesSettings.DRAW.when(settings -> !kind(settings).showsMap());
  static final Setting<Boolean> NO_MARKS =
      Setting.of("no-marks", "Leave the start and direction unmarked", new Flag(), false)
          .when(settings -> kind(settings).hasDirection())
          .asAdvanced();
  static final Setting<Boolean> LOG_X =
      Setting.of("log-x", "Logarithmic x axis", new Flag(), false);

  static final Setting<String> CURVE_X =
      Setting.of("curve-x", "Curve's x column", new ColumnName(CURVE, true, "the varied one"))
          .when(settings -> kind(settings).showsMap());
  static final Setting<String> CURVE_Y =
      Setting.of("curve-y", "Curve's y column", new ColumnName(CURVE, true, "the next value"))
          .when(settings -> kind(settings).showsMap());

  static final List<Setting<?>> ALL =
      PictureSettings.after(
          List.of(
              KIND,
              X,
              Y,
              LAG,
              STEPS,
              LEAST_RISE,
              FROM,
              TIME,
              GROUP,
              FILTER,
              PANELS,
              DRAW,
              NO_MARKS,
              LOG_X,
              LOG_Y,
              CURVE_X,
              CURVE_Y),
          AxisSettings.OF_NUMBERS,
          PictureSettings.looks(PictureSettings.LINE_STYLES, PictureSettings.PANEL_LETTERS),
          PictureSettings.PLANE_WIDTH,
          PictureSettings.HEIGHT);

  private PhaseSettings() {}

  static PhaseKind kind(Settings settings) {
    return PhaseKind.withKey(settings.get(KIND));
  }
}
