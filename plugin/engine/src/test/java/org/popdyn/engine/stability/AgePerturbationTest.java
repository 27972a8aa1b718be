package org.popdyn.engine.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.popdyn.engine.Run;
import org.popdyn.engine.age.AgeSolver;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.roots.Verdict;
import org.popdyn.engine.trajectory.OutputTimes;

/**
 * On random models with continuous age, the verdict and the leading root agree with a run from a
 * disturbed start. Each model writes out its steady ages, with a column's value in braces.
 */
class AgePerturbationTest {
  private static final double FEW = 0.1;
  private static final double CLEAR = 0.03;
  private static final int ROWS = 300;

  @Property(seed = "21", tries = 5)
  void crowdedAdultsWithAnAlleeEffect(@ForAll long seed) {
    check(
        """
        param m = 0.5 * #, ripe = #; population n to age ripe + #; size W = total(n, age >= ripe)
        birth n = 2 * # * # * (0.5 + 6 * W) * exp(-W) from age ripe; death n = m
        init n = {births_n} * exp(-m * age)""",
        seed);
  }

  /** Only a weight that goes on rising shows that the ages of the old are still uneven. */
  @Property(seed = "22", tries = 5)
  void cannibalsWithoutALastAge(@ForAll long seed) {
    check(
        """
        param m = 0.6 * #, ripe = #, c = #; population n; size W = total(n, age >= ripe)
        birth n = 12 * # * # from age ripe; death n = m + c * W * (age < ripe / 4)
        output years = total(n, age)
        init n = {births_n} * exp(-m * age - c * {W} * min(age, ripe / 4))""",
        seed);
  }

  @Property(seed = "23", tries = 5)
  void consumersOfAResource(@ForAll long seed) {
    check(
        """
        param m = 0.3 * #; population n to age 4; size W = total(n, age); let eaten = R / (# + R)
        R' = # * (2 * # - R) - eaten * W; birth n = # * age * eaten; death n = m * age
        init R = {R}; init n = {births_n} * exp(-m * age^2 / 2)""",
        seed);
  }

  private static void check(String pattern, long seed) {
    String text = PerturbationTest.fill(pattern, seed);
    Study study = new Study(text.replaceAll("\\{\\w+}", "1"));
    assertThat(study.found.all()).isNotEmpty();
    for (Equilibrium equilibrium : study.found.all()) {
      Stability stability = study.of(equilibrium);
      double rate = stability.roots().leading().orElseThrow().value().re();
      if (Math.abs(rate) > CLEAR) {
        double[] values = study.balance.values(equilibrium.x(), study.balance.parameters(), 0);
        double growth = growth(text, study.balance.columns(), values, rate);
        assertThat(stability.verdict())
            .as(text)
            .isEqualTo(growth < 0 ? Verdict.STABLE : Verdict.UNSTABLE);
        assertThat(growth).as(text).isCloseTo(rate, within(0.35 * Math.abs(rate) + CLEAR));
      }
    }
  }

  /** The rate at which the largest gap changes from the middle third of a run to the last. */
  private static double growth(String text, List<String> columns, double[] x, double expected) {
    double third = (expected < 0 ? 6 : 4) / Math.abs(expected);
    double nudge = expected < 0 ? 1e-2 : 1e-7;
    String started = text;
    for (int i = 0; i < x.length; i++) {
      double value = x[i] + nudge * (x[i] == 0 ? FEW : x[i] / (i + 1));
      started = started.replace("{" + columns.get(i) + "}", Double.toString(value));
    }
    Run run = new Run();
    AgeSolver.solve(
        Equations.parse(started.replace(';', '\n')),
        OutputTimes.of(
            IntStream.rangeClosed(0, ROWS).mapToDouble(i -> 3 * third * i / ROWS).toArray()),
        1e-9,
        run,
        run);
    return PerturbationTest.lateGrowth(run, x) / third;
  }
}
