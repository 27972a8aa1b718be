package org.popdyn.nodes.plot.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Points of a few kinds, shown as coloured cells or dots. A cell reaches halfway to its neighbours.
 *
 * @param x the places of the columns, rising; or the place of each dot
 * @param y the same for the rows
 * @param kinds for each cell, row by row, or each dot: its tile counted from 1, or {@link #EMPTY}
 * @param quantity the name of the values
 * @param values one beside each of the kinds, or none; a missing one is NaN
 * @param ramp the colours of the values, or null if each point has the colour of its tile
 */
@SuppressWarnings("ArrayRecordComponent") // Millions of values, which nothing changes or compares.
public record Mosaic(
    Layout layout,
    double[] x,
    double[] y,
    List<Tile> tiles,
    byte[] kinds,
    String quantity,
    double[] values,
    @Nullable Ramp ramp) {
  /** The kind of a cell for which there is no point. */
  public static final byte EMPTY = 0;

  public static final int MOST_CELLS = 20_000_000;

  /** How the points lie. Saved plots hold these names, so they never change. */
  public enum Layout {
    GRID,
    /** One row of cells, whose height means nothing. */
    STRIP,
    DOTS
  }

  /**
   * A kind of point.
   *
   * @param name what the view calls it
   * @param rgb its colour, unless a ramp gives its value one
   * @param legend its text in the legend, or empty for no entry
   * @param doubtful whether it keeps its colour whatever its value, and is never hidden by others
   */
  public record Tile(String name, int rgb, String legend, boolean doubtful) {}

  /** The ends of a colour scale. Values beyond them share their colours. */
  public record Ramp(Shading shading, double least, double most) {
    public Ramp {
      boolean suits =
          switch (shading) {
            case LINEAR -> true;
            case LOG -> least > 0;
            case DIVERGING -> least <= 0 && most >= 0;
          };
      if (!(suits && least < most && Double.isFinite(least) && Double.isFinite(most))) {
        throw new IllegalArgumentException("No colour scale has these ends");
      }
    }
  }

  public Mosaic {
    tiles = List.copyOf(tiles);
    boolean placed =
        layout == Layout.DOTS
            ? x.length == kinds.length && y.length == kinds.length && finite(x) && finite(y)
            : Surface.rises(x) && Surface.rises(y) && kinds.length == (long) x.length * y.length;
    if (!placed || (values.length != kinds.length && (values.length > 0 || ramp != null))) {
      throw new IllegalArgumentException("The points do not fit the axes");
    }
    for (byte kind : kinds) {
      if (kind < (layout == Layout.DOTS ? 1 : 0) || kind > tiles.size()) {
        throw new IllegalArgumentException("A point has no tile");
      }
    }
  }

  private static boolean finite(double[] places) {
    return Arrays.stream(places).allMatch(Double::isFinite);
  }

  /** The tile of a point that is not empty. */
  public Tile tile(int point) {
    return tiles.get(kinds[point] - 1);
  }

  public double xOf(int point) {
    return x[layout == Layout.DOTS ? point : point % x.length];
  }

  public double yOf(int point) {
    return y[layout == Layout.DOTS ? point : point / x.length];
  }

  /** Its entries in the legend. */
  List<Look> legend() {
    List<Look> looks = new ArrayList<>();
    tiles.stream()
        .filter(tile -> !tile.legend().isEmpty())
        .map(tile -> new Look(Mark.TILE, tile.rgb(), tile.legend()))
        .distinct()
        .forEach(looks::add);
    for (byte kind : kinds) {
      if (kind == EMPTY) {
        looks.add(new Look(Mark.HATCH, 0, "no point"));
        break;
      }
    }
    return looks;
  }
}
