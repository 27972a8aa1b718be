package org.popdyn.engine.age;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.Run;

/** The solver against closed forms and the delay solver. Its estimate must cover its true error. */
class AccuracyTest {
  @Property(tries = 20, seed = "5")
  void itAgreesWithTheDelaySolverOnAModelThatCanBeWrittenBothWays(
      @ForAll @DoubleRange(min = 0.1, max = 0.9) @Scale(6) double founders,
      @ForAll @DoubleRange(min = 1, max = 1.5) @Scale(6) double maturity,
      @ForAll @DoubleRange(min = 3.2, max = 5) @Scale(6) double last,
      @ForAll @DoubleRange(min = 2, max = 9) double fertility,
      @ForAll @IntRange(min = 4, max = 9) int digits) {
    TwoStages model = new TwoStages(founders, maturity, last, fertility, 0.5);
    double[] times = {2.1, 3, 4.4, 7, 12};
    double tolerance = Math.pow(10, -digits);
    AgeResult result = AgeResult.of(model.withAges(), tolerance, times);
    Run delays = model.asDelayEquations(times);
    assertThat(result.run.warnings).isEmpty();
    assertThat(result.report.error()).isLessThanOrEqualTo(tolerance);
    assertThat(AgeResult.distance(result.column("J"), delays.column(1))).isLessThan(tolerance);
    assertThat(AgeResult.distance(result.column("A"), delays.column(2))).isLessThan(tolerance);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-6, 1e-8, 1e-11})
  void theEstimateCoversTheErrorAndTheToleranceTheEstimate(double tolerance) {
    // The profile stays exp(-2 * age), so W is logistic.
    check(
        "population n;size W = total(n);birth n = 4 * age;death n = 1 + W;init n = 0.2 * exp(-2 * age)",
        tolerance,
        20,
        t -> 1 / (1 + 9 * Math.exp(-t)),
        (t, a) -> 2 * Math.exp(-2 * a) / (1 + 9 * Math.exp(-t)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 1, 2.5})
  void mortalityMayGrowWithoutBoundAtTheLastAge(double power) {
    // The profile stays (1 - age)^k, and dW/dt = -W^2.
    check(
        "param k = "
            + power
            + ";population n to age 1;size W = total(n);birth n = k + 1;"
            + "death n = k / (1 - age) + W;init n = (k + 1) * (1 - age)^k",
        1e-8,
        3,
        t -> 1 / (1 + t),
        (t, a) ->
            a >= 1 ? t == 0 ? Double.NaN : 0 : (power + 1) * Math.pow(1 - a, power) / (1 + t));
  }

  @Test
  void itMayDoSoInAWayThatDependsOnTheSize() {
    // An equilibrium at W = 1, where the power is 1.5.
    check(
        "population n to age 1;size W = total(n);birth n = 2.5 / W;"
            + "death n = (0.5 + W) / (1 - age);init n = 2.5 * (1 - age)^1.5",
        1e-6,
        1.5,
        t -> 1,
        (t, a) -> a >= 1 ? 0 : 2.5 * Math.pow(1 - a, 1.5));
  }

  @Test
  void andAtBirth() {
    // Weibull's survival exp(-sqrt(age)) has the integral 2.
    check(
        "population n;size W = total(n);birth n = 0.5;death n = 0.5 / sqrt(age) + W;init n = exp(-sqrt(age))",
        1e-8,
        3,
        t -> 2 / (1 + 2 * t),
        (t, a) -> a == 0 ? Double.NaN : Math.exp(-Math.sqrt(a)) / (1 + 2 * t));
  }

  @Test
  void ageAndSizeMayBeTangled() {
    // Made to have the solution exp(-age * (1 + t)), whose total is 1 / (1 + t).
    check(
        "population n;size W = total(n);birth n = 2 / W * exp(-age / W);"
            + "death n = sqrt((age + 1 / W)^2);init n = exp(-age)",
        1e-7,
        1.5,
        t -> 1 / (1 + t),
        (t, a) -> Math.exp(-a * (1 + t)));
  }

  @Test
  void theAgeOfAJumpMayMove() {
    // All who are older than 1 + t / 2 die at rate 2, so a cohort is caught at t = 2 (1 - a).
    AgeResult result =
        new AgeResult(
            AgeResult.parse(
                "population n to age 9;size W = total(n), old = total(n, age > 1 + t / 2);birth n = 0;"
                    + "death n = if(age > 1 + t / 2, 2, 0);init n = 1 to age 1"),
            1e-8,
            new double[0],
            0.7,
            1.9);
    for (int row = 0; row < 2; row++) {
      double t = result.column("time")[row];
      double old = (1 - Math.exp(-2 * t)) / 4;
      assertThat(result.column("old")[row]).isCloseTo(old, withinPercentage(1e-6));
      assertThat(result.column("W")[row]).isCloseTo(1 - t / 2 + old, withinPercentage(1e-6));
    }
  }

  @Test
  void theDensityKeepsTheJumpBetweenFoundersAndTheirYoung() {
    AgeResult result =
        new AgeResult(
            AgeResult.parse(
                "population n to age 4;birth n = 3 from age 2;death n = 0.5;init n = 1"),
            1e-9,
            new double[] {0, 0.999, 1, 1.001, 4, 5},
            1);
    double founders = Math.exp(-0.5);
    assertThat(result.densities.stream().mapToDouble(row -> row[2]).toArray())
        .containsExactly(
            new double[] {6 * founders, 6 * founders, founders, founders, founders, 0},
            within(1e-9));
  }

  @Test
  void aFastResourceCostsNoShortSteps() {
    // Ages do not matter to the count, so two ordinary equations give the truth.
    String resource = "R' = 1e6 * (3 - R - R * C);init R = 1;";
    AgeResult result =
        AgeResult.of(
            resource
                + "population n;size C = total(n);birth n = R;death n = 0.4;init n = exp(-age)",
            1e-8,
            20);
    Run truth = Run.simulate(resource + "C' = (R - 0.4) * C;init C = 1", 1e-12, 20);
    assertThat(result.last("R")).isCloseTo(truth.last(1), withinPercentage(1e-6));
    assertThat(result.last("C")).isCloseTo(truth.last(2), withinPercentage(1e-6));
    assertThat(result.report.steps()).isLessThan(500);
  }

  @Test
  void workIsLinearInTheHorizonAndMemoryDoesNotGrow() {
    String text =
        "population n to age 2;size W = total(n);birth n = (2 + sin(t)) * 4 * exp(-W) from age 1;death n = 0.5;init n = 1";
    AgeSolver.Report brief = AgeResult.of(text, 1e-6, AgeResult.grid(100, 100)).report;
    AgeSolver.Report tenfold = AgeResult.of(text, 1e-6, AgeResult.grid(1000, 1000)).report;
    assertThat(tenfold.attempts()).isLessThan(12 * brief.attempts());
    assertThat(tenfold.mostCells()).isLessThanOrEqualTo(brief.mostCells() + 2);
  }

  @Test
  void rowsThatAreTooManyToKeepComeOutTheSame() {
    String text = "population n to age 2;birth n = 1.5 from age 1;death n = 0.5;init n = 1";
    double[] times = AgeResult.grid(5, 600);
    AgeResult many = new AgeResult(AgeResult.parse(text), 1e-6, AgeResult.grid(2, 2000), times);
    assertThat(many.densities).hasSize(601 * 2001);
    assertThat(many.column("total_n"))
        .containsExactly(AgeResult.of(text, 1e-6, times).column("total_n"));
  }

  /** A true density of NaN is not compared. */
  private static void check(
      String text,
      double tolerance,
      double end,
      DoubleUnaryOperator size,
      DoubleBinaryOperator density) {
    double[] times = AgeResult.grid(end, 37);
    AgeResult result =
        new AgeResult(AgeResult.parse(text), tolerance, AgeResult.grid(1, 10), times);
    assertThat(result.run.warnings).isEmpty();
    double error = AgeResult.distance(result.column("W"), Arrays.stream(times).map(size).toArray());
    assertThat(error).isLessThanOrEqualTo(result.report.error());
    assertThat(result.report.error()).isLessThanOrEqualTo(tolerance);
    for (double[] row : result.densities) {
      double truth = density.applyAsDouble(row[0], row[1]);
      if (!Double.isNaN(truth)) {
        assertThat(row[2])
            .as("time %s, age %s", row[0], row[1])
            .isCloseTo(truth, within(tolerance));
      }
    }
  }
}
