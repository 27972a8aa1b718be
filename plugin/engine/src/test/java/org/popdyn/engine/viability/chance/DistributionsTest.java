package org.popdyn.engine.viability.chance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.IntegerDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.special.Beta;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.parallel.RandomStream;

class DistributionsTest {
  private static final NormalDistribution NORMAL = new NormalDistribution();

  private final Individuals individuals = new Individuals(RandomStream.of(1, 0));

  @Property(tries = 400, seed = "1")
  void betaQuantilesHaveTheirProbability(
      @ForAll @DoubleRange(min = -1, max = 7) double logA,
      @ForAll @DoubleRange(min = -1, max = 7) double logB,
      @ForAll @DoubleRange(min = -6, max = 6) double score) {
    double a = Math.pow(10, logA);
    double b = Math.pow(10, logB);
    double x = new BetaQuantiles(a, b).applyAsDouble(score);
    assertThat(NORMAL.cumulativeProbability(score))
        .isBetween(
            Beta.regularizedBeta(Math.max(0, x - 4e-16 * x), a, b) - 1e-5,
            Beta.regularizedBeta(Math.min(1, x + 4e-16), a, b) + 1e-5);
  }

  @ParameterizedTest
  @CsvSource({
    "BETA, 0.5, 0.1",
    "BETA, 0.97, 0.1",
    "BETA, 0.001, 0.03",
    "BETA, 0.3, 0.458",
    "BETA, 0.3, 1e-6",
    "BETA, 1e-9, 1e-9",
    "LOGNORMAL, 3, 2",
    "NORMAL, -1, 2"
  })
  void theMeanAndDeviationAreAsGiven(Noise.Shape shape, double mean, double deviation) {
    DoubleUnaryOperator value = new Noise("x", shape, deviation, false, 0).about(mean);
    double[] moments = new double[2];
    double previous = Double.NEGATIVE_INFINITY;
    for (double score = -9; score < 9; score += 1e-3) {
      double x = value.applyAsDouble(score);
      assertThat(x >= previous).isTrue();
      previous = x;
      moments[0] += 1e-3 * NORMAL.density(score) * (x - mean) / deviation;
      moments[1] += 1e-3 * NORMAL.density(score) * Math.pow((x - mean) / deviation, 2);
    }
    assertThat(moments)
        .containsExactly(
            new double[] {0, 1}, within(deviation > 0.45 && deviation < 1 ? 0.02 : 1e-4));
  }

  @ParameterizedTest
  @CsvSource({"1, 0.3", "20, 0.9", "49, 0.5", "300, 0.2", "1000000, 0.00001", "2000000, 0.7"})
  void survivorsAreBinomial(int count, double chance) {
    assertFollows(
        () -> individuals.binomial(count, chance), new BinomialDistribution(count, chance));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 7, 24.5, 400.2, 1e6})
  void birthsArePoisson(double mean) {
    assertFollows(() -> individuals.poisson(mean), new PoissonDistribution(mean));
  }

  /** Kolmogorov's distance at the 0.1% level, taken at some of the draws. */
  private static void assertFollows(DoubleSupplier draw, IntegerDistribution truth) {
    int count = 100_000;
    double[] draws = DoubleStream.generate(draw).limit(count).sorted().toArray();
    for (int i = 0; i < count; i += 997) {
      int value = (int) draws[i];
      double share = (i + 0.5) / count;
      double slack = 1.95 / Math.sqrt(count);
      assertThat(share)
          .isBetween(
              truth.cumulativeProbability(value - 1) - slack,
              truth.cumulativeProbability(value) + slack);
    }
    assertThat(Arrays.stream(draws).average().orElseThrow())
        .isCloseTo(
            truth.getNumericalMean(), within(4 * Math.sqrt(truth.getNumericalVariance() / count)));
  }
}
