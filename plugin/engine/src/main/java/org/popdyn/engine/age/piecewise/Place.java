package org.popdyn.engine.age.piecewise;

import org.popdyn.engine.language.AgeStructure;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.compile.Past;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Term;

/** The values at which the terms of a model with continuous age are read. For one thread. */
public final class Place implements Past {
  /** The states, with the totals or whatever else the terms number as states. */
  public final double[] state;

  /** The age, and the densities that {@link AgeStructure} numbers. */
  public final double[] variables;

  public final double[] held;
  public double time;

  private final Evaluator fixed;

  /** A place where all is 0, with so many numbers of each sort. */
  public Place(double[] parameters, int states, int populations, int heldNumbers) {
    fixed = Evaluator.of(parameters);
    state = new double[states];
    variables = new double[AgeStructure.density(populations)];
    held = new double[heldNumbers];
  }

  /** Evaluates terms of numbers and parameters. */
  public Evaluator fixed() {
    return fixed;
  }

  /** Evaluates a formula here, at an age. */
  public double[] read(Formula formula, double age, double[] results) {
    variables[AgeStructure.AGE] = age;
    formula.evaluate(time, state, this, results);
    return results;
  }

  /** The value of the time, a state, a variable or a held number. */
  public double valueOf(Term input) {
    return switch (input.op()) {
      case TIME -> time;
      case STATE -> state[input.index()];
      case VARIABLE -> variables[input.index()];
      default -> held[input.index()];
    };
  }

  @Override
  public double value(int index, double when) {
    return Past.NONE.value(index, when);
  }

  @Override
  public double variable(int index) {
    return variables[index];
  }

  @Override
  public double held(int index) {
    return held[index];
  }
}
