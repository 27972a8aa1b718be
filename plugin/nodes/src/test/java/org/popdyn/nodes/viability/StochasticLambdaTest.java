package org.popdyn.nodes.viability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.popdyn.nodes.viability.Trials.STAGES;
import static org.popdyn.nodes.viability.Trials.TWO_YEARS;
import static org.popdyn.nodes.viability.Trials.assertEstimates;
import static org.popdyn.nodes.viability.Trials.matrices;
import static org.popdyn.nodes.viability.Trials.note;
import static org.popdyn.nodes.viability.Trials.of;
import static org.popdyn.nodes.viability.Trials.summary;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;

class StochasticLambdaTest {
  private static final String SWAPPED =
      """
      matrix,from_stage,to_stage,A
      a,young,adult,0.46
      a,adult,young,2.6
      a,adult,adult,0.2
      b,young,adult,0.54
      b,adult,young,1.8
      b,adult,adult,0.25""";

  @Test
  void theStartLeavesNoTransientEvenInTwoSteps() {
    TestRun run = of(STAGES, "steps 2", "runs 1", "growth-runs 2", "initial 1000,0").run();
    assertThat(summary(run, "stochastic_lambda")).isCloseTo(0.4 + Math.sqrt(0.4), within(1e-12));
    assertThat(summary(run, "stochastic_lambda_se")).isZero();
  }

  @Test
  void cohortsThatNeverMixDoNotRaiseIt() {
    String biennial =
        "param f = 4\nstages seed, plant\nsurvive seed -> plant = 0.25\nbreed plant -> seed = f";
    TestRun run = of(biennial, "lognormal f=4", "runs 1", "growth-runs 300").run();
    assertEstimates(run, "stochastic_lambda", Math.pow(2, -0.25));
    assertThat(note(run)).contains("settles");
  }

  @Test
  void theSteadierOfTwoSeparatePopulationsCanLead() {
    Model model =
        matrices("matrix,from_stage,to_stage,A\na,x,x,2.4\na,y,y,1.05\nb,x,x,0.2\nb,y,y,1.05");
    TestRun run = of(model, "runs 1", "growth-runs 20").run();
    assertThat(summary(run, "stochastic_lambda")).isCloseTo(1.05, within(1e-9));
    assertThat(summary(run, "mean_matrix_lambda")).isCloseTo(1.3, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 5})
  void longRunsNeitherOverflowNorUnderflow(double rate) {
    TestRun numeric =
        of(
                matrices(TWO_YEARS.replace("1.8", "" + rate * rate * 2)),
                "steps 5000",
                "runs 20",
                "growth-runs 50",
                "initial 1e30")
            .run();
    assertEstimates(numeric, "stochastic_lambda", rate);
    assertThat(summary(numeric, "extinct")).isEqualTo(rate < 1 ? 1 : 0);
    assertThat(numeric.warnings()).hasSize(rate < 1 ? 0 : 1);
    TestRun map =
        of(
                "param r = " + rate + "\nnext N = r * N\ninit N = 10",
                "steps 5000",
                "runs 20",
                "lognormal r=" + rate / 2)
            .run();
    assertEstimates(map, "stochastic_lambda", rate / Math.sqrt(1.25));
    TestRun delayed =
        of(
                "tally sum\nevery 1: sum += N\nnext N = " + rate + " * (N + N(t - 1))\ninit N = 10",
                "steps 5000",
                "runs 2")
            .run();
    assertEstimates(delayed, "stochastic_lambda", (rate + Math.sqrt(rate * rate + 4 * rate)) / 2);
  }

  @Test
  void aCatastropheCostsItsMeanLogarithm() {
    TestRun run =
        of(
                STAGES,
                "runs 1",
                "growth-runs 100",
                "catastrophe-probability 0.1",
                "catastrophe-multiplies all=0.5")
            .run();
    assertEstimates(run, "stochastic_lambda", (0.4 + Math.sqrt(0.4)) * Math.pow(0.5, 0.1));
    assertThat(summary(run, "tuljapurkar_lambda")).isNaN();
  }

  @Test
  void elasticitiesAreThoseOfFiniteDifferencesOnTheSameYears() {
    TestTable nudges =
        TestTable.parse(
            "scenario,survive_young_to_adult,breed_adult_to_young,survive_adult_to_adult\nbase,,,\na,x1.0001,,\nb,,x1.0001,\nc,,,x1.0001");
    Model model = matrices(SWAPPED.replace("2.6", "6").replace("0.25", "0.7"));
    TestRun run = of(model, "runs 1", "growth-runs 40").input("scenarios", nudges).run();
    double[] lambdas = run.outputTable("summary").numbers("stochastic_lambda");
    TestTable cells = of(model, "runs 1", "growth-runs 40").run().outputTable("elasticities");
    double[] elasticities = cells.numbers("elasticity");
    for (int cell = 0; cell < 3; cell++) {
      assertThat(elasticities[cell])
          .isCloseTo(Math.log(lambdas[cell + 1] / lambdas[0]) / 1e-4, within(3e-4));
    }
    assertThat(Arrays.stream(elasticities).sum()).isCloseTo(1, within(1e-12));
  }

  @Test
  void theElasticitiesOfOneStageSplitAsTheirFormulasSay() {
    TestRun run = of(matrices(TWO_YEARS), "runs 1", "growth-runs 200").run();
    TestTable cell = run.outputTable("elasticities");
    double inverse = (1 / 1.8 + 1 / 0.5) / 2;
    assertThat(cell.last("sensitivity")).isCloseTo(Math.sqrt(0.9) * inverse, withinPercentage(0.5));
    assertThat(cell.last("elasticity_to_mean")).isCloseTo(1.15 * inverse, withinPercentage(0.5));
    assertThat(cell.last("elasticity_to_variation"))
        .isCloseTo(1 - 1.15 * inverse, withinPercentage(1));
  }

  @Test
  void eachSeasonsElasticitiesSumToOneBesideAHarvest() {
    String model =
        """
        param f = 1.5, h = 0.1
        stages young, adult
        season summer
        survive young -> adult = 0.8, adult -> adult = 0.9
        breed adult -> young = f
        season winter
        survive young -> young = 0.4, adult -> adult = 0.8
        every 1 after summer: adult -= h * adult
        """;
    TestRun run = of(model, "runs 1", "growth-runs 20", "lognormal f=0.2", "beta h=0.05").run();
    double[] all = run.outputTable("elasticities").numbers("elasticity");
    assertThat(new double[] {all[0] + all[1] + all[2], all[3] + all[4]})
        .containsExactly(new double[] {1, 1}, within(1e-12));
    assertEstimates(run, "stochastic_lambda", summary(run, "tuljapurkar_lambda"));
  }

  @Test
  void theApproximationHasTheGainOfYearsThatAlternate() {
    Model model =
        matrices(SWAPPED.replace("0.46", "0.538").replace("2.6", "1.81").replace("0.25", "0.2"));
    TestRun run =
        of(model, "runs 1", "growth-runs 2")
            .input("environments", TestTable.parse("from,a,b\na,0,1\nb,1,0"))
            .run();
    double mean = summary(run, "mean_matrix_lambda");
    assertThat(summary(run, "tuljapurkar_lambda") - mean)
        .isPositive()
        .isCloseTo(summary(run, "stochastic_lambda") - mean, withinPercentage(1));
  }

  @Test
  void theApproximationFollowsCorrelatedAndAutocorrelatedRates() {
    String model =
        "param s = 0.5, f = 4\nstages young, adult\nsurvive young -> adult = s, adult -> adult = 0.2\nbreed adult -> young = s * f";
    String[] noise = {"runs 1", "beta s=0.05", "lognormal f=0.5", "correlations s:f=0.6"};
    TestRun run =
        of(model, noise).set("autocorrelations", "s=-0.6, f=-0.4").set("growth-runs", "800").run();
    double slack = 4 * summary(run, "stochastic_lambda_se") + 1e-4;
    assertThat(summary(run, "tuljapurkar_lambda"))
        .isCloseTo(summary(run, "stochastic_lambda"), within(slack))
        .isNotCloseTo(summary(of(model, noise).run(), "tuljapurkar_lambda"), within(2 * slack));
  }

  @Test
  void parametersHaveTheElasticitiesOfAllThatTheyDefine() {
    String model =
        "param f = 2, square = f ^ 2, h = 0.2, lag = 1\nstages N\nbreed N -> N = square + 0 * N(t - lag)\nevery 1: N -= h * N + 0 * N\nrequire N < 1e300";
    TestTable table =
        of(model, "runs 1", "growth-runs 3")
            .input("noise", TestTable.parse("parameter,distribution,cv\nf,lognormal,0.3"))
            .run()
            .outputTable("parameters");
    assertThat(table.rows().stream().map(row -> row.get(0))).containsExactly("f", "h", "lag");
    assertThat(Arrays.copyOf(table.numbers("elasticity"), 2))
        .containsExactly(new double[] {2, -0.25}, within(1e-5));
    assertThat(table.last("elasticity")).isNaN();
  }

  @Test
  void itSaysWhatItLeavesOut() {
    String crowded = STAGES.replace("young = f", "young = f / (1 + adult / 50)");
    TestRun run = of(crowded + "every 1: adult += 2", "runs 2", "growth-runs 2").run();
    assertThat(summary(run, "stochastic_lambda")).isCloseTo(0.4 + Math.sqrt(0.4), within(1e-12));
    assertThat(note(run)).contains("zero density", "releases");
    assertThat(run.warnings()).contains(note(run));

    TestRun ricker = of("next N = N * exp(1 - N / 50)\ninit N = 5", "runs 2").run();
    assertThat(summary(ricker, "stochastic_lambda")).isNaN();
    assertThat(note(ricker)).contains("depends on the abundance");

    TestRun trend =
        of(crowded.replace("adult = p", "adult = p * exp(-t / 100)"), "runs 2", "growth-runs 2")
            .run();
    assertThat(summary(trend, "stochastic_lambda")).isNaN();
    assertThat(note(trend)).contains("changes with time");
  }

  @Test
  void aStartThatIsNotYetForgottenGivesNoRate() {
    String model =
        "param r = 0.99\nnext f = r * f\nnext m = 0.96 * m + 0.1 * f\ninit f = 100, m = 2";
    TestRun brief = of(model, "lognormal r=0.01", "runs 50", "count m").run();
    assertThat(summary(brief, "stochastic_lambda")).isNaN();
    assertThat(brief.warnings()).singleElement().asString().contains("Take more steps");
    assertEstimates(
        of(model, "lognormal r=0.01", "runs 50", "count m", "steps 1000").run(),
        "stochastic_lambda",
        0.99 / Math.sqrt(1 + 1e-4 / 0.99 / 0.99));
  }

  @Test
  void seasonsCountInWholeCycles() {
    TestRun run = of("N' = 2 * cos(2 * pi * t) * N\ninit N = 100", "step 0.25", "runs 2").run();
    assertThat(summary(run, "stochastic_lambda")).isCloseTo(1, within(1e-4));
  }

  @Test
  void aLateHarvestCountsBesideDemographicNoise() {
    TestRun run =
        of(
                "stages N\nsurvive N -> N = 1\nevery 1 from 5: N = 0.6 * N\ninit N = 9",
                "runs 3",
                "demographic true")
            .run();
    assertThat(summary(run, "stochastic_lambda")).isCloseTo(0.6, within(1e-12));
  }

  @Test
  void aLeadingPartThatIsNeverReachedIsNamed() {
    String model = "stages a, b\nsurvive a -> a = 0.8\nbreed b -> b = 1.1\ninit a = 100";
    assertThat(note(of(model, "runs 1", "growth-runs 2").run())).contains("'b'", "lambda 0.8.");
    assertThat(note(of(model + ", b = 1", "runs 1", "growth-runs 2").run())).doesNotContain("'b'");
  }

  @Test
  void aHarvestInEveryOtherStepCounts() {
    TestRun run =
        of(
                "stages N\nsurvive N -> N = 1\nevery 2: N = 0.64 * N",
                "runs 2",
                "steps 50",
                "growth-runs 2")
            .run();
    assertThat(summary(run, "stochastic_lambda")).isCloseTo(0.8, within(1e-12));
  }
}
