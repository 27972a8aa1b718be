package org.popdyn.nodes.plot.chart;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;

/**
 * Transparent pixels over a frame, for what would be too many shapes. They are no finer than those
 * of the device, which would otherwise drop some of them.
 */
final class Raster {
  static final int OPAQUE = 0xff000000;

  /** With more, the largest image would not fit a heap of 256 MB. */
  private static final double MOST_PIXELS = 8e6;

  private final Rectangle frame;
  private final int width;
  private final int height;
  private final BufferedImage image;
  private final int[] pixels;

  Raster(Graphics2D g, Projection to) {
    frame = to.frame().getBounds();
    double across = frame.width * Hint.FINENESS.of(g, g.getTransform().getScaleX());
    double down = frame.height * Hint.FINENESS.of(g, g.getTransform().getScaleY());
    double coarser = Math.max(1, Math.ceil(Math.sqrt(across * down / MOST_PIXELS)));
    width = (int) Math.max(1, across / coarser);
    height = (int) Math.max(1, down / coarser);
    image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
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

  /** A place on the page in pixels from the left, kept within the raster. */
  double column(double x) {
    return within((x - frame.x) * width / frame.width, width);
  }

  double row(double y) {
    return within((y - frame.y) * height / frame.height, height);
  }

  private static double within(double place, int length) {
    return place < 0 ? 0 : place > length - 0.5 ? length - 0.5 : place;
  }

  /** Sets a pixel, unless it is more opaque already. */
  void cover(int pixel, int argb) {
    if (argb >>> 24 >= pixels[pixel] >>> 24) {
      pixels[pixel] = argb;
    }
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

    g.drawImage(image, frame.x, frame.y, frame.width, frame.height, null);
  }
}
