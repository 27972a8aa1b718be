package org.popdyn.engine.delay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.Run;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.trajectory.OutputTimes;

/** Seasons and pulses are never stepped over, however long and quiet the run. */
class ForcingTest {
  /** The mean of exp(k (cos x - 1)) over a period, by the trapezoid rule, which is exact for it. */
  private static double meanOfPulse(double sharpness) {
    return IntStream.range(0, 4000)
        .mapToDouble(i -> Math.exp(sharpness * (Math.cos(i * Math.PI / 2000) - 1)))
        .average()
        .orElseThrow();
  }

  @Property(seed = "9", tries = 60)
  void aYearlyPulseCountsEveryYearHoweverItIsWritten(
      @ForAll @IntRange(min = 3, max = 330) int sharpness,
      @ForAll @DoubleRange(min = 0, max = 1) double phase,
      @ForAll @IntRange(min = 1, max = 200) int years,
      @ForAll("pulses") String pulse) {
    String text =
        "param k = %s, p = %s\nlet a = 2 * pi * (t - p)\nN' = %s\ninit N = 1"
            .formatted(sharpness, phase, pulse);
    assertThat(Run.simulate(text, 1e-8, years).last(1))
        .isCloseTo(1 + years * meanOfPulse(sharpness), withinPercentage(1e-4));
  }

  @Provide
  Arbitrary<String> pulses() {
    return Arbitraries.of(
        "exp(k * (cos(a) - 1))",
        "exp(k * cos(a)) / exp(k)",
        "exp(-2 * k * sin(a / 2)^2)",
        "exp(k * (cos(a) - 1) + 0 * N)",
        "exp(k * ((cos(a) + sin(a)) / sqrt(2) - 1))",
        "2^(k * (cos(a) - 1) / log(2))",
        "exp(cos(a) - 1)^k");
  }

  /** Each value is an integral in closed form. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      N' = sin(pi * t)^100 | 100 | 7.958923738717877
      N' = (((sin(pi * t)^4)^4)^4)^4 | 200 | 9.96382198722803
          N' = sin(pi * t)^200 | 1000 | 56.34847900925642
      N' = 1 / (1 + exp(-200 * (t - 42))) / (1 + exp(200 * (t - 43))) | 100000 | 1
      N' = (tanh(200 * (t - 42)) - tanh(200 * (t - 43))) / 2 | 100000 | 1
      N' = 1 / (1 + (t / 43)^2000) - 1 / (1 + (t / 42)^2000) | 10000 | 1.000000411233635
      N' = 1000 / sqrt(pi) * exp(-1e6 * (mod(t, 1) - 0.4)^2) | 50 | 50
      N' = x(t - 500);x' = 0;init x = 0;history x = cos(pi * t)^100 | 600 | 39.79461869358939
      N' = if(t > 3, exp(-1 / (t - 3)) / (t - 3)^2, 0) | 5 | 0.6065306597126334
      N' = exp(sqrt(t * t - t * t)) | 5 | 5
          N' = 1e4 / pi / (1 + (1e4 * (t - 4000))^2) | 10000 | 1
          start 1990;N' = 1000 / (1 + 1e6 * (1 - cos(2 * pi * (t - 0.3)))) | 2190 | 141.4213208819837
          start 1990;N' = ((sin(2 * pi * t) + abs(sin(2 * pi * t))) / 2)^5 | 2000 | 1.697652726313550
          N' = max(0, sin(2 * pi * t) - 0.5 * sin(4 * pi * t)) | 10 | 3.183098861837907
          N' = (sin(2 * pi * t) - 0.5 * sin(4 * pi * t))^2 | 8 | 5
          param a = 0;N' = 1e-9 + a * sin(1000 * t) | 1e9 | 1
          N' = 100 / sqrt(pi) * exp(-((mod(t, 1) - z) / 0.01)^2);z' = -0.001;init z = 0.4 | 50 | 49.95004995004995
          N' = M(t - 3);M' = 1000 * (exp(-((t - 50.3) / 0.02)^2) - exp(-((t - 50.4) / 0.02)^2));init M = 10 | 200 | 2003.544907701811
          N' = if(cos(2 * pi * (t - 0.3)) > cos(0.01 * pi) + 0 * N, 100, 0) | 100 | 100
          N' = if(abs(y - 70) < 0.5, 1, 0);y' = 1;init y = 0 | 100 | 1
          N' = if((y(t - 9) - 70)^2 < 0.25, 1, 0);y' = 1;init y = 0 | 100 | 1
      """)
  void aNarrowPulseIsFound(String lines, double end, double gain) {
    assertThat(Run.simulate(lines.replace(';', '\n') + "\ninit N = 1", 1e-8, end).last(1))
        .isCloseTo(1 + gain, withinPercentage(1e-3));
  }

  /** The values are SciPy's. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
  N' = if(15 + 10 * sin(2 * pi * t) > 24.5 + N / 10000, N, 0) - 0.08 * N;init N = 100 | 2090 | 603.5486
  N' = -2 * max(0, N - 100 - 50 * cos(2 * pi * t));init N = 52 | 2020 | 50.2547
  """)
  void aSeasonThatPassesThePopulationCountsEveryYear(String lines, double end, double expected) {
    assertThat(Run.simulate("start 1990\n" + lines.replace(';', '\n'), 1e-8, end).last(1))
        .isCloseTo(expected, withinPercentage(2e-3));
  }

  @Test
  void aGentleSeasonCostsFewSteps() {
    Run run = new Run();
    Equations equations =
        Equations.parse("N' = N * (1 - N) + 0.1 * sin(2 * pi * t) * exp(-0.01 * t)\ninit N = 1");
    assertThat(DelaySolver.solve(equations, OutputTimes.of(100), 1e-6, run, run).acceptedSteps())
        .isLessThan(1200);
  }
}
