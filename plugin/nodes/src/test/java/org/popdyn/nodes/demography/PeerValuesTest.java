package org.popdyn.nodes.demography;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.popdyn.nodes.demography.Runs.matrices;
import static org.popdyn.nodes.demography.Runs.sum;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;

/** Every deterministic answer of popbio, popdemo and Rage for the public matrices. */
class PeerValuesTest {
  private static final Set<String> STOCHASTIC =
      Set.of(
          "stochastic_lambda",
          "stochastic_lambda_tuljapurkar",
          "mean_one_step_growth",
          "quasi_extinction_by_50");

  private final Map<String, TestRun> runs = new HashMap<>();

  @ParameterizedTest
  @CsvSource({
    "loggerhead",
    "killer_whale",
    "teasel",
    "desert_tortoise",
    "hudsonia",
    "compadre_sample"
  })
  void theResultsAreThePeers(String file) {
    TestTable table = TestTable.shared(file + ".csv");
    int compared = 0;
    for (List<String> row : TestTable.shared("expected.csv").rows()) {
      String[] dataset = row.get(0).split("/");
      if (dataset[0].equals(file) && !STOCHASTIC.contains(row.get(1))) {
        double wanted = Double.parseDouble(row.get(2));
        double tolerance = Double.parseDouble(row.get(3)) * Math.abs(wanted) + 1e-12;
        assertThat(result(file, table, dataset.length > 1 ? dataset[1] : "A", row.get(1)))
            .as("%s %s", row.get(0), row.get(1))
            .isCloseTo(wanted, within(tolerance));
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(30);
  }

  private double result(String file, TestTable table, String matrix, String quantity) {
    String[] parts = quantity.split("\\[|<-|]");
    String name = parts[0];
    if (name.equals("lambda_of_cycle")) {
      return Runs.analyse(matrices(table, "role", "seasons")).outputTable().last("lambda");
    }
    if (name.startsWith("ltre_vs_")) {
      String reference = name.substring("ltre_vs_".length()).replace("_sum", "");
      TestRun run = Runs.ltre(matrices(table), "reference", reference).run();
      return parts.length == 1
          ? sum(run.outputTable("summary"), "sum_by_cell", "matrix", matrix)
          : ofCell(run, "contribution", matrix, parts);
    }
    boolean mean = matrix.equals("mean");
    TestRun run =
        runs.computeIfAbsent(mean ? "mean" : "all", key -> Runs.analyse(model(file, table, mean)));
    return switch (parts.length) {
      case 1 -> sum(run.outputTable(), name, "matrix", matrix);
      case 2 -> sum(run.outputTable("stages"), name, "matrix", matrix, "stage", parts[1]);
      default -> ofCell(run, name, matrix, parts);
    };
  }

  private static double ofCell(TestRun run, String column, String matrix, String[] parts) {
    TestTable cells = run.outputTable("cells");
    return sum(cells, column, "matrix", matrix, "to_stage", parts[1], "from_stage", parts[2]);
  }

  private static Model model(String file, TestTable table, boolean mean) {
    return file.equals("teasel")
        ? matrices(table, "parents", "flowering", "offspring", "seed1,small,medium,large")
        : mean ? matrices(table, "role", "mean") : matrices(table);
  }

  @Test
  void inTheDatabaseSampleEveryMissingNumberHasItsReason() {
    TestTable index = TestTable.shared("compadre_sample_index.csv");
    TestRun run = Runs.analyse(matrices(TestTable.shared("compadre_sample.csv")));
    TestTable summary = run.outputTable();
    assertThat(summary.rows()).hasSize(299);
    List<String> columns = summary.spec().names();
    for (List<String> row : summary.rows()) {
      String problem = row.get(columns.size() - 1);
      for (int i = 0; i < columns.size() && !row.get(1).isEmpty(); i++) {
        if (summary.spec().column(i).isNumber() && !columns.get(i).endsWith("_start")) {
          assertThat(row.get(i).isEmpty())
              .as("%s of %s", columns.get(i), row.get(0))
              .isEqualTo(problem.matches(".*\\b" + columns.get(i) + "[,:].*"));
        }
      }
    }
    assertThat(Runs.cells(summary, "problem", "lambda", "")).hasSize(5).noneMatch(String::isEmpty);
    for (List<String> row : index.rows()) {
      // Counted from the end, as a species or a journal may hold a comma.
      List<String> flags = row.subList(row.size() - 4, row.size() - 1);
      if (flags.get(0).equals("FALSE")) {
        assertThat(Runs.cells(summary, "irreducible", "matrix", row.get(0)).get(0))
            .isEqualToIgnoringCase(flags.get(1));
        assertThat(Runs.cells(summary, "primitive", "matrix", row.get(0)).get(0))
            .isEqualToIgnoringCase(flags.get(2));
      }
    }
    assertThat(Runs.cells(run.outputTable("eigenvalues"), "problem", "re", "")).hasSize(5);
  }
}
