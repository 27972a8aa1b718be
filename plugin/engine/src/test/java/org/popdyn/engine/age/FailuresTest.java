package org.popdyn.engine.age;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.PopDynException;

class FailuresTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          n to age 5 | 1 | 0.5 - 0.2 * age | 1 | The death rate of 'n' is negative at age 2.5 and time 0.
          n | 1 | 0.5 - 0.1 * age | 1 to age 1 | negative at age 5 and time 4
          n | 0.3 | 1 / (10 - age) | 1 to age 1 | population n to age 10
          n to age 5 | 3 - t from age 1 | 0.5 | 1 | The birth rate of 'n' is negative at age 1 and time 3
          n to age 50 | 1 | 2 - W | 1 to age 3 | negative at age 0 and time 0.
          n to age 5 | 1 | 0.5 | 2 - age | starting density of 'n' is negative at age 2 and time 0.
          n to age 5 | 1 | 0.5 | log(2 - age) + 800 | starting density of 'n' is not a finite number at age 2
          n to age 5 | sqrt(3 - age) | 0.5 | 1 to age 1 | birth rate of 'n' is not a finite number at age 3 and time 2.
          n to age 5 | 1 | sqrt(3 - age) | 1 | death rate of 'n' is not a finite number at age 3
          n to age 5 | 1 | 1 / age | 1 | no newborn survives
          n | 1 | 0.5 | 1 | does not fall off with age
          n to age 5 | 1 | 0.5 | 1 / age | density of 'n' grows so fast at age 0 and time 0
          n to age 5 | 1 / age | 0.5 | 1 | its sum over the ages is infinite
          n to age 10 | 0.01 * ((age - 3.3)^2 - 0.01) | 0.2 | 1 | birth rate of 'n' is negative at age 3.2
          n to age 10 | 1 | (age - 3.3)^2 + 0.99 - t | 1 | death rate of 'n' is negative at age 3.
          n to age 10 | 1 | 0.2 | (age - 3.3)^2 - 0.01 | density of 'n' is negative at age 3.2 and
          n to age 10 | 1 | 0.2;harvest n = -0.1 from age 4 | 1 | A harvest rate of 'n' is negative at age 4 and
          n to age 10 | 1 | -0.1;harvest n = 0.3 | 1 | The death rate of 'n' is negative at age 0 and
          n to age 10 | 1 | 1 | 1;R' = R^2;init R = 1 | 'R' explodes at time 1:
          n | W | 0 | exp(-age) | 'n' explodes at time 1:
          n to age 5 | 40 | 0.1 | 1 | most densely at age 0
          n to age 5 | 1 | 0.1 | 1 to age 1;at 3: n -= 9 from age 2 | line 6 the density of 'n' is negative at age 2 and time 3.
          n | 1 | 0.1 | exp(-age);at 3: n += 1 | does not fall off with age
          n | 1 | 0.5 | exp(-age);require W < 2 | From time 1.386294
          n | 1 | 0.5 | exp(-age);R' = log(2 - W);init R = 1 | 'R' is not a finite number at time 1.38629
          """)
  void aRunThatCannotBeRightSaysWhereAndWhen(
      String population, String birth, String death, String initial, String message) {
    String text =
        "population %s;size W = total(n);birth n = %s;death n = %s;init n = %s"
            .formatted(population, birth, death, initial);
    assertThatThrownBy(() -> AgeResult.of(text, 1e-7, 20))
        .isInstanceOf(PopDynException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aToleranceThatCannotBeMetIsSaidSoWithItsPlace() {
    // It starts on an unstable equilibrium but for 1e-13, and leaves it when rounding decides.
    AgeResult result =
        AgeResult.of(
            "population n;size W = total(n);birth n = 2 * W / (1 + 0.1 * W^2) * 1.1;death n = 2;init n = (1 + 1e-13) * exp(-age)",
            1e-8,
            AgeResult.grid(18, 18));
    assertThat(result.report.error()).isGreaterThan(1e-8);
    assertThat(result.run.warnings)
        .singleElement()
        .asString()
        .contains("1e-8 could not be met", "at time 1");
  }

  @Test
  void soIsOneBelowRounding() {
    AgeResult result =
        AgeResult.of("population n to age 2;birth n = 1;death n = 1;init n = 1", 1e-14, 1);
    assertThat(result.run.warnings)
        .singleElement()
        .asString()
        .contains("could not be met", "rounding");
  }
}
