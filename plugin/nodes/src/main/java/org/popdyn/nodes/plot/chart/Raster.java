package org.popdyn.nodes.plot.chart;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Arrays;

/**
 * Transparent pixels over a frame, for what would be too many shapes. They are no finer than those
 * of the device, which would otherwise drop some of them.
 */
final class Raster {
  static final int OPAQUE = 0xff000000;

  /** SVG has no pixels of its own. */
  private static final double SVG_FINENESS = 2;

  private final Rectangle frame;
  private final int width;
  private final int height;
  private final int[] pixels;

  Raster(Graphics2D g, Projection to) {
    frame = to.frame().getBounds();
    boolean vector = g.getDeviceConfiguration() == null;
    width = (int) Math.max(1, frame.width * (vector ? SVG_FINENESS : g.getTransform().getScaleX()));
    height =
        (int) Math.max(1, frame.height * (vector ? SVG_FINENESS : g.getTransform().getScaleY()));
    pixels = new int[width * height];
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  /** How many pixels go to one unit of the layout. */
  double fineness() {
    return (double) width / frame.width;
  }

  /** The pixel at a place on the page, counted row by row from the top; -1 outside the frame. */
  int at(double x, double y) {
    double across = (x - frame.x) / frame.width;
    double down = (y - frame.y) / frame.height;
    return across >= 0 && across <= 1 && down >= 0 && down <= 1
        ? Math.min(height - 1, (int) (down * height)) * width
            + Math.min(width - 1, (int) (across * width))
        : -1;
  }

  void set(int pixel, int argb) {
    pixels[pixel] = argb;
  }

  /** Fills a box around a pixel. */
  void stamp(int pixel, int across, int down, int argb) {
    int left = pixel % width - across / 2;
    int top = pixel / width - down / 2;
    for (int y = Math.max(0, top); y < Math.min(height, top + down); y++) {
      Arrays.fill(
          pixels, y * width + Math.max(0, left), y * width + Math.min(width, left + across), argb);
    }
  }

  void draw(Graphics2D g) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    image.getRaster().setDataElements(0, 0, width, height, pixels);
    g.drawImage(image, frame.x, frame.y, frame.width, frame.height, null);
  }
}
