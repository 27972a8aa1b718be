package org.popdyn.nodes.plot;

import static org.popdyn.nodes.plot.SeriesSettings.DATA;
import static org.popdyn.nodes.plot.SeriesSettings.OBSERVATIONS;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Tab;
import org.popdyn.nodes.plot.content.Plot;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** Draws columns against time as lines in bands, with observations as points. */
public final class PlotSeriesNode extends ChartNode {
  private static final Definition DEFINITION =
      new Definition(
              "plot-series",
              "Time Series Plot",
              "PlotSeriesNodeFactory",
              List.of(DATA, OBSERVATIONS),
              List.of(Port.IMAGE),
              SeriesSettings.ALL)
          .withTabs(new Tab("Observations", "observed-.*"), Tab.LOOK);

  public PlotSeriesNode() {
    super(DEFINITION);
  }

  @Override
  void check(Settings chosen, Specs inputs) {
    AxisSettings.Y.axis(chosen, "", false);
    TableSpec data = inputs.table(DATA);
    TableSpec observations = inputs.table(OBSERVATIONS);
    if (data != null) {
      Outline outline = Outline.of(chosen, data, observations);
      Settings settings = complete(chosen, data, observations, outline);
      Selection lines = DataColumns.select(settings, data, outline);
      if (observations != null) {
        ObservedColumns.select(settings, observations, lines);
      }
    }
  }

  private static Settings complete(
      Settings chosen, TableSpec data, @Nullable TableSpec observations, Outline outline) {
    Settings settings = outline.fill(chosen, data);
    return observations == null
        ? settings
        : DataColumns.meeting(settings, data, observations, outline);
  }

  @Override
  Plot plot(Settings chosen, Execution execution) {
    Table data = execution.table(DATA);
    Table observations = execution.has(OBSERVATIONS) ? execution.table(OBSERVATIONS) : null;
    TableSpec observedSpec = observations == null ? null : observations.spec();
    Outline outline = Outline.of(chosen, data.spec(), observedSpec);
    Settings settings = complete(chosen, data.spec(), observedSpec, outline);
    Selection lines = DataColumns.select(settings, data.spec(), outline);
    SeriesReader reader = reader(lines, settings, execution);
    List<Series> series = new ArrayList<>();
    if (observations != null) {
      Settings grouped =
          outline.kind() == Outline.Kind.PLAIN
              ? settings
              : ObservedColumns.withGroup(settings, lines, data, observations);
      Selection points = ObservedColumns.select(grouped, observations.spec(), lines);
      SeriesReader observed = reader(points, settings, execution);
      double share = data.rowCount() / (data.rowCount() + observations.rowCount() + 1.0);
      series.addAll(reader.read(data, 0, share));
      List<Series> seen = observed.read(observations, share, 1);
      if (lines.layers().variable() >= 0) {
        boolean guessed = settings.get(SeriesSettings.OBSERVED_Y).isEmpty();
        seen = ObservedColumns.toVariables(seen, series, guessed);
      }
      if (!seen.isEmpty()) {
        Alignment.checkKind(reader.xAxis(), observed.xAxis());
      }
      if (settings.get(SeriesSettings.OBSERVED_X).isEmpty()) {
        Alignment.checkGuess(lines, points, execution);
      }
      Alignment.checkOverlap(series, seen, reader.xAxis(), execution);
      if (outline.kind() != Outline.Kind.PLAIN) {
        Alignment.checkGroups(lines, points, series, execution);
      }
      series.addAll(seen);
    } else {
      warnOfIdleSettings(settings, execution);
      series.addAll(reader.read(data, 0, 1));
    }
    return new Arrangement(settings, lines, outline, Series.matchGroups(series), execution)
        .plot(reader.xAxisWithUnit());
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

  private static void warnOfIdleSettings(Settings settings, Execution execution) {
    for (Setting<?> setting : SeriesSettings.OF_OBSERVATIONS) {
      if (!settings.text(setting).isEmpty()) {
        execution.warn(setting.label() + " has no effect without a table of observations.");
      }
    }
  }

  /** Whether a heading is one by which the x column is known. */
  public static boolean isTime(String heading) {
    return Candidates.TIMES.contains(TableSpec.plain(heading));
  }
}
