package org.popdyn.nodes.viability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.popdyn.nodes.viability.Trials.STAGES;
import static org.popdyn.nodes.viability.Trials.TWO_YEARS;
import static org.popdyn.nodes.viability.Trials.assertEstimates;
import static org.popdyn.nodes.viability.Trials.matrices;
import static org.popdyn.nodes.viability.Trials.of;
import static org.popdyn.nodes.viability.Trials.summary;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Role;
import org.popdyn.engine.model.SparseMatrix;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.cells.CellParameters;
import org.popdyn.nodes.manage.ManageNode;

/** The risk of matrix models, beside exact answers and popbio's. */
class MatrixRiskTest {
  private static double expected(String quantity) {
    return TestTable.shared("expected.csv").rows().stream()
        .filter(row -> row.get(0).equals("hudsonia") && row.get(1).equals(quantity))
        .mapToDouble(row -> Double.parseDouble(row.get(2)))
        .findAny()
        .orElseThrow();
  }

  @Test
  void hudsoniaHasPopbiosRiskAndGrowth() {
    TestRun run =
        of(
                matrices(TestTable.shared("hudsonia.csv")),
                "initial 4264,3,30,16,25,5",
                "runs 100000",
                "threshold 10",
                "growth-runs 2000",
                "count seedlings,tiny,small,medium,large")
            .run();
    assertThat(summary(run, "extinct"))
        .isCloseTo(expected("quasi_extinction_by_50"), withinPercentage(3));
    assertThat(summary(run, "stochastic_lambda"))
        .isCloseTo(expected("stochastic_lambda"), withinPercentage(0.04));
    assertThat(summary(run, "tuljapurkar_lambda_sample"))
        .isCloseTo(expected("stochastic_lambda_tuljapurkar"), withinPercentage(1e-6));
    double mean = summary(run, "mean_matrix_lambda");
    assertThat(Math.log(summary(run, "tuljapurkar_lambda") / mean))
        .isCloseTo(
            0.75 * Math.log(summary(run, "tuljapurkar_lambda_sample") / mean), within(1e-12));
    assertThat(run.published()).containsEntry("extinct", summary(run, "extinct"));
  }

  /** The chance of falling from 100 below 10 by each step, over the number of good years so far. */
  private static double[] exactRisk(
      double firstGood, double goodAfterGood, double goodAfterBad, int steps) {
    double[] risk = new double[steps + 1];
    double[][] alive = {{0, firstGood}, {1 - firstGood, 0}};
    for (int step = 1; step <= steps; step++) {
      double[][] next = new double[2][step + 2];
      risk[step] = risk[step - 1];
      for (int good = 0; good <= step; good++) {
        if (100 * Math.pow(1.8, good) * Math.pow(0.5, step - good) < 10) {
          risk[step] += alive[0][good] + alive[1][good];
        } else {
          next[0][good + 1] = alive[0][good] * goodAfterGood + alive[1][good] * goodAfterBad;
          next[1][good] =
              alive[0][good] * (1 - goodAfterGood) + alive[1][good] * (1 - goodAfterBad);
        }
      }
      alive = next;
    }
    return risk;
  }

  private static TestRun twoYears(String... more) {
    return of(matrices(TWO_YEARS), more)
        .set("initial", "100")
        .set("threshold", "10")
        .set("steps", "30")
        .set("runs", "20000");
  }

  private static void assertRisk(TestRun run, double[] exact) {
    double[] risk = run.outputTable().numbers("extinct");
    double mean = 0;
    for (int step = 0; step < exact.length; step++) {
      assertThat(risk[step]).isCloseTo(exact[step], within(4 * Math.sqrt(exact[step] / 20000)));
      mean += step == 0 ? 0 : step * (exact[step] - exact[step - 1]) / exact[exact.length - 1];
    }
    assertEstimates(run, "mean_time_if_extinct", mean);
  }

  @Test
  void equalAndWeightedDrawsGiveTheExactRisk() {
    TestRun equal = twoYears().run();
    double[] exact = exactRisk(0.5, 0.5, 0.5, 30);
    assertRisk(equal, exact);
    assertThat(summary(equal, "median_time"))
        .isCloseTo(
            IntStream.range(0, 31).filter(step -> exact[step] >= 0.5).min().orElseThrow(),
            within(1.0));
    TestRun weighted = twoYears("weights 3,2").run();
    assertRisk(weighted, exactRisk(0.6, 0.6, 0.6, 30));
    assertThat(summary(weighted, "median_time")).isNaN();
    TestTable table = TestTable.parse("matrix,weight\nbad,2\ngood,3");
    assertThat(twoYears().input("environments", table).run().outputTable())
        .isEqualTo(weighted.outputTable());
  }

  @Test
  void aMarkovChainGivesTheExactRiskFromEitherTable() {
    TestTable rows =
        TestTable.parse(
            "from,to,probability\ngood,good,0.9\ngood,bad,0.1\nbad,good,0.3\nbad,bad,0.7");
    TestTable wide = TestTable.parse("from,bad,good\ngood,0.1,0.9\nbad,0.7,0.3");
    TestRun run = twoYears("growth-runs 200").input("environments", rows).run();
    assertRisk(run, exactRisk(0.75, 0.9, 0.3, 30));
    assertEstimates(run, "stochastic_lambda", Math.pow(1.8, 0.75) * Math.pow(0.5, 0.25));
    assertThat(twoYears().input("environments", wide).run().outputTable())
        .isEqualTo(run.outputTable());
    assertRisk(
        twoYears("first-matrix bad").input("environments", wide).run(), exactRisk(0, 0.9, 0.3, 30));
  }

  @Test
  void numbersAndTextGiveTheSameRunsOfAnyLength() {
    Model model =
        matrices(
            "matrix,from_stage,to_stage,A\na,x,y,0.3\na,y,x,2\na,y,y,0.5\nb,x,y,0.6\nb,y,x,1\nb,x,x,0.1\nc,x,y,0.2\nc,y,y,0.9");
    for (String steps : List.of("steps 1", "steps 8", "steps 9", "steps 10")) {
      String[] settings = {steps, "initial 5,7", "count y", "threshold 3", "runs 50"};
      TestTable numeric = of(model, settings).run().outputTable();
      TestTable text = of(CellParameters.of(model), settings).run().outputTable();
      assertThat(numeric.numbers("extinct")).containsExactly(text.numbers("extinct"));
      assertThat(numeric.numbers("mean")).containsExactly(text.numbers("mean"), within(1e-12));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 60})
  void seasonsAllActInEveryStepOfSmallAndLargeModels(int size) {
    List<String> stages = IntStream.range(0, size).mapToObj(i -> "s" + i).toList();
    SparseMatrix ageing =
        SparseMatrix.of(
            size,
            cells -> IntStream.range(0, size).forEach(i -> cells.visit(i, (i + 1) % size, 1.5)));
    Model model =
        Model.of(
            Role.SEASONS,
            List.of(
                MatrixMember.of("wet", stages, ageing),
                MatrixMember.of("dry", stages, ageing.scaled(0.5))));
    TestRun run = of(model, "steps 6", "runs 3", "initial s0=64", "growth-runs 2").run();
    assertThat(run.outputTable().last("q50")).isCloseTo(64 * Math.pow(1.125, 6), within(1e-9));
    assertThat(summary(run, "stochastic_lambda")).isCloseTo(1.125, within(1e-9));
    assertThat(run.warnings()).singleElement().asString().startsWith("Nothing is random");
  }

  @Test
  void individualsDieOutAsABranchingProcessDoes() {
    String model =
        STAGES.replace(
            "init young = 10, adult = 20",
            "survive young -> young = 0.2\ninit young = 2, adult = 1");
    double young = 0;
    double adult = 0;
    for (int step = 0; step < 12; step++) {
      double before = young;
      young = 0.4 + 0.2 * young + 0.4 * adult;
      adult = (0.2 + 0.8 * adult) * Math.exp(0.6 * (before - 1));
    }
    TestRun run = of(model, "demographic true", "steps 12", "runs 20000").run();
    assertEstimates(run, "extinct", young * young * adult);
    double usual = of(model, "steps 12", "runs 1").run().outputTable().last("mean");
    assertThat(run.outputTable().last("mean")).isCloseTo(usual, withinPercentage(3));
    assertThat(run.outputTable().numbers("q75"))
        .isEqualTo(Arrays.stream(run.outputTable().numbers("q75")).map(Math::rint).toArray());
  }

  @Test
  void catastrophesKillIndividualsByChanceAndSoDoHarvests() {
    String immortal = "stages N\nsurvive N -> N = 1\ninit N = 3\n";
    TestRun struck =
        of(
                immortal,
                "demographic true",
                "steps 1",
                "runs 4000",
                "catastrophe-probability 0.5",
                "catastrophe-multiplies all=0.4")
            .run();
    assertEstimates(struck, "extinct", 0.5 * Math.pow(0.6, 3));
    TestRun taken =
        of(immortal + "every 1: N = 0.2 * N", "demographic true", "steps 1", "runs 4000").run();
    assertEstimates(taken, "extinct", Math.pow(0.8, 3));
    String counted = "tally taken\nevery 1: N = N - 0.3 * N, taken = taken + 0.3 * N";
    TestRun both =
        of(
                immortal + counted,
                "demographic true",
                "steps 3",
                "runs 50",
                "count N, taken",
                "quantiles 0,100")
            .run();
    assertThat(both.outputTable().numbers("q0")).containsOnly(3);
    assertThat(both.outputTable().numbers("q100")).containsOnly(3);
  }

  @Test
  void scenariosOfManagementShareTheirYears() {
    Model managed =
        new TestRun(new ManageNode())
            .input(matrices(TWO_YEARS))
            .set("action", "harvest")
            .set("rate", "0.1")
            .run()
            .outputModel();
    TestTable wide = TestTable.parse("scenario,harvest_all\nnow,\nnone,0\ndouble,x2\nsame,0.1");
    TestRun run =
        of(
                managed,
                "initial 100",
                "threshold 10",
                "steps 30",
                "runs 500",
                "growth-runs 5",
                "baseline none")
            .input("scenarios", wide)
            .run();
    double[] lambdas = run.outputTable("summary").numbers("stochastic_lambda");
    assertThat(lambdas)
        .containsExactly(
            new double[] {0.9 * lambdas[1], lambdas[1], 0.8 * lambdas[1], 0.9 * lambdas[1]},
            within(1e-12));
    double[] risks = run.outputTable("summary").numbers("extinct");
    assertThat(risks[1]).isCloseTo(exactRisk(0.5, 0.5, 0.5, 30)[30], within(0.08));
    assertThat(risks[3]).isEqualTo(risks[0]);

    // A harvest never saves a run, so the runs that differ are those of the difference itself.
    TestTable differences = run.outputTable("differences");
    double difference = risks[3] - risks[1];
    assertThat(differences.rows()).hasSize(3 * 31).last().asString().startsWith("[same, none, 30");
    assertThat(differences.last("difference")).isCloseTo(difference, within(1e-12));
    assertThat(differences.last("difference_se"))
        .isCloseTo(Math.sqrt(difference * (1 - difference) / 500), within(1e-12));

    TestTable rows =
        TestTable.parse(
            "scenario,parameter,set,multiply\nnow,,,\nnone,harvest_all,0,\ndouble,harvest_all,,2\nsame,harvest_all,0.1,");
    assertThat(
            of(managed, "initial 100", "threshold 10", "steps 30", "runs 500")
                .input("scenarios", rows)
                .run()
                .outputTable())
        .isEqualTo(run.outputTable());
  }

  @Test
  void aDifferenceCountsTheRunsThatFallInOneScenarioOnly() {
    // Half of the runs fall under each sign, and none under both.
    TestRun run =
        of(
                "param a = 0, sign = 1\nnext N = 10 + sign * a\ninit N = 20",
                "normal a=1",
                "steps 1",
                "runs 400",
                "threshold 10")
            .input("scenarios", TestTable.parse("scenario,sign\nplus,1\nminus,-1"))
            .run();
    double difference = 2 * summary(run, "extinct") - 1;
    assertThat(run.outputTable("differences").last("difference"))
        .isCloseTo(difference, within(1e-12));
    assertThat(run.outputTable("differences").last("difference_se"))
        .isCloseTo(Math.sqrt(1 - difference * difference) / 20, within(1e-12));
  }
}
