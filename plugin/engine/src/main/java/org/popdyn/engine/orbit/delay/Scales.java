package org.popdyn.engine.orbit.delay;

import java.util.Arrays;
import org.popdyn.engine.Vectors;

/** The size against which each state's errors count, in each piece of a profile. */
final class Scales {
  /**
   * What an absent state is held at. There its rates have the slopes of a rare population, even
   * where they bend at 0.
   */
  static final double ABSENT = 1e-100;

  /** A state that passes through 0 counts against no less than this share of its largest size. */
  private static final double CROSSING = 1e-6;

  private final double[][] sizes;
  private final boolean[] absent;

  /**
   * Measures a profile.
   *
   * @param local whether a state counts against its size at the time, so that the deepest trough
   *     has its digits
   */
  Scales(Profile profile, boolean local) {
    int states = profile.states();
    sizes = new double[profile.pieces()][states];
    absent = new boolean[states];
    for (int state = 0; state < states; state++) {
      double[] range = profile.range(state);
      double most = Vectors.largest(range);
      absent[state] = most < 10 * ABSENT;
      double floor = !local ? most : range[0] > 0 || range[1] < 0 ? 0 : CROSSING * most;
      for (int piece = 0; piece < sizes.length; piece++) {
        int offset = state * Element.POINTS;
        double here =
            Vectors.largest(
                Arrays.copyOfRange(profile.values[piece], offset, offset + Element.POINTS));
        sizes[piece][state] = absent[state] ? 1 : Math.max(here, floor);
      }
    }
  }

  boolean isAbsent(int state) {
    return absent[state];
  }

  /** For a piece of any period, and an element of its values. */
  double of(int piece, int element) {
    return sizes[Math.floorMod(piece, sizes.length)][element / Element.POINTS];
  }

  /** That of the roughest state in a piece, as a share of its size. */
  double roughness(Profile profile, int piece) {
    double most = 0;
    for (int row = 0; row < profile.values[piece].length; row += Element.POINTS) {
      most = Math.max(most, Element.roughness(profile.values[piece], row) / of(piece, row));
    }
    return most;
  }

  /** Pieces' values over their sizes, in a row, with room for further numbers. */
  double[] flatten(double[][] pieces, int first, int room) {
    int width = pieces[0].length;
    double[] flat = new double[pieces.length * width + room];
    for (int piece = 0; piece < pieces.length; piece++) {
      for (int i = 0; i < width; i++) {
        flat[piece * width + i] = pieces[piece][i] / of(first + piece, i);
      }
    }
    return flat;
  }

  double[][] unflatten(double[] flat, int first, int count) {
    int width = absent.length * Element.POINTS;
    double[][] pieces = new double[count][width];
    for (int piece = 0; piece < count; piece++) {
      for (int i = 0; i < width; i++) {
        pieces[piece][i] = flat[piece * width + i] * of(first + piece, i);
      }
    }
    return pieces;
  }
}
