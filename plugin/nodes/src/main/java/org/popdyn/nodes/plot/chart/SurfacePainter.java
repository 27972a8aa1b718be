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
        colour = beyond ? 0 : scale.colour(mean(columns, rows[y])).getRGB();
      }
      strip[rows.length - 1 - y] = colour;
    }
  }

  /**
   * Picking one of a pixel's cells would turn a fast cycle into slow stripes that are not there.
   */
  private double mean(int[] columns, int[] rows) {
    double mean = 0;
    int count = 0;
    for (int column = columns[0]; column < columns[1]; column++) {
      for (int row = rows[0]; row < rows[1]; row++) {
        double value = surface.value(column, row);
        if (!Double.isNaN(value)) {
          count++;
          mean += (value - mean) / count;
        }
      }
    }
    return count == 0 ? Double.NaN : mean;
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
