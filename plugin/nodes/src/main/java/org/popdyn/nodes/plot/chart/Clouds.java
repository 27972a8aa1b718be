package org.popdyn.nodes.plot.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.stream.IntStream;
import org.popdyn.nodes.plot.content.Look;
import org.popdyn.nodes.plot.content.Trace;

/**
 * Draws an orbit diagram. A dot is as dark as its share of the points in its column of pixels, so a
 * cycle is a sharp line however few its samples, and chaos shows where it spends its time.
 */
final class Clouds {
  private static final int MOST_SHAPES = 5000;
  private static final double RADIUS = 1.1;

  /** The width of a dot in a dense cloud, and how far it may grow to close gaps between columns. */
  private static final double SIDE = 0.9;

  private static final double WIDEST = 1.6;

  private static final int SHADES = 16;
  private static final double PALEST = 0.12;

  /** A dot has its full colour where points are this many times as dense as if evenly spread. */
  private static final double FULL_DENSITY = 10;

  private Clouds() {}

  static void draw(Graphics2D g, Trace trace, Projection to) {
    Raster raster = new Raster(g, to);
    int width = raster.width();
    int[] counts = new int[width * raster.height()];
    int[] totals = new int[width];
    int seen = 0;
    for (int i = 0; i < trace.size(); i++) {
      double x = to.x(trace.x()[i]);
      int pixel = raster.at(x, to.y(trace.y()[i]));
      if (pixel >= 0) {
        counts[pixel]++;
        totals[pixel % width]++;
        seen++;
      }
    }
    Color colour = colour(trace.look());
    int columns = (int) IntStream.of(totals).filter(total -> total > 0).count();
    if (seen <= MOST_SHAPES && columns * RADIUS <= to.frame().getWidth()) {
      g.setPaint(colour);
      for (int i = 0; i < trace.size(); i++) {
        double x = to.x(trace.x()[i]);
        double y = to.y(trace.y()[i]);
        if (raster.at(x, y) >= 0) {
          g.fill(Theme.symbol(0, x, y, RADIUS));
        }
      }
      return;
    }
    int down = (int) Math.max(1, Math.round(SIDE * raster.fineness()));
    int across =
        (int)
            Math.max(
                1,
                Math.min(
                    Math.ceil((double) width / columns), Math.rint(WIDEST * raster.fineness())));
    if ((double) width / columns > 2 * across) {
      // Columns that stay apart are rows of dots, and not of dashes.
      down = across;
    }
    shade(counts, totals);
    // Darker dots are stamped later, so that none is hidden by a paler neighbour.
    int[] pixels = IntStream.range(0, counts.length).filter(pixel -> counts[pixel] > 0).toArray();
    for (int shade = 1; shade <= SHADES; shade++) {
      int alpha = (int) Math.round(255 * (PALEST + (1 - PALEST) * shade / SHADES));
      for (int pixel : pixels) {
        if (counts[pixel] == shade) {
          raster.stamp(pixel, across, down, alpha << 24 | (colour.getRGB() & ~Raster.OPAQUE));
        }
      }
    }
    raster.draw(g);
  }

  /** Turns each count into a shade from 1 up. */
  private static void shade(int[] counts, int[] totals) {
    int width = totals.length;
    double rows = (double) counts.length / width;
    for (int pixel = 0; pixel < counts.length; pixel++) {
      if (counts[pixel] > 0) {
        double density = rows * counts[pixel] / totals[pixel % width];
        counts[pixel] = (int) Math.ceil(SHADES * Math.min(1, density / FULL_DENSITY));
      }
    }
  }

  /** Beneath other lines, the neutral colour is grey. */
  private static Color colour(Look look) {
    Color own = Theme.colour(look.style());
    return Theme.isDashed(look.style()) ? Theme.mix(own, Theme.PAPER, 0.45) : own;
  }

  static void sample(Graphics2D g, Look look, double left, double right, double y) {
    g.setPaint(colour(look));
    for (int i = 0; i < 5; i++) {
      g.fill(
          Theme.symbol(0, left + (right - left) * (i + 1) / 6, y + (i % 2 == 0 ? 2 : -2), RADIUS));
    }
  }
}
