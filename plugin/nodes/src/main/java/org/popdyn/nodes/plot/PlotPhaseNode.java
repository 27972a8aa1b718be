package org.popdyn.nodes.plot;

import static org.popdyn.nodes.plot.PhaseSettings.CURVE;
import static org.popdyn.nodes.plot.PhaseSettings.CURVE_X;
import static org.popdyn.nodes.plot.PhaseSettings.CURVE_Y;
import static org.popdyn.nodes.plot.SeriesSettings.DATA;

import java.util.List;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Tab;
import org.popdyn.nodes.plot.SeriesReader.Rules;
import org.popdyn.nodes.plot.content.Plot;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;
import org.popdyn.nodes.time.Moment;

/** Draws phase planes, delay embeddings, return plots and cobweb diagrams. */
public final class PlotPhaseNode extends ChartNode {
  private static final Definition DEFINITION =
      new Definition(
              "plot-phase",
              "Phase Plot",
              "PlotPhaseNodeFactory",
              List.of(DATA, CURVE),
              List.of(Port.IMAGE),
              PhaseSettings.ALL)
          .withTabs(new Tab("Curve", "curve-.*"), Tab.LOOK);

  public PlotPhaseNode() {
    super(DEFINITION);
  }

  @Override
  void check(Settings settings, Specs inputs) {
    TableSpec data = inputs.table(DATA);
    TableSpec curve = inputs.table(CURVE);
    if (data != null) {
      PhaseColumns columns = PhaseColumns.select(settings, data);
      if (curve != null && columns.kind().showsMap()) {
        columns.curve(settings, curve);
      }
    }
  }

  @Override
  Plot plot(Settings settings, Execution execution) {
    Table data = execution.table(DATA);
    PhaseColumns columns = PhaseColumns.select(settings, data.spec());
    List<Series> curves = curves(settings, columns, execution);
    // The other kinds refuse a repeated time, so they need no warning of it.
    boolean joined =
        columns.kind() == PhaseKind.PLANE
            && !settings.get(PhaseSettings.DRAW).equals(SeriesSettings.POINTS);
    Moment from = settings.get(PhaseSettings.FROM).orElse(null);
    SeriesReader reader =
        new SeriesReader(columns.data(), new Rules(false, false, joined, from), execution);
    List<Series> series = reader.read(data, 0, 1);
    Portrait portrait = new Portrait(settings, columns, reader.xAxis(), series);
    Plot plot = new PhaseArrangement(settings, columns, portrait, execution).plot(curves);
    if (columns.kind() == PhaseKind.DELAY) {
      execution.publish("lag", portrait.lag());
    }
    return plot;
  }

  private static List<Series> curves(Settings settings, PhaseColumns columns, Execution execution) {
    if (!execution.has(CURVE)) {
      for (Setting<String> setting : List.of(CURVE_X, CURVE_Y)) {
        if (!settings.get(setting).isEmpty()) {
          execution.warn(setting.label() + " has no effect without a table of the curve.");
        }
      }
      return List.of();
    }
    if (!columns.kind().showsMap()) {
      execution.warn(
          "The curve is not drawn: it belongs in a cobweb diagram, a return plot or successive maxima.");
      return List.of();
    }
    Table table = execution.table(CURVE);
    Selection curve = columns.curve(settings, table.spec());
    Rules rules =
        new Rules(settings.get(PhaseSettings.LOG_X), settings.get(SeriesSettings.LOG_Y), true);
    SeriesReader reader = new SeriesReader(curve, rules, execution);
    List<Series> curves = reader.read(table, 0, 0);
    if (reader.xAxis().dates()) {
      throw new BadInputException(
          "Curve: Column "
              + Names.quote(curve.xName())
              + " holds dates, not values of "
              + Names.quote(columns.name())
              + ".");
    }
    if (settings.get(CURVE_X).isEmpty() && !curve.xName().equals(columns.name())) {
      execution.warn(
          "Column "
              + Names.quote(curve.xName())
              + " of the curve was taken to mean the same as "
              + Names.quote(columns.name())
              + " in the data. Choose the curve's x column to confirm or correct this.");
    }
    String drawn = curve.name(curve.ys().get(0).column());
    if (settings.get(CURVE_Y).isEmpty() && drawn.endsWith("'")) {
      execution.warn(
          "Column "
              + Names.quote(drawn)
              + " of the curve is a rate of change, but is drawn as the next value of a map. Choose the curve's y column to confirm or correct this.");
    }
    int steps = settings.get(PhaseSettings.STEPS);
    if (steps > 1 && settings.get(CURVE_Y).isEmpty()) {
      execution.warn(
          "Column "
              + Names.quote(curves.get(0).column())
              + " of the curve was taken to look "
              + steps
              + " steps ahead, as the points do. Choose the curve's y column to confirm or correct this.");
    }
    return curves;
  }
}
