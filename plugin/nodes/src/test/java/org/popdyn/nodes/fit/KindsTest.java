package org.popdyn.nodes.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.Simulation;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.age.LeslieModelNode;
import org.popdyn.nodes.model.MatrixModelNode;

/** Every kind of model, and every form of data, gives back the values that made the data. */
class KindsTest {
  private static final List<String> KINDS =
      List.of(
          "N' = a * N * (1 - N(t - b) / 10);init N = 2;every 3: N = 0.8 * N;output y = 2 * N",
          "next N = N * exp(a * (1 - N / (10 * b)));init N = 2;output y = N",
          "stages u, v;survive u -> v = a;breed v -> u = 2 * b;survive v -> v = 0.3;init v = 5;output y = u + v",
          "population n to age 3;birth n = 2 * a from age 1;death n = 0.2 * b;init n = exp(-age);size y = total(n)");
  private static final String LOGISTIC =
      "param r = 0.4, K = 80;N' = r * N * (1 - N / K);init N = 5";

  private static double logistic(double r, double capacity, double start, double time) {
    return capacity / (1 + (capacity / start - 1) * Math.exp(-r * time));
  }

  @Property(seed = "11", tries = 3, edgeCases = EdgeCasesMode.NONE)
  void exactDataGiveBackTheTruth(
      @ForAll @DoubleRange(min = 0.3, max = 0.9) double a,
      @ForAll @DoubleRange(min = 0.7, max = 1.4) double b) {
    for (String kind : KINDS) {
      TestTable data =
          Fits.exact(Fits.model("param a = %s, b = %s;".formatted(a, b) + kind), "y", 8);
      for (String method : List.of("trajectory", "one-step")) {
        TestRun fit =
            Fits.of(
                "param a = 0.5, b = 1;" + kind,
                data,
                "estimate:a,b starts:1 scale:log intervals:standard-errors method:" + method);
        Fits.assertClose(Fits.estimates(fit), 1e-4, a, b);
        assertThat(fit.published()).containsEntry("converged", 1.0);
      }
    }
  }

  @Test
  void aLeslieMatrixKeepsTheUncertaintyOfItsAgeModel() {
    TestRun fit =
        Fits.of(
            "param a = 0.5, b = 1;" + KINDS.get(3),
            Fits.series("y", new double[] {1, 1.1, 1.3, 1.2}),
            "estimate:a starts:1");
    Model matrix =
        Simulation.with(new LeslieModelNode(), "width:0.5")
            .input(Fits.fitted(fit))
            .run()
            .outputModel();
    assertThat(matrix.uncertainty()).isNotNull().isEqualTo(Fits.fitted(fit).uncertainty());
  }

  @Test
  void oneStepAheadIsARegressionOnTheObservationBefore() {
    double[] counts = {20, 26, 25, 35, 33, 50};
    TestRun fit =
        Fits.of(
            "param r = 0.1;N' = r * N",
            Fits.series("N", counts),
            "estimate:r scale:log method:one-step");
    Fits.assertClose(Fits.estimates(fit), 1e-7, Math.log(50.0 / 20) / 5);
    assertThat(fit.outputTable("residuals").last("fitted"))
        .isCloseTo(33 * Math.pow(2.5, 0.2), within(1e-5));
  }

  @Test
  void oneStepAheadALongGapCountsLessAndReplicatesCountOnce() {
    String model = "param r = 0.1;next N = N * exp(r)";
    String settings = "estimate:r scale:log method:one-step";
    TestRun fit = Fits.of(model, Fits.table("time,N;0,20;1,26;2,25;3,35;13,30"), settings);
    // The drift of a random walk follows from its ends alone.
    Fits.assertClose(Fits.estimates(fit), 1e-7, Math.log(30.0 / 20) / 13);
    TestRun twice =
        Fits.of(model, Fits.table("time,N;0,20;1,25;1,27;2,25;3,35;3,35;13,30"), settings);
    assertThat(twice.outputTable()).isEqualTo(fit.outputTable());
  }

  @Test
  void aStartFromTheDataIsEstimatedForEachGroup() {
    TestTable data =
        Fits.table("year,group,N;1990,a,1;1991,a,3;1992,a,2;1995,b,7;1996,b,7;1997,b,10");
    TestRun fit = Fits.of("param b = 0.5;N' = b;init N = 1", data, "estimate:b start:data");
    Fits.assertClose(Fits.estimates(fit), 1e-7, 1, 1, 7);
  }

  @ParameterizedTest
  @ValueSource(strings = {"data", "exact"})
  void anObservedTotalScalesTheHistoryToo(String start) {
    String text = "m' = a * f(t - 2) - 0.3 * m;f' = a * f(t - 2) - 0.2 * f;output all = m + f;";
    TestTable data = Fits.exact(Fits.model("param a = 0.4;init m = 30, f = 60;" + text), "all", 8);
    TestRun fit =
        Fits.of(
            "param a = 0.2;init m = 1, f = 2;" + text, data, "estimate:a starts:1 start:" + start);
    assertThat(Fits.estimates(fit)[0]).isCloseTo(0.4, within(1e-7));
  }

  @Test
  void aSecondFitUsesTheFirstOnesParameterAndSaysWhatItDrops() {
    TestTable data = Fits.table("time,N;1,8;3,20;5,38;7,65;9,81;12,97");
    TestRun second =
        Fits.of(Fits.fitted(Fits.of(LOGISTIC, data, "estimate:r,N")), data, "estimate:K,N");
    assertThat(Fits.fitted(second).typical().parameters()).containsOnlyKeys("r", "K", "N_start");
    assertThat(second.warnings())
        .anyMatch(text -> text.contains("an earlier fit gave to 'r' is dropped"));
  }

  @Test
  void aGuessOutsideItsBoundsMovesInside() {
    TestTable data = Fits.exact(Fits.model(LOGISTIC.replace("80", "120")), "N", 12);
    Fits.assertClose(Fits.estimates(Fits.of(LOGISTIC, data, "estimate:K lower:K=100")), 1e-6, 120);
  }

  @Test
  void survivalEndsAtOne() {
    TestRun fit =
        Fits.of(
            "param s = 0.5;stages N;survive N -> N = s;init N = 9",
            Fits.table("time,N;1,10;2,10;3,11"),
            "estimate:s");
    assertThat(Fits.estimates(fit)).containsExactly(1);
  }

  @Test
  void aSearchRestsWhereTheModelStopsRunning() {
    TestRun fit =
        Fits.of(
            "param a = 3, b = 1;N' = b + sqrt(a - 2);init N = b",
            Fits.table("time,N;0,2;1,2.5;2,3.1"),
            "estimate:a,b starts:1");
    assertThat(fit.published()).containsEntry("converged", 1.0);
    assertThat(Fits.estimates(fit)).containsExactly(new double[] {2, 16.3 / 14}, within(2e-3));
    assertThat(fit.warnings()).anyMatch(text -> text.contains("'a' lies on a bound"));
  }

  @Test
  void irregularTimesGapsAndReplicatesInAnyOrder() {
    StringBuilder rows = new StringBuilder("Time,n;3,;");
    for (double time : new double[] {7.25, 0.5, 12, 2.125, 7.25, 30}) {
      rows.append(time).append(',').append(logistic(0.6, 100, 3, time)).append(';');
    }
    TestRun fit = Fits.of(LOGISTIC, Fits.table(rows.toString()), "estimate:r,K,N");
    Fits.assertClose(Fits.estimates(fit), 1e-6, 0.6, 100, 3);
    assertThat(Fits.summary(fit, "observations")).isEqualTo(6);
    assertThat(Fits.run(Fits.fitted(fit), "N", 4)[0])
        .isCloseTo(logistic(0.6, 100, 3, 4), within(1e-4));
    assertThat(Fits.fitted(fit).uncertainty().parameters()).containsExactly("r", "K", "N_start");
  }

  @Test
  void groupsShareSomeEstimatesAndStartFromTheirOwnData() {
    StringBuilder rows = new StringBuilder("year,site,N,known;");
    for (int step = 0; step < 12; step += 2) {
      rows.append("%d,north,%s,;".formatted(1990 + step, logistic(0.6, 100, 3, step)));
      rows.append("%d,south,%s,;".formatted(1995 + step, logistic(0.6, 40, 9, step)));
      rows.append("%d,fenced,%s,70;".formatted(1990 + step, logistic(0.6, 70, 9, step)));
    }
    TestRun fit =
        Fits.of(
            LOGISTIC,
            Fits.table(rows.toString()),
            "estimate:r,K separate:K group-column:site known:K=known start:exact model-group:south");
    Fits.assertClose(Fits.estimates(fit), 1e-6, 0.6, 100, 40);
    assertThat(Fits.summary(fit, "observations")).isEqualTo(15);
    assertThat(Fits.run(Fits.fitted(fit), "N", 1998)[0])
        .isCloseTo(logistic(0.6, 40, 9, 3), within(1e-4));
  }

  @Test
  void datesAreTimesOnTheModelsCalendar() {
    TestRun fit =
        Fits.of(
            "param r = 0.05;calendar days from 2020-02-27;N' = r * N;init N = 1",
            Fits.table("date,N;2020-02-28,2;2020-03-01,8;2020-03-02,16"),
            "estimate:r");
    Fits.assertClose(Fits.estimates(fit), 1e-7, Math.log(2));
    assertThat(fit.outputTable("residuals").spec().names()).endsWith("date");
  }

  @Test
  void theDelayOfAMapIsFoundAmongWholeNumbers() {
    String map = "next N = N * exp(r * (1 - N(t - d) / 100));init N = 5";
    TestRun fit =
        Fits.of(
            "param r = 0.6, d = 1;" + map,
            Fits.exact(Fits.model("param r = 0.45, d = 3;" + map), "N", 40),
            "estimate:r,d starts:1");
    Fits.assertClose(Fits.estimates(fit), 1e-8, 0.45, 3);
  }

  @Test
  void theCellsOfANumericMatrixAreEstimatedByName() {
    Model matrix =
        new TestRun(new MatrixModelNode())
            .input("data", Fits.table("to,young,adult;young,0,1;adult,0.3,0.5"))
            .run()
            .outputModel();
    Model truth =
        Fits.model(
            "stages young, adult;breed adult -> young = 1.4;survive young -> adult = 0.3, adult -> adult = 0.7;init young = 4, adult = 9");
    TestRun fit =
        Fits.of(
            matrix,
            Fits.exact(truth, "total", 6),
            "estimate:breed_adult_to_young,survive_adult_to_adult initial:4,9");
    Fits.assertClose(Fits.estimates(fit), 1e-8, 1.4, 0.7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"'' | upper:r=0.5", "require r <= 0.5 | ''"})
  void aBoundHoldsAndTheOthersMakeUp(String line, String bound) {
    TestTable data = Fits.exact(Fits.model(LOGISTIC.replace("0.4", "0.7")), "N", 12);
    TestRun fit = Fits.of(LOGISTIC + ";" + line, data, "estimate:r,K " + bound);
    Fits.assertClose(
        Fits.estimates(fit),
        1e-6,
        0.5,
        Fits.estimates(Fits.of(LOGISTIC, data, "estimate:K set:r=0.5"))[0]);
    assertThat(fit.warnings()).anyMatch(text -> text.contains("'r' lies on a bound"));
    assertThat(fit.published()).containsEntry("converged", 1.0);
  }

  @Test
  void aLimitThatMovesWithAnotherEstimateIsNoBound() {
    String map = "require a + b <= 1;next x = a * x;next y = b * y;init x = 1, y = 1";
    TestRun fit =
        Fits.of(
            "param a = 0.2, b = 0.7;" + map,
            Fits.table("time,x,y;1,0.6,0.1;2,0.36,0.01"),
            "estimate:a,b");
    Fits.assertClose(Fits.estimates(fit), 1e-8, 0.6, 0.1);
  }

  @Test
  void trialPointsAtWhichTheModelBlowsUpDoNotEndTheFit() {
    // N = 1 / (1 - r t) has no value at time 9 for any r above 1/9.
    TestRun fit =
        Fits.of(
            "param r = 0.04;N' = r * N^2;init N = 1",
            Fits.table("time,N;5,2;8,5;9,10"),
            "estimate:r");
    Fits.assertClose(Fits.estimates(fit), 1e-6, 0.1);
  }
}
