package org.popdyn.engine.delay.integral;

import org.jspecify.annotations.Nullable;
import org.popdyn.engine.GaussRule;
import org.popdyn.engine.language.compile.Formula;

/** An integrand or a factor of one, as a function along the window. */
final class Factor {
  private static final double PRECISION = Math.ulp(1.0);

  private final Code code;
  private final Formula formula;
  private final Reader reader;
  private final double[] registers;
  private final double[] result = new double[1];
  private @Nullable Formula rounding;

  /** The values at the nodes of the span that was last sampled. */
  final double[] values = new double[GaussRule.SIZE];

  final Survey survey;

  Factor(Code code, Reader reader, double[] registers) {
    this.code = code;
    this.reader = reader;
    this.registers = registers;
    formula = code.value();
    survey = new Survey(code.term(), reader, registers);
  }

  double at(double time, double age, double now) {
    return evaluate(formula, time, age, now);
  }

  /** Fills {@link #values}, and returns the largest of their sizes. */
  double sample(Span span, double now) {
    double largest = 0;
    for (int i = 0; i < GaussRule.SIZE; i++) {
      values[i] = at(span.time(GaussRule.node(i)), span.age(GaussRule.node(i)), now);
      largest = Math.max(largest, Math.abs(values[i]));
    }
    return largest;
  }

  /** How much of the values just sampled may be noise, from arithmetic, place or integrals. */
  double noise(Span span, double now) {
    if (rounding == null) {
      rounding = code.rounding();
    }
    double noise = 0;
    for (int i = 0; i < GaussRule.SIZE; i += GaussRule.SIZE - 1) {
      double time = span.time(GaussRule.node(i));
      double age = span.age(GaussRule.node(i));
      reader.integrals.nudge(true);
      double nudged = at(Math.nextDown(time), Math.nextUp(age), now);
      reader.integrals.nudge(false);
      double own = Math.abs(nudged - values[i]) + PRECISION * evaluate(rounding, time, age, now);
      // A node that is nudged onto a singularity is all noise.
      noise = Math.max(noise, Double.isFinite(own) ? own : span.singular ? Math.abs(values[i]) : 0);
    }
    return noise;
  }

  private double evaluate(Formula which, double time, double age, double now) {
    reader.count();
    registers[Registers.TIME] = time;
    registers[Registers.AGE] = age;
    which.evaluate(now, registers, reader, result);
    return result[0];
  }
}
