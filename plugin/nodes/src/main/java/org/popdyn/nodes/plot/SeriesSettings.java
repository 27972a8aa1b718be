package org.popdyn.nodes.plot;

import java.util.List;
import java.util.OptionalDouble;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.Choice.Option;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.ColumnNames;
import org.popdyn.nodes.setting.Flag;
import org.popdyn.nodes.setting.NameList;
import org.popdyn.nodes.setting.Picks;
import org.popdyn.nodes.setting.Setting;

/** The inputs and settings of Time Series Plot. */
final class SeriesSettings {
  static final Port DATA = Port.table("data");
  static final Port OBSERVATIONS = Port.optionalTable("observations");

  static final String AUTO = "auto";
  static final String EXTINCTION = "extinction";
  static final String FAN = "fan";
  static final String PLAIN = "plain";

  static final String ONE_PANEL = "none";
  static final String BY_COLUMN = "columns";
  static final String BY_GROUP = "groups";
  static final String BY_BOTH = "both";

  static final String LINES = "lines";
  static final String POINTS = "points";

  static final Setting<String> SHOW =
      Setting.of(
          "show",
          "Show",
          Choice.of(
              new Option(AUTO, "What suits the table"),
              new Option(EXTINCTION, "Extinction curves"),
              new Option(FAN, "A fan of quantiles"),
              new Option(PLAIN, "Only what is set here")),
          AUTO);
  static final Setting<String> X = Setting.of("x", "X column", new ColumnName(DATA, false, "time"));
  static final Setting<List<String>> Y =
      Setting.of("y", "Y columns", new ColumnNames(DATA, true, "to suit the table, as a rule all"));
  static final Setting<String> GROUP =
      Setting.of(
          "group", "Group column", new ColumnName(DATA, false, "none, or each matrix or scenario"));
  static final Setting<String> VARIABLE =
      Setting.of("variable", "Variable column", new ColumnName(DATA, false, "none, or a fit's"))
          .asAdvanced();
  // These are typed, because their order pairs them and ticks would take that of the table.
  static final Setting<List<String>> LOWER =
      Setting.of("lower", "Lower edges of bands", new NameList("columns, such as q5, q25"))
          .asAdvanced()
          .offering(Picks.numericColumns(DATA));
  static final Setting<List<String>> UPPER =
      Setting.of("upper", "Upper edges of bands", new NameList("in the same order: q95, q75"))
          .asAdvanced()
          .offering(Picks.numericColumns(DATA));
  static final Setting<List<String>> POINT_COLUMNS =
      Setting.of("points", "Columns of points", new NameList("none, or a fit's observed"))
          .asAdvanced()
          .offering(Picks.numericColumns(DATA));
  static final Setting<List<String>> FILTER =
      Setting.of("filter", "Rows to draw", new NameList("all, or such as time>=100"))
          .asAdvanced()
          .offering(Picks.conditions(DATA));
  static final Setting<String> PANELS =
      Setting.of(
          "panels",
          "Panels",
          Choice.of(
              new Option(AUTO, "To suit the table"),
              new Option(ONE_PANEL, "All in one panel"),
              new Option(BY_COLUMN, "A panel for each y column"),
              new Option(BY_GROUP, "A panel for each group"),
              new Option(BY_BOTH, "A panel for each column of each group")),
          AUTO);
  static final Setting<String> DRAW =
      Setting.of(
          "draw",
          "Draw as",
          Choice.of(
              new Option(LINES, "Lines"),
              new Option(POINTS, "Points"),
              new Option("both", "Lines and points")),
          LINES);
  static final Setting<Boolean> LOG_X =
      Setting.of("log-x", "Logarithmic x axis", new Flag(), false).asAdvanced();
  static final Setting<Boolean> LOG_Y =
      Setting.of("log-y", "Logarithmic y axis", new Flag(), false);
  static final Setting<Boolean> LINEAR_Y =
      Setting.of("linear-y", "Never choose a logarithmic y axis", new Flag(), false)
          .when(settings -> !settings.get(LOG_Y))
          .asAdvanced();

  static final Setting<String> OBSERVED_X =
      Setting.of("observed-x", "Observed x column", new ColumnName(OBSERVATIONS, false, "time"));
  static final Setting<List<String>> OBSERVED_Y =
      Setting.of(
          "observed-y",
          "Observed y columns",
          new ColumnNames(OBSERVATIONS, true, "those named like the y columns, or else all"));
  static final Setting<String> OBSERVED_GROUP =
      Setting.of(
              "observed-group",
              "Observed group column",
              new ColumnName(OBSERVATIONS, false, "named like the group column"))
          .asAdvanced();
  static final Setting<List<String>> OBSERVED_FILTER =
      Setting.of("observed-filter", "Observations to draw", new NameList("all, or such as set=4"))
          .offering(Picks.conditions(OBSERVATIONS));

  static final Setting<OptionalDouble> Y_FROM = AxisSettings.Y.from();
  static final Setting<OptionalDouble> Y_TO = AxisSettings.Y.to();

  static final List<Setting<?>> OF_OBSERVATIONS =
      List.of(OBSERVED_X, OBSERVED_Y, OBSERVED_GROUP, OBSERVED_FILTER);

  static final List<Setting<?>> ALL =
      PictureSettings.after(
          List.of(
              SHOW,
              X,
              Y,
              GROUP,
              VARIABLE,
              LOWER,
              UPPER,
              POINT_COLUMNS,
              FILTER,
              PANELS,
              DRAW,
              LOG_X,
              LOG_Y,
              LINEAR_Y,
              OBSERVED_X,
              OBSERVED_Y,
              OBSERVED_GROUP,
              OBSERVED_FILTER),
          AxisSettings.OF_TIMES,
          PictureSettings.looks(
              PictureSettings.LINE_STYLES, PictureSettings.PANEL_LETTERS, PictureSettings.NO_NOTE),
          PictureSettings.WIDTH,
          PictureSettings.HEIGHT);

  private SeriesSettings() {}
}
