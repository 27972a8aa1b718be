package org.popdyn.engine.delay.integral;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.popdyn.engine.Run;
import org.popdyn.engine.language.Attachments;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.compile.Past;
import org.popdyn.engine.language.term.Curve;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Term;

/** An expression with integrals, over a state N that is a given function, in steps of 0.1. */
final class KnownRun implements Solution, Past {
  static final double STEP = 0.1;

  final Run monitor = new Run();
  final Integrals integrals;
  private final Equations equations;
  private final Formula output;
  private final Formula history;
  private final double start;
  private final double[] state = new double[1];
  private final double[] result = new double[1];
  private final double[] before = new double[1];
  private int steps;

  DoubleUnaryOperator course;
  int forgotten;

  /** The history is the first lines' own, and otherwise 1. */
  KnownRun(String lines, String expression, DoubleUnaryOperator course, double tolerance) {
    this(lines, expression, course, tolerance, Attachments.NONE);
  }

  KnownRun(String lines, String expression, DoubleUnaryOperator course, Curve rain) {
    this("input rain\n" + lines, expression, course, 1e-10, new Attachments(n -> rain, Map.of()));
  }

  KnownRun(
      String lines,
      String expression,
      DoubleUnaryOperator course,
      double tolerance,
      Attachments tables) {
    this.course = course;
    equations = Equations.parse(lines + "\nN' = 0\ninit N = 1\noutput I = " + expression, tables);
    output = equations.compileOutputs();
    history = equations.compile(List.of(equations.states().get(0).history()));
    start = Evaluator.of(equations.parameterValues()).value(equations.start());
    integrals = new Integrals(new Plans(equations), this, tolerance, monitor);
  }

  /** The expression's value, with every step accepted that ends before this time. */
  double at(double time) {
    while (stepStart(steps + 1) < time) {
      steps++;
    }
    state[0] = course.applyAsDouble(time);
    output.evaluate(time, state, this, result);
    return result[0];
  }

  @Override
  public double integral(Term integral, double from, double to, double time, double[] present) {
    return integrals.value(integral, from, to, time, present);
  }

  @Override
  public double start() {
    return start;
  }

  @Override
  public double value(int unused, double time) {
    if (time >= start) {
      return course.applyAsDouble(time);
    }
    history.evaluate(time, state, this, before);
    return before[0];
  }

  @Override
  public int firstStep() {
    return forgotten;
  }

  @Override
  public int stepCount() {
    return steps;
  }

  @Override
  public double stepStart(int step) {
    return start + step * STEP;
  }

  @Override
  public int stepAt(double time) {
    int step = (int) ((time - start) / STEP) + 1;
    while (stepStart(step) > time) {
      step--;
    }
    return Math.max(forgotten, Math.min(step, steps));
  }
}
