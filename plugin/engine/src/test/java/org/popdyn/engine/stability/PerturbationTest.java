package org.popdyn.engine.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.popdyn.engine.Run;
import org.popdyn.engine.demography.Complex;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.roots.Verdict;

/** On random models, the verdict and the leading root agree with a run from a disturbed start. */
class PerturbationTest {
  /** The size against which a stage that is absent is measured. */
  private static final double FEW = 0.1;

  /** Roots nearer to the boundary than this would need a longer run. */
  private static final double CLEAR = 0.02;

  static String fill(String pattern, long seed) {
    Random random = new Random(seed);
    String text = pattern;
    while (text.contains("#")) {
      text = text.replaceFirst("#", Double.toString(0.3 + 1.4 * random.nextDouble()));
    }
    return text;
  }

  @Property(seed = "11", tries = 40)
  void stageModels(@ForAll long seed) {
    check(
        fill(
            "stages x, y, z; survive x -> y = 0.5 * #, y -> z = 0.4 * # / (1 + # * x), z -> z = 0.2 * #; breed y -> x = # * 5 * exp(-# * (y + z)), z -> x = 9 * # * z * exp(-z)",
            seed));
  }

  @Property(seed = "12", tries = 40)
  void mapsWithADelay(@ForAll long seed) {
    check(
        fill(
            "next x = x * exp(0.6 * # * (1 - x(t - 1)) - 0.3 * # * y); next y = 2 * # * x * (1 - exp(-# * y))",
            seed));
  }

  @Property(seed = "13", tries = 30)
  void ordinaryEquations(@ForAll long seed) {
    check(
        fill(
            "let eaten = x * y / (0.4 * # + x); x' = x * (1 - x / (2 * #)) - eaten; y' = # * eaten - 0.3 * # * y - # * y * z; z' = z * (# * y - #)",
            seed));
  }

  @Property(seed = "14", tries = 20)
  void delayEquations(@ForAll long seed) {
    check(
        fill(
            "let eggs = 6 * # * x * exp(-x - y); x' = eggs(t - 3 * #) - # * x; y' = y * (# * x(t - # - 0.2 * y / (1 + y)) - 1 - # * y)",
            seed));
  }

  @Property(seed = "15", tries = 6)
  void distributedDelays(@ForAll long seed) {
    check(
        fill(
            "x' = 0.7 * # * x * (1 - integral((t - s) * exp(-# * (t - s)) * x(s), s, t - 4 * #, t))",
            seed));
  }

  private static void check(String text) {
    Study study = new Study(text);
    assertThat(study.found.all()).isNotEmpty();
    for (Equilibrium equilibrium : study.found.all()) {
      Stability stability = study.of(equilibrium);
      Complex root = stability.roots().leading().orElseThrow().value();
      double rate = study.balance.inSteps() ? Math.log(root.modulus()) : root.re();
      if (Math.abs(rate) > CLEAR) {
        double growth = growth(text, study.balance, equilibrium.x(), rate);
        assertThat(stability.verdict())
            .as(text)
            .isEqualTo(growth < 0 ? Verdict.STABLE : Verdict.UNSTABLE);
        assertThat(growth).as(text).isCloseTo(rate, within(0.35 * Math.abs(rate) + CLEAR));
      }
    }
  }

  /** The rate at which the largest gap changes from the middle third of a run to the last. */
  private static double growth(String text, Balance balance, double[] x, double expected) {
    int third = (int) Math.ceil(4 / Math.abs(expected));
    // A gap must stay above the solver's error, and below what the rates bend over.
    double nudge = expected < 0 ? 1e-3 : 1e-8 * Math.exp(-3 * third * expected + 12);
    StringBuilder started = new StringBuilder(text);
    for (int i = 0; i < x.length; i++) {
      started.append(
          "; init %s = %s"
              .formatted(
                  balance.unknowns().get(i), x[i] + nudge * (x[i] == 0 ? FEW : x[i] / (i + 1))));
    }
    int rows = balance.inSteps() ? 3 * third : 300;
    Run run =
        balance.inSteps()
            ? Run.project(started.toString().replace(';', '\n'), rows)
            : Run.simulate(
                started.toString(),
                1e-11,
                IntStream.rangeClosed(0, rows)
                    .mapToDouble(row -> row * 3.0 * third / rows)
                    .toArray());
    return lateGrowth(run, x) / third;
  }

  /** The logarithm of the largest gap from a point in the last third of a run, over that before. */
  static double lateGrowth(Run run, double[] x) {
    int rows = run.rows.size() - 1;
    double[] gaps = new double[3];
    for (int row = 1; row <= rows; row++) {
      int part = 3 * (row - 1) / rows;
      for (int i = 0; i < x.length; i++) {
        gaps[part] =
            Math.max(
                gaps[part], Math.abs(run.rows.get(row)[i + 1] - x[i]) / (x[i] == 0 ? FEW : x[i]));
      }
    }
    return Math.log(gaps[2] / gaps[1]);
  }
}
