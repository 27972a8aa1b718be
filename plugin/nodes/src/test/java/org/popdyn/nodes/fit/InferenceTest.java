package org.popdyn.nodes.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;

/** Errors, intervals, AIC and bands, against closed forms and R 4.2's glm, nls and optim. */
class InferenceTest {
  private static final String GROWTH = "param r = 0.1, a = 2;next N = N * exp(r);init N = exp(a)";
  private static final TestTable COUNTS =
      Fits.table(
          "time,N,w;0,12,1;1,9,2;2,21,1;3,14,3;4,40,1;5,22,2;6,61,1;7,35,1;8,90,2;9,0,1;10,140,1;11,77,4");

  /** The line 1.4 + 0.8 t, with a sum of squares of 3.6 and 3 degrees of freedom. */
  private static final String LINE = "param a = 1, b = 1;N' = b;init N = a";

  private static final TestTable POINTS = Fits.table("time,N;0,1;1,3;2,2;3,5;4,4");
  private static final double T3 = 3.182446305284;

  private static double[] column(TestRun fit, String name) {
    return fit.outputTable().numbers(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"profile", "standard-errors"})
  void aLineHasTheIntervalsOfLinearRegression(String intervals) {
    TestRun fit = Fits.of(LINE, POINTS, "estimate:a,b intervals:" + intervals);
    Fits.assertClose(Fits.estimates(fit), 1e-7, 1.4, 0.8);
    Fits.assertClose(column(fit, "std_error"), 1e-6, Math.sqrt(0.72), Math.sqrt(0.12));
    Fits.assertClose(
        column(fit, "upper"), 3e-4, 1.4 + T3 * Math.sqrt(0.72), 0.8 + T3 * Math.sqrt(0.12));
    Fits.assertClose(
        fit.outputTable("correlations").numbers("correlation"), 1e-6, -2 / Math.sqrt(6));
    assertThat(Fits.summary(fit, "r_squared")).isCloseTo(0.64, within(1e-9));
    assertThat(fit.warnings()).isEmpty();
  }

  @Test
  void andItsBands() {
    TestTable band = Fits.of(LINE, POINTS, "estimate:a,b forecast-to:6").outputTable("prediction");
    double leverage = 1.0 / 5 + 16.0 / 10;
    assertThat(band.last("time")).isEqualTo(6);
    assertThat(band.last("confidence_upper"))
        .isCloseTo(6.2 + T3 * Math.sqrt(1.2 * leverage), within(1e-5));
    assertThat(band.last("lower"))
        .isCloseTo(6.2 - T3 * Math.sqrt(1.2 * (1 + leverage)), within(1e-5));
    assertThat(DoubleStream.of(band.numbers("observed")).filter(Double::isFinite).toArray())
        .containsExactly(1, 3, 2, 5, 4);
  }

  @Test
  void weightedSquaresOfRootsAreThoseOfNls() {
    TestRun fit = Fits.of(GROWTH, COUNTS, "estimate:a,r scale:sqrt weight-column:w");
    Fits.assertClose(Fits.estimates(fit), 1e-6, 2.4118771759, 0.1808112319);
    Fits.assertClose(column(fit, "std_error"), 1e-4, 0.58877588669, 0.06698725441);
    Fits.assertClose(column(fit, "lower"), 2e-3, 0.75848980792, 0.04301271197);
    Fits.assertClose(column(fit, "upper"), 2e-3, 3.4976196882, 0.3527421357);
    Fits.assertClose(
        new double[] {
          Fits.summary(fit, "aic"), Fits.summary(fit, "bic"), Fits.summary(fit, "sigma")
        },
        1e-8,
        60.09290077,
        61.54762072,
        3.053456676);
  }

  @Test
  void poissonCountsAreThoseOfGlm() {
    TestRun fit = Fits.of(GROWTH, COUNTS, "estimate:a,r likelihood:poisson weight-column:w");
    Fits.assertClose(Fits.estimates(fit), 1e-7, 2.4926817190, 0.1842780031);
    Fits.assertClose(column(fit, "std_error"), 1e-6, 0.09203168871, 0.01043848022);
    Fits.assertClose(column(fit, "lower"), 1e-4, 2.3088383366, 0.1640170165);
    Fits.assertClose(
        new double[] {Fits.summary(fit, "aic"), Fits.summary(fit, "deviance")},
        1e-8,
        369.9667853,
        264.2174862);
    assertThat(fit.warnings()).anyMatch(text -> text.contains("Choose the negative binomial"));
  }

  @Test
  void negativeBinomialCountsMaximiseTheirLikelihood() {
    TestRun fit = Fits.of(GROWTH, COUNTS, "estimate:a,r likelihood:negative-binomial");
    Fits.assertClose(Fits.estimates(fit), 1e-5, 2.4564029656, 0.19999820565);
    assertThat(Fits.summary(fit, "size")).isCloseTo(1.6010365218, within(1e-4));
    assertThat(Fits.summary(fit, "log_likelihood")).isCloseTo(-54.375785108, within(1e-7));
  }

  @Test
  void scalesAreComparedByTheLikelihoodOfTheDataThemselves() {
    TestRun fit = Fits.of("param m = 1;next N = N;init N = m", POINTS, "estimate:m scale:log");
    double[] values = POINTS.numbers("N");
    double mean = DoubleStream.of(values).map(Math::log).average().orElseThrow();
    double variance =
        DoubleStream.of(values)
            .map(value -> Math.pow(Math.log(value) - mean, 2))
            .average()
            .orElseThrow();
    LogNormalDistribution best = new LogNormalDistribution(mean, Math.sqrt(variance));
    assertThat(Fits.summary(fit, "aic_data_scale"))
        .isCloseTo(4 - 2 * DoubleStream.of(values).map(best::logDensity).sum(), within(1e-8));
  }

  @Test
  void eachVariableIsWeighedByItsOwnScatter() {
    TestRun fit =
        Fits.of(
            "param a = 1, b = 900;next x = x;next y = y;init x = a, y = b",
            Fits.table("time,x,y;0,1,1000;1,2,1300;2,3,700;3,2,1000"),
            "estimate:a,b own-scatter:true");
    Fits.assertClose(column(fit, "std_error"), 1e-6, Math.sqrt(2.0 / 3) / 2, Math.sqrt(6e4) / 2);
    assertThat(Fits.summary(fit, "sigma_y")).isCloseTo(Math.sqrt(6e4), within(1e-4));
  }

  @Test
  void estimatesThatTheDataCannotTellApartAreNamed() {
    Model model =
        Fits.model(
            "param b = 0.8, d = 0.3, K = 100, idle = 1;N' = (b - d) * N * (1 - N / K);init N = 5");
    TestRun fit =
        Fits.of(
            model, Fits.table("time,N;1,8;3,20;5,38;7,65;9,81;12,97;15,98"), "estimate:b,d,K,idle");
    assertThat(fit.warnings())
        .anyMatch(text -> text.startsWith("The data cannot tell 'b' and 'd' apart"))
        .anyMatch(text -> text.startsWith("The data say nothing about 'idle'"))
        .anyMatch(text -> text.contains("carries no uncertainty"));
    double error =
        column(
            Fits.of(
                model, Fits.table("time,N;1,8;3,20;5,38;7,65;9,81;12,97;15,98"), "estimate:b,K"),
            "std_error")[1];
    assertThat(column(fit, "std_error"))
        .containsExactly(new double[] {Double.NaN, Double.NaN, error, Double.NaN}, within(1e-5));
    assertThat(Fits.fitted(fit).uncertainty()).isNull();
  }

  @Test
  void anIntervalThatTheDataDoNotCloseIsLeftOpen() {
    TestRun fit =
        Fits.of(
            "param r = 0.5, K = 100;N' = r * N * (1 - N / K);init N = 5",
            Fits.table("time,N;1,8.4;2,12.6;3,22.5;4,33"),
            "estimate:r,K");
    assertThat(column(fit, "upper")[1]).isNaN();
    assertThat(column(fit, "lower")[1]).isBetween(10.0, Fits.estimates(fit)[1]);
    assertThat(fit.warnings()).anyMatch(text -> text.contains("do not limit 'K'"));
  }

  @Test
  void aProfileGoesOnAlongALimitThatTiesTwoEstimates() {
    // Along a = 2.2 - b the sum of squares is 3.6 + 15 (b - 0.8)^2.
    TestRun fit =
        Fits.of(
            LINE.replace("a = 1", "a = 2") + ";require a + b >= 2.19999", POINTS, "estimate:a,b");
    assertThat(column(fit, "lower")[0]).isCloseTo(1.4 - T3 * Math.sqrt(1.2 / 15), within(2e-3));
  }

  @Test
  void drawsFollowAProfileThatEndsAtAFarBound() {
    String model = "param r = 0.5, K = 100;N' = r * N * (1 - N / K);init N = 5";
    TestTable data = Fits.table("time,N;1,8.4;2,12.6;3,22.5;4,33");
    TestRun half = Fits.of(model, data, "estimate:r,K upper:K=1e6 confidence:0.5");
    double[] draws =
        Fits.fitted(Fits.of(model, data, "estimate:r,K upper:K=1e6")).uncertainty().draws().stream()
            .mapToDouble(draw -> draw.get(1))
            .toArray();
    assertThat(new Percentile().evaluate(draws, 60)).isLessThan(column(half, "upper")[1]);
  }

  @ParameterizedTest
  @ValueSource(strings = {"profile", "bootstrap", "standard-errors"})
  void theFittedModelsDrawsHaveTheIntervalsAndTheCorrelation(String intervals) {
    TestRun fit = Fits.of(GROWTH, COUNTS, "estimate:a,r scale:sqrt intervals:" + intervals);
    double[][] draws =
        Fits.fitted(fit).uncertainty().draws().stream()
            .map(draw -> new double[] {draw.get(0), draw.get(1)})
            .toArray(double[][]::new);
    for (int j = 0; j < 2; j++) {
      Percentile own = new Percentile();
      own.setData(Vectors.transposed(draws)[j]);
      double near = 0.1 * column(fit, "std_error")[j];
      assertThat(own.evaluate(2.5)).isCloseTo(column(fit, "lower")[j], within(near));
      if (!intervals.equals("bootstrap")) {
        assertThat(own.evaluate(50)).isCloseTo(Fits.estimates(fit)[j], within(near));
      }
      assertThat(own.evaluate(97.5)).isCloseTo(column(fit, "upper")[j], within(near));
    }
    assertThat(new PearsonsCorrelation(draws).getCorrelationMatrix().getEntry(0, 1))
        .isCloseTo(fit.outputTable("correlations").last("correlation"), within(0.03));
  }

  @Test
  void resultsDoNotDependOnTheThreads() {
    String settings = "estimate:a,r scale:sqrt intervals:bootstrap replicates:100 ";
    TestRun one = Fits.of(GROWTH, COUNTS, settings + "threads:1");
    assertThat(Fits.of(GROWTH, COUNTS, settings + "threads:3").outputTable())
        .isEqualTo(one.outputTable());
    assertThat(Fits.of(GROWTH, COUNTS, settings + "seed:2").outputTable())
        .isNotEqualTo(one.outputTable());
  }
}
