package org.popdyn.engine.diffusion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiffusionTest {
  /** The last two are steady declines, in which exp(-2 mu d / sigma2) overflows or nearly does. */
  @ParameterizedTest
  @CsvSource({
    "0.02, 0.013, 1.6, 50",
    "0, 0.1, 2, 30",
    "-0.05, 0.04, 3, 80",
    "-0.1, 0.001, 3, 30",
    "-0.1, 0.0001, 3, 30.3"
  })
  void theChanceIsTheIntegralOfTheDensityOfFirstPassage(
      double mu, double sigma2, double depth, double time) {
    double integral =
        new SimpsonIntegrator(1e-11, 1e-16, 10, 30)
            .integrate(
                10_000_000,
                t ->
                    depth
                        / Math.sqrt(2 * Math.PI * sigma2 * t * t * t)
                        * Math.exp(-Math.pow(depth + mu * t, 2) / (2 * sigma2 * t)),
                1e-3,
                time);
    assertThat(new Diffusion(mu, sigma2).chanceWithin(depth, time))
        .isCloseTo(integral, withinPercentage(1e-7));
  }

  @Property(tries = 200, seed = "7")
  void theChanceRisesToThatOfEverFallingAndIsHalfOfItAtTheMedian(
      @ForAll @DoubleRange(min = -1, max = 0.3) double mu,
      @ForAll @DoubleRange(min = 0.01, max = 2) double sigma2,
      @ForAll @DoubleRange(min = 0.01, max = 8) double depth) {
    Diffusion diffusion = new Diffusion(mu, sigma2);
    double ever = diffusion.chanceEver(depth);
    double median = diffusion.medianTimeOfFall(depth);
    assertThat(diffusion.chanceWithin(depth, median)).isCloseTo(ever / 2, withinPercentage(1e-7));
    assertThat(diffusion.chanceWithin(depth, 2 * median)).isBetween(ever / 2, ever * (1 + 1e-9));
    assertThat(diffusion.chanceWithin(depth, 1e20)).isCloseTo(ever, withinPercentage(1e-5));
  }

  @Test
  void theMedianOfAllPathsNeedsMoreThanHalfToFall() {
    assertThat(new Diffusion(0.05, 0.1).medianTime(1)).isNaN();
    Diffusion slow = new Diffusion(0.01, 0.1);
    assertThat(slow.chanceWithin(1, slow.medianTime(1))).isCloseTo(0.5, within(1e-11));
    // Without drift the time has Levy's distribution, which has no mean.
    Diffusion level = new Diffusion(0, 0.25);
    assertThat(level.medianTime(1)).isCloseTo(Math.pow(2 / 0.6744897501960817, 2), within(1e-9));
    assertThat(level.meanTimeOfFall(1)).isNaN();
  }
}
