package org.popdyn.nodes.plot;

import static org.popdyn.nodes.plot.PictureSettings.TITLE;
import static org.popdyn.nodes.plot.SeriesSettings.DRAW;
import static org.popdyn.nodes.plot.SeriesSettings.LINEAR_Y;
import static org.popdyn.nodes.plot.SeriesSettings.LOG_Y;
import static org.popdyn.nodes.plot.SeriesSettings.Y;
import static org.popdyn.nodes.plot.SeriesSettings.Y_FROM;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.engine.Monitor;
import org.popdyn.nodes.plot.content.Aspect;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.plot.content.Limits;
import org.popdyn.nodes.plot.content.Look;
import org.popdyn.nodes.plot.content.Panel;
import org.popdyn.nodes.plot.content.Plot;
import org.popdyn.nodes.setting.Settings;

/** Puts the panels of a plot together, and chooses and names their axes. */
final class Arrangement {
  private static final int MOST_NAMES_ON_AXIS = 3;

  /** The share of an axis that keeps a line at its limit clear of the frame. */
  private static final double MARGIN = 0.02;

  private static final double FAN_MARGIN = 0.05;

  private final Settings settings;
  private final Selection data;
  private final Outline outline;
  private final Outline.Kind kind;
  private final List<Series> all;
  private final Monitor monitor;

  Arrangement(
      Settings settings, Selection data, Outline outline, List<Series> all, Monitor monitor) {
    this.settings = settings;
    this.data = data;
    this.outline = outline;
    this.all = all;
    this.monitor = monitor;
    kind = outline.describes(settings.get(Y)) ? outline.kind() : Outline.Kind.PLAIN;
  }

  Plot plot(Axis time) {
    Panels split = Panels.of(settings, data, outline, all);
    if (split.byTitle().values().stream().anyMatch(Arrangement::hasTooManyBands)) {
      monitor.warn(
          "The bands are not drawn, because more than "
              + Look.DISTINCT_STYLES
              + " in one panel would hide the lines. Use panels, or draw fewer rows.");
      List<Series> bare = all.stream().map(Series::withoutBands).toList();
      return new Arrangement(settings, data, outline, bare, monitor).plot(time);
    }
    Axis x = AxisSettings.ofTimes(settings, time);
    Axis y = AxisSettings.Y.axis(settings, yLabel(split), isLog(split));
    for (Series series : all) {
      Scales.checkRoom(x, series.x(), data.name(data.x()));
      Scales.checkRoom(y, Scales.heights(List.of(series)).toArray(), series.column());
    }
    Axis limited = limited(y, split);
    Styles styles = new Styles(all, split.rule(), PictureSettings.isPatterned(settings), monitor);
    Traces traces = new Traces(data, outline, all, styles, settings.get(DRAW));
    List<Panel> panels = new ArrayList<>();
    split
        .byTitle()
        .forEach((title, each) -> panels.add(new Panel(title, limited, traces.of(each))));
    String legendTitle = styles.showsGroups() ? data.name(data.group()) : "";
    PanelLayout layout = split.layout();
    return new Plot(
        settings.get(TITLE),
        layout.size(),
        x,
        legendTitle,
        layout.columns(),
        panels,
        Aspect.SERIES,
        x,
        y.log()
                && settings.get(Y_FROM).isEmpty()
                && Scales.heights(all).anyMatch(value -> value <= 0)
            ? "Where a band reaches the foot of the axis, it goes down to zero or below."
            : "");
  }

  private static boolean hasTooManyBands(List<Series> panel) {
    return panel.stream().filter(series -> !series.bands().isEmpty()).count()
        > Look.DISTINCT_STYLES;
  }

  private boolean isLog(Panels split) {
    if (settings.get(LOG_Y)) {
      return true;
    }
    boolean reachesZero =
        settings.get(Y_FROM).orElse(1) <= 0 || settings.get(SeriesSettings.Y_TO).orElse(1) <= 0;
    if (settings.get(LINEAR_Y)
        || reachesZero
        || kind == Outline.Kind.EXTINCTION
        || kind == Outline.Kind.DIFFERENCE) {
      return false;
    }
    return kind == Outline.Kind.FAN
        ? Scales.fansCallForLog(all)
        : split.byTitle().values().stream().allMatch(Scales::callForLog);
  }

  /** Chances run from 0 to 1, and fans that are compared share their range. */
  private Axis limited(Axis y, Panels split) {
    DoubleSummaryStatistics seen =
        Scales.heights(all).map(y::position).filter(Double::isFinite).summaryStatistics();
    boolean chances =
        kind == Outline.Kind.EXTINCTION && !y.log() && seen.getMin() >= 0 && seen.getMax() <= 1;
    if (!chances && (kind != Outline.Kind.FAN || split.byTitle().size() == 1)) {
      return y;
    }
    Limits set = y.limits();
    double usualLow = y.log() ? seen.getMin() : Math.min(0, seen.getMin());
    double low = Double.isNaN(set.least()) ? usualLow : y.position(set.least());
    double high = Double.isNaN(set.most()) ? (chances ? 1 : seen.getMax()) : y.position(set.most());
    double room = (chances ? MARGIN : FAN_MARGIN) * (high - low);
    double least = Double.isNaN(set.least()) ? value(y, low - room) : set.least();
    double most = Double.isNaN(set.most()) ? value(y, high + room) : set.most();
    boolean sound =
        room > 1e-9 * Math.abs(high)
            && Math.max(-least, most) <= Axis.LARGEST_LINEAR
            && Double.isFinite(y.position(least));
    return sound ? new Axis(y.label(), y.log(), new Limits(least, most)) : y;
  }

  private static double value(Axis axis, double position) {
    return axis.log() ? Math.pow(10, position) : position;
  }

  private String yLabel(Panels split) {
    if (kind == Outline.Kind.DIFFERENCE) {
      return "chance of quasi-extinction less the baseline's";
    }
    if (kind == Outline.Kind.EXTINCTION || kind == Outline.Kind.FAN) {
      return kind == Outline.Kind.FAN ? "abundance" : "chance of quasi-extinction";
    }
    List<String> names =
        all.stream().filter(series -> !series.observed()).map(Series::quantity).distinct().toList();
    boolean single = data.layers().variable() >= 0 && data.ys().size() == 1;
    if (single && kind == Outline.Kind.PLAIN) {
      return data.ys().get(0).quantity();
    }
    return split.nameQuantities() || names.size() > MOST_NAMES_ON_AXIS
        ? (areCounts() ? "abundance" : "value")
        : String.join(", ", names);
  }

  /** Whether the lines are stages and their total, with no other kind of quantity among them. */
  private boolean areCounts() {
    List<Series> lines =
        all.stream()
            .filter(series -> !series.observed() && series.group().equals(all.get(0).group()))
            .toList();
    Series total =
        lines.stream().filter(series -> series.quantity().equals("total")).findAny().orElse(null);
    if (total == null || lines.stream().anyMatch(series -> series.y().length != total.y().length)) {
      return false;
    }
    return IntStream.of(0, total.y().length - 1)
        .allMatch(
            row ->
                Math.abs(
                        lines.stream().mapToDouble(series -> series.y()[row]).sum()
                            - 2 * total.y()[row])
                    < 1e-9 * total.y()[row]);
  }
}
