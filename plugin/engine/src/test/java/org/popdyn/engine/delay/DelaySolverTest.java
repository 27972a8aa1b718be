package org.popdyn.engine.delay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.PopDynException;
import org.popdyn.engine.Run;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.trajectory.OutputTimes;

class DelaySolverTest {
  private static final String MACKEY_GLASS =
      "y' = 0.2 * y(t - 17) / (1 + y(t - 17)^10) - 0.1 * y\ninit y = 1.2";

  private static DelaySolver.Work work(String text, double tolerance, double end) {
    Run run = new Run();
    return DelaySolver.solve(Equations.parse(text), OutputTimes.of(end), tolerance, run, run);
  }

  /** Each value follows from a closed form. The first state is the one compared. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          y' = y * (1 - y);init y = 0.1 | 5 | 0.9428256185740149
          y' = -y(t - 1);init y = 1 | 10 | 0.02024112654321
          y' = -y(t - 0);init y = 1 | 5 | 0.006737946999085
          y' = -y(t - 0.001);init y = 1 | 5 | 0.006704294337399
          y' = -y(t - pi / 2);history y = sin(t) | 20 | 0.9129452507276277
          y' = -y(t - 1);history y = 0;init y = 1 | 2.5 | -0.375
          start 1990;y' = -y(t - 1);history y = 0;init y = 1 | 1992.5 | -0.375
          y' = y(t - 50);history y = t;init y = 0 | 2 | -98
          y' = -y(t - 0.1) - y(t - 0.2) - y(t - 0.3);history y = 0;init y = 1 | 0.3 | 0.705
          let a = y(t - 1);y' = -a(t - 1);init y = 1 | 3 | -1.5
          y' = y(t - 1);history y = if(t > -0.5 and t < -0.4999, 10000, 0);init y = 0 | 2 | 1.49995
          y' = -0.1 * y + if(t >= 40.3 and t < 40.35, 1000, 0);init y = 0 | 50 | 19.00161635939
          y' = if(mod(t, 0.1) < 0.03, 1, 0);init y = 0 | 1000 | 300
          start 2000;y' = floor(t) - 2000;init y = 0 | 2010 | 45
          y' = abs(sin(t));init y = 0 | 31.41592653589793 | 20
          y' = 1000 / sqrt(pi) * exp(-((t - 400.3) / 0.001)^2);init y = 0 | 10000 | 1
          start 1990;y' = sqrt(t - 1990);init y = 0 | 1999 | 18
          h' = if(y > 2.5, 1, 0);y' = 1;init y = 0, h = 0 | 4.5 | 2
          h' = if(y > 2.5 and y < 2.501, 1000, 0);y' = 1;init y = 0, h = 0 | 100 | 1
          h' = max(0, y - 2.5);y' = 1;init y = 0, h = 0 | 4.5 | 2
          h' = if(t > 2.5 + 0 * h and t < 2.501 + 0 * h, 1000, 0);init h = 0 | 100 | 1
          z' = h(t - 1);h' = if(y > 2.5, 1, 0);y' = 1;init y = 0, h = 0, z = 0 | 5.5 | 2
          y' = -y;init y = 1 | 100 | 3.720075976020836e-44
          y' = -y;init y = 1e-40 | 1 | 3.678794411714423e-41
          c' = b - c;b' = a - b;a' = -a;init a = 1, b = 0, c = 0 | 100 | 1.860037988010418e-40
          z' = sqrt(max(0, y));y' = -sqrt(max(0, y));init y = 1, z = 0 | 3 | 1
          start -1;y' = sin(t) / t;init y = 0 | 1 | 1.892166140734366
          """)
  void meetsClosedForms(String lines, double time, double expected) {
    assertThat(Run.simulate(lines.replace(';', '\n'), 1e-10, time).last(1))
        .isCloseTo(expected, withinPercentage(1e-6));
  }

  @Test
  void meetsTheReferencesForChaosAndForANearlyExtinctPrey() {
    assertThat(Run.simulate(MACKEY_GLASS, 1e-10, 300).last(1)).isCloseTo(1.1525151, within(1e-9));
    String crash =
        "prey' = prey * (1 - predator)\npredator' = predator * (prey - 1)\ninit prey = 40, predator = 1";
    assertThat(Run.simulate(crash, 1e-10, 50).last(1))
        .isCloseTo(2.766525135241e-16, withinPercentage(1e-4));
  }

  @Property(seed = "7", tries = 40)
  void anExponentialHistoryIsContinuedAtEveryOutputTime(
      @ForAll @DoubleRange(min = -0.3, max = 1) double rate,
      @ForAll @DoubleRange(min = 0.05, max = 3) double delay,
      @ForAll @IntRange(min = 5, max = 11) int digits) {
    double tolerance = Math.pow(10, -digits);
    String text =
        "param z = %s, d = %s\ny' = z * exp(z * d) * y(t - d)\nhistory y = exp(z * t)\noutput old = y(t - d / 7)"
            .formatted(rate, delay);
    for (double[] row :
        Run.simulate(text, tolerance, IntStream.range(0, 50).mapToDouble(i -> i * 0.137).toArray())
            .rows) {
      assertThat(row[1] / Math.exp(rate * row[0])).isCloseTo(1, within(20 * tolerance));
      assertThat(row[2] / Math.exp(rate * (row[0] - delay / 7)))
          .isCloseTo(1, within(20 * tolerance));
    }
  }

  @ParameterizedTest
  @CsvSource({"1e-4, 2e-7, 5", "1e-8, 1e-12, 8"})
  void aDelayEquationWithAJumpKeepsTheMethodsOrder(double loose, double tight, int order) {
    String text = "y' = -y - 2 * y(t - 3)\nhistory y = 0\ninit y = 1";
    double[] times = IntStream.rangeClosed(1, 200).mapToDouble(i -> i * 0.1).toArray();
    double[] truth = Run.simulate(text, 1e-14, times).column(1);
    double[] errors = new double[2];
    for (int i = 0; i < 2; i++) {
      double[] found = Run.simulate(text, i == 0 ? loose : tight, times).column(1);
      errors[i] = IntStream.range(0, 200).mapToDouble(j -> Math.abs(found[j] - truth[j])).sum();
    }
    double steps =
        (double) work(text, tight, 20).acceptedSteps() / work(text, loose, 20).acceptedSteps();
    assertThat(Math.log(errors[0] / errors[1]) / Math.log(steps))
        .isBetween(order - 0.5, order + 2.5);
  }

  @Test
  void trackedDiscontinuitiesCostNoRejectedSteps() {
    assertThat(work("y' = y(t - 1)\nhistory y = 0\ninit y = 1", 1e-12, 4).rejectedSteps()).isZero();
  }

  @Test
  void theHistoryDoesNotGrowWithTheRun() {
    DelaySolver.Work work = work(MACKEY_GLASS, 1e-8, 30_000);
    assertThat(work.acceptedSteps()).isBetween(20_000L, 90_000L);
    assertThat(work.rejectedSteps()).isLessThan(work.acceptedSteps() / 10);
    assertThat(work.mostKept()).isBetween(10, 100);
  }

  @Test
  void roundingNoiseInARateDoesNotShortenTheSteps() {
    assertThat(
            work("z' = (x + 0.1) * 3 - 3 * x - 0.3\nx' = -x / 7\ninit z = 0, x = 1", 1e-10, 10)
                .acceptedSteps())
        .isLessThan(200);
  }

  @Test
  void noiseThatFailsNoStepDoesNotShortenThemEither() {
    String fading = "N' = 1 - N\ny' = N - N(t - 1) - y\ninit N = 0.1, y = 0";
    assertThat(work(fading, 1e-8, 200).acceptedSteps()).isLessThan(1000);
  }

  @Test
  void outputTimesDoNotChangeTheSolution() {
    double[] many = IntStream.rangeClosed(0, 900).mapToDouble(i -> i / 3.0).toArray();
    assertThat(Run.simulate(MACKEY_GLASS, 1e-6, many).last(1))
        .isEqualTo(Run.simulate(MACKEY_GLASS, 1e-6, 300).last(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          y' = y^2;init y = 1 | 2 | 'y' blows up at time
          x' = -x;y' = y;init x = 1, y = 1 | 1000 | 'y' blows up at time 70
          y' = 1 / (1 - t);init y = 0 | 2 | at time
          y' = 1 / (t - 1)^2;init y = 0 | 2 | 'y' blows up at time
          y' = (t - 1)^-2;init y = 0 | 1 | 'y' blows up at time
          y' = 1 / (1 - t);init y = 0 | 1 | 'y' blows up at time 1
          start -1;y' = 1 / t^2;init y = 0 | 500 | 'y' blows up at time
          y' = 1 / x;x' = -1;init y = 0, x = 1 | 2 | at time
          y' = -1 / y;init y = 1 | 2 | 'y' changes too abruptly to be followed at time 0.
          y' = log(y - 2);init y = 1 | 1 | rate of change of 'y' is not a finite number at time 0
          y' = y(t - 1);history y = sqrt(t) | 1 | history of 'y' is not a finite number at time -1
          x' = 1e9 * y;y' = -1e9 * x;init x = 0, y = 1 | 100 | a billion steps
          y' = 1 | 1 | 'y' has no starting value
          """)
  void whatCannotBeSolvedIsRefusedAtAnyTolerance(String lines, double end, String message) {
    for (double tolerance : new double[] {1e-2, 1e-3, 1e-5, 1e-8, 1e-12}) {
      assertThatThrownBy(() -> Run.simulate(lines.replace(';', '\n'), tolerance, end))
          .isInstanceOf(PopDynException.class)
          .hasMessageContaining(message);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          y' = -1;init y = 1.25 | 'y' becomes negative at time 1.25.
          y' = -5 * y - 5e-16;init y = 1 | 'y' becomes negative at time 7.368272.
          y' = -5 * y;init y = 1;at 9: y -= 1e-16 | 'y' becomes negative at time 9.
          y' = if(t == 5, 100, 0);init y = 0 | holds only for an instant
          y' = if(sin(t)^2 + cos(t)^2 > 1.000000001, 1, 0);init y = 0 | could miss a very short pulse
          y' = 1;init y = 0;output r = y / y | 'r' is not a finite number at time 0
          """)
  void whatIsDoubtfulGetsOneWarning(String lines, String warning) {
    assertThat(Run.simulate(lines.replace(';', '\n'), 1e-8, 0, 10).warnings)
        .singleElement()
        .asString()
        .contains(warning);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "N' = -1e6 * N",
        "N' = N * (1 - N) - if(t < 10, 100, 0) * N",
        "N' = N * (1 - N) - 0.3 * N / (1e-9 + N)",
        "N' = 8 * N * (1 - N(t - 1))",
        "N' = 2 * N(t - 1) * exp(-N(t - 1)) - 3 * N"
      })
  void aStateThatBecomesTooSmallToFollowEndsWithAWarning(String equation) {
    Run run = Run.simulate(equation + ";init N = 0.1", 1e-8, 5000);
    assertThat(run.last(1)).isZero();
    assertThat(run.warnings).singleElement().asString().contains("'N' falls below 1e-290");
    assertThat(run.work.acceptedSteps()).isLessThan(50_000);
  }

  @Test
  void aPopulationThatStopsAtZeroGetsNoWarning() {
    assertThat(Run.simulate("y' = if(y > 0, -1, 0)\ninit y = 1", 1e-8, 3).warnings).isEmpty();
    assertThat(Run.simulate("y' = -sqrt(max(0, y));init y = 1", 1e-8, 3).warnings).isEmpty();
    String fading = "N' = 1 - N;y' = N - N(t - 1) - y;init N = 0.1, y = 0";
    assertThat(Run.simulate(fading, 1e-8, 200).warnings).isEmpty();
  }
}
