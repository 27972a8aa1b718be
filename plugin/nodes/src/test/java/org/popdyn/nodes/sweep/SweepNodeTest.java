package org.popdyn.nodes.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.CancelledException;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.measure.Models;

/** The points, tables and refusals of a sweep, whatever the kind of model. */
class SweepNodeTest {
  private static final Model RICKER = Sweeps.model(Sweeps.RICKER);
  private static final List<String> OUTPUTS = List.of("regimes", "attractor", "trajectories");

  @Test
  void theFirstAxisChangesFastest() {
    TestRun run = Sweeps.host(RICKER, "x=r=1.5:3:16", "y=x=1:100:2:log").run();
    TestTable table = run.outputTable("regimes");
    assertThat(table.spec().names())
        .containsExactly(
            "r", "x_start", "regime", "period", "min", "max", "mean", "lyapunov", "problem");
    assertThat(table.rows().get(23)).startsWith("2.2", "100", "cycle", "2");
    assertThat(Sweeps.labels(table).get(11)).isEqualTo("cycle 4");
    assertThat(run.published())
        .containsEntry("chaos_points", 8.0)
        .containsEntry("undecided_points", 2.0);
    assertThat(run.warnings())
        .singleElement()
        .asString()
        .contains("2 of 32 points are undecided", "r = 2,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "next N = N + 0.1 * N * (N / 20 - 1) * (1 - N / 100); init N = 1 | N=19.99:20.01:2",
        "N' = N * (N / 20 - 1) * (1 - N / 100); init N = 1 | N_start=19.99:20.01:2",
        "N' = N * (N(t - 0.01) / 20 - 1) * (1 - N / 100); init N = 1 | total=19.99:20.01:2",
        "stages j, a; init j = 1, a = 1; survive j -> a = 1; survive a -> a = 0.5;"
            + " breed a -> j = a / (10 + a) * exp(-a / 1000) | total_start=10:40:2",
        "population n to age 5; size W = total(n); birth n = 3 * W / (10 + W) * exp(-W / 100); death n = 1;"
            + " init n = exp(-age) | n_scale=1:20:2"
      })
  void aStartingValueMapsTheBasinsOfAnAlleeModel(String text, String axis) {
    assertThat(Sweeps.labels(Sweeps.regimes(Sweeps.model(text), "x=" + axis)))
        .containsExactly("extinct", "equilibrium");
  }

  @Test
  void theRatesOfANumericMatrixHaveNames() {
    TestTable table = Sweeps.regimes(Models.matrix(), "x=breed_adult_to_young=0.18:2:2");
    assertThat(Sweeps.labels(table)).containsExactly("extinct", "unbounded");
    assertThat(table.numbers("lyapunov")[0]).isCloseTo(Math.log(0.9), within(1e-12));
  }

  @Test
  void anEmptyCellOfAScenarioFollowsTheModel() {
    Model model =
        Sweeps.model(
            "param r = 2, K = 10 * r; next x = r * x / (1 + x / K); let half = K / 2; init x = half");
    TestRun run =
        Sweeps.host(model, "trajectory-points=9", "to=2")
            .input(
                "scenarios", TestTable.parse("scenario,r,K,x\nas is,,,\nrich,3,x2,\npoor,x0.25,,7"))
            .run();
    assertThat(
            run.outputTable("regimes").rows().stream()
                .map(row -> String.join(",", row.subList(0, 5))))
        .containsExactly(
            "as is,2,20,10,equilibrium", "rich,3,60,30,equilibrium", "poor,0.5,5,7,extinct");
    TestTable runs = run.outputTable("trajectories");
    assertThat(runs.spec().names())
        .containsExactly("scenario", "r", "K", "x_start", "time", "x", "total");
    assertThat(runs.numbers("x")).hasSize(9).containsSequence(30, 60, 90);
  }

  @Test
  void scenariosWithoutNamesAreNumberedAndCrossedWithAnAxis() {
    TestTable table =
        Sweeps.host(RICKER, "x=x=1:2:2")
            .input("scenarios", TestTable.parse("r\n1.5\n2.2"))
            .run()
            .outputTable("regimes");
    assertThat(Models.texts(table, "scenario")).containsExactly("1", "1", "2", "2");
    assertThat(table.numbers("period")).containsExactly(1, 1, 2, 2);
  }

  @Test
  void theAttractorHasEachValueOfACycleOnce() {
    TestTable table =
        Sweeps.host(RICKER, "x=r=1.4:3:3", "dots=50", "quantity=x").run().outputTable("attractor");
    assertThat(table.spec().names()).containsExactly("r", "regime", "x", "sampled");
    double[] x = table.numbers("x");
    assertThat(x).hasSize(1 + 2 + 50);
    assertThat(x[1] + x[2]).isCloseTo(20, within(1e-9));
    assertThat(x[52]).isCloseTo(x[51] * Math.exp(3 * (1 - x[51] / 10)), within(1e-12));
  }

  @Test
  void anOrbitDiagramSaysThatItHasPeaksAndGaps() {
    TestRun run =
        Sweeps.host(Sweeps.model("param r = 1; N' = 1 + r * N; init N = 3"), "x=r=-1:1:2").run();
    assertThat(Models.texts(run.outputTable("attractor"), "sampled")).containsExactly("peak");
    assertThat(run.warnings()).anyMatch(warning -> warning.endsWith("which is at 1 of 2 points."));
  }

  @Test
  void aTrajectoryThatFailsKeepsItsRowsAndTheOthers() {
    TestRun run =
        Sweeps.host(
                Sweeps.model("param k = 1; N' = k * N^2; init N = 1"),
                "x=k=-1:1:2",
                "trajectory-points=2",
                "times=0.5, 3")
            .run();
    assertThat(run.outputTable("trajectories").numbers("N"))
        .containsExactly(new double[] {1 / 1.5, 0.25, 2}, within(1e-6));
    assertThat(run.warnings())
        .anyMatch(warning -> warning.startsWith("The trajectory of k = 1 ends early."));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        Sweeps.RICKER + " | x=r=1.5:3.5:23 | y=x=1:10:2",
        Sweeps.RICKER + " | hypercube=r=1:3, x=1:50:log | samples=17",
        "param r = 1; N' = r * N * (1 - N(t - 1)); init N = 0.5 | x=r=1:2:4 | step=25"
      })
  void shardsOnAnyThreadsAreExactlyOneRun(String text, String first, String second) {
    Function<String, TestRun> part =
        shard ->
            Sweeps.host(
                    Sweeps.model(text),
                    first,
                    second,
                    "trajectory-points=99",
                    "dots=5",
                    "shard=" + shard)
                .also("threads=" + (shard.isEmpty() ? 1 : 2))
                .run();
    TestRun whole = part.apply("");
    List<TestRun> parts = IntStream.rangeClosed(1, 5).mapToObj(i -> part.apply(i + "/5")).toList();
    for (String output : OUTPUTS) {
      assertThat(parts.stream().flatMap(each -> each.outputTable(output).rows().stream()).toList())
          .isNotEmpty()
          .isEqualTo(whole.outputTable(output).rows());
    }
  }

  @Test
  void aLargeSweepLeavesItsDetailsEmptyAndSaysSo() {
    TestRun run = Sweeps.host(RICKER, "x=r=1:1.5:9", "attractor-points=8").run();
    assertThat(run.outputTable("attractor").rows()).isEmpty();
    assertThat(run.warnings())
        .singleElement()
        .asString()
        .contains("raise 'Most points with attractors'");
  }

  @Test
  void aStageThatNoScenarioStartsKeepsItsOneIndividual() {
    TestRun run =
        Sweeps.host(Models.matrix())
            .input("scenarios", TestTable.parse("name,adult\na,\nb,5"))
            .run();
    assertThat(run.outputTable("regimes").numbers("adult_start")).containsExactly(1, 5);
  }

  @Test
  void anAxisThatNothingReadsIsPointedOut() {
    Model model = Sweeps.model("param first = 1; next x = x / 2; init x = first");
    assertThat(Sweeps.host(model, "x=first=1:2:2", "initial=5").run().warnings())
        .anyMatch(warning -> warning.startsWith("Varying 'first' has no effect"));
  }

  @Test
  void aMapHasNoRowsBetweenItsCensuses() {
    assertThatThrownBy(
            () -> Sweeps.host(RICKER, "x=r=1:2:2", "trajectory-points=2", "step=0.5").run())
        .hasMessageContaining("no census at time 0.5");
  }

  @Test
  void cancelStopsIt() {
    assertThatThrownBy(() -> Sweeps.host(RICKER, "x=r=3:4:10000000").cancelled().run())
        .isInstanceOf(CancelledException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x= | y= | Say what to vary",
        "x=r=1:3 | y= | is not of the form name=from:to:count",
        "x=r=1:3:0.1 | y= | It is no step",
        "x=r=1:3:1 | y= | One value cannot span a range",
        "x=r=1:1:5 | y= | must differ",
        "x=r=1,5:3:4 | y= | with a decimal point",
        "x=r=0:3:4:log | y= | cannot reach or cross 0",
        "x=R=1:3:4 | y= | no parameter or state 'R'. Did you mean 'r'?",
        "x=r=1:3:4 | y=r=1:2:2 | 'r' is varied twice",
        "x=x=1:3:4 | y=x_start=1:2:2 | 'x_start' is varied twice",
        "x=x=1:3:4 | y=total=1:2:2 | Vary either",
        "x=r=1:3:10001 | y=x=1:2:10000 | the limit is 100 million",
        "x=r=1:3:4 | quantity=X | Did you mean 'x'?",
        "x=r=1:3:4 | shard=0/4 | They count from 1",
        "x= | hypercube=r=1:3:9 | is not of the form name=from:to,"
      })
  void badSettingsAreRefusedInWords(String first, String second, String message) {
    assertThatThrownBy(() -> Sweeps.host(RICKER, first, second).run())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
