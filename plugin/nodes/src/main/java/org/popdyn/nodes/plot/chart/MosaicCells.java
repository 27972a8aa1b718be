package org.popdyn.nodes.plot.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import org.jfree.data.Range;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.plot.content.Mosaic;

/**
 * Draws the grid of a mosaic. A pixel that holds several cells shows the one that stands out most
 * from those around it, so a region of one cell's width stays visible.
 */
final class MosaicCells {
  private static final int HATCH_PITCH = 6;
  private static final int HATCH_RGB = 0xffb0b0b0;

  private final MosaicColours colours;
  private final double[] x;
  private final double[] y;
  private final int[] counts;

  MosaicCells(Mosaic mosaic, MosaicColours colours, Axis xAxis, Axis yAxis) {
    this.colours = colours;
    x = Arrays.stream(mosaic.x()).map(xAxis::position).toArray();
    y = Arrays.stream(mosaic.y()).map(yAxis::position).toArray();
    counts = new int[colours.count()];
  }

  void measure(Extent across, Extent up) {
    measure(x, across);
    measure(y, up);
  }

  private static void measure(double[] places, Extent extent) {
    Arrays.stream(places).forEach(extent::add);
    extent.addStop(span(places).getLowerBound());
    extent.addStop(span(places).getUpperBound());
  }

  /** The outermost cells reach as far outwards as inwards. */
  private static Range span(double[] places) {
    int last = places.length - 1;
    if (last == 0) {
      double reach = places[0] == 0 ? 0.5 : Math.abs(places[0]) / 10;
      return new Range(places[0] - reach, places[0] + reach);
    }
    return new Range(
        places[0] - (places[1] - places[0]) / 2,
        places[last] + (places[last] - places[last - 1]) / 2);
  }

  /** The cell at a place on the page, or -1. */
  int at(double pageX, double pageY, Projection to) {
    double across = to.xPosition(pageX);
    double up = to.yPosition(pageY);
    return span(x).contains(across) && span(y).contains(up)
        ? Places.nearest(y, up) * x.length + Places.nearest(x, across)
        : -1;
  }

  /** The mean length of a cell's shorter side on the page. */
  double side(Projection to) {
    return Math.min(
        to.frame().getWidth() * span(x).getLength() / to.xRange().getLength() / x.length,
        to.frame().getHeight() * span(y).getLength() / to.yRange().getLength() / y.length);
  }

  void draw(Graphics2D g, Projection to) {
    Raster raster = new Raster(g, to);
    int width = raster.width();
    int[][] columns = Places.byPixel(x, span(x), to.xRange(), width);
    int[][] rows = Places.byPixel(y, span(y), to.yRange(), raster.height());
    int line = (int) Math.max(1, Math.round(raster.fineness()));
    int[] shown = new int[width];
    for (int up = 0; up < rows.length; up++) {
      if (up == 0 || !Arrays.equals(rows[up], rows[up - 1])) {
        for (int i = 0; i < width; i++) {
          boolean again = i > 0 && Arrays.equals(columns[i], columns[i - 1]);
          shown[i] = again ? shown[i - 1] : shown(columns[i], rows[up]);
        }
      }
      int down = rows.length - 1 - up;
      for (int i = 0; i < width; i++) {
        if (shown[i] >= 0) {
          boolean hatch = shown[i] == Mosaic.EMPTY && (i + down) % (HATCH_PITCH * line) < line;
          raster.set(down * width + i, hatch ? HATCH_RGB : colours.rgb(shown[i]));
        }
      }
    }
    raster.draw(g);
  }

  /** The colour for a block of cells, or -1 if it has none. */
  private int shown(int[] columns, int[] rows) {
    int first = -1;
    for (int row = rows[0]; row < rows[1]; row++) {
      for (int column = columns[0]; column < columns[1]; column++) {
        int colour = colours.of(row * x.length + column);
        if (first >= 0 && colour != first) {
          return mostStriking(columns, rows);
        }
        first = colour;
      }
    }
    return first;
  }

  /** Doubt comes first, then what is rarest nearby, or on a ramp furthest from the mean there. */
  private int mostStriking(int[] columns, int[] rows) {
    int[] across = widened(columns, x.length);
    int[] up = widened(rows, y.length);
    Arrays.fill(counts, 0);
    int steps = 0;
    double sum = 0;
    for (int row = up[0]; row < up[1]; row++) {
      for (int column = across[0]; column < across[1]; column++) {
        int colour = colours.of(row * x.length + column);
        counts[colour]++;
        if (colours.isStep(colour)) {
          steps++;
          sum += colour;
        }
      }
    }
    // Between equals, a point goes before an empty cell.
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int row = rows[0]; row < rows[1]; row++) {
      for (int column = columns[0]; column < columns[1]; column++) {
        int colour = colours.of(row * x.length + column);
        double usual =
            colours.isStep(colour)
                ? steps - Math.abs(colour - sum / steps) / counts.length
                : colours.isDoubtful(colour) ? -1.0 / counts[colour] : counts[colour];
        usual += colour == Mosaic.EMPTY ? 0.5 : 0;
        if (usual < least) {
          least = usual;
          best = colour;
        }
      }
    }
    return best;
  }

  private static int[] widened(int[] span, int end) {
    int length = span[1] - span[0];
    return new int[] {Math.max(0, span[0] - length), Math.min(end, span[1] + length)};
  }

  /** The look of empty cells, for the legend. */
  static void hatch(Graphics2D g, Rectangle2D box) {
    g.setPaint(new Color(HATCH_RGB));
    g.setStroke(Theme.HAIRLINE);
    for (double along = HATCH_PITCH;
        along < box.getWidth() + box.getHeight();
        along += HATCH_PITCH) {
      double right = Math.min(along, box.getWidth());
      double down = Math.min(along, box.getHeight());
      g.draw(
          new Line2D.Double(
              box.getX() + right,
              box.getY() + along - right,
              box.getX() + along - down,
              box.getY() + down));
    }
  }
}
