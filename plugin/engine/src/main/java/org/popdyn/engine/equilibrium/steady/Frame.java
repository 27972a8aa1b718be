package org.popdyn.engine.equilibrium.steady;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.popdyn.engine.equilibrium.Parameters;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/**
 * The numbers that code reads: the states first, and then a slot for each parameter, delayed state,
 * integral and variable. So one compiled function serves all parameter values.
 */
public final class Frame {
  /** The value that a state had some time ago. */
  public interface Earlier {
    double value(int state, double lag);
  }

  final Terms terms = new Terms();
  double[] values;
  double time;
  Earlier earlier = (state, lag) -> values[state];

  private final int states;
  private final int parameters;
  private final Map<Term, Integer> slots = new HashMap<>();
  private final Map<Integer, Integer> variables = new HashMap<>();
  private int used;

  /** The states include any tallies, which are undefined. */
  public Frame(int states, int parameters) {
    this.states = states;
    this.parameters = parameters;
    used = states + parameters;
    values = new double[used];
    Arrays.fill(values, Double.NaN);
  }

  /** Sets the time, the first so many states, the parameters, and the past. */
  public void load(double when, double[] x, int count, Parameters p, Earlier past) {
    time = when;
    earlier = past;
    System.arraycopy(x, 0, values, 0, count);
    for (int i = 0; i < parameters; i++) {
      values[states + i] = p.value(i);
    }
  }

  /** The slot of an input or a number. */
  int slotOf(Term input) {
    return switch (input.op()) {
      case STATE -> input.index();
      case PARAMETER -> states + input.index();
      case VARIABLE -> variable(input.index());
      default -> slots.computeIfAbsent(input, term -> reserve(term.value()));
    };
  }

  int variable(int index) {
    return variables.computeIfAbsent(index, key -> reserve(0));
  }

  private int reserve(double value) {
    if (used == values.length) {
      values = Arrays.copyOf(values, 2 * used + 1);
    }
    values[used] = value;
    return used++;
  }
}
