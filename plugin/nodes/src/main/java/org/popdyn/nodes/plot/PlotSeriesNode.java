package org.popdyn.nodes.plot;

import static org.popdyn.nodes.plot.SeriesSettings.DATA;
import static org.popdyn.nodes.plot.SeriesSettings.OBSERVATIONS;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Figure;
import org.popdyn.nodes.api.PlotNode;
import org.popdyn.nodes.plot.chart.ChartFigure;
import org.popdyn.nodes.plot.content.Plot;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** Draws columns against time as lines, with observations as points. */
public final class PlotSeriesNode implements PlotNode {
  private static final Definition DEFINITION =
      new Definition(
          "plot-series",
          "Time Series Plot",
          "PlotSeriesNodeFactory",
          List.of(DATA, OBSERVATIONS),
          List.of(Port.IMAGE),
          SeriesSettings.ALL);

  @Override
  public Definition definition() {
    return DEFINITION;
  }

  @Override
  public Specs configure(Settings settings, Specs inputs) {
    TableSpec data = inputs.table(DATA);
    TableSpec observations = inputs.table(OBSERVATIONS);
    if (data != null) {
      Selection lines = DataColumns.select(settings, data);
      if (observations != null) {
        ObservedColumns.select(settings, observations, lines);
      }
    }
    return Specs.NONE;
  }

  @Override
  public void run(Settings settings, Execution execution) {
    Table data = execution.table(DATA);
    Selection lines = DataColumns.select(settings, data.spec());
    List<Series> series = new ArrayList<>();
    if (execution.has(OBSERVATIONS)) {
      Table observations = execution.table(OBSERVATIONS);
      Selection points = ObservedColumns.select(settings, observations.spec(), lines);
      double share = data.rowCount() / (data.rowCount() + observations.rowCount() + 1.0);
      series.addAll(new SeriesReader(lines, settings, execution).read(data, 0, share));
      series.addAll(new SeriesReader(points, settings, execution).read(observations, share, 1));
      if (settings.get(SeriesSettings.OBSERVED_X).isEmpty()) {
        Alignment.checkGuess(lines, points, execution);
      }
      Alignment.checkOverlap(series, execution);
    } else {
      warnOfIdleSettings(settings, execution);
      series.addAll(new SeriesReader(lines, settings, execution).read(data, 0, 1));
    }
    Plot plot = new Arrangement(settings, lines, Series.matchGroups(series), execution).plot();
    execution.setFigure(Port.IMAGE, new ChartFigure(plot));
  }

  @Override
  public Figure restore(InputStream saved) throws IOException {
    return ChartFigure.restore(saved);
  }

  private static void warnOfIdleSettings(Settings settings, Execution execution) {
    for (Setting<?> setting : SeriesSettings.OF_OBSERVATIONS) {
      if (!settings.text(setting).isEmpty()) {
        execution.warn(setting.label() + " has no effect without a table of observations.");
      }
    }
  }
}
