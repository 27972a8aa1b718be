package org.popdyn.engine.demography;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.popdyn.engine.demography.Matrices.analyse;
import static org.popdyn.engine.demography.Matrices.parse;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Life histories of life cycles that are small enough for closed forms. */
class LivesTest {
  @Test
  void livesAreSumsOfGeometricStays() {
    Analysis analysis = analyse(parse("0.3 0; 0.2 0.8"), parse("0 1.5; 0 0"));
    Lifetime lifetime = analysis.lifetime();
    assertThat(lifetime.expectancy(1).value()).isCloseTo(5, within(1e-13));
    assertThat(lifetime.variance(1).value()).isCloseTo(0.8 / 0.04, within(1e-12));
    assertThat(lifetime.expectancy(0).value()).isCloseTo((1 + 0.2 * 5) / 0.7, within(1e-13));
    Lifetime.Maturity maturity = lifetime.maturity(analysis.generations().newborn());
    assertThat(maturity.chance().value()).isCloseTo(2.0 / 7, within(1e-14));
    assertThat(maturity.age().value()).isCloseTo(1 / 0.7 + 1, within(1e-13));
    assertThat(analysis.generations().netReproductiveRate().value())
        .isCloseTo(2.0 / 7 * 5 * 1.5, within(1e-13));
    assertThat(analysis.generations().cohortTime().value()).isCloseTo(1 / 0.7 + 5, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-15, 1e-11, 1e-7, -1e-6, 2e-5, -1e-4})
  void theGenerationTimeKeepsItsDigitsNearLambdaOne(double excess) {
    Analysis analysis =
        analyse(parse("0.3 0; 0.2 0.8"), parse("0 " + 0.7 * (1 + excess) + "; 0 0"));
    double mean = 1 / 0.7 + 5;
    double variance = 0.3 / 0.49 + 0.8 / 0.04;
    assertThat(analysis.generations().timeOfNetRate().value())
        .isCloseTo(mean - variance * excess / mean / 2, within(1e-7));
  }

  @Test
  void theScheduleOfALeslieMatrixIsItsLifeTable() {
    Analysis analysis = analyse("0 1 4; 0.5 0 0; 0 0.4 0");
    Cohort cohort = analysis.cohort(analysis.generations().newborn());
    double[][] table = {{1, 0, 1.7}, {0.5, 1, 1.4}, {0.2, 4, 1}};
    for (double[] age : table) {
      assertThat(cohort.isSpent()).isFalse();
      assertThat(
              new double[] {cohort.survivorship(), cohort.fertility(), cohort.expectancy().value()})
          .containsExactly(age, within(1e-14));
      cohort.age();
    }
    assertThat(cohort.isSpent()).isTrue();
  }

  @Test
  void aCohortOfLarvaeIsNotSpentBeforeItBreeds() {
    Analysis analysis = analyse("0 1e8 7e8; 3e-9 0 0; 0 0.3 0");
    Cohort cohort = analysis.cohort(analysis.generations().newborn());
    cohort.age();
    assertThat(cohort.isSpent()).isFalse();
    assertThat(analysis.truncatedGenerationTime().value()).isEqualTo(2);
    assertThat(analyse("0 0 1e9; 3e-9; 0 0.3").truncatedGenerationTime().reason()).contains("99%");
  }

  @Test
  void momentumIsWhereAProjectionAtReplacementEnds() {
    Analysis analysis = analyse("0 1 4; 0.5 0 0; 0 0.4 0");
    double[] counts = analysis.growth().stableStage();
    for (int time = 0; time < 2000; time++) {
      double born = (counts[1] + 4 * counts[2]) / 1.3;
      counts = new double[] {born, 0.5 * counts[0], 0.4 * counts[1]};
    }
    assertThat(analysis.momentum(null).value()).isCloseTo(Vectors.sum(counts), within(1e-10));
  }

  @Test
  void aStageThatNeverDiesSpoilsOnlyWhatPassesThroughIt() {
    // The chances 0.7 and 0.3 sum to 1 only up to rounding.
    Analysis immortal = analyse("0 2 0; 0.3 0.7 0.1; 0 0.3 0.9");
    assertThat(immortal.lifetime().expectancy(0).reason()).contains("'s2', 's3' never die");
    assertThat(immortal.generations().netReproductiveRate().reason()).contains("never die");
    assertThat(immortal.momentum(null).isDefined()).isFalse();
    assertThat(immortal.doubts()).singleElement().asString().contains("'s2', 's3'");

    Analysis withTheDead = analyse("0 4 0; 0.5 0 0; 0.5 1 1");
    assertThat(withTheDead.generations().netReproductiveRate().value()).isEqualTo(2);
    assertThat(withTheDead.generations().cohortTime().value()).isEqualTo(2);
    assertThat(withTheDead.lifetime().expectancy(0).isDefined()).isFalse();
  }

  @Test
  void survivalAboveOneIsNamed() {
    assertThat(analyse("0 1 2; 0.5 0.6 0; 0 0.7 0.5").doubts())
        .singleElement()
        .asString()
        .startsWith("Survival out of 's2' sums to 1.3");
  }
}
