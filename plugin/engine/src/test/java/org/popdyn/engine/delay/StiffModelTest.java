package org.popdyn.engine.delay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.Run;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.trajectory.OutputTimes;

/** Stiff models from their text, through the whole solver. */
class StiffModelTest {
  /** Rows at 1,000 times that no step ends on, from a run of at most so many attempts. */
  private static Run solve(String lines, double end, double tolerance, int mostAttempts) {
    Run run = new Run();
    DelaySolver.Work work =
        DelaySolver.solve(
            Equations.parse(lines.replace(';', '\n')),
            OutputTimes.of(1000, row -> end * (row + 1) / 1000),
            tolerance,
            run,
            run);
    assertThat(work.acceptedSteps() + work.rejectedSteps()).isLessThan(mostAttempts);
    return run;
  }

  /** The first state is cos(t) in each. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "y' = -1e5 * (y - cos(t)) - sin(t) + y(t - 1) - cos(t - 1);history y = cos(t)",
        "y' = -1e12 * (y - cos(t)) - sin(t);init y = 1",
        "y' = -1e5 * (y - cos(t) - (y(t - 1) - cos(t - 1)) / 2) - sin(t);history y = cos(t)",
        "y' = -1e5 * (y(t - 1e-7) - cos(t - 1e-7)) - sin(t);history y = cos(t)",
        "y' = -1e6 * (y + y^3 - z - z^3) - sin(t);z' = -1e3 * (z - cos(t)) - sin(t);init y = 1, z = 1"
      })
  void everyRowFollowsTheTolerance(String lines) {
    for (int digits = 4; digits <= 12; digits += 2) {
      double tolerance = Math.pow(10, -digits);
      int steps = (int) (400 + 40 * Math.pow(10, digits / 6.0));
      for (double[] row : solve(lines, 99.7, tolerance, steps).rows) {
        assertThat(row[1]).isCloseTo(Math.cos(row[0]), within(3 * tolerance));
      }
    }
  }

  /** Each value is that of a closed form, or of SciPy's solve_ivp at a tolerance of 1e-13. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          N' = 0.5 * N * (R / (0.3 + R) - 0.4);R' = 1e5 * (R * (1 - R) + 0.2 - N * R / (0.3 + R));init N = 0.01, R = 0 | 40 | 0.89993032596
          P' = P * (x / (1 + x) - 0.4);x' = 300 * x * (1 - x / 3 - P / (1 + x));init P = 1, x = 1 | 20 | 0.79794044016
          a' = 1e6 * (b - 3 * a) + 0.4 * a;b' = 1e6 * (3 * a - b) - 0.2 * b;init a = 100, b = 0 | 100 | 0.16844899714
          z' = y;y' = 1e7 * (if(mod(t, 1) < 0.25, 4, 0) - y);init z = 0, y = 0 | 5 | 5
          z' = y;y' = -1e7 * y;init z = 0, y = 0;every 1: y = y + 1e7 | 3.5 | 3
          z' = 1e5 * (y - 1);y' = 1e5 * (y(t - 1) - y);history y = 1;init z = 0, y = 2 | 20.5 | 21
          z' = x - 1;x' = 1e6 * (1 + y - x);y' = -sqrt(max(0, y));init z = 0, x = 2, y = 1 | 3 | 0.6666676666666667
          """)
  void meetsReferences(String lines, double end, double expected) {
    assertThat(solve(lines, end, 1e-9, 20_000).last(1)).isCloseTo(expected, withinPercentage(1e-5));
  }

  @Test
  void roundingNoiseInAnotherStateDoesNotHideTheStiffness() {
    String lines =
        "z' = 1e5 * (y - z);y' = cos(t);x' = (y + 0.1) * 3 - 3 * y - 0.3;init x = 0, y = 2, z = 2";
    assertThat(solve(lines, 10, 1e-8, 1000).last(1))
        .isCloseTo(2 + Math.sin(10 - 1e-5), within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-5, 1e-12})
  void aBlowUpIsReported(double tolerance) {
    assertThatThrownBy(
            () -> solve("y' = y^2;x' = 1e9 * (2 + cos(t) - x);init x = 1, y = 1", 2, tolerance, 0))
        .isInstanceOfSatisfying(
            RunFailedException.class,
            failure -> assertThat(failure.blowUp().orElseThrow()).endsWith("without bound."))
        .hasMessageMatching("'y' blows up at time (1|0.99).*");
  }
}
