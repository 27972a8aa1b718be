package org.popdyn.nodes.plot.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.plot.content.Look;
import org.popdyn.nodes.plot.content.Mark;
import org.popdyn.nodes.plot.content.Mosaic;
import org.popdyn.nodes.plot.content.Mosaic.Layout;
import org.popdyn.nodes.plot.content.Mosaic.Ramp;
import org.popdyn.nodes.plot.content.Shading;

/** Draws a mosaic, as cells or as dots, with the colour bar of its ramp. */
final class MosaicPainter {
  private static final int MOST_SHAPES = 3000;
  private static final double LARGEST_RADIUS = 4.5;
  private static final double REACH = 12;

  /** So few doubtful points could be overlooked, and get a mark of this size. */
  private static final int MOST_MARKED = 200;

  private static final double MARK_RADIUS = 1.8;
  private static final double CROSSED_RADIUS = 3.6;

  private final Mosaic mosaic;
  private final Axis xAxis;
  private final Axis yAxis;
  private final MosaicColours colours;
  private final @Nullable MosaicCells cells;

  MosaicPainter(Mosaic mosaic, Axis xAxis, Axis yAxis) {
    this.mosaic = mosaic;
    this.xAxis = xAxis;
    this.yAxis = yAxis;
    colours = new MosaicColours(mosaic);
    cells = mosaic.layout() == Layout.DOTS ? null : new MosaicCells(mosaic, colours, xAxis, yAxis);
  }

  void measure(Extent across, Extent up) {
    if (cells != null) {
      cells.measure(across, up);
    } else {
      Arrays.stream(mosaic.x()).map(xAxis::position).forEach(across::add);
      Arrays.stream(mosaic.y()).map(yAxis::position).forEach(up::add);
    }
  }

  void draw(Graphics2D g, Projection to) {
    if (cells != null) {
      cells.draw(g, to);
      return;
    }
    int[] points = commonFirst(all().filter(point -> isInView(point, to)).toArray());
    double radius = radius(points.length, to);
    if (points.length <= MOST_SHAPES) {
      Arrays.stream(points).forEach(point -> dot(g, point, radius, to));
      return;
    }
    Raster raster = new Raster(g, to);
    int side = (int) Math.max(2, Math.round(3 * radius * raster.fineness()));
    for (int point : points) {
      int pixel = raster.at(to.x(mosaic.xOf(point)), to.y(mosaic.yOf(point)));
      if (pixel >= 0) {
        raster.stamp(pixel, side, side, colours.rgb(colours.of(point)));
      }
    }
    raster.draw(g);
  }

  private static double radius(long dots, Projection to) {
    double room = to.frame().getWidth() * to.frame().getHeight() / (double) Math.max(1, dots);
    return Math.min(LARGEST_RADIUS, 0.25 * Math.sqrt(room));
  }

  private IntStream all() {
    return IntStream.range(0, mosaic.kinds().length);
  }

  private boolean isInView(int point, Projection to) {
    return to.xRange().contains(xAxis.position(mosaic.xOf(point)))
        && to.yRange().contains(yAxis.position(mosaic.yOf(point)));
  }

  /** The order in which dots hide only those of a commoner colour. */
  private int[] commonFirst(int[] points) {
    long[] counts = new long[colours.count()];
    Arrays.stream(points)
        .map(colours::of)
        .filter(c -> !colours.isDoubtful(c))
        .forEach(c -> counts[c]++);
    return Arrays.stream(points)
        .mapToLong(point -> -counts[colours.of(point)] << Integer.SIZE | point)
        .sorted()
        .mapToInt(key -> (int) key)
        .toArray();
  }

  private void dot(Graphics2D g, int point, double radius, Projection to) {
    double x = to.x(mosaic.xOf(point));
    double y = to.y(mosaic.yOf(point));
    Color colour = new Color(colours.rgb(colours.of(point)));
    boolean black = colour.equals(Color.BLACK);
    double size = black ? Math.max(radius, CROSSED_RADIUS) : radius;
    g.setPaint(black ? Theme.PAPER : Theme.INK);
    g.fill(Theme.symbol(0, x, y, size + 0.5));
    g.setPaint(colour);
    g.fill(Theme.symbol(0, x, y, size));
    if (black) {
      cross(g, x, y);
    }
  }

  /** Without it, a black dot would pass for the symbol of a curve. */
  private static void cross(Graphics2D g, double x, double y) {
    double arm = CROSSED_RADIUS / 2;
    g.setPaint(Theme.PAPER);
    g.setStroke(Theme.HAIRLINE);
    g.draw(new Line2D.Double(x - arm, y - arm, x + arm, y + arm));
    g.draw(new Line2D.Double(x - arm, y + arm, x + arm, y - arm));
  }

  /** Marks a few small doubtful points over everything else, as they lie where curves run. */
  void drawDoubts(Graphics2D g, Projection to) {
    boolean small = cells == null || cells.side(to) < 2 * MARK_RADIUS;
    if (small && mosaic.layout() != Layout.STRIP) {
      int[] doubts =
          all()
              .filter(point -> colours.isDoubtful(mosaic.kinds()[point]) && isInView(point, to))
              .limit(MOST_MARKED + 1)
              .toArray();
      if (doubts.length <= MOST_MARKED) {
        double usual = cells == null ? radius(all().filter(i -> isInView(i, to)).count(), to) : 0;
        Arrays.stream(doubts).forEach(point -> dot(g, point, Math.max(usual, MARK_RADIUS), to));
      }
    }
  }

  /** The colour bar beside a frame of this height, if there is a ramp. */
  @Nullable SideKey key(double height) {
    Ramp ramp = mosaic.ramp();
    ColourScale scale = colours.scale();
    return ramp == null || scale == null
        ? null
        : new SideKey(
            ColourBar.plain(scale, height),
            new Axis(mosaic.quantity(), ramp.shading() == Shading.LOG),
            height);
  }

  /** A tile or the hatching, for the legend. */
  static void sample(Graphics2D g, Look look, Rectangle2D box) {
    if (look.mark() == Mark.HATCH) {
      MosaicCells.hatch(g, box);
    } else {
      g.setPaint(new Color(look.style()));
      g.fill(box);
      if (g.getPaint().equals(Color.BLACK)) {
        cross(g, box.getCenterX(), box.getCenterY());
      }
    }
    g.setPaint(Theme.FRAME);
    g.setStroke(Theme.HAIRLINE);
    g.draw(box);
  }

  @Nullable String tip(Point2D pointer, Projection to) {
    int point = cells == null ? nearest(pointer, to) : cells.at(pointer.getX(), pointer.getY(), to);
    if (point < 0 || mosaic.kinds()[point] == Mosaic.EMPTY) {
      return null;
    }
    List<String> lines = new ArrayList<>();
    lines.add(SheetView.line("regime", mosaic.tile(point).name()));
    if (mosaic.values().length > 0 && !Double.isNaN(mosaic.values()[point])) {
      lines.add(SheetView.line(mosaic.quantity(), Values.full(mosaic.values()[point])));
    }
    lines.add(SheetView.line(xAxis.label(), xAxis.text(mosaic.xOf(point))));
    if (mosaic.layout() != Layout.STRIP) {
      lines.add(SheetView.line(yAxis.label(), yAxis.text(mosaic.yOf(point))));
    }
    return "<html>" + String.join("<br>", lines);
  }

  private int nearest(Point2D pointer, Projection to) {
    int nearest = -1;
    double least = REACH * REACH;
    for (int point = 0; point < mosaic.kinds().length; point++) {
      double distance = pointer.distanceSq(to.x(mosaic.xOf(point)), to.y(mosaic.yOf(point)));
      if (distance < least) {
        least = distance;
        nearest = point;
      }
    }
    return nearest;
  }
}
