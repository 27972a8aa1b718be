package org.popdyn.engine.delay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.popdyn.engine.Run;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.compile.Past;
import org.popdyn.engine.trajectory.Start;

/** Models that mix delays, switches, thresholds and events at random, against Euler's method. */
class RandomModelsTest {
  private static final double END = 3;
  private static final int STEPS = 3 << 15;

  /** Writes bounded expressions, so that no model blows up. */
  private record Writer(Random random) {
    String pick(String... choices) {
      return choices[random.nextInt(choices.length)];
    }

    String number(double low, double high) {
      return String.format(Locale.ROOT, "%.2f", random.nextDouble(low, high));
    }

    String reading() {
      String state = pick("x", "y");
      return pick(
          state,
          "sin(%s * t)".formatted(number(1, 6)),
          "%s(t - %s)".formatted(state, pick("1", "0.003", number(0.01, 2))),
          "%s(t - %s * (1 + sin(2 * t)))".formatted(state, number(0.1, 1)),
          "%s(t - %s * y^2 / (1 + x^2))".formatted(state, number(0.01, 1)),
          "%s(%s)".formatted(state, pick("t / 2", "floor(t)", "0.9 * t - 1")));
    }

    String expression(int depth) {
      if (depth == 0) {
        return reading();
      }
      String inner = expression(depth - 1);
      return pick(
          "max(%s, %s)".formatted(number(-0.5, 0.5), inner),
          "min(%s, %s)".formatted(inner, reading()),
          "abs(%s)".formatted(inner),
          "tanh(%s * %s)".formatted(inner, reading()),
          "if(mod(t, %s) < 0.3, %s, 0)".formatted(number(0.5, 2), inner),
          "if(%s(t - 0.7) > %s, %s, 0.2)".formatted(pick("x", "y"), number(0, 1), inner));
    }

    String model() {
      return String.join(
          "\n",
          "x' = %s * %s - x".formatted(number(-1, 1), expression(2)),
          "x' += if(x > %s, -1.5, 0.8)".formatted(pick("9", "0.3", "0.5 * sin(t)")),
          "y' = %s * %s + 0.5 - %s * y".formatted(number(-1, 1), expression(2), pick("1", "300")),
          "init x = %s, y = %s".formatted(number(0, 1), number(0, 1)),
          "history x = " + pick("0", "cos(t)", "if(t < -0.4, 1, 0.2)"),
          "at 1.25: x = x / 2 + 1");
    }
  }

  /** Locates nothing, and relies on tiny steps alone. */
  private static double[] euler(Equations equations) {
    Start start = new Start(equations);
    double size = END / STEPS;
    double[][] path = new double[STEPS + 1][];
    Past past =
        (state, time) -> time < 0 ? start.value(state, time) : path[(int) (time / size)][state];
    Formula formula = equations.compile(equations.updates());
    double[] state = start.initialValues();
    double[] rates = new double[2];
    for (int step = 0; step < STEPS; step++) {
      state[0] = step * size == 1.25 ? state[0] / 2 + 1 : state[0];
      path[step] = state.clone();
      formula.evaluate(step * size, state, past, rates);
      Arrays.setAll(state, i -> state[i] + size * rates[i]);
    }
    return state;
  }

  @Property(seed = "11", tries = 40, shrinking = ShrinkingMode.OFF)
  void theSolverAgreesWithEulerAndWithItself(@ForAll long seed) {
    String text = new Writer(new Random(seed)).model();
    double[] tight = Run.simulate(text, 1e-10, END).rows.get(0);
    assertThat(Run.simulate(text, 1e-6, END).rows.get(0))
        .as(text)
        .containsExactly(tight, within(3e-5));
    assertThat(euler(Equations.parse(text)))
        .as(text)
        .containsExactly(new double[] {tight[1], tight[2]}, within(1e-3));
  }
}
