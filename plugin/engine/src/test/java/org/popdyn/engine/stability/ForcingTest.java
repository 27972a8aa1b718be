package org.popdyn.engine.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.Run;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.Parameters;
import org.popdyn.engine.equilibrium.models.Balances;
import org.popdyn.engine.equilibrium.models.TimeDependence;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.model.ModelFile;

class ForcingTest {
  private static Equations parse(String text) {
    return Equations.parse(text.replace(';', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      N' = sin(t) - N                                          | true
      N' = if(t > 1e6, 1, 0) - N                               | true
      N' = -N(t / 2)                                           | true
      N' = -N(floor(t))                                        | true
      N' = -integral(N(s), s, 0, t)                            | true
      N' = -integral(N(s) * sin(s), s, t - 1, t)               | true
      N' = -N(t - N)                                           | false
      N' = -integral(N(s) * exp((s - t) / 3), s, t - 1, t)     | false
      N' = -integral(N(s) * exp(2 * s - 2 * t), s, -1e20, t)   | false
      N' = 1 / (1 + exp(-a * t)) - N                           | false
      N' = if(t > 5, 2 + a * sin(t), 2) - N                    | false
      N' = if(t > 5, N * (1 + a * sin(t)), N) - N^2            | false
      N' = if(a > 0, t, 1) - N                                 | false
      N' = 1 - N; output age = t                               | false
      population n; size W = total(n, t); birth n = 1; death n = W; init n = exp(-age) | true
      population n; size W = total(n, t); birth n = 1; death n = 1; init n = exp(-age) | false
      """)
  void onlyWhatDependsOnTheTimeAtThePresentValuesIsForced(String text, boolean forced) {
    assertThat(TimeDependence.isForced(parse("param a = 0; " + text), List.of())).isEqualTo(forced);
  }

  @Test
  void aParameterThatIsVariedMaySwitchTheForcingOn() {
    Equations equations = parse("param a = 0, b = 2 * a, c = 1; N' = b * sin(t) - c * N");
    assertThat(TimeDependence.isForced(equations, List.of("c"))).isFalse();
    assertThat(TimeDependence.isForced(equations, List.of("a"))).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      N' = t - N                                                   | 7
      N' = (t - 2) - N(t - 2) / 2                                  | 10
      let k = t^2; N' = k(t - 2) - N                               | 49
      let k = (t - 2)^2; let b = k - N / 10; N' = b(t - 2) - N * 0.9 | 25
      let k = t^2; N' = integral(k(s), s, t - 2, t) - N            | 98
      let k = t^2; N' = integral(k(t - s) * s, s, 0, 2) - N        | 98
      N' = integral(s * (t - s), s, t - 2, t) - N                  | 14
      next N = if(t > 6, 3, 1)                                     | 3
      """)
  void frozenForcingHasAlwaysHadItsValueAtThatTime(String text, double expected) {
    assertThat(new Study(text, OptionalDouble.of(7)).firsts())
        .containsExactly(new double[] {expected}, within(1e-11));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x' = b * x(t - a) * exp(-integral(y(s)^2, s, t - a, t)) - x; y' = x / (c + y) - y",
        "x' = integral(x(t - s) * if(s < a * y, b, s), s, 0, 5) - x; y' = min(x, c) - y * a",
        "stages x, y; season one; survive x -> y = a / (3 + y); breed y -> x = b; season two; survive y -> y = exp(-x / c), x -> x = 0.5; every 1: y -= 0.1 * a * y"
      })
  void theDerivativesAreThoseOfTheResidual(String text) {
    Balance balance =
        Balances.of(
            ModelFile.read(("param a = 1.3, b = a^2, c = 2;" + text).replace(';', '\n')),
            OptionalDouble.empty(),
            List.of(),
            new Run());
    Parameters p = balance.parameters();
    double[] x = {0.7, 1.1};
    double h = 1e-5;
    for (int row = 0; row < 2; row++) {
      double inY =
          balance.residual(new double[] {0.7, 1.1 + h}, p)[row]
              - balance.residual(new double[] {0.7, 1.1 - h}, p)[row];
      double inA =
          balance.residual(x, p.with(0, 1.3 + h))[row]
              - balance.residual(x, p.with(0, 1.3 - h))[row];
      assertThat(balance.jacobian(x, p)[row][1]).isCloseTo(inY / (2 * h), within(1e-8));
      assertThat(balance.slope(x, p, 0)[row]).isCloseTo(inA / (2 * h), within(1e-8));
    }
  }
}
