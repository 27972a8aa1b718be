package org.popdyn.nodes.plot.chart;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.plot.content.Surface;

/**
 * Draws a surface and its colour bar. The surface is a raster also in SVG, where a million cells
 * would otherwise be a million shapes.
 */
record SurfacePainter(Surface surface, Axis yAxis) {
  private static final double LEAST_PIXELS_PER_UNIT = 2;

  /** Beside classes the first and last times get whole cells. A density ends where its data do. */
  void measure(Extent across, Extent up) {
    double[] x = surface.x();
    double gap = IntStream.range(1, x.length).mapToDouble(i -> x[i] - x[i - 1]).min().orElse(1);
    double reach = yAxis.hasClasses() || x.length == 1 ? gap / 2 : 0;
    for (double place : x) {
      across.add(place);
    }
    across.addStop(x[0] - reach);
    across.addStop(x[x.length - 1] + reach);
    for (double place : surface.y()) {
      up.add(place);
    }
    up.addStop(surface.y()[0]);
    up.addStop(surface.y()[surface.y().length - 1]);
  }

  void draw(Graphics2D g, Projection to) {
    Rectangle frame = to.frame().getBounds();
    double fineness = Math.max(LEAST_PIXELS_PER_UNIT, g.getTransform().getScaleX());
    int[][] columns =
        Places.byPixel(surface.x(), to.xRange(), (int) Math.ceil(frame.width * fineness));
    int[][] rows =
        Places.byPixel(surface.y(), to.yRange(), (int) Math.ceil(frame.height * fineness));
    BufferedImage image =
        new BufferedImage(columns.length, rows.length, BufferedImage.TYPE_INT_RGB);
    ColourScale scale = new ColourScale(surface.key());
    int[] strip = new int[rows.length];
    for (int x = 0; x < columns.length; x++) {
      if (x == 0 || !Arrays.equals(columns[x], columns[x - 1])) {
        colour(strip, columns[x], rows, scale);
      }
      image.getRaster().setDataElements(x, 0, 1, rows.length, strip);
    }
    g.drawImage(image, frame.x, frame.y, frame.width, frame.height, null);
  }

  /** Fills one column of pixels, which runs from the top. */
  private void colour(int[] strip, int[] columns, int[][] rows, ColourScale scale) {
    int colour = 0;
    for (int y = 0; y < rows.length; y++) {
      if (y == 0 || !Arrays.equals(rows[y], rows[y - 1])) {
        colour = scale.colour(mean(columns, rows[y])).getRGB();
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

  String tip(Point2D pointer, Projection to) {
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
