package org.popdyn.engine.delay;

import static org.popdyn.engine.delay.RadauTableau.NODES;
import static org.popdyn.engine.delay.RadauTableau.POWERS_FROM_STAGES;
import static org.popdyn.engine.delay.RadauTableau.SHIFTS_RE;
import static org.popdyn.engine.delay.RadauTableau.STAGES;
import static org.popdyn.engine.delay.RadauTableau.WORST_SHARE;

import java.util.Arrays;

/**
 * Takes implicit steps, for stiff equations. The solution has order 9, and the interpolant degree
 * 5.
 *
 * <p>In a stiff problem the end of a step is accurate however long the step is, so it is the
 * interpolant whose error is estimated. Its defect, divided by (shift - Jacobian), tends to that
 * error both for very slow and for very fast modes. It is sampled where the interpolant errs most,
 * and at the start, where a fast transient shows.
 */
final class Radau implements Method {
  /** A mode that grows is followed well up to this product of its modulus and the step's length. */
  private static final double GROWTH_REACH = 4;

  /** An iteration that has not settled may be wrong by this many times its last correction. */
  private static final double DOUBT = 10;

  /** The units in the last place that rounding alone can put into the error estimate. */
  private static final double NOISE = 3;

  /** How many of its own lengths from its start an interpolant is still a useful guess. */
  private static final double FARTHEST_GUESS = 7;

  private final Step step;
  private final Slopes slopes;
  private final Collocation stages;
  private final GrowthWatch growth;
  private final double[] defect;

  /**
   * The interpolant of the last attempt, by power. If that settled, it gives the next its guess.
   */
  private final double[][] guide;

  private double guideTime = Double.NaN;
  private double guideSize;
  private boolean settled;

  /** The share by which the stiffness changed within the last attempt. */
  private double drift;

  private double ceiling = Double.POSITIVE_INFINITY;

  Radau(Step step, Slopes slopes, double tolerance) {
    this.step = step;
    this.slopes = slopes;
    stages = new Collocation(step, slopes, tolerance);
    growth = new GrowthWatch(step, slopes);
    defect = new double[step.state.length];
    guide = new double[STAGES + 1][step.state.length];
  }

  /** The cost of a step with such a Jacobian, in stages of an explicit method. */
  static double costWith(Sparsity sparsity) {
    double states = sparsity.order.length;
    double entries = sparsity.column.length;
    double algebra = 12 * sparsity.work + 40 * entries + states * states;
    return 30 + algebra / (20 + 15 * states + entries);
  }

  /** Forgets the steps before, as after a discontinuity. */
  void restart() {
    guideTime = Double.NaN;
    ceiling = Double.POSITIVE_INFINITY;
    stages.restart();
  }

  /** Notes that the last attempt was accepted. */
  void accept() {
    ceiling *= 1.5;
  }

  /** Notes that the last attempt was rejected. */
  void reject() {
    ceiling = settled ? ceiling : step.size() / 2;
  }

  /** Whether the last attempt found its stages, and followed what grows. */
  boolean settled() {
    return settled;
  }

  /** The longest step that is likely to settle and to follow what grows. */
  double longest() {
    double fastest = growth.fastest();
    return fastest > 0 ? Math.min(ceiling, 0.75 * GROWTH_REACH / fastest) : ceiling;
  }

  @Override
  public void attempt() {
    step.powers = STAGES + 1;
    guess();
    settled = stages.solve(drift);
    double size = step.size();
    for (int i = 0; i < defect.length; i++) {
      step.trial[i] = step.state[i] + stages.changes[STAGES - 1][i];
    }
    step.rates.evaluate(step.end, step.trial, step.trialRate);
    Collocation.transform(POWERS_FROM_STAGES, stages.changes, guide, 1);
    for (int i = 0; i < defect.length; i++) {
      guide[0][i] = step.state[i];
      step.interpolate(i, guide[1][i], guide[2][i], guide[3][i], guide[4][i], guide[5][i]);
    }
    slopes.evaluateAtEnd();
    estimate();
    boolean failed = !settled && doubt();
    if (failed || size * growth.look(stages.realSystem(), SHIFTS_RE[0] / size) > GROWTH_REACH) {
      Arrays.fill(step.error, Double.POSITIVE_INFINITY);
      settled = false;
    }
    guideTime = settled ? step.time : Double.NaN;
    guideSize = size;
  }

  private void guess() {
    for (int stage = 0; stage < STAGES; stage++) {
      double[] change = stages.changes[stage];
      double share = (step.timeAt(NODES[stage]) - guideTime) / guideSize;
      for (int i = 0; i < change.length; i++) {
        double value = 0;
        for (int power = STAGES; power > 0; power--) {
          value = (value + guide[power][i]) * share;
        }
        change[i] = share <= FARTHEST_GUESS ? guide[0][i] - step.state[i] + value : 0;
      }
    }
  }

  private void estimate() {
    double[] error = step.error;
    double perTime = 1 / step.size();
    for (int i = 0; i < error.length; i++) {
      error[i] = step.rate[i] - guide[1][i] * perTime;
    }
    step.defect(WORST_SHARE, defect);
    stages.realSystem().solve(error);
    stages.realSystem().solve(defect);
    double shift = SHIFTS_RE[0] * perTime;
    drift = 0;
    double blur = Math.ulp(step.end) * perTime;
    for (int i = 0; i < error.length; i++) {
      // If the state is less stiff by the end, the division has hidden part of the defect.
      int diagonal = slopes.sparsity().diagonal[i];
      double before = shift - slopes.within()[diagonal];
      double after = shift - Math.min(slopes.atEnd()[diagonal], 0);
      drift = Math.max(drift, Math.abs(before / (shift - slopes.atEnd()[diagonal]) - 1));
      double found = Math.max(Math.abs(error[i]), Math.abs(defect[i]));
      // A stiff state follows the rounding of the time, which no shorter step would lessen.
      double noise = blur * Math.abs(step.trial[i] - step.state[i]) + Math.ulp(step.trial[i]);
      error[i] = Math.max(0, found * Math.max(1, before / after) - NOISE * noise);
    }
  }

  /**
   * Counts what has not settled as error, and tells whether the solve has failed outright. A state
   * that is only rounding noise, or has no size yet, never settles, and need not.
   */
  private boolean doubt() {
    boolean failed = stages.creeps();
    for (int i = 0; i < defect.length; i++) {
      step.error[i] += DOUBT * stages.corrections[i];
      failed |= !Double.isFinite(step.error[i]);
    }
    return failed;
  }

  @Override
  public double memory(int state) {
    double decay = Math.max(0, -slopes.atEnd()[slopes.sparsity().diagonal[state]]);
    return 1 / (1 / (DOUBT * step.size()) + decay / SHIFTS_RE[0]);
  }

  @Override
  public int order() {
    return STAGES + 1;
  }

  @Override
  public double cost() {
    return costWith(slopes.sparsity());
  }

  @Override
  public int firstUndefinedRate() {
    return Step.firstUndefined(stages.rates);
  }
}
