package org.popdyn.engine.delay;

/**
 * Takes steps that are longer than a delay, and so read their own solution. Such a step is repeated
 * with its last interpolant as the draft, until that no longer changes.
 *
 * <p>A state is read through a short delay as its present value, less what the draft says it has
 * gained since. So the method itself carries all but that small difference: the repetition
 * converges faster, and a stiff term stays with the implicit method however it is delayed.
 */
final class Overlap {
  /**
   * Up to this many steps of a delay's length cost less than one repeated step. It must stay below
   * the factor by which a step can grow.
   */
  private static final double WORTHWHILE = 4.5;

  private static final int MOST_ROUNDS = 12;

  /** The share of the tolerance that the repetition may leave unsettled. */
  private static final double SETTLED = 0.1;

  private static final double RECOVERY = 1.05;

  private final DelaySystem system;
  private final Stepper stepper;
  private final DenseOutput dense;
  private final ErrorNorm norm;
  private final VaryingTimes varying;
  private final double[] delays;
  private final double shortest;
  private final boolean always;
  private final double[] changes;
  private double longest = Double.POSITIVE_INFINITY;
  private boolean overlapping = true;

  Overlap(
      DelaySystem system,
      Stepper stepper,
      DenseOutput dense,
      ErrorNorm norm,
      VaryingTimes varying) {
    this.system = system;
    this.stepper = stepper;
    this.dense = dense;
    this.norm = norm;
    this.varying = varying;
    delays = system.problem.survey.delays;
    shortest = delays.length == 0 ? Double.POSITIVE_INFINITY : delays[0];
    always = system.problem.outline.hasVaryingDelays();
    changes = new double[stepper.state().length];
  }

  /** Where a step should end that is meant to end at this time. */
  double limit(double to, double stop) {
    double from = stepper.time();
    if (to - from <= shortest && !always) {
      return to;
    }
    double length = Math.min(to - from, longest);
    longest *= RECOVERY;
    if (!always && length < WORTHWHILE * shortest) {
      // Equal parts leave no sliver before a stop.
      double slack = system.resolution.blur(to);
      double rest = stop - from;
      length = Math.min(shortest + slack, rest / Math.ceil((rest - slack) / shortest));
    }
    return length >= to - from || StepControl.isShortest(from, from + length) ? to : from + length;
  }

  /** Tries a step. False if its repetition does not settle. */
  boolean attempt(double to) {
    double length = to - stepper.time();
    if (!always && (length <= shortest || length <= shortest + 2 * system.resolution.blur(to))) {
      if (overlapping) {
        overlapping = false;
        weigh(0);
      }
      system.history.closeDraft();
      stepper.attempt(to);
      return true;
    }
    overlapping = true;
    weigh(length);
    system.history.predict(stepper, to);
    double last = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      stepper.attempt(to);
      if (!system.history.revise(stepper, dense, changes)) {
        return true;
      }
      double change = norm.of(stepper, changes);
      double ratio = round == 0 ? 1 : change / last;
      if (change * Math.min(1, 2 * ratio) <= SETTLED || change == Double.POSITIVE_INFINITY) {
        return change < Double.POSITIVE_INFINITY;
      }
      if (round > 1 && ratio > 0.8) {
        break;
      }
      last = change;
    }
    longest = length / 2;
    return false;
  }

  /** Anchors the delays that are short beside a step of this length. */
  private void weigh(double length) {
    int fixed = 0;
    while (fixed < delays.length && delays[fixed] < length / 2) {
      fixed++;
    }
    system.anchor(fixed, varying.weigh(length));
  }
}
