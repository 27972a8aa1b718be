package org.popdyn.nodes.viability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.popdyn.nodes.viability.Trials.STAGES;
import static org.popdyn.nodes.viability.Trials.TWO_YEARS;
import static org.popdyn.nodes.viability.Trials.matrices;
import static org.popdyn.nodes.viability.Trials.of;
import static org.popdyn.nodes.viability.Trials.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.model.Uncertainty;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;

class ShardsTest {
  private static TestRun trial(String kind) {
    Uncertainty estimates =
        new Uncertainty(List.of("s"), List.of(0.4), List.of(List.of(0.3), List.of(0.45)));
    return switch (kind) {
      case "numbers" ->
          of(matrices(TWO_YEARS), "initial 100", "runs 1001", "steps 60", "growth-runs 7");
      case "individuals" ->
          of(
                  text(STAGES).withUncertainty(estimates),
                  "demographic true",
                  "beta s=0.1",
                  "lognormal f=0.3",
                  "correlations s:f=0.5",
                  "runs 100",
                  "threshold 20",
                  "growth-runs 2")
              .input("scenarios", TestTable.parse("scenario,s\nnow,\nbetter,x1.1"));
      case "map" ->
          of("param r = 1\nnext N = r * N(t - 1)\ninit N = 3", "lognormal r=0.5", "runs 50");

      case "delay" ->
          of(
              "param r = 1.7, K = 10\nN' = r * N * (1 - N(t - 1) / K)\ninit N = 5",
              "lognormal K=2",
              "runs 40",
              "steps 100",
              "tolerance 1e-7");
      case "integral" ->
          of(
              "param b = 1\nlet born = b * N / (1 + N)\nN' = integral(born(s), s, t - 2, t) - N\ninit N = 2",
              "lognormal b=0.5",
              "runs 7",
              "steps 6");
      default ->
          of(
              "param b = 1\npopulation n to age 4\nbirth n = b from age 1\ndeath n = 0.3\ninit n = 9 * stable(n)",
              "lognormal b=0.5",
              "runs 7",
              "steps 5",
              "catastrophe-probability 0.3",
              "catastrophe-multiplies n=0.5");
    };
  }

  private static List<TestTable> outputs(TestRun run) {
    return new ViabilityNode()
        .definition().outputs().stream().map(port -> run.outputTable(port.key())).toList();
  }

  private static List<List<String>> parts(String kind, String... shards) {
    List<List<String>> rows = new ArrayList<>();
    for (String shard : shards) {
      rows.addAll(trial(kind).set("shard", shard).run().outputTable("parts").rows());
    }
    return rows;
  }

  private static TestRun merging(String kind, List<List<String>> rows) {
    return trial(kind).input("parts", new TestTable(Parts.SPEC, rows));
  }

  @ParameterizedTest
  @ValueSource(strings = {"numbers", "individuals", "map", "delay", "integral", "age"})
  void threadsAndShardsChangeNoDigit(String kind) {
    TestRun whole = trial(kind).set("threads", "1").run();
    TestRun threaded = trial(kind).set("threads", "3").run();
    assertThat(outputs(threaded)).isEqualTo(outputs(whole));
    assertThat(threaded.warnings()).isEqualTo(whole.warnings());
    List<List<String>> rows = parts(kind, "3/3", "1 of 3", "2/3");
    Collections.shuffle(rows, new Random(1));
    rows.add(5, Parts.SPEC.names());
    assertThat(outputs(merging(kind, rows).run())).isEqualTo(outputs(whole));
    assertThat(trial(kind).set("seed", "2").set("runs", "7").run().outputTable().last("mean"))
        .isNotEqualTo(trial(kind).set("runs", "7").run().outputTable().last("mean"));
  }

  @Test
  void moreStepsOnlyAddRows() {
    List<List<String>> longer = trial("individuals").set("steps", "9").run().outputTable().rows();
    assertThat(longer)
        .containsAll(trial("individuals").set("steps", "5").run().outputTable().rows());
  }

  @Test
  void theLineOfAModelsFormatDoesNotPartShards() {
    String saved = "# PopDyn model format 1\n" + Trials.STAGES;
    TestTable parts = of(saved, "runs 5", "beta s=0.1").run().outputTable("parts");
    TestRun merged = of(Trials.STAGES, "runs 5", "beta s=0.1").input("parts", parts).run();
    assertThat(Trials.summary(merged, "runs")).isEqualTo(5);
  }

  @Test
  void missingRepeatedDamagedAndForeignPartsAreRefused() {
    assertThatThrownBy(merging("map", parts("map", "1/3", "3/3"))::run)
        .hasMessageContaining("lacks shard 2/3");
    assertThatThrownBy(merging("map", parts("map", "1/2", "2/2", "1/2"))::run)
        .hasMessageContaining("Shard 1/2 is given twice");
    assertThatThrownBy(merging("map", parts("map", "1/2", "2/3"))::run)
        .hasMessageContaining("in the same way");
    List<List<String>> rows = parts("map", "1/2", "2/2");
    assertThatThrownBy(merging("map", rows.subList(1, rows.size()))::run)
        .hasMessageContaining("only 52 of the 53 rows of shard 1/2");
    assertThatThrownBy(merging("map", rows).set("seed", "2")::run).hasMessageContaining("seed");
    assertThatThrownBy(merging("map", rows).set("threshold", "2")::run)
        .hasMessageContaining("threshold");
    assertThatThrownBy(merging("map", rows).set("initial", "4")::run)
        .hasMessageContaining("another model, start");
    assertThatThrownBy(merging("map", rows).set("lognormal", "r=0.4")::run)
        .hasMessageContaining("other noise");
    assertThatThrownBy(merging("map", rows).set("shard", "1/2")::run)
        .hasMessageContaining("leave the shard empty");
    assertThat(merging("map", rows).set("quantiles", "10").run().outputTable().last("q10"))
        .isEqualTo(trial("map").set("quantiles", "10").run().outputTable().last("q10"));
    List<String> cut = new ArrayList<>(rows.get(9));
    cut.set(4, cut.get(4).substring(0, cut.get(4).length() - 3));
    rows.set(9, cut);
    assertThatThrownBy(merging("map", rows)::run).hasMessageContainingAll("line 11", "cut short");
  }
}
