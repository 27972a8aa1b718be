package org.popdyn.nodes.plot;

import static org.popdyn.nodes.plot.PictureSettings.DPI;
import static org.popdyn.nodes.plot.PictureSettings.PRINT_HEIGHT;
import static org.popdyn.nodes.plot.PictureSettings.PRINT_WIDTH;
import static org.popdyn.nodes.plot.PictureSettings.TYPE_SIZE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.plot.chart.ChartFigure;
import org.popdyn.nodes.plot.chart.DiagramFigure;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.plot.content.Diagram;
import org.popdyn.nodes.plot.content.Finish;
import org.popdyn.nodes.plot.content.Limits;
import org.popdyn.nodes.plot.content.Panel;
import org.popdyn.nodes.plot.content.Plot;
import org.popdyn.nodes.plot.content.Print;
import org.popdyn.nodes.plot.content.Surface;
import org.popdyn.nodes.plot.content.Trace;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;

/** The last step of every plot node: it applies the shared settings, and hands over the figure. */
final class Picture {
  /** The room of the axes' labels, and the least for each panel, in the units of a layout. */
  private static final double LABEL_ROOM = 60;

  private static final double LEAST_COLUMN = 95;
  private static final double LEAST_ROW = 55;

  private Picture() {}

  /** Refuses a size that cannot be drawn, before any row is read. */
  static void check(Settings settings) {
    PictureSettings.print(settings);
  }

  static void show(Plot plot, Settings settings, Execution execution) {
    Print print = PictureSettings.print(settings);
    Finish finish =
        new Finish(
            print,
            Finish.LegendPlace.valueOf(
                settings.get(PictureSettings.LEGEND).toUpperCase(Locale.ROOT)),
            !settings.get(PictureSettings.NO_GRID));
    ChartFigure figure =
        new ChartFigure(
            new Plot(
                plot.title(),
                plot.size(),
                plot.x(),
                PictureSettings.text(settings, PictureSettings.LEGEND_TITLE, plot.legendTitle()),
                print == null ? plot.columns() : columns(plot, print),
                settings.get(PictureSettings.PANEL_LETTERS)
                    ? lettered(plot.panels())
                    : plot.panels(),
                plot.aspect(),
                plot.time(),
                settings.get(PictureSettings.NO_NOTE) ? "" : plot.note(),
                finish));
    if (plot.panels().stream().noneMatch(panel -> showsAnything(panel, plot.x()))) {
      execution.warn("The plot is empty, because all values lie beyond the limits of its axes.");
    }
    if (plot.panels().stream().anyMatch(panel -> cutsBars(panel, plot.x()))) {
      execution.warn(
          "Some bars are cut off at the end of the axis, and so look smaller than they are.");
    }
    warnOfSmallType("The legend", figure::typeShare, settings, execution);
    execution.setFigure(Port.IMAGE, figure);
  }

  static void show(Diagram diagram, Settings settings, Execution execution) {
    DiagramFigure figure = new DiagramFigure(diagram);
    warnOfSmallType("The diagram", figure::typeShare, settings, execution);
    execution.setFigure(Port.IMAGE, figure);
  }

  /** Whether the box around something meets the limits. A line may cross them between its rows. */
  static boolean showsAnything(Panel panel, Axis x) {
    Surface surface = panel.surface();
    if (surface != null) {
      return meets(surface.x(), x.limits()) && meets(surface.y(), panel.y().limits());
    }
    return panel.mosaic() != null
        || panel.traces().stream()
            .anyMatch(
                trace ->
                    trace.look().mark().isFilled()
                        || (meets(trace.x(), x.limits()) && meets(trace, panel.y().limits())));
  }

  /** A line is seen to leave the panel, but a bar seems to end there. */
  private static boolean cutsBars(Panel panel, Axis x) {
    return panel.traces().stream()
        .anyMatch(
            trace ->
                switch (trace.look().mark()) {
                  case BARS -> exceeds(trace.y(), panel.y().limits());
                  case SIDE_BARS, SIDE_AREA -> exceeds(trace.x(), x.limits());
                  default -> false;
                });
  }

  private static boolean exceeds(double[] lengths, Limits limits) {
    return Arrays.stream(lengths).anyMatch(length -> Math.abs(length) > limits.most());
  }

  private static boolean meets(Trace trace, Limits y) {
    return meets(trace.floor().length > 0 ? trace.floor() : trace.y(), trace.y(), y);
  }

  private static boolean meets(double[] values, Limits limits) {
    return meets(values, values, limits);
  }

  private static boolean meets(double[] lower, double[] upper, Limits limits) {
    return Arrays.stream(upper).anyMatch(v -> !Double.isNaN(v) && !(v < limits.least()))
        && Arrays.stream(lower).anyMatch(v -> !Double.isNaN(v) && !(v > limits.most()));
  }

  /** As many panels stand side by side as the paper has room for. */
  private static int columns(Plot plot, Print print) {
    int room = (int) ((print.width() / print.unit() - LABEL_ROOM) / LEAST_COLUMN);
    int columns = Math.max(1, Math.min(plot.columns(), room));
    int rows = (plot.panels().size() + columns - 1) / columns;
    double needed = (LABEL_ROOM + LEAST_ROW * rows) * print.unit();
    if (needed > print.mostHeight()) {
      boolean free = print.height() == Print.TO_SUIT;
      throw new BadSettingException(
          free ? DPI : PRINT_HEIGHT,
          plot.panels().size()
              + " panels at this width need a height of "
              + (int) Math.ceil(needed)
              + " mm"
              + (free ? ", which at this resolution is more than 6,000 pixels." : ".")
              + " Choose a wider picture, smaller type or fewer panels.");
    }
    return columns;
  }

  /** The panels as (a) to (z), and then (aa) and so on. */
  private static List<Panel> lettered(List<Panel> panels) {
    List<Panel> lettered = new ArrayList<>();
    for (Panel panel : panels) {
      int index = lettered.size();
      String letter = Character.toString('a' + index % 26).repeat(1 + index / 26);
      String title = ("(" + letter + ") " + panel.title()).strip();
      lettered.add(new Panel(title, panel.y(), panel.traces(), panel.surface(), panel.mosaic()));
    }
    return lettered;
  }

  private static void warnOfSmallType(
      String part, DoubleSupplier share, Settings settings, Monitor monitor) {
    double asked = settings.get(TYPE_SIZE);
    double size = settings.get(PRINT_WIDTH).isEmpty() ? asked : asked * share.getAsDouble();
    if (size < asked - 0.5) {
      monitor.warn(
          String.format(
              Locale.ROOT,
              "%s fits only in type of %.1f points, and not %s. Choose a larger picture, or shorter or fewer names.",
              part,
              size,
              Numbers.brief(asked)));
    }
  }
}
