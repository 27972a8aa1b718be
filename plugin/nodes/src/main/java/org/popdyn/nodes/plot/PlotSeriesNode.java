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
  public Specs configure(Settings chosen, Specs inputs) {
    TableSpec data = inputs.table(DATA);
    TableSpec observations = inputs.table(OBSERVATIONS);
    if (data != null && observations != null) {
      Settings settings = DataColumns.meeting(chosen, data, observations);
      ObservedColumns.select(settings, observations, DataColumns.select(settings, data));
    } else if (data != null) {
      DataColumns.select(chosen, data);
    }
    return Specs.NONE;
  }

  @Override
  public void run(Settings chosen, Execution execution) {
    Table data = execution.table(DATA);
    Table observations = execution.has(OBSERVATIONS) ? execution.table(OBSERVATIONS) : null;
    Settings settings =
        observations == null
            ? chosen
            : DataColumns.meeting(chosen, data.spec(), observations.spec());
    Selection lines = DataColumns.select(settings, data.spec());
    SeriesReader reader = reader(lines, settings, execution);
    List<Series> series = new ArrayList<>();
    if (observations != null) {
      Selection points = ObservedColumns.select(settings, observations.spec(), lines);
      SeriesReader observed = reader(points, settings, execution);
      double share = data.rowCount() / (data.rowCount() + observations.rowCount() + 1.0);
      series.addAll(reader.read(data, 0, share));
      if (series.addAll(observed.read(observations, share, 1))) {
        Alignment.checkKind(reader.xAxis(), observed.xAxis());
      }
      if (settings.get(SeriesSettings.OBSERVED_X).isEmpty()) {
        Alignment.checkGuess(lines, points, execution);
      }
      Alignment.checkOverlap(series, reader.xAxis(), execution);
    } else {
      warnOfIdleSettings(settings, execution);
      series.addAll(reader.read(data, 0, 1));
    }
    Plot plot =
        new Arrangement(settings, lines, Series.matchGroups(series), execution)
            .plot(reader.xAxis());
    execution.setFigure(Port.IMAGE, new ChartFigure(plot));
  }

  private static SeriesReader reader(Selection selection, Settings settings, Execution execution) {
    boolean joined =
        !selection.observed() && !settings.get(SeriesSettings.DRAW).equals(SeriesSettings.POINTS);
    return new SeriesReader(
        selection,
        new SeriesReader.Rules(
            settings.get(SeriesSettings.LOG_X), settings.get(SeriesSettings.LOG_Y), joined),
        execution);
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
