package org.popdyn.nodes.viability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.popdyn.nodes.viability.Trials.assertEstimates;
import static org.popdyn.nodes.viability.Trials.of;
import static org.popdyn.nodes.viability.Trials.summary;
import static org.popdyn.nodes.viability.Trials.text;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.model.Clock;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Series;
import org.popdyn.engine.model.Uncertainty;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.manage.ManageNode;
import org.popdyn.nodes.model.PublishedModelNode;

/** Drawn parameters, catastrophes, series and estimates in every kind of model, beside formulas. */
class DrawnYearsTest {
  private static final NormalDistribution NORMAL = new NormalDistribution();

  /** In each of these the logarithm of abundance grows by r in a year. */
  private static final List<String> EXPONENTIAL =
      List.of(
          "stages N\nbreed N -> N = exp(r)\ninit N = 100",
          "next N = exp(r) * N\ninit N = 100",
          "N' = r * N\ninit N = 100",
          "population n\nbirth n = 1\ndeath n = 1 - r\ninit n = 100 * exp(-age)");

  private static TestRun exponential(int kind, String... settings) {
    return of("param r = 0.05\n" + EXPONENTIAL.get(kind), settings).set("steps", "4");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void allKindsMeetTheSameYears(int kind) {
    String[] settings = {
      "normal r=0.2",
      "autocorrelations r=0.5",
      "runs 20",
      "threshold 80",
      "tolerance 1e-7",
      "catastrophe-probability 0.3",
      "catastrophe-multiplies all=0.6, r=-1"
    };
    TestTable stages = exponential(0, settings).run().outputTable();
    TestTable other = exponential(kind, settings).run().outputTable();
    assertThat(other.numbers("extinct")).containsExactly(stages.numbers("extinct"));
    assertThat(other.numbers("mean")).containsExactly(stages.numbers("mean"), within(1e-3));
    assertThat(stages.last("extinct")).isBetween(0.3, 0.95);
  }

  @Test
  void autocorrelatedGrowthIsLognormal() {
    TestRun run = exponential(2, "normal r=0.2", "autocorrelations r=0.5", "runs 5000").run();
    double deviation = 0.2 * Math.sqrt(4 + 2 * (3 * 0.5 + 2 * 0.25 + 0.125));
    for (double percent : new double[] {2.5, 25, 50, 75, 97.5}) {
      double score =
          (Math.log(run.outputTable().last("q" + Numbers.exact(percent)) / 100) - 0.2) / deviation;
      assertThat(NORMAL.cumulativeProbability(score))
          .isCloseTo(percent / 100, within(4 * Math.sqrt(percent * (100 - percent) / 5000) / 100));
    }
    assertEstimates(run, "stochastic_lambda", Math.exp(0.05));
  }

  @Test
  void correlationsAreThoseOfTheNormalScoresInEveryYear() {
    // Both fall below their medians with the chance 1/4 + asin(rho) / (2 pi), whatever their
    // shapes.
    String model =
        "param s = 0.5, f = 2\nnext N = if(t == 2 and s < 0.5 and f < 2 / sqrt(2), 0, 1)\ninit N = 1";
    TestTable noise =
        TestTable.parse(
            "parameter,distribution,sd,cv,autocorrelation,f,s\ns,Beta,0.3,,0.6,-0.5,1\nf,log-normal,,1,0.2,,");
    TestRun run = of(model, "steps 3", "runs 10000").input("noise", noise).run();
    assertEstimates(run, "extinct", 0.25 - 1.0 / 12);
    TestRun typed =
        of(
            model,
            "steps 3",
            "runs 10000",
            "beta s=0.3",
            "lognormal f=2",
            "correlations f:s=-0.5",
            "autocorrelations s=0.6, f=0.2");
    assertThat(typed.run().outputTable()).isEqualTo(run.outputTable());
  }

  @Test
  void parametersFollowThoseThatDefineThemUnlessTheyAreSet() {
    String model = "param K = 2 * r, r = 5\nnext N = K - 2 * r + 1\ninit N = 1";
    TestTable scenarios = TestTable.parse("scenario,r,K\nbase,,\nmore,x2,\nwider,,x1.5\nheld,,10");
    TestTable risk =
        of(model, "steps 1", "runs 2000", "normal r=0.1", "quantiles 0,50,100")
            .input("scenarios", scenarios)
            .run()
            .outputTable();
    double[] low = risk.numbers("q0");
    double[] high = risk.numbers("q100");
    assertThat(new double[] {low[1], high[1], low[3], high[3]}).containsOnly(1);
    assertThat(risk.numbers("q50")[5]).isCloseTo(6, within(0.03));
    assertThat(high[7] - low[7]).isCloseTo(2 * (high[5] - low[5]), within(1e-9));
  }

  @Test
  void aDelayReadsTheEarlierYearAndTheStartTheUsualValue() {
    String model = "param b = 3\nlet born = b\nN' = born - born(t - 2)\ninit N = 2 * b";
    TestRun run =
        of(
                model,
                "steps 5",
                "runs 1",
                "year 1",
                "catastrophe-probability 1",
                "catastrophe-multiplies b=2")
            .run();
    assertThat(run.outputTable().numbers("mean"))
        .containsExactly(new double[] {6, 9, 12, 12, 12, 12}, within(1e-9));
    assertThat(run.warnings())
        .singleElement()
        .asString()
        .contains("'b' also sets a starting value");
  }

  @Test
  void aStableStartIsThatOfTheUsualRates() {
    String model =
        "param m = 0.3\npopulation n to age 9\nsize old = total(n, age > 3)\nbirth n = 0.5\ndeath n = m * age\ninit n = 100 * stable(n)";
    double usual =
        of(model, "steps 1", "runs 1", "count old").run().outputTable().numbers("mean")[0];
    TestTable drawn =
        of(model, "steps 1", "runs 5", "count old", "lognormal m=0.2").run().outputTable();
    assertThat(drawn.numbers("q2.5")[0]).isCloseTo(usual, withinPercentage(0.01));
    assertThat(drawn.numbers("q97.5")[0]).isCloseTo(usual, withinPercentage(0.01));
    assertThat(drawn.last("q97.5")).isGreaterThan(1.1 * drawn.last("q2.5"));
  }

  @Test
  void aHarvestAtTheCensusBelongsToTheYearThatEnds() {
    String model = "param g = 2\nnext N = g * N\nevery 1: N = N / g\ninit N = 8";
    assertThat(of(model, "lognormal g=1", "runs 20").run().outputTable().numbers("q2.5"))
        .containsOnly(new double[] {8}, within(1e-9));
  }

  @Test
  void floodsInEveryYearAreALowerCapacityFromTheStart() {
    Model model =
        new TestRun(new PublishedModelNode())
            .set("id", "alligator-1delay-drought")
            .run()
            .outputModel();
    String[] common = {"steps 40", "runs 1", "tolerance 1e-8"};
    TestTable flooded =
        of(model, common)
            .input(
                "catastrophes",
                TestTable.parse("catastrophe,probability,target,set\nflood,1,k1,100"))
            .run()
            .outputTable();
    TestTable dry = of(model, common).set("set", "t0=0").run().outputTable();
    assertThat(flooded.numbers("mean")).containsExactly(dry.numbers("mean"), within(1e-4));
    assertThat(dry.last("mean"))
        .isLessThan(0.95 * of(model, common).run().outputTable().last("mean"));
  }

  @Test
  void catastrophesOfOneNameStrikeTogetherAndOthersApart() {
    String model = "param a = 1, b = 1\nnext N = a + b\ninit N = 2";
    String rows = "catastrophe,probability,target,multiply,set\nfire,0.4,a,0,\n%s,b,,0";
    assertEstimates(
        of(model, "steps 1", "runs 4000")
            .input("catastrophes", TestTable.parse(rows.formatted("fire,")))
            .run(),
        "extinct",
        0.4);
    assertEstimates(
        of(model, "steps 1", "runs 4000")
            .input("catastrophes", TestTable.parse(rows.formatted("storm,0.5")))
            .run(),
        "extinct",
        0.2);
  }

  @Test
  void drawsHoldForACalendarYear() {
    String days = "calendar days from 2019-03-01\nparam r = 1\nN' = r\ninit N = 1000";
    TestTable risk = of(days, "normal r=0.1", "steps 2", "runs 1").run().outputTable();
    assertThat(risk.numbers("time")).containsExactly(0, 366, 731);
    assertThat(risk.rows().get(2)).last().asString().startsWith("2021-03-01");

    String months = "calendar months from 2020-01-01\nparam r = 5\nnext N = r\ninit N = 5";
    double[] drawn =
        of(months, "normal r=0.1", "steps 24", "runs 1").run().outputTable().numbers("mean");
    assertThat(Arrays.copyOfRange(drawn, 1, 13)).containsOnly(drawn[1]);
    assertThat(Arrays.copyOfRange(drawn, 13, 25)).containsOnly(drawn[13]).doesNotContain(drawn[1]);
  }

  /** Three years of months, whose values are 100 times the year from 1, plus the month from 0. */
  private static Series months(String name) {
    List<Double> times = new ArrayList<>();
    List<Double> values = new ArrayList<>();
    for (int month = 0; month < 41; month++) {
      times.add(Clock.YEARS.timeOf(LocalDate.of(1990, 1, 1).plusMonths(month).atStartOfDay()));
      values.add(100.0 * (month / 12 + 1) + month % 12);
    }
    return new Series(name, Series.Use.STEPWISE_INPUT, times, values);
  }

  @Test
  void wholeYearsOfSeriesAreResampledTogetherInSeason() {
    Model model =
        text("calendar years\nstart 2030\ninput rain, heat\nx' = 0\ninit x = 0\noutput total = 2 * rain(t + 0.01) - heat(t + 0.01)")
            .withSeries(months("rain"))
            .withSeries(months("heat"));
    TestTable risk =
        of(
                model,
                "resample rain, heat",
                "step 0.25",
                "steps 7",
                "runs 600",
                "quantiles 0,50,100",
                "threshold 150")
            .run()
            .outputTable();
    assertThat(risk.numbers("q0")).containsExactly(100, 103, 106, 109, 100, 103, 106, 109);
    assertThat(risk.numbers("q50")).containsExactly(200, 203, 206, 209, 200, 203, 206, 209);
    assertThat(risk.last("q100")).isEqualTo(309);
    assertThat(risk.numbers("extinct")[3])
        .isEqualTo(risk.numbers("extinct")[0])
        .isCloseTo(1 / 3.0, within(0.07));
    assertThat(risk.last("extinct")).isCloseTo(5 / 9.0, within(0.07));
  }

  @ParameterizedTest
  @ValueSource(strings = {"LINEAR_INPUT", "STEPWISE_INPUT"})
  void aYearlySeriesGivesTheGeometricMeanOfItsRows(Series.Use use) {
    Model model =
        text("start 0.1\ninput good\nstages N\nbreed N -> N = good\ninit N = 1")
            .withSeries(
                new Series("good", use, List.of(1990.1, 1991.1, 1992.1), List.of(0.5, 1.0, 4.0)));
    TestRun run =
        of(model, "resample good", "steps 3", "runs 500", "growth-runs 50", "quantiles 0,100")
            .run();
    assertEstimates(run, "stochastic_lambda", Math.cbrt(2));
    assertThat(run.outputTable().last("q0")).isCloseTo(0.125, within(1e-9));
    assertThat(run.outputTable().last("q100")).isCloseTo(64, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 3})
  void aRunKeepsOneSetOfEstimatesWhichScenariosMultiplyOrReplace(int kind) {
    Model fitted =
        text("param r = 0.05\nrequire r < 0.9\n" + EXPONENTIAL.get(kind))
            .withUncertainty(
                new Uncertainty(
                    List.of("r"),
                    List.of(0.05),
                    List.of(List.of(-0.1), List.of(0.2), List.of(0.6))));
    TestRun run =
        of(fitted, "steps 4", "runs 30", "quantiles 0,100", "tolerance 1e-6")
            .input("scenarios", TestTable.parse("scenario,r\nfit,\ndouble,x2\nknown,0.1"))
            .run();
    double[] low = run.outputTable().numbers("q0");
    double[] high = run.outputTable().numbers("q100");
    assertThat(
            DoubleStream.of(low[4], high[4], low[9], high[9], low[14], high[14])
                .map(n -> Math.log(n / 100) / 4)
                .toArray())
        .containsExactly(new double[] {-0.1, 0.2, -0.2, 0.4, 0.1, 0.1}, within(1e-5));
    assertThat(run.warnings())
        .hasSize(2)
        .anyMatch(warning -> warning.contains("nothing varies from year to year"))
        .last()
        .asString()
        .contains("refuses 1 of the fit's 3 sets", "'double'");
    assertThat(
            of(fitted, "steps 4", "runs 2", "uncertainty false").run().outputTable().last("q2.5"))
        .isCloseTo(100 * Math.exp(0.2), within(0.1));
  }

  @Test
  void aRunThatTurnsNegativeIsExtinctBeforeItBlowsUp() {
    TestRun run =
        of("N' = N * (1 - N / 10) - 3\ninit N = 10", "runs 2", "steps 400", "step 0.25").run();
    assertThat(summary(run, "extinct")).isEqualTo(1);
    assertThat(run.outputTable().last("mean")).isZero();
    assertThat(run.warnings())
        .anyMatch(warning -> warning.startsWith("In run 1: The counted abundance is negative"));
  }

  @Test
  void runningTotalsAreNotCounted() {
    Model managed =
        new TestRun(new ManageNode())
            .input(text("N' = 0\ninit N = 10"))
            .set("action", "quota")
            .set("amount", "3")
            .run()
            .outputModel();
    TestRun run = of(managed, "runs 1", "steps 5", "threshold 2").run();
    assertThat(run.outputTable().numbers("mean"))
        .containsExactly(new double[] {10, 7, 4, 1, 0, 0}, within(1e-9));
    assertThat(summary(run, "median_time")).isEqualTo(3);
  }
}
