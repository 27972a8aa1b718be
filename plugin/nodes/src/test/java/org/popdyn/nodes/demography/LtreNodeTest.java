package org.popdyn.nodes.demography;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.popdyn.nodes.demography.Runs.cells;
import static org.popdyn.nodes.demography.Runs.ltre;
import static org.popdyn.nodes.demography.Runs.matrices;
import static org.popdyn.nodes.demography.Runs.sum;
import static org.popdyn.nodes.demography.Runs.text;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Role;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;

class LtreNodeTest {
  /** Lambda is s (1 + f). */
  private static String annual(double survival, double fertility) {
    return "stages all\nparam s = %s, f = %s, births = s * f\n".formatted(survival, fertility)
        + "survive all -> all = s\nbreed all -> all = births\n";
  }

  private static Model years(String names, double... rates) {
    List<EquationMember> members = new ArrayList<>();
    for (String name : names.split(" ")) {
      int at = 2 * members.size();
      members.add(new EquationMember(name, annual(rates[at], rates[at + 1])));
    }
    return Model.of(Role.BATCH, members);
  }

  @Test
  void contributionsByParameterAreExactForAProduct() {
    TestRun run = ltre(years("wet dry", 0.8, 1, 0.6, 0.5), "reference", "wet").run();
    TestTable parameters = run.outputTable("parameters");
    assertThat(cells(parameters, "parameter", "matrix", "dry")).containsExactly("s", "f");
    assertThat(parameters.numbers("contribution"))
        .containsExactly(new double[] {-0.2 * 1.75, -0.5 * 0.7}, within(1e-14));
    assertThat(run.outputTable("summary").rows()).hasSize(1);
    for (String column : List.of("difference", "sum_by_cell", "sum_by_parameter")) {
      assertThat(run.outputTable("summary").last(column)).isCloseTo(-0.7, within(1e-14));
    }
    assertThat(run.warnings()).isEmpty();
  }

  @Test
  void aControlIsComparedWithTheModelAsItIsSet() {
    Model model = text(annual(0.8, 1));
    TestRun run = ltre(model, "set", "f=0.5").input("control", model).run();
    assertThat(run.outputTable("parameters").numbers("contribution"))
        .containsExactly(new double[] {0, -0.4}, within(1e-14));
    assertThat(run.outputTable("summary").last("reference_lambda")).isCloseTo(1.6, within(1e-14));
  }

  @Test
  void modelsThatDifferInTheirTextAreComparedByCellOnly() {
    Model other = text(annual(0.8, 1).replace("= births", "= births / 2"));
    TestRun run = ltre(other).input("control", text(annual(0.8, 1))).run();
    assertThat(run.outputTable().last("contribution")).isCloseTo(-0.4, within(1e-14));
    assertThat(cells(run.outputTable("parameters"), "problem").get(0)).contains("differ in more");
    assertThat(run.outputTable("summary").last("sum_by_parameter")).isNaN();
  }

  @Test
  void stagesAreMatchedByName() {
    Model one = matrices("to_stage,a,b\na,0,8\nb,0.5,0");
    Model other = matrices("to_stage,b,a\nb,0,0.5\na,10,0");
    TestTable cells = ltre(other).input("control", one).run().outputTable();
    assertThat(sum(cells, "contribution", "from_stage", "a")).isZero();
    assertThat(sum(cells, "contribution", "from_stage", "b"))
        .isCloseTo(2 * 0.5 / (2 * Math.sqrt(4.5)), within(1e-14));
  }

  @Test
  void theRandomDesignDividesTheVariance() {
    TestRun run = ltre(years("a b c", 0.5, 1, 0.6, 1.4, 0.7, 1.2), "design", "random").run();
    // The sensitivities are 2.2 and 0.6; the variances 0.01 and 0.04, and the covariance 0.01.
    double shared = 2.2 * 0.6 * 0.01;
    assertThat(run.outputTable("parameters").numbers("contribution"))
        .containsExactly(new double[] {0.0484 + shared, 0.0144 + shared}, within(1e-14));
    assertThat(sum(run.outputTable("pairs"), "contribution", "first", "s", "second", "f"))
        .isCloseTo(2 * shared, within(1e-14));
    double variance = (1 + 1.44 * 1.44 + 1.54 * 1.54 - 3.98 * 3.98 / 3) / 2;
    assertThat(run.outputTable("summary").last("variance")).isCloseTo(variance, within(1e-13));
    assertThat(sum(run.outputTable("pairs"), "contribution", "kind", "cells"))
        .isCloseTo(variance, within(1e-13));
  }

  @Test
  void theFactorialDesignGivesMainEffectsAndInteractions() {
    Model model = years("n/1 n/2 s/1 s/2", 0.8, 1, 0.8, 2, 0.4, 1, 0.4, 2);
    TestTable summary = ltre(model, "design", "factorial").run().outputTable("summary");
    assertThat(cells(summary, "matrix")).startsWith("n/*", "s/*", "*/1", "*/2", "n/1");
    double[] effects = {0.5, -0.5, -0.3, 0.3, -0.1, 0.1, 0.1, -0.1};
    for (String column : List.of("difference", "sum_by_cell", "sum_by_parameter")) {
      assertThat(summary.numbers(column)).containsExactly(effects, within(1e-14));
    }
    assertThatThrownBy(
            () -> ltre(years("n/1 n/2 s/1", 1, 1, 1, 1, 1, 1), "design", "factorial").run())
        .hasMessageContaining("none for 's/2'");
  }

  @Test
  void aBadOrForeignMatrixIsLeftOutOfTheMean() {
    Model model =
        matrices(
            "matrix,from,to,A\nalien,x,x,1\ngood,all,all,1.8\ngap,all,all,NA\nbad,all,all,0.6");
    TestRun run = ltre(model).run();
    TestTable summary = run.outputTable("summary");
    assertThat(sum(summary, "reference_lambda", "matrix", "good")).isCloseTo(1.2, within(1e-14));
    assertThat(cells(summary, "matrix", "lambda", "")).containsExactly("alien", "gap");
    assertThat(run.warnings()).hasSize(2).allMatch(warning -> warning.contains("is left out"));
    assertThatThrownBy(() -> ltre(model, "reference", "gap").run())
        .hasMessageContaining("The reference cannot be used");
  }

  @Test
  void contributionsThatMissTheDifferenceGetAWarning() {
    Model model = matrices("matrix,from,to,A\np,a,b,1\np,b,a,0.01\nq,a,b,1\nq,b,a,9");
    assertThat(ltre(model, "reference", "p").run().warnings())
        .singleElement()
        .asString()
        .contains("'q'", "where 2.9 is to be explained");
  }

  @Test
  void theParametersSayWhichDifferenceTheyExplain() {
    // The mean matrix is (0.4 + 8) / 2, and the model with the mean parameters 0.5 (1 + 5).
    TestRun run = ltre(years("poor rich", 0.2, 1, 0.8, 9)).run();
    TestTable summary = run.outputTable("summary");
    assertThat(summary.last("difference")).isCloseTo(3.8, within(1e-14));
    assertThat(summary.last("difference_by_parameter")).isCloseTo(5, within(1e-14));
    assertThat(summary.last("sum_by_parameter")).isCloseTo(5, within(1e-14));
    assertThat(run.warnings()).hasSize(2).allMatch(warning -> warning.contains("mean parameters"));
  }

  @Test
  void doubtfulSurvivalIsNamed() {
    assertThat(ltre(years("a b c", 0.9, 1, 1, 1, 1.1, 1)).run().warnings())
        .anyMatch(warning -> warning.startsWith("Matrix 'b': Individuals in 'all' never die"))
        .anyMatch(warning -> warning.startsWith("Matrix 'c': Survival out of 'all' sums to 1.1"))
        .noneMatch(warning -> warning.contains("'a'"));
  }

  @Test
  void oneMatrixIsNothingToCompare() {
    assertThatThrownBy(() -> ltre(text(annual(1, 1))).run())
        .hasMessageContaining("nothing to compare");
  }
}
