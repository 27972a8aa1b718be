package org.popdyn.engine.delay;

import static org.popdyn.engine.delay.RadauTableau.MODES_FROM_STAGES;
import static org.popdyn.engine.delay.RadauTableau.NODES;
import static org.popdyn.engine.delay.RadauTableau.SHIFTS_IM;
import static org.popdyn.engine.delay.RadauTableau.SHIFTS_RE;
import static org.popdyn.engine.delay.RadauTableau.STAGES;
import static org.popdyn.engine.delay.RadauTableau.STAGES_FROM_MODES;

import java.util.Arrays;

/**
 * Solves for the stages of a Radau step by Newton's method, with one Jacobian from its middle. Each
 * state must settle to a share of the tolerance times its own size.
 */
final class Collocation {
  private static final int MOST_ITERATIONS = 16;
  private static final double SHARE_OF_TOLERANCE = 0.02;
  private static final double CREEPING = 0.02;
  private static final double PRECISION = 8 * Math.ulp(1.0);

  /** For each stage, the change in the states since the start: first a guess, then the result. */
  final double[][] changes;

  /** For each stage, the rates in the last iteration. */
  final double[][] rates;

  /** For each state, its largest correction in the last iteration. */
  final double[] corrections;

  private final Step step;
  private final Slopes slopes;
  private final double accuracy;
  private final double[][] modes;
  private final double[][] residuals;
  private final double[] previous;
  private final double[] argument;
  private final ShiftedSystem[] systems = new ShiftedSystem[SHIFTS_RE.length];
  private Sparsity sparsity;

  /** The error that is left after an iteration, as a multiple of its correction. */
  private double remainder = 1;

  private boolean creeping;

  Collocation(Step step, Slopes slopes, double tolerance) {
    this.step = step;
    this.slopes = slopes;
    int states = step.state.length;
    accuracy = Math.max(SHARE_OF_TOLERANCE * tolerance, PRECISION);
    changes = new double[STAGES][states];
    rates = new double[STAGES][states];
    modes = new double[STAGES][states];
    residuals = new double[STAGES][states];
    corrections = new double[states];
    previous = new double[states];
    argument = new double[states];
    sparsity = slopes.sparsity();
    Arrays.setAll(systems, shift -> new ShiftedSystem(slopes.sparsity()));
  }

  /** Writes the product of a matrix and the five values of each state. */
  static void transform(double[][] matrix, double[][] from, double[][] into, int firstRow) {
    double[] a = from[0];
    double[] b = from[1];
    double[] c = from[2];
    double[] d = from[3];
    double[] e = from[4];
    for (int i = 0; i < a.length; i++) {
      double va = a[i];
      double vb = b[i];
      double vc = c[i];
      double vd = d[i];
      double ve = e[i];
      for (int row = 0; row < STAGES; row++) {
        double[] by = matrix[row];
        into[firstRow + row][i] = by[0] * va + by[1] * vb + (by[2] * vc + by[3] * vd) + by[4] * ve;
      }
    }
  }

  /** The factors for the real shift in the last solve. */
  ShiftedSystem realSystem() {
    return systems[0];
  }

  /** Whether a state got the same correction twice at the end of the last solve. */
  boolean creeps() {
    return creeping;
  }

  /** Forgets how fast the iteration has converged. */
  void restart() {
    remainder = 1;
  }

  /**
   * Improves the guess. False if it has not settled.
   *
   * @param drift the share by which the Jacobian is likely to change in the step. No faster
   *     convergence is believed, since a slow state can hide behind one with larger corrections.
   */
  boolean solve(double drift) {
    slopes.evaluateWithin(step.timeAt(NODES[STAGES / 2]), stateAt(STAGES / 2));
    factor();
    transform(MODES_FROM_STAGES, changes, modes, 0);
    // Trust in a single iteration wanes until a second one has confirmed it.
    remainder = Math.min(1, 30 * Math.max(remainder, PRECISION));
    Arrays.fill(previous, 0);
    double before = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double correction = iterate();
      if (iteration > 0) {
        double contraction = correction / before;
        remainder = contraction < 0.5 ? contraction / (1 - contraction) : 1;
      }
      boolean confirmed = iteration > 0 ? !creeping : remainder < 1 || correction <= PRECISION;
      if (confirmed && Math.min(1, Math.max(remainder, drift)) * correction <= accuracy) {
        return true;
      }
      if (Double.isNaN(correction) || (iteration > 1 && correction >= before)) {
        break;
      }
      before = correction;
    }
    restart();
    return false;
  }

  private void factor() {
    if (!sparsity.equals(slopes.sparsity())) {
      sparsity = slopes.sparsity();
      Arrays.setAll(systems, shift -> new ShiftedSystem(sparsity));
    }
    double perTime = 1 / step.size();
    for (int shift = 0; shift < systems.length; shift++) {
      systems[shift].factor(
          SHIFTS_RE[shift] * perTime, SHIFTS_IM[shift] * perTime, slopes.within());
    }
  }

  private double[] stateAt(int stage) {
    double[] change = changes[stage];
    for (int i = 0; i < argument.length; i++) {
      argument[i] = step.state[i] + change[i];
    }
    return argument;
  }

  /** Gives the largest correction, as a share of the size of its state. */
  private double iterate() {
    double[] state = step.state;
    for (int stage = 0; stage < STAGES; stage++) {
      step.rates.evaluate(step.timeAt(NODES[stage]), stateAt(stage), rates[stage]);
    }
    transform(MODES_FROM_STAGES, rates, residuals, 0);
    correctModes();
    transform(STAGES_FROM_MODES, residuals, residuals, 0);
    creeping = false;
    double largest = 0;
    for (int i = 0; i < state.length; i++) {
      double correction = 0;
      for (int stage = 0; stage < STAGES; stage++) {
        changes[stage][i] += residuals[stage][i];
        double size = Math.abs(residuals[stage][i]);
        correction = size <= correction ? correction : size;
      }
      double size = Math.max(Math.abs(state[i]), Math.abs(state[i] + changes[STAGES - 1][i]));
      // Where the Jacobian overstates the stiffness, small corrections recur without end.
      double last = residuals[STAGES - 1][i];
      creeping |=
          Math.abs(last - previous[i]) < CREEPING * Math.abs(last)
              && Math.abs(last) > PRECISION * size;
      previous[i] = last;
      corrections[i] = correction;
      largest = Math.max(largest, correction / (size + Double.MIN_NORMAL / accuracy));
    }
    return largest;
  }

  /** Turns the rates' modes into the corrections of the changes' modes, and applies them. */
  private void correctModes() {
    double perTime = 1 / step.size();
    for (int i = 0; i < argument.length; i++) {
      residuals[0][i] -= SHIFTS_RE[0] * perTime * modes[0][i];
    }
    systems[0].solve(residuals[0]);
    for (int pair = 1; pair < systems.length; pair++) {
      double shiftRe = SHIFTS_RE[pair] * perTime;
      double shiftIm = SHIFTS_IM[pair] * perTime;
      double[] re = modes[2 * pair - 1];
      double[] im = modes[2 * pair];
      double[] partRe = residuals[2 * pair - 1];
      double[] partIm = residuals[2 * pair];
      for (int i = 0; i < re.length; i++) {
        partRe[i] -= shiftRe * re[i] - shiftIm * im[i];
        partIm[i] -= shiftRe * im[i] + shiftIm * re[i];
      }
      systems[pair].solve(partRe, partIm);
    }
    for (int mode = 0; mode < STAGES; mode++) {
      for (int i = 0; i < argument.length; i++) {
        modes[mode][i] += residuals[mode][i];
      }
    }
  }
}
