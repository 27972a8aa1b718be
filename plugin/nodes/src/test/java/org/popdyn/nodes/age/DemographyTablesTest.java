package org.popdyn.nodes.age;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.popdyn.nodes.age.Runs.model;
import static org.popdyn.nodes.age.Runs.run;

import org.junit.jupiter.api.Test;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.solve.SolveAgeNode;

class DemographyTablesTest {
  private static final Model SEXES =
      model(
          "population f, m to age 2",
          "size F = total(f)\nsize M = total(m)",
          "birth f = 3 * M / (F + M)\ndeath f = 0.5\ninit f = exp(-age)",
          "birth m = 1\ndeath m = 0\ninit m = 1");

  private static String cell(TestTable table, int row, String column) {
    return table.rows().get(row).get(table.spec().require(column));
  }

  @Test
  void aPopulationWithoutResultsKeepsItsRowAndTheRunGoesOn() {
    TestRun run = run(new SolveAgeNode(), SEXES, "times", 1, "ages", "0, 1, 3");
    TestTable table = run.outputTable("demography");
    assertThat(cell(table, 0, "R0")).isEmpty();
    assertThat(cell(table, 0, "problem")).contains("ratio of two sizes");
    assertThat(table.last("R0")).isCloseTo(2, within(1e-12));
    assertThat(run.published()).containsKeys("R0_m", "r_m").doesNotContainKey("R0_f");
    assertThat(run.outputTable("ages").numbers("age")).endsWith(0, 1);
    assertThat(run.outputTable().last("F")).isPositive();
  }

  @Test
  void givenSizesAreUsedAndNoted() {
    TestRun run = run(new SolveAgeNode(), SEXES, "times", 1, "ages", 2, "rates-at", "F=2, M=1");
    assertThat(run.published().get("r_f")).isCloseTo(0.5, within(1e-12));
    assertThat(cell(run.outputTable("demography"), 0, "note")).contains("F = 2", "M = 1");
    assertThat(run.outputTable("ages").numbers("stable_age")[0])
        .isCloseTo(Math.exp(-2), within(1e-12));
    assertThatThrownBy(() -> run(new SolveAgeNode(), SEXES, "rates-at", "FF=2"))
        .isInstanceOf(BadSettingException.class)
        .hasMessageContaining("Did you mean 'F'?");
  }
}
