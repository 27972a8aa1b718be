package org.popdyn.nodes.plot.chart;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;

/**
 * Remembers which cells of a frame a curve has passed through. An orbit that goes round a thousand
 * times then costs little more to draw than one turn, and loses nothing that could be seen.
 */
final class Coverage {
  /** Under half the width of the finest line, so that lines in neighbouring cells leave no gap. */
  private static final double CELL = 0.3;

  /** In cells: about half the width of the usual line. */
  private static final int NEAR = 3;

  private static final int RECENT_BITS = 14;
  private static final long GOLDEN = 0x9e3779b97f4a7c15L;

  private final Rectangle2D frame;
  private final int columns;
  private final long cells;
  private final long[] covered;

  /** The end cells of segments already met, which saves walking along them again. */
  private final long[] recent = new long[1 << RECENT_BITS];

  private int count;
  private long walked;

  Coverage(Rectangle2D frame) {
    this.frame = frame;
    columns = (int) (frame.getWidth() / CELL) + 2;
    cells = columns * ((long) (frame.getHeight() / CELL) + 2);
    covered = new long[(int) (cells / Long.SIZE) + 1];
    Arrays.fill(recent, -1);
  }

  /** Covers a segment that lies in the frame, and tells whether it reached any new cell. */
  boolean add(Line2D segment) {
    double x = (segment.getX1() - frame.getX()) / CELL;
    double y = (segment.getY1() - frame.getY()) / CELL;
    double across = (segment.getX2() - segment.getX1()) / CELL;
    double down = (segment.getY2() - segment.getY1()) / CELL;
    long ends = cell(x, y) * cells + cell(x + across, y + down);
    int slot = (int) ((ends * GOLDEN) >>> (Long.SIZE - RECENT_BITS));
    if (recent[slot] == ends) {
      return false;
    }
    recent[slot] = ends;
    int before = count;
    int steps = (int) Math.max(Math.abs(across), Math.abs(down)) + 1;
    walked += steps;
    double stepX = across / steps;
    double stepY = down / steps;
    for (int i = 0; i <= steps; i++, x += stepX, y += stepY) {
      int cell = cell(x, y);
      if ((covered[cell >> 6] & 1L << cell) == 0) {
        covered[cell >> 6] |= 1L << cell;
        count++;
      }
    }
    return count > before;
  }

  /** Whether all of a segment in the frame lies very near to what is covered. */
  boolean runsAlong(Line2D segment) {
    int steps = (int) (Track.length(segment) / (NEAR * CELL)) + 1;
    double x = (segment.getX1() - frame.getX()) / CELL;
    double y = (segment.getY1() - frame.getY()) / CELL;
    double stepX = (segment.getX2() - segment.getX1()) / CELL / steps;
    double stepY = (segment.getY2() - segment.getY1()) / CELL / steps;
    for (int i = 0; i <= steps; i++, x += stepX, y += stepY) {
      if (!isNear((int) x, (int) y)) {
        return false;
      }
    }
    return true;
  }

  private boolean isNear(int column, int row) {
    for (int y = Math.max(0, row - NEAR); y <= row + NEAR && y < cells / columns; y++) {
      for (int x = Math.max(0, column - NEAR); x <= column + NEAR && x < columns; x++) {
        int cell = cell(x, y);
        if ((covered[cell >> 6] & 1L << cell) != 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** How many cells it has visited, again or not. */
  long walked() {
    return walked;
  }

  /** The share of the frame's cells that are covered. */
  double share() {
    return (double) count / cells;
  }

  private int cell(double x, double y) {
    return ((int) y) * columns + (int) x;
  }
}
