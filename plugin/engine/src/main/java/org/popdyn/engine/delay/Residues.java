package org.popdyn.engine.delay;

import java.util.Arrays;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;

/**
 * Follows the error that each of the {@link Throughflows} keeps from when it was larger, and warns
 * when one stays at that level. The error fades only at the state's own death rate, so no solver
 * can follow a much faster crash. A class that is empty for less than the longest delay, as after a
 * flood, is filled again by those who were born before.
 */
final class Residues {
  /** Until a state is below this share of its level, the fading is not worth computing. */
  private static final double FALLEN = 0.1;

  private static final double LEAST_ERROR = 1e-15;

  private final DelaySystem system;
  private final Monitor monitor;
  private final double share;
  private final int[] states;
  private final double[] growth;

  /** By state: the size whose error it still carries; 0 for other states. */
  private final double[] levels;

  /** For each of {@link #states}: since when it is at that level; infinity if it is not. */
  private final double[] since;

  private boolean warned;

  Residues(DelaySystem system, double tolerance, Monitor monitor) {
    this.system = system;
    this.monitor = monitor;
    share = Math.max(tolerance, LEAST_ERROR);
    states = system.problem.outline.throughflows.states;
    growth = new double[states.length];
    since = new double[states.length];
    Arrays.fill(since, Double.POSITIVE_INFINITY);
    levels = new double[system.problem.equations.states().size()];
  }

  /** Follows a step between two times, which ends in this state. */
  void pass(double from, double to, double[] state) {
    boolean fallen = false;
    for (int place = 0; place < states.length; place++) {
      int i = states[place];
      double size = Math.abs(state[i]);
      levels[i] = size > levels[i] ? size : levels[i];
      since[place] = explain(i, size) ? Math.min(since[place], to) : Double.POSITIVE_INFINITY;
      fallen |= size < FALLEN * levels[i];
    }
    if (fallen) {
      fade(from, to, state);
    }
  }

  /** Forgets the errors of the states that events have set. */
  void jump(double[] before, double[] after) {
    for (int i : states) {
      levels[i] = before[i] == after[i] ? levels[i] : Math.abs(after[i]);
    }
  }

  /** Whether this value of a state may be nothing but such an error. */
  boolean explain(int state, double value) {
    return Math.abs(value) < share * levels[state];
  }

  private void fade(double from, double to, double[] state) {
    system.evaluate(DelayProblem.Code.GROWTH_OF_ERRORS, to, state, growth);
    for (int place = 0; place < states.length; place++) {
      int i = states[place];
      if (Math.abs(state[i]) < FALLEN * levels[i] && growth[place] < 0) {
        levels[i] = Math.max(Math.abs(state[i]), levels[i] * Math.exp(growth[place] * (to - from)));
      }
      if (!warned && state[i] != 0 && to - since[place] > system.problem.survey.longestDelay) {
        warned = true;
        warn(i, since[place]);
      }
    }
  }

  private void warn(int state, double time) {
    monitor.warn(
        "By time "
            + Numbers.brief(time)
            + " "
            + Names.quote(system.problem.equations.stateNames().get(state))
            + " has fallen below about "
            + Numbers.brief(Numbers.significant(share * levels[state], 1))
            + ", the error that it may keep from when it was larger, because its equation subtracts what it added earlier."
            + " Other states may follow. Do not trust smaller values, ratios of them or a recovery from them. A smaller tolerance lowers this limit.");
  }
}
