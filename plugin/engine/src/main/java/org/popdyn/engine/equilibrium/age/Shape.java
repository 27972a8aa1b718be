package org.popdyn.engine.equilibrium.age;

import java.util.Arrays;
import java.util.List;
import org.popdyn.engine.GaussRule;
import org.popdyn.engine.Vectors;

/**
 * One curve of a life as a function of the age.
 *
 * @param surviving whether the curve is multiplied by the survival
 */
record Shape(List<Piece> pieces, int curve, double factor, boolean surviving) {
  /** The places of a piece at which its variation is measured: the ends and the nodes. */
  static final int MARKS = Piece.NODES + 2;

  /** A curve may turn between two marks. */
  private static final double SAFETY = 1.05;

  boolean isZero(int number) {
    return Vectors.largest(pieces.get(number).values[curve]) == 0;
  }

  /** The same without the last pieces, where it is 0. */
  Shape trimmed() {
    int count = pieces.size();
    while (count > 0 && isZero(count - 1)) {
      count--;
    }
    return new Shape(pieces.subList(0, count), curve, factor, surviving);
  }

  double end() {
    return pieces.isEmpty() ? 0 : pieces.get(pieces.size() - 1).to;
  }

  /** The value at a place from 0 to 1 in a piece. */
  double value(int number, double place) {
    Piece piece = pieces.get(number);
    double value = factor * piece.valueAt(curve, place);
    return surviving && value != 0
        ? value * Math.exp(-Piece.interpolate(piece.hazard, place))
        : value;
  }

  /** The values at Gauss's nodes between two places in a piece. */
  double[] values(int number, double first, double last) {
    double[] values = new double[Piece.NODES];
    Arrays.setAll(values, i -> value(number, first + (last - first) * GaussRule.node(i)));
    return values;
  }

  private static double place(int mark) {
    return mark == 0 ? 0 : mark == MARKS - 1 ? 1 : GaussRule.node(mark - 1);
  }

  /** The ages of all marks. That of an edge comes twice. */
  double[] markAges() {
    double[] ages = new double[MARKS * pieces.size()];
    Arrays.setAll(
        ages, m -> pieces.get(m / MARKS).from + pieces.get(m / MARKS).width() * place(m % MARKS));
    return ages;
  }

  double[] markValues() {
    double[] values = new double[MARKS * pieces.size()];
    Arrays.setAll(values, m -> value(m / MARKS, place(m % MARKS)));
    return values;
  }

  /**
   * For each mark, a bound on the transform of a function from there on, with lags counted from the
   * mark. Each stretch counts with its variation over im, or with its integral if that is less, as
   * it is at a pole. One more bound, 0, follows the last.
   */
  static double[] bounds(double[] lags, double[] values, double re, double im) {
    int last = lags.length - 1;
    double[] bounds = new double[last + 2];
    // The bounds on the rest if the function comes to the mark with its value, and with 0.
    double held = last < 0 ? 0 : Math.abs(values[last]) / im;
    double free = 0;
    for (int m = last - 1; m >= 0; m--) {
      double gap = lags[m + 1] - lags[m];
      double discount = Math.exp(-re * gap);
      double here = values[m];
      double next = Life.times(values[m + 1], discount);
      double varied = Math.abs(next - here) / im + Life.times(held, discount);
      double summed = gap * Math.max(Math.abs(here), Math.abs(next)) + Life.times(free, discount);
      held = Math.min(varied, Math.abs(here) / im + summed);
      free = Math.min(summed, Math.abs(here) / im + varied);
      bounds[m] = SAFETY * free;
    }
    return bounds;
  }
}
