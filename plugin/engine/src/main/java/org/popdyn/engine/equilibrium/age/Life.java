package org.popdyn.engine.equilibrium.age;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.GaussRule;

/**
 * The life of one newborn under constant rates: its survival, and what it adds to each total. The
 * weights are numbered from 1, as the curves of {@link Rates} are.
 */
final class Life {
  final List<Piece> pieces = new ArrayList<>();

  /** For each curve but those of the death rate, its integral times the survival. */
  final double[] sums;

  /** The same for the curve's size. */
  final double[] sizes;

  /** What the pieces that were too narrow to halve may have left out of each sum. */
  final double[] errors;

  /**
   * What follows the pieces: constant rates for ever, or an empty piece at the last age. Null if
   * they stop because nobody is left.
   */
  @Nullable Piece close;

  /**
   * Whether anything was left out for being too faint, or taken as constant that is only nearly so.
   */
  boolean isCut;

  /** The death rate of the very old, if there is no last age and it is constant; otherwise NaN. */
  double lateDeath = Double.NaN;

  /** Why the sums are not known, as a clause; null if they are. */
  @Nullable String fault;

  private final int count;

  Life(Rates rates) {
    count = rates.count;
    sums = new double[rates.curveCount()];
    sizes = sums.clone();
    errors = sums.clone();
  }

  /** The curve that is the derivative of the death rate, 0, or of a weight. */
  int curve(int root, int direction) {
    return (direction + 1) * count + root;
  }

  /** The piece without an end; null if there is none. */
  @Nullable Piece tail() {
    return close != null && close.to == Double.POSITIVE_INFINITY ? close : null;
  }

  /** The time that a newborn can expect to spend in the tail. */
  double stay() {
    Piece tail = tail();
    return tail == null ? 0 : Math.exp(-tail.entry) / Math.max(0, tail.values[0][0]);
  }

  /** A curve's constant value in the tail; 0 without one. */
  double late(int curve) {
    return close == null ? 0 : close.values[curve][0];
  }

  /** The integral of a weight times the survival. */
  double total(int weight) {
    return fault != null ? Double.NaN : sums[weight] + times(late(weight), stay());
  }

  /** The same for the weight's size. */
  double size(int weight) {
    return sizes[weight] + times(Math.abs(late(weight)), stay());
  }

  /** The piece of a number, where the one after the last is the close. */
  private @Nullable Piece piece(int number) {
    return number < pieces.size() ? pieces.get(number) : close;
  }

  /** What the movement of the edge at the start of a piece adds to the integral of a curve. */
  double swept(int number, int root, int direction) {
    Piece piece = piece(number);
    if (piece == null || piece.speeds.length == 0 || piece.speeds[direction] == 0) {
      return 0;
    }
    double jump = pieces.get(number - 1).valueAt(root, 1) - piece.valueAt(root, 0);
    return times(jump, piece.speeds[direction]);
  }

  /** The change of a total, short of the tail, that comes from its weight and not the survival. */
  double reweighted(int weight, int direction) {
    double sum = sums[curve(weight, direction)];
    for (int number = 1; number <= pieces.size(); number++) {
      Piece piece = piece(number);
      sum += piece == null ? 0 : times(swept(number, weight, direction), Math.exp(-piece.entry));
    }
    return sum;
  }

  /** The derivative of each weight's {@link #total} along a direction. */
  double[] slopes(int direction) {
    double[] slopes = new double[count];
    double[] lost = new double[Piece.NODES];
    int death = curve(0, direction);
    double hazard = 0;
    for (int number = 0; number < pieces.size(); number++) {
      Piece piece = pieces.get(number);
      piece.accumulate(death, hazard, lost);
      for (int i = 0; i < lost.length; i++) {
        lost[i] *= piece.alive[i];
      }
      for (int weight = 1; weight < count; weight++) {
        slopes[weight] -= GaussRule.dot(lost, piece.values[weight]);
      }
      hazard += piece.integral(death) + swept(number + 1, 0, direction);
    }
    for (int weight = 1; weight < count; weight++) {
      double thinned = times(late(weight), hazard + times(late(death), 1 / late(0)));
      slopes[weight] +=
          fault != null
              ? Double.NaN
              : reweighted(weight, direction)
                  + times(late(curve(weight, direction)) - thinned, stay());
    }
    return slopes;
  }

  /** A product that is 0 if its first factor is, whatever the other. */
  static double times(double first, double other) {
    return first == 0 ? 0 : first * other;
  }
}
