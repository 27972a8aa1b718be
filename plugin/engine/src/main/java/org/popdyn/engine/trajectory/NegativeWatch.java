package org.popdyn.engine.trajectory;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;

/** Warns when the equations drive a state below zero. Nothing is clipped. */
public final class NegativeWatch {
  /** The words by which a warning says it. */
  public static final String TURNS = " becomes negative at time ";

  private static final int MOST_WARNINGS = 5;

  private final List<String> names;
  private final Monitor monitor;
  private final double slack;

  /** Each state's largest value so far; infinite for one that is no longer watched. */
  private final double[] peaks;

  /** When each state that is below zero passed it; otherwise NaN. */
  private final double[] crossings;

  private int warnings;

  /**
   * Watches the states that do not start negative.
   *
   * @param slack the share of a state's peak by which numerical error alone may take it below zero
   */
  public NegativeWatch(List<String> names, double[] initial, double slack, Monitor monitor) {
    this.names = names;
    this.monitor = monitor;
    this.slack = slack;
    this.peaks =
        Arrays.stream(initial).map(value -> value < 0 ? Double.POSITIVE_INFINITY : value).toArray();
    crossings = new double[initial.length];
    Arrays.fill(crossings, Double.NaN);
  }

  /** Looks at the newest state. {@code crossing} gives the time at which a state passed zero. */
  public void check(double[] state, IntToDoubleFunction crossing) {
    check(state, crossing, unused -> false);
  }

  /**
   * The same, for a solver that can tell more.
   *
   * @param driven whether a state that has just passed zero surely did so by its equation, however
   *     small it is beside its peak
   */
  public void check(double[] state, IntToDoubleFunction crossing, IntPredicate driven) {
    for (int i = 0; i < state.length; i++) {
      if (!(state[i] < 0)) {
        peaks[i] = state[i] > peaks[i] ? state[i] : peaks[i];
        crossings[i] = Double.NaN;
      } else if (peaks[i] < Double.POSITIVE_INFINITY && warnings < MOST_WARNINGS) {
        boolean fresh = Double.isNaN(crossings[i]);
        crossings[i] = fresh ? crossing.applyAsDouble(i) : crossings[i];
        if (state[i] < -slack * peaks[i] || (fresh && driven.test(i))) {
          warn(i);
        }
      }
    }
  }

  private void warn(int state) {
    warnings++;
    peaks[state] = Double.POSITIVE_INFINITY;
    monitor.warn(
        Names.quote(names.get(state))
            + TURNS
            + Numbers.brief(crossings[state])
            + ". If it is a population, the model has no meaning from then on.");
  }
}
