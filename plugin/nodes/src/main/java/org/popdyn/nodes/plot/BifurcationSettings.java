package org.popdyn.nodes.plot;

import static org.popdyn.nodes.plot.SeriesSettings.DATA;

import java.util.List;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.Choice.Option;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.ColumnNames;
import org.popdyn.nodes.setting.Flag;
import org.popdyn.nodes.setting.NameList;
import org.popdyn.nodes.setting.Picks;
import org.popdyn.nodes.setting.Setting;

/** The inputs and settings of Bifurcation Plot. */
final class BifurcationSettings {
  static final Port POINTS = Port.optionalTable("points");
  static final Port ENVELOPE = Port.optionalTable("envelope");
  static final Port ATTRACTOR = Port.optionalTable("attractor");

  static final String AUTO = "auto";
  static final String CURVES = "curves";
  static final String ORBITS = "attractor";
  static final String KINDS = "kinds";
  static final String NONE = "none";

  static final Setting<String> KIND =
      Setting.of(
          "kind",
          "Kind of plot",
          Choice.of(
              new Option(AUTO, "To suit the table"),
              new Option("branches", "Branches along one parameter"),
              new Option(CURVES, "Boundaries in the plane of two parameters"),
              new Option(ORBITS, "An orbit diagram alone")),
          AUTO);

  static final Setting<String> X =
      Setting.of("x", "Parameter column", new ColumnName(DATA, true, "the varied one"));

  static final Setting<List<String>> Y =
      Setting.of("y", "Y columns", new ColumnNames(DATA, true, "chosen to suit the table"));

  static final Setting<String> LABELS =
      Setting.of(
              "labels",
              "Labels of points",
              Choice.of(
                  new Option("values", "Kind and parameter value"),
                  new Option(KINDS, "Kind"),
                  new Option(NONE, "None")),
              "values")
          .when(settings -> !settings.get(KIND).equals(CURVES));

  static final Setting<Boolean> MEAN =
      Setting.of("mean", "Draw the envelope's mean", new Flag(), false)
          .when(settings -> !settings.get(KIND).equals(CURVES));

  static final Setting<List<String>> FILTER =
      Setting.of("filter", "Rows to draw", new NameList("all, or such as kind!=extinct"))
          .asAdvanced()
          .offering(Picks.conditions(SeriesSettings.DATA));

  static final Setting<List<String>> ATTRACTOR_FILTER =
      Setting.of(
              "attractor-filter",
              "Rows of the attractor input",
              new NameList("all, or such as s=0.5"))
          .when(settings -> !List.of(CURVES, ORBITS).contains(settings.get(KIND)))
          .asAdvanced()
          .offering(Picks.conditions(ATTRACTOR));

  static final List<Setting<?>> ALL =
      PictureSettings.after(
          List.of(
              KIND,
              X,
              Y,
              LABELS,
              MEAN,
              PhaseSettings.LOG_X,
              SeriesSettings.LOG_Y,
              FILTER,
              ATTRACTOR_FILTER),
          AxisSettings.OF_NUMBERS,
          PictureSettings.looks(PictureSettings.LINE_STYLES, PictureSettings.PANEL_LETTERS),
          PictureSettings.WIDTH,
          PictureSettings.HEIGHT);

  private BifurcationSettings() {}
}
