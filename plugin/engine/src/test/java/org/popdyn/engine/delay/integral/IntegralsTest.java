package org.popdyn.engine.delay.integral;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.language.Attachments;
import org.popdyn.engine.language.term.Curve;
import org.popdyn.engine.model.Series;

/** Integrals over solutions that are given in closed form. */
class IntegralsTest {
  private static final double TOLERANCE = 1e-10;
  private static final double RATE = 0.3;
  private static final String GROWTH_HISTORY = "history N = exp(0.3 * t)";
  private static final DoubleUnaryOperator GROWTH = t -> exp(RATE * t);
  private static final DoubleUnaryOperator WAVE = t -> 2 + sin(t);

  /** Each with its value as a function of t, where N is exp(0.3 t) throughout. */
  static Stream<Arguments> closedForms() {
    double r = RATE;
    double narrow = sqrt(PI) * 1e-4 * exp(-3 * r + r * r * 1e-8 / 4);
    return Stream.of(
        timesN("integral(N(s), s, t - 3, t)", decay(r, 3)),
        timesN("integral(N(t - s), s, 0, 3)", decay(r, 3)),
        timesN("integral(N(s), s, t, t - 3)", -decay(r, 3)),
        timesN("integral(N(t - s), s, 3, 0)", -decay(r, 3)),
        timesN("integral(N(s), s, t - 3, t - 3)", 0),
        timesN("integral(N(s), s, t - 1e-18, t)", 1e-18),
        timesN("integral(N(s - 2), s, t - 3, t)", exp(-2 * r) * decay(r, 3)),
        timesN("integral(N(s + 2), s, t - 5, t - 2)", decay(r, 3)),
        timesN("integral(N(t - 3 * s), s, 0, 1)", decay(r, 3) / 3),
        timesN("integral(N(s) * exp(-2 * (t - s)), s, t - 1000, t)", 1 / (r + 2)),
        timesN("integral(N(t - s) * exp(-2 * s), s, 0, 1e20)", 1 / (r + 2)),
        timesN("integral(N(s), s, -1e99, t)", 1 / r),
        timesN("integral(N(t - s) / exp(2 * s), s, 0, 30)", 1 / (r + 2)),
        timesN("integral(N(s) * exp(2 * s - 2 * t), s, t - 30, t)", 1 / (r + 2)),
        timesN("integral(N(t - s) * s^9 * exp(-2 * s), s, 0, 99)", 362880 / pow(r + 2, 10)),
        timesN("integral(N(t - s) * sqrt(s) * exp(-s), s, 0, 99)", sqrt(PI / pow(r + 1, 3)) / 2),
        timesN("integral(N(s) * exp(s - t) / sqrt(t - s), s, t - 99, t)", sqrt(PI / (r + 1))),
        timesN("integral(N(t - s) * exp(0.3 * s) * s^-0.9, s, 0, 1)", 10),
        timesN("integral(N(t - s) * exp(0.3 * s) / (1 + s)^2, s, 0, 999)", 0.999),
        timesN(
            "integral(N(s) * max(0, 1 - abs(t - s - 3)), s, t - 10, t)",
            exp(-3 * r) * (exp(r) + exp(-r) - 2) / (r * r)),
        timesN("integral(N(s) * exp(-((t - s - 3) / 1e-4)^2), s, t - 1000, t)", narrow),
        timesN(
            "integral(N(t - s) * (1 + 1e3 * exp(-(s - 3) * (s - 3) / 1e-8)), s, 0, 7)",
            decay(r, 7) + 1e3 * narrow),
        timesN(
            "integral(if(abs(s - 3) < 1e-3, N(t - s), 0), s, 0, 1000)",
            exp(-2.999 * r) * decay(r, 2e-3)),
        timesN(
            "integral(N(t - s) * (mod(s, 1) < 0.01), s, 0, 200)", decay(r, 0.01) / (1 - exp(-r))),
        timesN("integral(N(t - s) * (1 - tanh(1e9 * (s - 3))) / 2, s, 0, 10)", decay(r, 3)),
        timesN("integral(N - N(s) * 2, s, t - 3, t)", 3 - 2 * decay(r, 3)),
        timesN("integral(min(N(s), N(s - 1) * exp(0.3)), s, t - 3, t)", decay(r, 3)),
        timesN("integral(max(N(s), N(t - 1)), s, t - 3, t)", decay(r, 1) + 2 * exp(-r)),
        timesN("integral(integral(N(u), u, s - 2, s), s, t - 3, t)", decay(r, 3) * decay(r, 2)),
        timesN("integral(integral(N(t - a - u), u, 0, 2), a, 0, 3)", decay(r, 3) * decay(r, 2)),
        timesN(
            "integral(N(t - a) * exp(-integral(if(u < 1.001, 2, 1), u, 0, a)), a, 0, 60)",
            decay(r + 2, 1.001) + exp(-1.001 * (r + 2)) / (r + 1)),
        form("integral(N(s), s, 0, t)", t -> Math.expm1(r * t) / r),
        form("integral(N(t - s), s, 0, t)", t -> Math.expm1(r * t) / r),
        form("integral(N(s), s, t / 2, t)", t -> exp(r * t) * decay(r, t / 2)),
        form("integral(N(s), s, t - sqrt(N), t)", t -> exp(r * t) * decay(r, exp(r * t / 2))),
        form("integral(N(s) * N(t - s), s, 0, t)", t -> t * exp(r * t)),
        form("integral(exp(-0.3 * s) * N(s) / sqrt(s), s, 0, t)", t -> 2 * sqrt(t)),
        form(
            "integral(exp(5 * (s - t)) * sqrt(N * N(s)), s, 0, t)",
            t -> exp(r * t) * decay(5 + r / 2, t)),
        form("integral(N(s) > 2, s, -5, t)", t -> Math.max(0, t - log(2) / r)),
        form("integral(2 + cos(9 * s), s, t - 1, t)", t -> 2 + (sin(9 * t) - sin(9 * t - 9)) / 9),
        form("integral(N(s) / integral(N(u), u, t - 3, t), s, t - 3, t)", t -> 1),
        form(
            "integral(N(s) / (1 + N * N(s)), s, t - 3, t)",
            t -> log((1 + exp(2 * r * t)) / (1 + exp(r * (2 * t - 3)))) / (r * exp(r * t))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  void closedForms(String expression, DoubleUnaryOperator truth) {
    KnownRun run = new KnownRun(GROWTH_HISTORY, expression, GROWTH, TOLERANCE);
    for (double t : new double[] {0, 1e-9, 0.05, 0.7, 2, 3, 3.0001, 4.31, 8, 17.77, 40}) {
      assertClose(run.at(t), truth.applyAsDouble(t), TOLERANCE);
    }
    assertThat(run.monitor.warnings).isEmpty();
  }

  /** The deaths within a window are one less the survival through it. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "integral(N(s) * exp(-integral(N(u), u, s, t)), s, t - 3, t)",
        "integral(N(s) * exp(integral(N(u), u, t, s)), s, t - 3, t)",
        "integral(N(t - a) * exp(-integral(N(t - u), u, 0, a)), a, 0, 3)",
        "integral(N(t - a) * exp(-integral(N(t - a + u), u, 0, a)), a, 0, 3)",
        "integral(N(s) * exp(s - t - 2 * integral(N(u) - 1, u, s, t) / 2), s, t - 3, t)",
        "integral(N(s) * exp((t - s)^2 - integral(N(u) + 2 * (u - s), u, s, t)), s, t - 3, t)",
        "integral(N(s - 1) * exp(-integral(N(u), u, s - 1, t)), s, t - 2, t + 1)",
        "integral(N(s) / exp(integral(N(u), u, s, t)), s, t - 3, t)",
        "integral(N(s) * exp(-integral(2 + sin(u), u, s, t)), s, t - 3, t)"
      })
  void survival(String expression) {
    KnownRun run = new KnownRun("history N = 2 + sin(t)", expression, WAVE, TOLERANCE);
    for (double t = 0; t < 9; t += 0.37) {
      assertClose(run.at(t), 1 - exp(-(6 + cos(t - 3) - cos(t))), TOLERANCE);
    }
  }

  @Property(tries = 60, seed = "3")
  void aPeakIsFoundWhereverItLies(
      @ForAll @DoubleRange(min = 1, max = 499) @Scale(6) double age,
      @ForAll @DoubleRange(min = -4, max = -1) double logWidth,
      @ForAll @DoubleRange(min = 0, max = 600) @Scale(6) double time) {
    double width = pow(10, logWidth);
    String kernel = "exp(-((t - s - " + age + ") / " + width + ")^2)";
    KnownRun run =
        new KnownRun(
            "history N = 2 + sin(t)", "integral(N(s) * " + kernel + ", s, t - 500, t)", WAVE, 1e-8);
    double truth = sqrt(PI) * width * (2 + sin(time - age) * exp(-width * width / 4));
    assertClose(run.at(time), truth, 1e-8);
  }

  @Property(tries = 60, seed = "5")
  void switchesAreLocatedWhereverTheyLie(
      @ForAll @DoubleRange(min = 0, max = 40) @Scale(3) double first,
      @ForAll @DoubleRange(min = 0.001, max = 9) @Scale(3) double length,
      @ForAll @DoubleRange(min = 0, max = 80) @Scale(2) double time,
      @ForAll boolean inAges) {
    String window = "if(%1$s >= %2$s and %1$s < %3$s, N(%4$s), 0)";
    double last = first + length;
    String expression =
        inAges
            ? "integral(" + window.formatted("s", first, last, "t - s") + ", s, 0, 50)"
            : "integral(" + window.formatted("t - s", first, last, "s") + ", s, t - 50, t)";
    KnownRun run = new KnownRun("history N = 2 + sin(t)", expression, WAVE, TOLERANCE);
    assertClose(run.at(time), 2 * length + cos(time - last) - cos(time - first), TOLERANCE);
  }

  @Test
  void pulsesInTheHistoryAreFound() {
    String history =
        "history N = if(abs(t + 70.3) < 1e-3, 500, 0) + exp(-((t + 30.1) * 1e3)^2) * 1e3";
    KnownRun run = new KnownRun(history, "integral(N(s), s, t - 100, t)", t -> 0, TOLERANCE);
    assertClose(run.at(0), 1 + sqrt(PI), TOLERANCE);
    assertClose(run.at(29.7), 0.5 + sqrt(PI), TOLERANCE);
    assertClose(run.at(69.9), sqrt(PI) / 2, TOLERANCE);
    assertThat(run.at(71)).isZero();
  }

  @Test
  void aPulseOfOneStepIsFoundAtEachTimeThatIsRead() {
    DoubleUnaryOperator pulse = t -> t >= 1000 * KnownRun.STEP && t < 1001 * KnownRun.STEP ? 3 : 1;
    KnownRun run = new KnownRun("", "integral(N(s) * N(s - 7.03), s, 0, t)", pulse, TOLERANCE);
    assertClose(run.at(500), 500.4, TOLERANCE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "(t - s)^4"})
  void aCrashKeepsItsRelativeAccuracy(String kernel) {
    String expression = "integral(N(s) * " + kernel + ", s, t - 10, t)";
    KnownRun run =
        new KnownRun("", expression, t -> t < 200 * KnownRun.STEP ? 1 : 1e-16, TOLERANCE);
    for (double t = 0; t < 30; t += 0.3) {
      run.at(t);
    }
    assertClose(run.at(30.01), 1e-16 * (kernel.equals("1") ? 10 : 2e4), TOLERANCE);
  }

  @Test
  void aKernelMayPickOutTheSmallestValuesOfAWindow() {
    KnownRun run =
        new KnownRun("", "integral(N(s) * exp(2 * (s - t)), s, 0, t)", t -> exp(-t), TOLERANCE);
    assertClose(run.at(300), exp(-300), TOLERANCE);
  }

  @Test
  void calendarYearsLoseNoDigits() {
    KnownRun run =
        new KnownRun("start 1990", "integral(N(s) / sqrt(t - s), s, t - 4, t)", t -> 1, 1e-12);
    assertClose(run.at(1992.345), 4, 1e-12);
    assertThat(run.monitor.warnings).isEmpty();
  }

  @Test
  void theStepBeingTriedIsNeverKept() {
    KnownRun run = new KnownRun("", "integral(N(s + 2), s, -2, t - 2)", t -> 1, TOLERANCE);
    assertClose(run.at(8), 8, TOLERANCE);
    run.course = t -> t < 79 * KnownRun.STEP ? 1 : 2;
    assertClose(run.at(8), 8.1, TOLERANCE);
  }

  @Test
  void tablesAreIntegratedRowByRow() {
    List<Double> times = IntStream.range(0, 900).mapToObj(i -> 0.37 * i - 200).toList();
    List<Double> values = IntStream.range(0, 900).mapToObj(i -> (double) (i * i % 7)).toList();
    double steps = 0.37 * values.subList(10, 800).stream().mapToDouble(v -> v).sum();
    double lines = steps + 0.37 * (values.get(800) - values.get(10)) / 2;
    Curve stepwise = new Series("rain", Series.Use.STEPWISE_INPUT, times, values).curve(null);
    Curve linear = new Series("N", Series.Use.HISTORY, times, values).curve(null);
    String window = ", s, t - 0.37 * 790, t)";
    for (String integrand : List.of("rain(s) * N(s)", "rain(s)^N", "rain(s + 96 - t)")) {
      KnownRun run = new KnownRun("", "integral(" + integrand + window, t -> 1, stepwise);
      assertClose(run.at(96), steps, TOLERANCE);
    }
    Attachments history = new Attachments(name -> linear, Map.of("N", linear));
    KnownRun run = new KnownRun("start 96", "integral(N(s)" + window, t -> 0, TOLERANCE, history);
    assertClose(run.at(96), lines, TOLERANCE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "N(s) - 50",
        "log(N(s) / 50)",
        "max(0, N(s) - 50)",
        "(N(s) - N)^2",
        "integral(N(u) - 50, u, s - 0.2, s)"
      })
  void roundingNoiseIsNotChased(String integrand) {
    String expression = "integral(" + integrand + ", s, t - 3, t)";
    KnownRun run = new KnownRun("", expression, t -> 50 + 1e-13 * sin(t), 1e-14);
    assertThat(run.at(7.77)).isCloseTo(0, within(1e-12));
    assertThat(run.integrals.evaluations())
        .isLessThan(integrand.contains("integral") ? 100_000 : 3000);
    assertThat(run.monitor.warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "integral(log(N(s) - 5), s, 0, t)",
        "integral(N(s) * sqrt(t - s - 1), s, 0, t)",
        "integral(N(s), s, 0, sqrt(-t))",
        "integral(N(s), s, t - 1 / 0, t)",
        "integral(N(s), s, t, t + 1)",
        "integral(rain(s) * N(s), s, 0, t)"
      })
  void anUndefinedIntegralIsNotANumber(String expression) {
    KnownRun run = new KnownRun("input rain", expression, WAVE, TOLERANCE);
    assertThat(run.at(20.05)).isNaN();
    assertThat(run.integrals.evaluations()).isLessThan(10_000);
  }

  @Test
  void aTestMayGuardWhatIsUndefined() {
    String expression = "integral(if(t - s < 2, N(s), 0), s, t - 50, t)";
    KnownRun run = new KnownRun("history N = sqrt(t)", expression, t -> 1, TOLERANCE);
    assertClose(run.at(2.5), 2, TOLERANCE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"N(s) / (t - s)", "1 / (s - 5)", "N(s) / sin(s)^2", "1 / (N(s) - 2.5)"})
  void anIntegralThatDivergesSaysSo(String integrand) {
    KnownRun run = new KnownRun("", "integral(" + integrand + ", s, 1, t)", WAVE, 1e-6);
    assertThat(run.at(7.77)).isNaN();
    assertThat(run.monitor.warnings).singleElement().asString().contains("7.77", "has no value");
    assertThat(run.integrals.evaluations()).isLessThan(300_000);
  }

  @Test
  void anIntegralThatMissesTheToleranceSaysSo() {
    KnownRun run =
        new KnownRun("start 1990", "integral(N(s) / sqrt(s - 1990), s, 1990, t)", t -> 1, 1e-10);
    assertClose(run.at(1994), 4, 1e-5);
    assertThat(run.monitor.warnings).singleElement().asString().contains("cannot meet");
  }

  @Test
  void aKernelMayBeInfiniteAtBothLimits() {
    KnownRun run =
        new KnownRun("", "integral(N(t - a) / sqrt(a * (1 - a)), a, 0, 1)", t -> 1, 1e-6);
    for (double t = 0; t < 2; t += 0.0625) {
      assertClose(run.at(t), PI, 1e-6);
    }
  }

  @Test
  void endlessWorkIsRefused() {
    KnownRun run = new KnownRun("", "integral(sin(1e9 * s * N), s, 0, t)", WAVE, TOLERANCE);
    assertThatThrownBy(() -> run.at(5))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContainingAll("At time 5", "cannot meet the tolerance");
  }

  @Test
  void aPastThatIsNotKeptIsRefused() {
    KnownRun run = new KnownRun("", "integral(N(t - 5 * sin(s)), s, 0, pi)", WAVE, TOLERANCE);
    run.forgotten = 90;
    assertThatThrownBy(() -> run.at(10))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContaining("further back than at either of its limits");
  }

  private static Arguments timesN(String expression, double factor) {
    return form(expression, t -> factor * exp(RATE * t));
  }

  private static Arguments form(String expression, DoubleUnaryOperator truth) {
    return Arguments.of(expression, truth);
  }

  /** The integral of exp(-rate * age) over the ages up to a length. */
  private static double decay(double rate, double length) {
    return -Math.expm1(-rate * length) / rate;
  }

  private static void assertClose(double value, double truth, double tolerance) {
    assertThat(value).isCloseTo(truth, within(tolerance * Math.abs(truth)));
  }
}
