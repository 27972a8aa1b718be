package org.popdyn.nodes.plot;

import static org.popdyn.nodes.plot.SeriesSettings.DATA;
import static org.popdyn.nodes.plot.SeriesSettings.OBSERVATIONS;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.Choice.Option;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.ColumnNames;
import org.popdyn.nodes.setting.Decimal;
import org.popdyn.nodes.setting.MomentList;
import org.popdyn.nodes.setting.OptionalDecimal;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.time.Moment;

/** The settings of Age Structure Plot, beside those that it shares with Time Series Plot. */
final class AgeSettings {
  static final String AUTO = "auto";
  static final String SHARES = "shares";
  static final String LOG = "log";
  static final String INCLUDED = "included";
  static final String EXCLUDED = "excluded";

  static final Setting<String> KIND =
      Setting.of(
          "kind",
          "Kind of plot",
          new Choice(Arrays.stream(AgeKind.values()).map(AgeKind::option).toList()),
          AUTO);
  static final Setting<List<String>> COLUMNS =
      Setting.of(
          "columns",
          "Populations or classes",
          new ColumnNames(DATA, true, "all, without totals and outputs"));
  static final Setting<List<String>> OPPOSITE =
      Setting.of(
              "opposite",
              "Right side of the pyramid",
              new ColumnNames(DATA, true, "the other sex, if any"))
          .when(forKinds(AgeKind.PYRAMID))
          .asAdvanced();
  static final Setting<List<Moment>> TIMES =
      Setting.of("times", "Times to draw", new MomentList("a few, or those observed"))
          .when(forKinds(AgeKind.PROFILES, AgeKind.PYRAMID, AgeKind.COMPARE));
  static final Setting<String> SHOW =
      Setting.of(
              "show",
              "Show",
              Choice.of(
                  new Option(AUTO, "Numbers, unless a pyramid would be too small"),
                  new Option("numbers", "Numbers"),
                  new Option(SHARES, "Shares of each time's population")),
              AUTO)
          .when(forKinds(AgeKind.HEAT, AgeKind.PROFILES, AgeKind.PYRAMID));
  static final Setting<String> SCALE =
      Setting.of(
              "scale",
              "Scale",
              Choice.of(
                  new Option(AUTO, "What suits the values"),
                  new Option("linear", "Linear"),
                  new Option(LOG, "Logarithmic")),
              AUTO)
          .when(forKinds(AgeKind.HEAT, AgeKind.PROFILES));
  static final Setting<OptionalDouble> LOWEST =
      Setting.of(
              "lowest",
              "Lowest value on a logarithmic scale",
              new OptionalDecimal(Decimal.POSITIVE, "a millionth of the lowest peak"))
          .when(settings -> settings.get(SCALE).equals(LOG))
          .asAdvanced();
  static final Setting<OptionalDouble> CLASS_WIDTH =
      Setting.of(
              "class-width",
              "Width of age classes",
              new OptionalDecimal(Decimal.POSITIVE, "no classes: draw the density"))
          .when(forKinds(AgeKind.HEAT, AgeKind.PROFILES, AgeKind.PYRAMID));

  static final Setting<String> LAYOUT =
      Setting.of(
              "layout",
              "Layout of the data",
              Choice.of(
                  new Option(AUTO, "As its columns suggest"),
                  new Option("density", "A density, with a row for each age"),
                  new Option("long", "Counts, with a row for each class"),
                  new Option("wide", "Counts, with a column for each class")),
              AUTO)
          .asAdvanced();
  static final Setting<String> TIME =
      Setting.of("time", "Time column", new ColumnName(DATA, false, "time")).asAdvanced();
  static final Setting<String> AGE =
      Setting.of("age", "Age or class column", new ColumnName(DATA, false, "age, stage or class"))
          .when(settings -> !settings.get(LAYOUT).equals("wide"))
          .asAdvanced();

  static final Setting<String> OBSERVED_CLASS =
      observed("observed-class", "Observed class or first age", "class, stage, age or from");
  static final Setting<String> OBSERVED_TO =
      observed("observed-to", "Observed last age", "to, if there is one").asAdvanced();
  static final Setting<List<String>> OBSERVED_COUNTS =
      Setting.of(
              "observed-counts",
              "Observed counts or shares",
              new ColumnNames(OBSERVATIONS, true, "count, or those named like the data's"))
          .when(forKinds(AgeKind.COMPARE));
  static final Setting<String> OBSERVED_TIME =
      observed("observed-time", "Observed time column", "time, if there is one").asAdvanced();
  static final Setting<String> CLASS_ENDS =
      Setting.of(
              "class-ends",
              "An observed class 0-4 ends",
              Choice.of(
                  new Option(AUTO, "Where the next class begins"),
                  new Option(INCLUDED, "At age 5: it includes those aged 4"),
                  new Option(EXCLUDED, "At age 4")),
              AUTO)
          .when(forKinds(AgeKind.COMPARE))
          .asAdvanced();
  static final Setting<List<String>> OBSERVED_FILTER =
      SeriesSettings.OBSERVED_FILTER.when(forKinds(AgeKind.COMPARE)).asAdvanced();

  static final Setting<String> COLOUR_LABEL =
      PictureSettings.COLOUR_LABEL.when(forKinds(AgeKind.HEAT));

  static final List<Setting<?>> OF_OBSERVATIONS =
      List.of(
          OBSERVED_CLASS, OBSERVED_TO, OBSERVED_COUNTS, OBSERVED_TIME, CLASS_ENDS, OBSERVED_FILTER);

  static final List<Setting<?>> ALL =
      PictureSettings.after(
          List.of(
              KIND,
              COLUMNS,
              TIMES,
              OPPOSITE,
              SHOW,
              SCALE,
              LOWEST,
              CLASS_WIDTH,
              LAYOUT,
              TIME,
              AGE,
              SeriesSettings.FILTER,
              OBSERVED_CLASS,
              OBSERVED_TO,
              OBSERVED_COUNTS,
              OBSERVED_TIME,
              CLASS_ENDS,
              OBSERVED_FILTER),
          AxisSettings.OF_TIMES,
          PictureSettings.looks(
              COLOUR_LABEL,
              PictureSettings.LINE_STYLES,
              PictureSettings.PANEL_LETTERS,
              PictureSettings.NO_NOTE),
          PictureSettings.WIDTH,
          PictureSettings.HEIGHT);

  private AgeSettings() {}

  static AgeKind kind(Settings settings) {
    return AgeKind.withKey(settings.get(KIND));
  }

  private static Predicate<Settings> forKinds(AgeKind... kinds) {
    return settings -> kind(settings) == AgeKind.AUTO || List.of(kinds).contains(kind(settings));
  }

  private static Setting<String> observed(String key, String label, String hint) {
    return Setting.of(key, label, new ColumnName(OBSERVATIONS, false, hint))
        .when(forKinds(AgeKind.COMPARE));
  }
}
