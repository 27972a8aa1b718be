package org.popdyn.engine.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.roots.Characteristic;
import org.popdyn.engine.roots.Roots;
import org.popdyn.engine.roots.Verdict;

class StabilityTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      N' = N * (1 - N / 100) - 25                       | NEUTRAL
      N' = N * (1 - N / 70) * 0.3 - 5.25                | NEUTRAL
      N' = N * (1 - N / 100) - 24.9999999               | UNSTABLE STABLE
      N' = (0.3 - 0.1 - 0.2) * N - N^2                  | NEUTRAL
      N' = 0.3 * N - 0.1 * N - 0.2 * N - N^2            | NEUTRAL
      next N = N * exp(2 * (1 - N / 3))                 | UNSTABLE NEUTRAL
      next N = N * exp(1 - N(t - 1))                    | UNSTABLE NEUTRAL
      N' = N * (0.5 - 0.02 * P); P' = P * (0.02 * N - 0.9) | UNSTABLE NEUTRAL
      N' = sqrt(N) - N                                  | UNDECIDED STABLE
      N' = min(N, 1) - N * abs(N - 1) - N               | STABLE UNDECIDED
      N' = 1 - N + 3 * abs(N - N(t - 1))                | UNDECIDED
      N' = if(N > 0, N * (1 - N), 0)                    | UNSTABLE STABLE
      N' = N * (1 - N); y' = abs(N - 1) + 1 - 5 * y     | UNSTABLE STABLE
      N' = N * (1 - N / 100) - if(N > 0, 20, 0)         | STABLE UNSTABLE STABLE
      N' = if(N > 0, 1, 0) - N                          | UNDECIDED STABLE
      N' = N * (1 - integral(N(t - s) / (1 + s)^2, s, 0, 1e20)) | UNSTABLE UNDECIDED
      """)
  void aVerdictIsGivenOnlyWhereTheRootsDecide(String text, String verdicts) {
    assertThat(new Study(text).verdicts())
        .isEqualTo(Stream.of(verdicts.split(" ")).map(Verdict::valueOf).toList());
  }

  /** Each pair is one model: with an integral, and as ordinary or delay equations. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      N' = N * (1 - integral(2 * exp(-2 * (t - s)) * N(s), s, -1e20, t)) | N' = N * (1 - y); y' = 2 * (N - y)
      N' = N * (1 - integral(4 * s * exp(-2 * s) * N(t - s), s, 0, 1e20)) | N' = N * (1 - z); y' = 2 * (N - y); z' = 2 * (y - z)
      N' = 1 - N + 0.05 * integral(exp(-s / 2) * N(t - s), s, 0, 1e20) | N' = 1 - N + 0.05 * y; y' = N - y / 2
      N' = N * (1 - integral(N(t - s) * (s > 1 and s < 1.001), s, 0, 50) * 1000) | N' = N * (1 - 1000 * integral(N(s), s, t - 1.001, t - 1))
      N' = N * (1 - integral(exp(-((s - 1) * 1e6)^2) * N(t - s), s, 0, 9) * 1e6 / sqrt(pi)) | N' = N * (1 - N(t - 1))
      N' = integral(N(t - a) * (a < 2 / (1 + N)), a, 0, 3) - N | N' = integral(N(t - a), a, 0, 2 / (1 + N)) - N
      N' = N * (1 - N(t - 3 * N / (1 + N))) | N' = N * (1 - N(t - 1.5))
      let c = 1 - N(t - 1); N' = N * c(t - 0.5) | N' = N * (1 - N(t - 1.5))
      """)
  void twoFormsOfOneModelHaveOneLeadingRoot(String one, String other) {
    assertThat(new Study(one).leading().minus(new Study(other).leading()).modulus())
        .isLessThan(1e-9);
  }

  /** With the survival S = exp(-(m + c A) T), z = d (exp(-z T) - 1) - c d A (1 - exp(-z T)) / z. */
  @Test
  void survivalThroughACrowdedYouthIsLinearisedThroughItsIntegral() {
    Study study =
        new Study(
            "let hazard = 0.2 + 0.001 * A; A' = 2 * A(t - 3) * exp(-integral(hazard(s), s, t - 3, t)) - 0.3 * A; init A = 50");
    double adults = (Math.log(2 / 0.3) / 3 - 0.2) / 0.001;
    assertThat(study.last().x()[0]).isCloseTo(adults, within(1e-9));
    double z = study.leading().re();
    assertThat(z)
        .isNegative()
        .isCloseTo((Math.exp(-3 * z) - 1) * (0.3 + 0.0003 * adults / z), within(1e-12));
  }

  /** The survivors of a mother's young of age a meet the crowding of their whole life. */
  @Test
  void aNestedIntegralAgreesWithItsClosedForm() {
    Study study =
        new Study(
            "N' = integral(2 * N(t - a) * exp(-integral(0.2 + 0.01 * N(s), s, t - a, t)), a, 1, 3) - N; init N = 5");
    double size = study.last().x()[0];
    double hazard = 0.2 + 0.01 * size;
    DoubleUnaryOperator window = rate -> 2 * (Math.exp(-rate) - Math.exp(-3 * rate)) / rate;
    assertThat(window.applyAsDouble(hazard)).isCloseTo(1, within(1e-12));
    double z = study.leading().re();
    double renewed = window.applyAsDouble(hazard + z);
    assertThat(z + 1).isCloseTo(renewed - 0.01 * size * (1 - renewed) / z, within(1e-11));
  }

  /** Births 2 m f / (m + f) and deaths of 0.7 and 0.5 give the growth rate 1 - (0.7 + 0.5) / 2. */
  @ParameterizedTest
  @CsvSource({"2, 0.4, UNSTABLE", "1, -0.1, STABLE"})
  void twoSexesGrowFromFewAtTheRateOfTheirOwnSexRatio(double births, double rate, Verdict verdict) {
    Study study =
        new Study(
            "let B = %s * m * f / (m + f); m' = B - 0.7 * m; f' = B - 0.5 * f".formatted(births));
    assertThat(study.verdicts()).containsExactly(verdict);
    assertThat(study.leading().re()).isCloseTo(rate, within(1e-10));
  }

  @Test
  void aBendIsReportedWithTheRootOnEachSide() {
    Study study = new Study("N' = if(N < 1, 1 - N, 3 * (1 - N))");
    assertThat(study.of(study.last()).problem())
        .contains("'N' has no derivative", "-3 on one side and -1 on another");
  }

  @Property(seed = "7", tries = 300)
  void allCriteriaAreMetExactlyWhenAllRootsAreStable(@ForAll boolean inSteps, @ForAll long seed) {
    Random random = new Random(seed);
    int size = 1 + random.nextInt(6);
    Characteristic.Builder builder = new Characteristic.Builder(size, inSteps);
    for (int cell = 0; cell < size * size; cell++) {
      builder.add(
          cell / size,
          cell % size,
          0,
          0.8 * random.nextGaussian() / Math.sqrt(size)
              - (!inSteps && cell / size == cell % size ? 0.5 : 0));
    }
    Criteria criteria = Criteria.of(builder.build());
    assertThat(criteria.conditions().stream().allMatch(condition -> condition.margin() > 0))
        .isEqualTo(Roots.rightmost(builder.build(), 1, () -> {}).verdict() == Verdict.STABLE);
  }

  @Test
  void theMarginsAreThoseOfTheTextbooks() {
    double[][] companion = {{0.2, 0.8, -0.48}, {1, 0, 0}, {0, 1, 0}};
    Criteria jury = Criteria.of(Characteristic.ofStep(companion));
    assertThat(jury.conditions().stream().mapToDouble(Criteria.Condition::margin).toArray())
        .containsExactly(
            new double[] {0.48, -0.08, 0.52, 1 - 0.48 * 0.48 - Math.abs(-0.8 + 0.48 * 0.2)},
            within(1e-14));
    Characteristic.Builder cubic =
        new Characteristic.Builder(3, false).add(1, 0, 0, 1).add(2, 1, 0, 1);
    Criteria hurwitz =
        Criteria.of(cubic.add(0, 0, 0, -2).add(0, 1, 0, -3).add(0, 2, 0, -5).build());
    assertThat(hurwitz.conditions().stream().mapToDouble(Criteria.Condition::margin).toArray())
        .containsExactly(new double[] {2, 2 * 3 - 5, 5}, within(1e-13));
  }
}
