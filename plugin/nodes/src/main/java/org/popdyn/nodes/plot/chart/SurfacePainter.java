package org.popdyn.nodes.plot.chart;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.plot.content.Surface;

/**
 * Draws a surface and its colour bar. The surface is a raster also in SVG, where a million cells
 * would otherwise be a million shapes.
 */
record SurfacePainter(Surface surface, Axis yAxis) {
  /** A spike stands out by this share of the colour scale. */
  private static final double SPIKE = 0.2;

  void measure(Extent across, Extent up) {
    Arrays.stream(surface.x()).forEach(across::add);
    across.addStop(times().getLowerBound());
    across.addStop(times().getUpperBound());
    Arrays.stream(surface.y()).forEach(up::add);
    up.addStop(surface.y()[0]);
    up.addStop(surface.y()[surface.y().length - 1]);
  }

  /** Beside classes the first and last times get whole cells. A density ends where its data do. */
  private Range times() {
    double[] x = surface.x();
    double gap = IntStream.range(1, x.length).mapToDouble(i -> x[i] - x[i - 1]).min().orElse(1);
    double reach = yAxis.hasClasses() || x.length == 1 ? gap / 2 : 0;
    return new Range(x[0] - reach, x[x.length - 1] + reach);
  }

  private Range ages() {
    double[] y = surface.y();
    double reach = yAxis.hasClasses() || y.length == 1 ? Double.POSITIVE_INFINITY : 0;
    return new Range(y[0] - reach, y[y.length - 1] + reach);
  }

  void draw(Graphics2D g, Projection to) {
    Raster raster = new Raster(g, to);
    int[][] columns = Places.byPixel(surface.x(), times(), to.xRange(), raster.width());
    int[][] rows = Places.byPixel(surface.y(), ages(), to.yRange(), raster.height());
    ColourScale scale = new ColourScale(surface.key());
    int[] strip = new int[rows.length];
    for (int x = 0; x < columns.length; x++) {
      if (x == 0 || !Arrays.equals(columns[x], columns[x - 1])) {
        colour(strip, columns[x], rows, scale);
      }
      for (int y = 0; y < strip.length; y++) {
        raster.set(y * columns.length + x, strip[y]);
      }
    }
    raster.draw(g);
  }

  /** Fills one column of pixels, which runs from the top. */
  private void colour(int[] strip, int[] columns, int[][] rows, ColourScale scale) {
    int colour = 0;
    for (int y = 0; y < rows.length; y++) {
      if (y == 0 || !Arrays.equals(rows[y], rows[y - 1])) {
        boolean beyond = columns[1] == 0 || rows[y][1] == 0;
        colour = beyond ? 0 : scale.colour(shown(columns, rows[y], scale)).getRGB();
      }
      strip[rows.length - 1 - y] = colour;
    }
  }

  /**
   * A pixel shows the mean of its cells, as picking one would turn a fast cycle into slow stripes
   * that are not there. But a spike or a crash that the pixels beside it lack is shown as it is.
   */
  private double shown(int[] columns, int[] rows, ColourScale scale) {
    Block own = block(columns[0], columns[1], rows[0], rows[1]);
    if (!(own.least < own.most) || scale.shareOf(own.most) - scale.shareOf(own.least) < SPIKE) {
      return own.mean;
    }
    int across = columns[1] - columns[0];
    int up = rows[1] - rows[0];
    // Twice as far, since the blocks of neighbouring pixels may differ by a cell.
    double inTime =
        across == 1
            ? Double.NaN
            : own.spike(
                block(columns[0] - 2 * across, columns[0], rows[0], rows[1]),
                block(columns[1], columns[1] + 2 * across, rows[0], rows[1]),
                scale);
    double spike =
        up == 1 || !Double.isNaN(inTime)
            ? inTime
            : own.spike(
                block(columns[0], columns[1], rows[0] - 2 * up, rows[0]),
                block(columns[0], columns[1], rows[1], rows[1] + 2 * up),
                scale);
    return Double.isNaN(spike) ? own.mean : spike;
  }

  /** The values of some cells. Without any, the mean is NaN and the extremes are infinite. */
  private record Block(double least, double mean, double most) {
    /** Its value that lies far beyond all on one side or the other, or else NaN. */
    double spike(Block before, Block after, ColourScale scale) {
      double high = Math.max(mean, Math.min(before.or(this).most, after.or(this).most));
      double low = Math.min(mean, Math.max(before.or(this).least, after.or(this).least));
      if (scale.shareOf(most) - scale.shareOf(high) > SPIKE) {
        return most;
      }
      return scale.shareOf(low) - scale.shareOf(least) > SPIKE ? least : Double.NaN;
    }

    private Block or(Block other) {
      return Double.isNaN(mean) ? other : this;
    }
  }

  private Block block(int firstColumn, int endColumn, int firstRow, int endRow) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    double mean = 0;
    int count = 0;
    for (int column = Math.max(0, firstColumn);
        column < Math.min(surface.x().length, endColumn);
        column++) {
      for (int row = Math.max(0, firstRow); row < Math.min(surface.y().length, endRow); row++) {
        double value = surface.value(column, row);
        if (!Double.isNaN(value)) {
          count++;
          mean += (value - mean) / count;
          least = Math.min(least, value);
          most = Math.max(most, value);
        }
      }
    }
    return new Block(least, count == 0 ? Double.NaN : mean, most);
  }

  SideKey key(double height) {
    Axis quantity = new Axis(surface.key().quantity(), surface.key().log());
    return new SideKey(ColourBar.beside(surface, height), quantity, height);
  }

  @Nullable String tip(Point2D pointer, Projection to) {
    if (!times().contains(to.xPosition(pointer.getX()))
        || !ages().contains(to.yPosition(pointer.getY()))) {
      return null;
    }
    int column = Places.nearest(surface.x(), to.xPosition(pointer.getX()));
    int row = Places.nearest(surface.y(), to.yPosition(pointer.getY()));
    return "<html>"
        + String.join(
            "<br>",
            SheetView.line(surface.key().quantity(), Values.full(surface.value(column, row))),
            SheetView.line(yAxis.label(), yAxis.text(surface.y()[row])),
            SheetView.line(to.xAxis().label(), to.xAxis().text(surface.x()[column])));
  }
}
