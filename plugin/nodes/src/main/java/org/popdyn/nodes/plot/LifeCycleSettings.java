package org.popdyn.nodes.plot;

import java.util.List;
import org.popdyn.nodes.demography.Evaluation;
import org.popdyn.nodes.model.Overrides;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.RunningTotals;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.Choice.Option;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.Decimal;
import org.popdyn.nodes.setting.Flag;
import org.popdyn.nodes.setting.Known;
import org.popdyn.nodes.setting.MemberName;
import org.popdyn.nodes.setting.NameList;
import org.popdyn.nodes.setting.Picks;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.setting.Text;

/** The inputs and settings of Life Cycle Plot. */
final class LifeCycleSettings {
  static final Port DATA = Port.optionalTable("data");

  static final String AUTOMATIC = "auto";
  static final String GRAPH = "graph";
  static final String HEAT_MAP = "heat-map";

  static final Setting<String> KIND =
      Setting.of(
          "kind",
          "Kind of plot",
          Choice.of(
              new Option(AUTOMATIC, "A graph where it is legible"),
              new Option(GRAPH, "Life-cycle graph"),
              new Option(HEAT_MAP, "Heat map")),
          AUTOMATIC);
  static final Setting<String> COLUMN =
      Setting.of("column", "Value column", new ColumnName(DATA, true, "that of the quantity"));
  static final Setting<String> QUANTITY =
      Setting.of("quantity", "Quantity", CellMeasure.choice(), CellMeasure.RATE.key())
          .when(settings -> settings.get(COLUMN).isEmpty());
  static final Setting<String> MATRIX = Setting.of("matrix", "Matrix", new MemberName("the first"));
  static final Setting<String> SEASON =
      Setting.of("season", "Season", new Text("the whole step"))
          .offering(Picks.one(Known::seasons));

  static final Setting<String> FROM =
      Setting.of("from-column", "From column", new ColumnName(DATA, false, "from_stage"))
          .asAdvanced();
  static final Setting<String> TO =
      Setting.of("to-column", "To column", new ColumnName(DATA, false, "to_stage")).asAdvanced();
  static final Setting<List<String>> FILTER =
      Setting.of("filter", "Rows to draw", new NameList("all, or such as year=1986"))
          .asAdvanced()
          .offering(Picks.conditions(DATA));
  static final Setting<List<String>> STAGES =
      Setting.of("stages", "Stages to draw", new NameList("all, in their order"))
          .asAdvanced()
          .offering(
              Picks.several(
                  known ->
                      Picks.join(
                          known.ofModel(RunningTotals::populations, ""),
                          known.values(LifeCycleSettings.FROM, "from_stage", "from"))));

  static final Setting<String> LAYOUT =
      Setting.of(
              "layout",
              "Layout of the graph",
              Choice.of(
                  new Option(AUTOMATIC, "To suit the life cycle"),
                  new Option("row", "Stages in a row"),
                  new Option("ring", "Stages in a ring")),
              AUTOMATIC)
          .when(LifeCycleSettings::mayBeGraph)
          .asAdvanced();
  static final Setting<Double> LEAST =
      Setting.of("least", "Leave out arrows below", Decimal.NOT_NEGATIVE, 0.0)
          .when(LifeCycleSettings::mayBeGraph)
          .asAdvanced();
  static final Setting<String> COLOURS =
      Setting.of(
              "colours",
              "Colour scale",
              Choice.of(
                  new Option(AUTOMATIC, "To suit the values"),
                  new Option("linear", "Linear"),
                  new Option("log", "Logarithmic"),
                  new Option("diverging", "Diverging from zero")),
              AUTOMATIC)
          .when(LifeCycleSettings::mayBeHeatMap)
          .asAdvanced();
  static final Setting<Boolean> EXISTING =
      Setting.of("existing", "Only transitions that occur", new Flag(), false)
          .when(LifeCycleSettings::mayBeHeatMap)
          .asAdvanced();
  static final Setting<Boolean> NO_VALUES =
      Setting.of("no-values", "Leave out the numbers", new Flag(), false).asAdvanced();
  static final Setting<Boolean> NO_NOTE =
      Setting.of("no-note", "Leave out the note on the matrix", new Flag(), false).asAdvanced();

  static final Setting<String> X_LABEL = ofHeatMap(AxisSettings.X.label());
  static final Setting<String> Y_LABEL = ofHeatMap(AxisSettings.Y.label());
  static final Setting<String> COLOUR_LABEL = ofHeatMap(PictureSettings.COLOUR_LABEL);

  static final List<Setting<?>> OF_MODEL = List.of(Overrides.SET, Evaluation.AT, Evaluation.TIME);
  static final List<Setting<?>> OF_TABLE = List.of(COLUMN, FROM, TO, FILTER);

  static final List<Setting<?>> ALL =
      PictureSettings.after(
          List.of(
              KIND,
              QUANTITY,
              COLUMN,
              MATRIX,
              SEASON,
              Overrides.SET,
              Evaluation.AT,
              Evaluation.TIME,
              FROM,
              TO,
              FILTER,
              STAGES,
              LAYOUT,
              LEAST,
              COLOURS,
              EXISTING,
              NO_VALUES,
              NO_NOTE),
          List.of(X_LABEL, Y_LABEL),
          List.of(COLOUR_LABEL),
          PictureSettings.WIDTH,
          PictureSettings.FREE_HEIGHT);

  private LifeCycleSettings() {}

  private static Setting<String> ofHeatMap(Setting<String> label) {
    return label.when(LifeCycleSettings::mayBeHeatMap).asAdvanced();
  }

  private static boolean mayBeGraph(Settings settings) {
    return !settings.get(KIND).equals(HEAT_MAP);
  }

  private static boolean mayBeHeatMap(Settings settings) {
    return !settings.get(KIND).equals(GRAPH);
  }
}
