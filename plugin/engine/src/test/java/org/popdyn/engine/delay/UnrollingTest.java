package org.popdyn.engine.delay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.Run;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.trajectory.OutputTimes;

/** Unrolled steps give the very bits that the stages give, so no result depends on earlier runs. */
class UnrollingTest {
  private static final String CHAOS = "N' = 0.2 * N(t - 17) / (1 + N(t - 17)^10) - 0.1 * N";

  private static DelayProblem problem(String text, long patience) {
    return new DelayProblem(Equations.parse(text.replace(';', '\n')), patience);
  }

  /** The rows, the work and the warnings of a run, or as far as it got and why it failed. */
  static List<Object> outcome(DelayProblem problem, double tolerance) {
    Run run = new Run();
    Object end;
    try {
      end = problem.solve(OutputTimes.of(41, row -> row), tolerance, run, run);
    } catch (RunFailedException e) {
      end = e.getMessage();
    }
    return List.of(run.rows.stream().map(Arrays::toString).toList(), end, run.warnings);
  }

  private static void assertSameBothWays(String text) {
    DelayProblem unrolled = problem(text, 0);
    DelayProblem plain = problem(text, Long.MAX_VALUE);
    for (double tolerance : new double[] {1e-5, 1e-10}) {
      assertThat(outcome(unrolled, tolerance)).as(text).isEqualTo(outcome(plain, tolerance));
    }
  }

  @Test
  void theCodeIsUsedOnceEnoughStepsHaveAsked() {
    DelayProblem problem = problem(CHAOS + ";init N = 1.2", 100);
    DelaySystem system = new DelaySystem(problem, 1, 1e-6, new Run());
    Shortcut shortcut = problem.unrolled.shortcutFor(system);
    Step step = new Step(system::rates, shortcut, 6, 0, new double[] {1.2});
    system.begin(0, true);
    step.end = 1;
    assertThat(shortcut.attempt(Tableau.ORDER_5, step)).isFalse();
    for (int i = 0; i < 100; i++) {
      shortcut.attempt(Tableau.ORDER_5, step);
    }
    assertThat(shortcut.attempt(Tableau.ORDER_5, step)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CHAOS + ";init N = 1.2",
        CHAOS + ";init N = 1.2;history N = 1 + sin(t) / 2",
        "N' = N * (1 - N / 10);init N = 1e-16",
        "N' = N * (1 - N(t - 0.001));init N = 0.1;every 7: N = N / 2",
        "N' = -1000 * (N - cos(t)) + N(t - 1);init N = 0",
        "N' = if(N > 1, -1, 1) + N(t - 2) / 9;init N = 0",
        "N' = -sqrt(N);init N = 4",
        "N' = N^2;init N = 0.1",
        "N' = log(20 - t) - N(t - 1);init N = 1",
        "N' = if(N > 0.5, -sqrt(N - 0.5) - 0.1, -0.01);init N = 2",
        "N' = if(t < 30, 1, 0 / 0) - N(t - 1);init N = 1",
        "let n = a + b + c;a' = 1 - n(t - 1);b' = a - b;c' = b(t - 3) - c;init a = 1, b = 0, c = 0"
      })
  void awkwardModelsGiveTheSame(String text) {
    assertSameBothWays(text);
  }

  @Property(seed = "5", tries = 25, shrinking = ShrinkingMode.OFF)
  void randomModelsGiveTheSame(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> shapes = List.of("tanh(%s)", "max(0.3, %s)", "sin(t) * cos(%s)", "exp(-(%s)^2)");
    StringBuilder text = new StringBuilder();
    int states = 1 + random.nextInt(4);
    for (int i = 0; i < states; i++) {
      double delay = Math.pow(10, random.nextDouble(-2.5, 1));
      String past = String.format(Locale.ROOT, "x%d(t - %.3f)", random.nextInt(states), delay);
      String birth = shapes.get(random.nextInt(shapes.size())).formatted(past);
      text.append(
          "x%d' = %s - x%1$d / 2;init x%1$d = %3$d;".formatted(i, birth, random.nextInt(3)));
    }
    assertSameBothWays(text.toString());
  }
}
