package org.popdyn.nodes.plot.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import org.popdyn.nodes.plot.content.Look;

/**
 * Draws points and lines of one look into a raster. It stamps each pixel at most once, and a line
 * leaps over tiles that are full, so the work grows little once the picture is dense.
 */
final class Stamp {
  private static final double LINE_RADIUS = 0.35;

  /** In pixels. A finer line would be too pale to show a spike. */
  private static final double LEAST_RADIUS = 0.55;

  private static final int TILE_BITS = 4;
  private static final int TILE = 1 << TILE_BITS;

  private final Raster raster;
  private final int width;
  private final int height;
  private final int rgb;

  /** The opacities of a square around the stamp's middle, row by row. */
  private final int[] opacities;

  private final int reach;
  private final long[] stamped;
  private final int tileColumns;

  /** How many pixels of each tile are not yet stamped. */
  private final int[] free;

  private Stamp(Raster raster, Color colour, int symbol, double radius) {
    this.raster = raster;
    width = raster.width();
    height = raster.height();
    rgb = colour.getRGB() & ~Raster.OPAQUE;
    double pixels = Math.max(LEAST_RADIUS, radius * raster.fineness());
    reach = (int) Math.ceil(-Theme.symbol(symbol, 0, 0, pixels).getBounds2D().getMinY() - 0.5);
    int side = 2 * reach + 1;
    BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
    Graphics2D g = image.createGraphics();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.fill(Theme.symbol(symbol, side / 2.0, side / 2.0, pixels));
    g.dispose();
    opacities = image.getAlphaRaster().getPixels(0, 0, side, side, new int[side * side]);
    opacities[opacities.length / 2] = 255;
    stamped = new long[width * height / Long.SIZE + 1];
    tileColumns = (width + TILE - 1) / TILE;
    free = new int[tileColumns * ((height + TILE - 1) / TILE)];
    Arrays.setAll(
        free,
        i ->
            Math.min(TILE, width - i % tileColumns * TILE)
                * Math.min(TILE, height - i / tileColumns * TILE));
  }

  static Stamp ofLines(Raster raster, Look look) {
    return new Stamp(raster, Theme.colour(look.style()), 0, LINE_RADIUS);
  }

  static Stamp ofPoints(Raster raster, Look look) {
    return new Stamp(raster, Theme.colour(look.style()), look.style(), Pen.CLOUD_RADIUS);
  }

  /** Stamps a place on the page, if it lies in the frame. */
  void point(double x, double y) {
    int pixel = raster.at(x, y);
    if (pixel >= 0) {
      press(pixel % width, pixel / width);
    }
  }

  /** Stamps all along a segment that lies in the frame. */
  void line(Line2D segment) {
    double x = raster.column(segment.getX1());
    double y = raster.row(segment.getY1());
    double across = raster.column(segment.getX2()) - x;
    double down = raster.row(segment.getY2()) - y;
    int steps = (int) Math.max(Math.abs(across), Math.abs(down)) + 1;
    double stepX = across / steps;
    double stepY = down / steps;
    for (int first = 0; first <= steps; first += TILE) {
      int last = Math.min(steps, first + TILE - 1);
      int left = (int) (x + first * stepX) >> TILE_BITS;
      int right = (int) (x + last * stepX) >> TILE_BITS;
      int top = ((int) (y + first * stepY) >> TILE_BITS) * tileColumns;
      int bottom = ((int) (y + last * stepY) >> TILE_BITS) * tileColumns;
      // A piece no longer than a tile lies within the tiles at the corners of its box.
      if ((free[top + left] | free[top + right] | free[bottom + left] | free[bottom + right])
          != 0) {
        for (int i = first; i <= last; i++) {
          press((int) (x + i * stepX), (int) (y + i * stepY));
        }
      }
    }
  }

  private void press(int column, int row) {
    int pixel = row * width + column;
    if ((stamped[pixel >> 6] & 1L << pixel) == 0) {
      stamped[pixel >> 6] |= 1L << pixel;
      free[(row >> TILE_BITS) * tileColumns + (column >> TILE_BITS)]--;
      ink(column, row);
    }
  }

  private void ink(int column, int row) {
    for (int y = Math.max(0, row - reach); y <= Math.min(height - 1, row + reach); y++) {
      int offset = (y - row + reach) * (2 * reach + 1) + reach - column;
      for (int x = Math.max(0, column - reach); x <= Math.min(width - 1, column + reach); x++) {
        raster.cover(y * width + x, opacities[offset + x] << 24 | rgb);
      }
    }
  }
}
