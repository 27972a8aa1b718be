package org.popdyn.nodes.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.popdyn.nodes.orbit.Found.assertNear;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.CancelledException;

class NoOrbitTest {
  private static final String SEASONAL = "N' = 2 + sin(t) - N; init N = 1";
  private static final String HUTCHINSON = "N' = 1.8 * N * (1 - N(t - 1)); init N = 0.5";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      N' = 2 + sin(t) - N; init N = 1                           | ""               | period of the forcing (period) to 6.283185307179586
      N' = 2 + sin(t) - N; init N = 1                           | period:6         | does not repeat after a period of 6.
      N' = 2 + sin(t) + sin(1.5 * t) - N; init N = 1            | period:6.2832    | to 12.566370614359172
      N' = 2 + sin(t) + 1e-4 * t - N; init N = 1                | period:6.2832    | there is no periodic orbit
      N' = N(0) - N / 2; init N = 1                             | period:1         | does not repeat
      N' = 1 - N; init N = 1; every 2: N = 0                    | period:3         | (period) to 2.
      N' = 1 - N; init N = 1; every 2: N = 0                    | ""               | is forced
      N' = 2 + sin(t) - N; init N = 1                           | period:1e-9      | does not repeat
      N' = 2 + sin(t) - N; init N = 1                           | period:6.2832 phase:1e15 | a million periods
      next N = N / 2 + mod(t, 3); init N = 1                    | period:2.5       | (period) to 3.
      next N = N / 2; init N = 1                                | guessed-period:2.5 | whole number of steps
      calendar years; start 2000; N' = 1 - N; init N = 1; every 1 year from 2000-10-01: N = 0 | period:1 | keeps a date
      """)
  void refusesAPeriodThatTheModelDoesNotHave(String text, String settings, String message) {
    assertThatThrownBy(() -> Found.of(text, settings))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      N' = N * (1 - N / 50); init N = 1                                    | settles on an equilibrium, where 'N' is 50
      N' = 1.8 * N * (1 - N(t - 1)); init N = 1                            | It is unstable
      N' = -0.1 * N; init N = 1                                            | dies out
      N' = 0.1 * N; init N = 1                                             | 'N' grows without bound
      N' = N^2; init N = 1                                                 | blows up
      N' = 1.5707 * N * (1 - N(t - 1)); init N = 0.5                       | still shrink by
      N' = 0.2 * N(t - 17) / (1 + N(t - 17)^10) - 0.1 * N; init N = 1.2    | quasi-periodic or chaotic
      N' = 1e-9 * N * (1 - N); init N = 0.5                                | equilibrium, where 'N' is 1.
      N' = 1e-9 * N * (1 - N); init N = 0                                  | It is unstable
      N' = 1e9 * N * (1 - N); init N = 0                                   | It is unstable
      N' = exp(-N); init N = 0                                             | 'N' is still changing
      next N = N * (1 + 1e-9); init N = 0.5                                | 'N' is still changing
      C' = N; N' = 1 - N; init N = 1, C = 0                                | the line 'tally C', and C' +=
      next N = 1; next C = C + N; init N = 1, C = 0                        | the line 'tally C', and every 1: C +=
      next N = N * exp(3 * (1 - N)); init N = 0.5                          | quasi-periodic or chaotic
      next N = 1.001 * N; init N = 1                                       | 'N' grows without bound
      """)
  void saysWhatARunDoesInstead(String text, String message) {
    Found found = Found.of(text);
    assertThat(found.period()).isNaN();
    assertThat(found.text("stable")).isEmpty();
    assertThat(found.text("problem")).startsWith("No periodic orbit").contains(message);
    assertThat(found.warnings()).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      N;1;2;1.5                 | needs a column 'time'
      time,N;0,1;2,2;1,1.5      | must rise
      time,N;0,1;1,NA;2,1       | Remove them
      time,N;0,1;NA,2;2,1       | the time is missing
      time,N;0,1;x,2;2,1        | the time is 'x', which is not a number
      M;1                       | no column for
      N                         | is empty
      """)
  void refusesGuessesThatAreNoOrbit(String guesses, String message) {
    assertThatThrownBy(() -> Found.near(HUTCHINSON, "", guesses))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      N' = 1 - N; init N = 2; tally C; C' += N
      N' = 1.5707 * N * (1 - N(t - 1)); init N = 0.5; tally C; C' += N
      next N = N * exp(3 * (1 - N)); init N = 0.5; tally C; every 1: C += N
      population n to age 2; size N = total(n); death n = 0.2; init n = 1; birth n = 2 / (1 + N); tally C; C' += N
      """)
  void outputsThatTellOnlyTheLengthOfTheRunAreMissing(String text) {
    Found found =
        Found.of(text + "; output bag = C; output late = t * N; output yield = (t > 3) * N / 2");
    assertThat(found.period()).isNaN();
    for (String output : new String[] {"bag", "late"}) {
      assertThat(found.number(output, "max")).isNaN();
      assertThat(found.orbit().numbers(output)[0]).isNaN();
    }
    assertNear(found.number("yield", "mean"), found.number("N", "mean") / 2, 1e-9);
    assertThat(found.warnings()).contains("no results for 'bag', 'late'");
  }

  @Test
  void aRunningTotalThatIsWrittenAsAStateIsMissingAtAnEquilibrium() {
    Found found = Found.of("N' = N * (0.3 - N / 2000); C' = 0.2 * N; init N = 500, C = 0");
    assertNear(found.number("N", "mean"), 600, 1e-8);
    assertThat(found.number("C", "mean")).isNaN();
  }

  @Test
  void aWholeGuessThatLeadsFarAwayIsNoted() {
    String far = "does not pass near it";
    assertThat(Found.near(SEASONAL, "period:6.2832", "N;9;10;9;8").warnings()).contains(far);
    assertThat(Found.near(SEASONAL, "period:6.2832", "N;1.5;2.6;2.5;1.4").warnings())
        .doesNotContain(far);
    String map = "next N = N / 2 + mod(t, 2); init N = 1";
    assertThat(Found.near(map, "period:2", "N;9;8").warnings()).contains(far);
    assertThat(Found.near(map, "period:2", "N;1.3;0.7").warnings()).isEmpty();
  }

  @Test
  void growthThatIsTooFastForTheMeshIsNotTakenForDecay() {
    Found found =
        Found.of("J' = 4e5 * A - 1e5 * J; A' = 1e5 * (J - A); init J = 0, A = 0", "period:1");
    assertThat(found.text("verdict")).isEqualTo("undecided");
    assertThat(found.warnings()).contains("grows too fast");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      N' = r * N * (1 - N(t - 2 / r)); init N = 0.1
      N' = r * N * (1 - N / 6 - P / (1 + N)); P' = r * P * (0.6 * N / (1 + N) - 0.3); init N = 1, P = 1
      N' = r * N * (1 - r * integral(N(t - s), s, 1.5 / r, 2.5 / r)); init N = 0.5
      """)
  void aCycleDoesNotDependOnTheUnitOfTime(String text) {
    Found usual = Found.of("param r = 1;" + text);
    for (double rate : new double[] {1e-9, 1e5}) {
      Found found = Found.of("param r = " + rate + ";" + text);
      assertNear(found.period() * rate, usual.period(), 1e-8);
      assertNear(found.leading(), usual.leading(), 1e-5);
    }
  }

  @Test
  void saysThatAGuessLeadsNowhere() {
    Found found = Found.near(HUTCHINSON.replace("1.8", "1.2"), "", "N;2");
    assertThat(found.period()).isNaN();
    assertThat(found.warnings()).contains("No periodic orbit was found near the guess");
  }

  @Test
  void refusesAGuessOfOutputsAlone() {
    for (String text : new String[] {HUTCHINSON, "next N = N / 2; init N = 1"}) {
      assertThatThrownBy(() -> Found.near(text + "; output twice = 2 * N", "", "twice;1"))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("gives only outputs");
    }
  }

  @Test
  void warnsOfEventsThatEndAndOfAPhaseThatIsNotUsed() {
    Found found = Found.of(HUTCHINSON + "; every 1 to 50: N = N / 2", "phase:3");
    assertNear(found.period(), Found.of(HUTCHINSON).period(), 1e-9);
    assertThat(found.warnings())
        .contains("line 3 is over by time 50")
        .contains("begin the period is not used");
  }

  @Test
  void anEventThatChangesNoStateIsNoForcing() {
    Found found =
        Found.of(HUTCHINSON + "; param h = 0; tally years; every 1: N -= h * N, years += 1");
    assertNear(found.period(), Found.of(HUTCHINSON).period(), 1e-9);
  }

  @Test
  void takesOneTurnForAPeriodOfVeryMany() {
    Found found = Found.of("N' = 2 + sin(2 * pi * t) - N; init N = 1", "period:365");
    assertThat(found.period()).isEqualTo(1);
    assertThat(found.warnings()).contains("unit of time");
  }

  @Test
  void takesARoundedPeriodForTheTrueOne() {
    Found found = Found.of(SEASONAL, "period:6.283");
    assertThat(found.period()).isEqualTo(2 * Math.PI);
    assertThat(found.warnings()).contains("repeats after 6.283185307179586");
  }

  @Test
  void warnsOfAPeriodThatIsNotUsedAndOfRatesThatChangeOnce() {
    Found found = Found.of(HUTCHINSON.replace("1.8", "if(t < 30, 1.6, 1.8)"), "period:1");
    assertNear(found.period(), Found.of(HUTCHINSON).period(), 1e-10);
    assertThat(found.warnings()).contains("is not forced").contains("change up to time 30");
  }

  @Test
  void keepsTheCycleOfARunThatAQuotaHoldsAtZero() {
    Found found =
        Found.of("N' = 10 * (1 + sin(2 * pi * t)) - if(N > 0, 15, 0); init N = 5", "period:1");
    assertNear(found.first("max"), 5 * Math.sqrt(3) / Math.PI - 5.0 / 3, 1e-6);
    assertNear(found.first("peak_time"), 5.0 / 12, 1e-5);
    assertThat(found.text("verdict")).isEqualTo("undecided");
    assertThat(found.warnings()).contains("holds a state at its threshold");
  }

  @Test
  void canBeCancelled() {
    assertThatThrownBy(() -> Found.prepare(HUTCHINSON, "").cancelled().run())
        .isInstanceOf(CancelledException.class);
  }
}
