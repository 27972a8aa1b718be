package org.popdyn.engine.delay;

import static org.popdyn.engine.delay.DenseOutput.FEWEST_POWERS;

import java.util.Arrays;
import java.util.List;

/**
 * How one step of the {@link History} is laid out: a heading, then a polynomial for each state that
 * is read with a delay, then one for each of the {@link PastSums}. Immutable.
 */
final class Layout {
  /** A segment holds from this time on: its beginning, less what rounding may take off it. */
  static final int KEY = 0;

  /** The time at which its polynomials' variable is 0, and how fast that variable runs. */
  static final int ORIGIN = 1;

  static final int PACE = 2;

  /** The sum of the details of all steps before it. */
  static final int DETAIL = 3;

  /** How many coefficients of each of its polynomials are in use. The rest are 0. */
  static final int POWERS = 4;

  private static final int HEADING = 5;

  final int[] kept;

  /** Where the coefficients of each state and sum begin; 0 for a state that is not kept. */
  final int[] offsets;

  /** The room for each polynomial: 6 or 8. */
  final int denseSize;

  final int size;

  private final int stateCount;
  private final PastSums.Sum[] sums;

  Layout(int stateCount, int[] kept, List<PastSums.Sum> sums, int denseSize) {
    this.stateCount = stateCount;
    this.kept = kept;
    this.sums = sums.toArray(new PastSums.Sum[0]);
    this.denseSize = denseSize;
    size = HEADING + (kept.length + sums.size()) * denseSize;
    offsets = new int[stateCount + sums.size()];
    for (int i = 0; i < kept.length + sums.size(); i++) {
      offsets[i < kept.length ? kept[i] : stateCount + i - kept.length] = HEADING + i * denseSize;
    }
  }

  /** Fills a segment from the polynomials of all states, which stand one after the other. */
  void write(double[] polynomials, int powers, double[] into, int place) {
    into[place + POWERS] = powers;
    for (int state : kept) {
      int from = state * denseSize;
      int to = place + offsets[state];
      into[to] = polynomials[from];
      into[to + 1] = polynomials[from + 1];
      into[to + 2] = polynomials[from + 2];
      into[to + 3] = polynomials[from + 3];
      into[to + 4] = polynomials[from + 4];
      into[to + 5] = polynomials[from + 5];
      if (denseSize > 6) {
        into[to + 6] = polynomials[from + 6];
        into[to + 7] = polynomials[from + 7];
      }
    }
    for (int i = 0; i < sums.length; i++) {
      int to = place + offsets[stateCount + i];
      if (powers > FEWEST_POWERS) {
        sum(sums[i], polynomials, denseSize - FEWEST_POWERS, into, to);
      } else {
        into[to + denseSize - 3] = 0;
        into[to + denseSize - 2] = 0;
        into[to + denseSize - 1] = 0;
      }
      sum(sums[i], polynomials, 0, into, to);
    }
  }

  /** Five coefficients at once, from a power onwards, which is several times as fast as singly. */
  private void sum(PastSums.Sum sum, double[] polynomials, int power, double[] into, int to) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    double e = 0;
    for (int i = 0; i < sum.states.length; i++) {
      int from = sum.states[i] * denseSize + power;
      double weight = sum.weights[i];
      a += weight * polynomials[from];
      b += weight * polynomials[from + 1];
      c += weight * polynomials[from + 2];
      d += weight * polynomials[from + 3];
      e += weight * polynomials[from + 4];
    }
    into[to + power] = a;
    into[to + power + 1] = b;
    into[to + power + 2] = c;
    into[to + power + 3] = d;
    into[to + power + 4] = e;
  }

  /** Fills a segment in which the states stay at these values. */
  void writeLevel(double[] values, double[] into, int place) {
    Arrays.fill(into, place + POWERS, place + size, 0);
    writePower(0, values, into, place);
  }

  /** Sets one coefficient of each polynomial of a segment, from those of all states. */
  void writePower(int power, double[] values, double[] into, int place) {
    for (int state : kept) {
      into[place + offsets[state] + power] = values[state];
    }
    for (int i = stateCount; i < offsets.length; i++) {
      into[place + offsets[i] + power] = valueOf(i, values);
    }
  }

  /** The value of a state or a sum, given those of all states. */
  double valueOf(int number, double[] values) {
    if (number < stateCount) {
      return values[number];
    }
    PastSums.Sum sum = sums[number - stateCount];
    double total = 0;
    for (int i = 0; i < sum.states.length; i++) {
      total += sum.weights[i] * values[sum.states[i]];
    }
    return total;
  }
}
