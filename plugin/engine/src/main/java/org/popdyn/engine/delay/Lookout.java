package org.popdyn.engine.delay;

/**
 * Shortens steps that would pass over a pulse unseen: a smooth one in time, one in the past that a
 * delay brings back, or a switch that flips twice. The error estimate cannot, because it knows the
 * rates at the stages only.
 */
final class Lookout {
  /** A pulse took more steps than this when it was new, so some step will end within its echo. */
  private static final int MOST_PAST_STEPS = 5;

  private final Stepper stepper;
  private final History history;
  private final double[] delays;
  private final ForcingPace forcing;
  private final HiddenSwitches hidden;
  private final Course frozen;
  private final Course tried;
  private double pulse = Double.POSITIVE_INFINITY;

  Lookout(DelaySystem system, Stepper stepper, DenseOutput dense) {
    this.stepper = stepper;
    history = system.history();
    delays = system.delays();
    forcing = system.forcingPace();
    hidden = system.watchHiddenSwitches();
    frozen =
        (state, delay, time) ->
            delay == 0
                ? stepper.state()[state]
                : history.value(state, system.inside(stepper.time()) - delay);
    tried =
        (state, delay, time) ->
            delay == 0 ? dense.value(state, time) : history.value(state, time - delay);
  }

  /**
   * Where a step may end that is meant to end at {@code to}, in a stretch that ends at the stop.
   */
  double limit(double to, double stop) {
    double from = stepper.time();
    double end = Math.min(pulse, forcing.limit(from, to, stop, frozen));
    pulse = Double.POSITIVE_INFINITY;
    for (double delay : delays) {
      double echo = history.endOfLaterStep(from - delay, MOST_PAST_STEPS) + delay;
      if (echo < end && !StepControl.isShortest(from, echo)) {
        end = echo;
      }
    }
    return end;
  }

  /** Whether the step that was tried holds a pulse. If so, the next one will end within it. */
  boolean missedAPulse() {
    double found = hidden.find(stepper.time(), stepper.trialTime(), tried);
    if (found < stepper.trialTime() && !StepControl.isShortest(stepper.time(), found)) {
      pulse = found;
    }
    return pulse < Double.POSITIVE_INFINITY;
  }
}
