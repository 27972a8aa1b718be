package org.popdyn.engine.delay;

import java.util.List;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;

/** Sets states to 0 that can be followed no further on their way there. */
final class Extinctions {
  /** Below this, the tolerance would ask for digits that the arithmetic does not have. */
  static final double SMALLEST = 1e-290;

  /** A state is about to reach 0 if it would within this many of the shortest steps. */
  private static final double IMMINENT = 1000;

  private final List<String> names;
  private final Stepper stepper;
  private final ErrorNorm norm;
  private final Monitor monitor;
  private boolean warned;

  Extinctions(List<String> names, Stepper stepper, ErrorNorm norm, Monitor monitor) {
    this.names = names;
    this.stepper = stepper;
    this.norm = norm;
    this.monitor = monitor;
  }

  /** Ends the states that have dwindled below the smallest size in a step. True if any has. */
  boolean dwindle(double time, double[] after) {
    boolean any = false;
    for (int i = 0; i < after.length; i++) {
      double size = Math.abs(after[i]);
      double before = Math.abs(stepper.state()[i]);
      // A fall from far above is a passage through zero, or a threshold.
      if (size < SMALLEST
          && size > 0
          && (norm.isLost(i) || (size < before && before < 1e10 * SMALLEST))) {
        after[i] = 0;
        any = true;
        norm.lose(i);
        warnOnce(i, time);
      }
    }
    return any;
  }

  /**
   * Ends the states that reach 0 in finite time, as under -sqrt(N), where even the shortest step
   * has failed. True if any does.
   *
   * @param state gets the state at the beginning of the step, with those ended
   */
  boolean vanish(double[] state) {
    boolean any = false;
    double reach = IMMINENT * (stepper.trialTime() - stepper.time());
    for (int i = 0; i < state.length; i++) {
      double value = stepper.state()[i];
      double until = -value / stepper.rate(i);
      boolean ends = until > 0 && until < reach && norm.hasVanished(i, value);
      state[i] = ends ? 0 : value;
      any |= ends;
    }
    return any;
  }

  private void warnOnce(int state, double time) {
    if (!warned) {
      warned = true;
      monitor.warn(
          Names.quote(names.get(state))
              + " falls below 1e-290 at time "
              + Numbers.brief(time)
              + " and counts as 0. If it should recover from so little, the result is wrong from then on: write its equation for its logarithm.");
    }
  }
}
