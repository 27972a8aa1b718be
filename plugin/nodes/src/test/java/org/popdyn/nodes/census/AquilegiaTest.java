package org.popdyn.nodes.census;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.SparseMatrix;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.model.MatrixModelNode;

/** The columbine census, against popbio's matrices. */
class AquilegiaTest {
  private static final String YEARLY =
      "group-by=year|share-by=fruits|bank=seed|bank-size=10000|bank-survival=0.126|seeds-per-fruit=120";
  private static final Pattern CELL = Pattern.compile("([AU])\\[(\\w+)<-(\\w+)]");

  private static TestRun run(String settings) {
    return Census.node(TestTable.shared("aquilegia_transitions.csv"), settings).run();
  }

  @Test
  void everyExpectedValueIsMetAndEveryOtherCellIsZero() {
    TestRun yearly = run(YEARLY + "|empty-stages=zero");
    TestRun pooled = run("survival-only=true");
    Map<SparseMatrix, Integer> listed = new HashMap<>();
    List<List<String>> expected =
        TestTable.shared("expected.csv").rows().stream()
            .filter(row -> row.get(0).startsWith("aquilegia"))
            .toList();
    assertThat(expected).hasSize(98);
    for (List<String> row : expected) {
      String name = row.get(0).split("/")[1];
      MatrixMember member = Census.matrix(name.equals("pooled") ? pooled : yearly, name);
      Matcher cell = CELL.matcher(row.get(1));
      double actual;
      if (cell.matches()) {
        SparseMatrix matrix =
            cell.group(1).equals("U") ? member.split().survival() : member.matrix();
        actual =
            matrix.rate(
                member.states().indexOf(cell.group(3)), member.states().indexOf(cell.group(2)));
        listed.merge(matrix, 1, Integer::sum);
      } else {
        assertThat(row.get(1)).isEqualTo("lambda");
        actual =
            yearly.outputTable("lambda")
                .numbers("lambda")[yearly.outputModel().memberNames().indexOf(name)];
      }
      assertThat(actual)
          .as(row.toString())
          .isCloseTo(Double.parseDouble(row.get(2)), withinPercentage(1e-7));
    }
    listed.forEach(
        (matrix, cells) ->
            assertThat(
                    Arrays.stream(Census.rows(matrix))
                        .flatMapToDouble(Arrays::stream)
                        .filter(rate -> rate != 0))
                .hasSize(cells));
  }

  /** Plots leave this table only when all their plants have died. */
  @Test
  void noPlotIsLeftOut() {
    assertThat(run(YEARLY).outputModel()).isEqualTo(run(YEARLY + "|same-area=true").outputModel());
  }

  @Test
  void theStagesFallIntoTheOrderOfTheLifeCycle() {
    assertThat(Census.matrix(run(YEARLY), "1996").states())
        .containsExactly("seed", "recruit", "small", "large", "flower");
  }

  @Test
  void theYearsWithGapsAreSetAsideByDefault() {
    TestRun run = run(YEARLY);
    assertThat(Census.matrix(run, "2002").problem()).contains("Nobody in 'recruit', 'flower'");
    assertThat(Census.matrix(run, "2003").problem()).contains("No next census");
    assertThat(run.warnings()).hasSize(2);
  }

  @Test
  void theDefaultsAskHowPlantsReproduce() {
    TestRun run = Census.node(TestTable.shared("aquilegia_transitions.csv"), "");
    assertThatThrownBy(run::run).hasMessageContainingAll("share the recruits", "'fruits'");
  }

  @Test
  void matrixModelReadsTheCellsBack() {
    TestRun census = run(YEARLY + "|empty-stages=pooled");
    assertThat(
            new TestRun(new MatrixModelNode())
                .input("data", census.outputTable("cells"))
                .run()
                .outputModel())
        .isEqualTo(census.outputModel());
  }
}
