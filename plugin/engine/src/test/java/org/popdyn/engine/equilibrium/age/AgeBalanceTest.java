package org.popdyn.engine.equilibrium.age;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Run;
import org.popdyn.engine.age.AgeSolver;
import org.popdyn.engine.demography.Complex;
import org.popdyn.engine.equilibrium.Parameters;
import org.popdyn.engine.roots.Characteristic;
import org.popdyn.engine.roots.Memory;
import org.popdyn.engine.roots.Roots;
import org.popdyn.engine.trajectory.OutputTimes;

/**
 * The residual against closed forms, its derivatives against differences, and roots against runs.
 */
class AgeBalanceTest {
  private static final String ONE = "size W = total(n); init n = exp(-age); ";

  static Stream<String> models() {
    return Stream.of(
        ONE
            + "param k = 0.3; population n to age 15; birth n = 2 * age^2 * exp(-age) / (1 + 0.1 * W);"
            + "death n = 0.05 + 0.01 * exp(0.4 * age) + k * W * exp(-age)",
        ONE + "param k = 1; population n to age 6; birth n = 2 * (age > k + W); death n = 0.4",
        ONE
            + "param k = 1; population n; birth n = 1 from age 2; death n = 0.3 + (age < k * W / 4)",
        ONE
            + "param k = 4; population n to age k; birth n = 3 * exp(-W / 3) from age 1;"
            + "death n = 1 / (k - age) + 0.1 * W",
        ONE
            + "param k = 2; population n to age 5; birth n = 1.5 from age 1;"
            + "death n = 0.2 + stepwise(k * age^2 / (0.1 + W), 0, 0.8, 4, 0.3, 7, 0.1)",
        ONE
            + "param k = 1; population n to age 5; birth n = 2 * sqrt(max(0, age - k)) / (1 + W);"
            + "death n = 0.2 / sqrt(age) + 0.1 * births(n); harvest n = 0.2 from age 3",
        "param k = 3; population n; let mass = 1 - exp(-age); size M = total(n, mass * R / (1 + R));"
            + "R' = R * (1 - R / 2) - 0.3 * M; birth n = 3 * mass * R / (1 + R) from age k / 3;"
            + "death n = 0.5 + exp(-k * age) * M; init n = exp(-age), R = 1",
        ONE
            + "param k = 2; population n to age 4; population m to age 3; size V = total(m, age > W / 9);"
            + "birth n = 3 from age 1 to k; death n = 0.1 + 0.3 * W + 0.2 * V * (age < 1);"
            + "birth m = W * age / (1 + V); death m = linear(k - age, 0, 0.3, 1.5, 1); init m = exp(-age)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "to age 2 | 0.5 | age >= 1 | 2 * (exp(-0.5) - exp(-1))",
        "| 0.5 | age^2 | 16",
        "| 1e9 | 1 | 1e-9",
        "| 2 * age | age | 0.5",
        "| 3 / (1 + age) | 1 | 0.5",
        "to age 3 | 0.5 / (3 - age) | 1 | 2",
        "to age 9 | 1 / abs(4 - age) | 1 | 2",
        "| 0.5 / sqrt(age) | 1 | 2",
        "| 1 | 1 / sqrt(age) | sqrt(pi)",
        "| 1 | floor(age) | 1 / (exp(1) - 1)",
        "| 1 | mod(age, 1) < 0.5 | (1 - exp(-0.5)) / (1 - exp(-1))",
        "to age 60 | 0 | exp(-((age - 17.3) / 0.001)^2) | 0.001 * sqrt(pi)",
        "to age 60 | 0 | 1 + 1e4 * exp(-1e4 * age) | 61",
        "| 1 | 1e30 * (age > 70) | 1e30 * exp(-70)",
        "to age 2 | 0 | sin(t - age) + t | 2 * (sin(3) + 3)"
      })
  void aTotalIsTheBirthsTimesWhatOneNewbornAdds(
      String last, String death, String weight, String truth) {
    AgeBalance balance =
        new AgeBalance(
            Steady.parse(
                "population n %s; birth n = 1; death n = %s; init n = exp(-age); size W = total(n, %s); output truth = %s"
                    .formatted(last == null ? "" : last, death, weight, truth)),
            3);
    double[] values = balance.values(new double[] {1}, balance.parameters());
    assertThat(values[0] / values[balance.columns().indexOf("truth")]).isCloseTo(1, within(1e-12));
  }

  @ParameterizedTest
  @MethodSource("models")
  void theDerivativesAreThoseOfTheResidual(String text) {
    Steady steady = new Steady(text);
    AgeBalance balance = steady.balance;
    Parameters p = steady.parameters;
    double[][] jacobian = balance.jacobian(steady.x, p);
    double h = 1e-5;
    for (int column = 0; column < steady.x.length; column++) {
      double[] above = steady.x.clone();
      double[] below = steady.x.clone();
      above[column] += h;
      below[column] -= h;
      int at = column;
      assertThat(Arrays.stream(jacobian).mapToDouble(row -> row[at]).toArray())
          .containsExactly(
              quotient(balance.residual(above, p), balance.residual(below, p), 2 * h),
              within(1e-7));
    }
    assertThat(balance.slope(steady.x, p, 0))
        .containsExactly(
            quotient(
                balance.residual(steady.x, p.with(0, p.value(0) + h)),
                balance.residual(steady.x, p.with(0, p.value(0) - h)),
                2 * h),
            within(1e-6));
    double[] noise = balance.noise(steady.x, p);
    double[] residual = balance.residual(steady.x, p);
    for (int row = 0; row < noise.length; row++) {
      assertThat(noise[row]).isBetween(Math.abs(residual[row]), 1e-11);
    }
  }

  private static double[] quotient(double[] above, double[] below, double step) {
    double[] slopes = new double[above.length];
    Arrays.setAll(slopes, i -> (above[i] - below[i]) / step);
    return slopes;
  }

  @Test
  void anEdgeThatLiesOnTheLastAgeHasItsSlope() {
    AgeBalance balance =
        new AgeBalance(
            Steady.parse(
                "param f = 2, w = 2, A = max(f, w); population n to age A; init n = 1;"
                    + "birth n = 1 to age f; death n = total(n, age <= w)"),
            0);
    double[] x = {1, 0.5};
    assertThat(balance.slope(x, balance.parameters(), 0))
        .containsExactly(new double[] {Math.exp(-1), 0}, within(1e-10));
    assertThat(balance.slope(x, balance.parameters(), 1))
        .containsExactly(new double[] {0, Math.exp(-1)}, within(1e-10));
  }

  /** A run's approach to the equilibrium obeys the recurrence that its leading roots give. */
  @ParameterizedTest
  @MethodSource("models")
  void aRunApproachesTheEquilibriumAsTheLeadingRootsSay(String text) {
    Steady steady = new Steady(text);
    Complex root = steady.leading();
    assertThat(root.re()).isNegative();
    double from = -11 / root.re();
    double step = 0.7 / root.modulus();
    Run run = new Run();
    AgeSolver.solve(
        steady.equations, OutputTimes.of(from, from + step, from + 2 * step), 1e-10, run, run);
    double level = steady.balance.values(steady.x, steady.parameters)[0];
    double[] off = Arrays.stream(run.column(1)).map(value -> value - level).toArray();
    double factor = Math.exp(root.re() * step);
    double foreseen =
        root.im() == 0
            ? factor * off[1]
            : 2 * factor * Math.cos(root.im() * step) * off[1] - factor * factor * off[0];
    assertThat(off[2]).isCloseTo(foreseen, within(0.02 * Math.hypot(off[0], off[1])));
  }

  @ParameterizedTest
  @MethodSource("models")
  void theMemoriesKeepTheirDigitsAndTheirBounds(String text) {
    for (Characteristic.Spread spread : new Steady(text).characteristic().spreads()) {
      Memory memory = spread.memory();
      double size = transform(memory, 1, Complex.ZERO).modulus();
      for (Complex z : List.of(new Complex(-0.2, 1), new Complex(0, 7), new Complex(1, 30))) {
        Complex value = transform(memory, z.modulus(), z);
        assertThat(value.minus(transform(memory, 1.7 * z.modulus(), z)).modulus())
            .isLessThan(1e-11 * size);
        assertThat(value.modulus()).isLessThanOrEqualTo(memory.bound(z.re(), z.im()));
      }
      assertThat(memory.bound(0, 1e6)).isLessThan(0.01 * size);
    }
  }

  private static Complex transform(Memory memory, double radius, Complex z) {
    double[] sum = new double[2];
    memory.sample(
        radius,
        (lag, weight) -> {
          assertThat(lag).isBetween(0.0, memory.reach());
          sum[0] += weight * Math.exp(-z.re() * lag) * Math.cos(z.im() * lag);
          sum[1] -= weight * Math.exp(-z.re() * lag) * Math.sin(z.im() * lag);
        });
    return new Complex(sum[0], sum[1]);
  }

  @Test
  void ratesWithoutAgeGiveTheLogisticRootAndTheRateOfForgetting() {
    Steady steady = new Steady(ONE + "population n; birth n = 1; death n = 0.3 + 0.1 * W");
    assertThat(steady.column("W")).isCloseTo(7, within(1e-12));
    assertThat(steady.roots(2).roots().stream().mapToDouble(root -> root.value().re()).toArray())
        .containsExactly(new double[] {-0.7, -1}, within(1e-12));
  }

  @Test
  void anEmptyPopulationThatOnlyCrowdingKillsGrowsAtItsBirthRate() {
    AgeBalance balance =
        new AgeBalance(Steady.parse(ONE + "population n; birth n = 0.8; death n = W"), 0);
    for (double tiny : new double[] {0, 1e-100}) {
      Characteristic empty =
          balance.characteristic(new double[] {tiny, tiny}, balance.parameters());
      assertThat(Roots.rightmost(empty, 1, () -> {}).roots().get(0).value().re())
          .isCloseTo(0.8, within(1e-12));
    }
  }

  @Test
  void aLinearModelHasTheRootOfEulerAndLotkaAndItsStableAges() {
    AgeBalance balance =
        new AgeBalance(Steady.parse(ONE + "population n; birth n = 4 * age; death n = 0.5"), 0);
    Characteristic empty = balance.characteristic(new double[1], balance.parameters());
    double growth = Roots.rightmost(empty, 1, () -> {}).roots().get(0).value().re();
    assertThat(growth).isCloseTo(1.5, within(1e-12));
    assertThat(balance.values(new double[] {1}, balance.parameters(), growth))
        .containsExactly(new double[] {0.5, 1}, within(1e-12));
  }

  /**
   * With adults A, the births are f(A), and A' = exp(-1) f(A(t - 2)) - A / 2: Nicholson's flies.
   */
  @Test
  void adultsOfOneKindHaveTheRootsOfTheirDelayEquation() {
    Steady steady =
        new Steady(
            "population n; size A = total(n, age >= 2); birth n = 40 * exp(-A) from age 2;"
                + "death n = 0.5; init n = 4 * exp(-age / 2)");
    double adults = Math.log(80) - 1;
    assertThat(steady.column("A")).isCloseTo(adults, within(1e-12));
    Complex z = steady.leading();
    Complex delayed = new Complex(Math.cos(2 * z.im()), -Math.sin(2 * z.im()));
    Complex right = delayed.times(0.5 * (1 - adults) * Math.exp(-2 * z.re()));
    assertThat(right.minus(z).minus(Complex.real(0.5)).modulus()).isLessThan(1e-12);
  }

  @ParameterizedTest
  @MethodSource("models")
  void absurdSizesGiveANumberOrNaN(String text) {
    AgeBalance balance = new AgeBalance(Steady.parse(text), 0);
    for (double size : new double[] {0, 1e-12, 1e-3, 1e3, 1e15, -1e3, Double.NaN}) {
      double[] x = new double[balance.size()];
      Arrays.fill(x, size);
      assertThat(Arrays.stream(balance.residual(x, balance.parameters())))
          .noneMatch(value -> value.isInfinite());
      assertThat(balance.jacobian(x, balance.parameters())).hasDimensions(x.length, x.length);
    }
  }

  @Test
  void aGuessOfOneSizeGivesTheBirthsThatGoWithIt() {
    AgeBalance balance =
        new AgeBalance(
            Steady.parse(
                "population n; size D = total(n) / 4; birth n = 1; death n = D; init n = exp(-age)"),
            0);
    double[] values = {2, Double.NaN, Double.NaN};
    assertThat(balance.unknownsNear(values, balance.parameters()))
        .containsExactly(new double[] {16, 8}, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "population n; birth n = 1; death n = 3 / (1 + age) | Give it a last age",
        "population n to age 5; birth n = (age > W) / sqrt(abs(age - W)); death n = 1 | no finite total"
      })
  void memoriesThatCannotBeHadAreRefused(String text, String advice) {
    AgeBalance balance = new AgeBalance(Steady.parse(ONE + text), 0);
    double[] x = new double[balance.size()];
    Arrays.fill(x, 1);
    assertThatThrownBy(() -> balance.characteristic(x, balance.parameters()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(advice);
  }
}
