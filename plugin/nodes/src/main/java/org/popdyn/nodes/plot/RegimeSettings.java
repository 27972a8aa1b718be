package org.popdyn.nodes.plot;

import static org.popdyn.nodes.plot.SeriesSettings.AUTO;
import static org.popdyn.nodes.plot.SeriesSettings.DATA;

import java.util.List;
import java.util.OptionalDouble;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.Choice.Option;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.Decimal;
import org.popdyn.nodes.setting.Flag;
import org.popdyn.nodes.setting.NameList;
import org.popdyn.nodes.setting.OptionalDecimal;
import org.popdyn.nodes.setting.Picks;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/** The inputs and settings of Regime Map. */
final class RegimeSettings {
  static final Port CURVES = Port.optionalTable("curves");

  static final String LINEAR = "linear";
  static final String LOG = "log";
  static final String DIVERGING = "diverging";

  private static final Choice SCALES =
      Choice.of(
          new Option(AUTO, "To suit the spacing"),
          new Option(LINEAR, "Linear"),
          new Option(LOG, "Logarithmic"));

  private static final OptionalDecimal END =
      new OptionalDecimal(
          new Decimal(-Axis.LARGEST_LINEAR, Axis.LARGEST_LINEAR), "to suit the values");

  static final Setting<String> X =
      Setting.of("x", "X column", new ColumnName(DATA, true, "the first that varies"));
  static final Setting<String> Y =
      Setting.of("y", "Y column", new ColumnName(DATA, true, "the second that varies"));
  static final Setting<String> COLOUR =
      Setting.of("colour", "Colour by", new ColumnName(DATA, true, "regime and period"));
  static final Setting<String> COLOUR_SCALE =
      Setting.of(
              "colour-scale",
              "Colour scale",
              Choice.of(
                  new Option(AUTO, "To suit the values"),
                  new Option(LINEAR, "Linear"),
                  new Option(LOG, "Logarithmic"),
                  new Option(DIVERGING, "Two hues that meet at zero")),
              AUTO)
          .when(RegimeSettings::isNumeric);
  static final Setting<OptionalDouble> COLOUR_FROM =
      Setting.of("colour-from", "Colours from", END).when(RegimeSettings::isNumeric).asAdvanced();
  static final Setting<OptionalDouble> COLOUR_TO =
      Setting.of("colour-to", "Colours to", END).when(RegimeSettings::isNumeric).asAdvanced();
  static final Setting<String> COLOUR_LABEL =
      PictureSettings.COLOUR_LABEL.when(RegimeSettings::isNumeric).asAdvanced();
  static final Setting<Boolean> ALL_CURVES =
      Setting.of("all-curves", "Also draw curves that bound no stability", new Flag(), false)
          .asAdvanced();
  static final Setting<List<String>> FILTER =
      Setting.of("filter", "Rows to draw", new NameList("all, or such as K=100"))
          .offering(Picks.conditions(SeriesSettings.DATA));
  static final Setting<String> X_SCALE = Setting.of("x-scale", "X axis scale", SCALES, AUTO);
  static final Setting<String> Y_SCALE = Setting.of("y-scale", "Y axis scale", SCALES, AUTO);

  static final List<Setting<?>> ALL =
      PictureSettings.after(
          List.of(
              X,
              Y,
              COLOUR,
              COLOUR_SCALE,
              COLOUR_FROM,
              COLOUR_TO,
              ALL_CURVES,
              FILTER,
              X_SCALE,
              Y_SCALE),
          AxisSettings.OF_NUMBERS,
          PictureSettings.looks(COLOUR_LABEL, PictureSettings.NO_NOTE),
          PictureSettings.WIDTH,
          PictureSettings.FREE_HEIGHT);

  private RegimeSettings() {}

  private static boolean isNumeric(Settings settings) {
    return !settings.get(COLOUR).isEmpty();
  }
}
