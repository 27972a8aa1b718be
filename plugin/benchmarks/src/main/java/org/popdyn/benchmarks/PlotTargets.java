package org.popdyn.benchmarks;

import java.awt.Graphics2D;
import java.awt.event.MouseEvent;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.jfree.chart.ChartPanel;
import org.popdyn.nodes.api.Figure;

/** Times every plot that can get a million points: as PNG, as SVG, and in its view. */
final class PlotTargets {
  private static final int ROUNDS = 2;
  private static final double MOST_FOR_IMAGE = 2;
  private static final double MOST_FOR_ZOOM = 0.5;
  private static final double MOST_FOR_TIP = 0.1;
  private static final double MOST_MEGABYTES = 3;

  private interface Writing {
    void to(OutputStream out) throws IOException;
  }

  private PlotTargets() {}

  /** An argument is a regular expression for the names of the cases to run. */
  public static void main(String[] args) {
    Report report = new Report();
    Report.print(
        "%-20s %6s %6s %6s %6s %6s %6s",
        "seconds", "rows", "PNG", "SVG", "zoom", "hover", "SVG MB");
    for (PlotCase each : PlotCase.all()) {
      if (args.length == 0 || each.name().matches(args[0])) {
        measure(each, report);
      }
    }
    report.exit();
  }

  private static void measure(PlotCase plot, Report report) {
    double rows = Report.seconds(ROUNDS, plot::figure);
    Figure figure = plot.figure();
    double png = Report.seconds(ROUNDS, () -> size(figure::writePng));
    int[] bytes = {0};
    double svg = Report.seconds(ROUNDS, () -> bytes[0] = size(figure::writeSvg));
    ChartPanel view = (ChartPanel) figure.createView();
    view.setSize(view.getPreferredSize());
    paint(view);
    Rectangle2D frame = view.getScreenDataArea();
    MouseEvent pointer =
        new MouseEvent(
            view,
            MouseEvent.MOUSE_MOVED,
            0,
            0,
            (int) frame.getCenterX(),
            (int) frame.getCenterY(),
            0,
            false);
    double tip = Report.seconds(ROUNDS, () -> view.getToolTipText(pointer));
    double zoom = 0;
    for (double share : new double[] {1, 0.5, 0.1, 0.01}) {
      zoom = Math.max(zoom, Report.seconds(ROUNDS, () -> zoom(view, frame, share)));
    }
    double megabytes = bytes[0] / 1e6;
    boolean met =
        rows + Math.max(png, svg) <= MOST_FOR_IMAGE
            && zoom <= MOST_FOR_ZOOM
            && tip <= MOST_FOR_TIP
            && megabytes <= MOST_MEGABYTES;
    Report.print(
        "%-20s %6.2f %6.2f %6.2f %6.2f %6.3f %6.2f%s",
        plot.name(), rows, png, svg, zoom, tip, megabytes, report.mark(met));
  }

  /** Drags a box around the middle, with this share of each side, and draws what is in it. */
  private static void zoom(ChartPanel view, Rectangle2D frame, double share) {
    Rectangle2D box = new Rectangle2D.Double();
    box.setFrameFromCenter(
        frame.getCenterX(),
        frame.getCenterY(),
        frame.getCenterX() + share * frame.getWidth() / 2,
        frame.getCenterY() + share * frame.getHeight() / 2);
    view.restoreAutoBounds();
    view.zoom(box);
    paint(view);
  }

  private static void paint(ChartPanel view) {
    Graphics2D g =
        new BufferedImage(view.getWidth(), view.getHeight(), BufferedImage.TYPE_INT_RGB)
            .createGraphics();
    view.paint(g);
    g.dispose();
  }

  private static int size(Writing writing) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      writing.to(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.size();
  }
}
