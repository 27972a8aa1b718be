package org.popdyn.engine.delay;

import java.util.List;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.trajectory.Cause;
import org.popdyn.engine.trajectory.Undefined;

/** Says why a run cannot go on. */
final class Breakdown {
  /** Growth by this factor, with steps too short to take, is a blow-up. */
  private static final double HUGE = 1e4;

  /** A step of fewer units in the last place of the time is an instant. */
  private static final double INSTANT = 2e4;

  private Breakdown() {}

  /**
   * The state that the step shows to be running into a pole, or -1: it grows, and ever faster, in
   * an instant. A loose tolerance would let such steps pass.
   */
  static int runaway(Stepper stepper, double start) {
    double length = stepper.trialTime() - stepper.time();
    if (length < INSTANT * Resolution.ulp(Math.max(Math.abs(stepper.time()), Math.abs(start)))) {
      double[] state = stepper.state();
      for (int i = 0; i < state.length; i++) {
        if (Math.abs(state[i]) > 1
            && stepper.trial()[i] / state[i] > 1.001
            && stepper.trialRate(i) / stepper.rate(i) > 1.5) {
          return i;
        }
      }
    }
    return -1;
  }

  /** The failure for a step that is too inaccurate however short it is. */
  static RunFailedException atShortestStep(DelaySystem system, Stepper stepper, int worst) {
    Equations equations = system.problem.equations;
    List<String> names = equations.stateNames();
    double[] initial = system.start.initialValues();
    double[] state = stepper.state();
    system.history.restart(state);
    for (double time : new double[] {stepper.time(), system.inside(stepper.trialTime())}) {
      Cause.requireNone(equations, equations.updates(), time, state, system);
    }
    int undefined = stepper.firstUndefinedRate();
    int culprit = undefined < 0 ? worst : undefined;
    for (int i = 0; i < state.length; i++) {
      if (Math.abs(state[i]) > Math.max(1e300, Math.abs(state[culprit]))) {
        culprit = i;
      }
    }
    String name = Names.quote(names.get(culprit));
    String time = Numbers.brief(stepper.time());
    String value = Numbers.brief(state[culprit]);
    boolean growing = state[culprit] * stepper.rate(culprit) > 0;
    if (growing
        && Math.abs(state[culprit])
            > (undefined < 0 ? HUGE * Math.abs(initial[culprit]) + 1 : 1e100)) {
      return RunFailedException.ofBlowUp(
          name
              + " blows up at time "
              + time
              + ": it has reached "
              + value
              + " and grows without bound.",
          "End the run earlier, or check the signs and parameters in its equation.");
    }
    if (undefined >= 0) {
      return new RunFailedException(
          "The rate of change of "
              + name
              + " is not a finite number at time "
              + time
              + ", where "
              + name
              + " is "
              + value
              + ". "
              + Undefined.ADVICE);
    }
    return new RunFailedException(
        name
            + " changes too abruptly to be followed at time "
            + time
            + ", where it is "
            + value
            + " and its rate of change is "
            + Numbers.brief(stepper.rate(culprit))
            + ". Look for a division by something that reaches zero.");
  }

  /** The failure for steps so short that the run would not end. */
  static RunFailedException crawling(double time, double meanStep, String name) {
    return new RunFailedException(
        "At time "
            + Numbers.brief(time)
            + " the steps are only "
            + Numbers.brief(meanStep)
            + " long because of "
            + Names.quote(name)
            + ", so the run would need more than the limit of a billion steps. Look for a rate that is very fast beside the"
            + " length of the run.");
  }

  /** The failure for a time argument that a jump in the past pushes back from both sides. */
  static RunFailedException stuck(double time, String name) {
    return new RunFailedException(
        "At time "
            + Numbers.brief(time)
            + " a delay that depends on the state sticks at an earlier jump, so "
            + Names.quote(name)
            + " has no solution beyond. Let the history run into the starting value without a jump.");
  }

  /** The failure for a switch that flips without end, and that {@link Sliding} cannot follow. */
  static RunFailedException chattering(double time, String name) {
    return new RunFailedException(
        "At time "
            + Numbers.brief(time)
            + " a rule that depends on "
            + Names.quote(name)
            + " switches back and forth without end. Let it set in over a narrow range: instead of"
            + " if(N > 50, 20, 0), write min(20, 1000 * max(0, N - 50)).");
  }
}
