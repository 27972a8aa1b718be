package org.popdyn.nodes.manage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.Simulation;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.evaluate.EvaluateNode;
import org.popdyn.nodes.solve.SolveAgeNode;

class AgeActionsTest {
  /** 40 individuals aged 0 to 4, who only grow older. */
  private static final Model HERD =
      Model.of(
          new EquationMember(
              "m",
              "population n to age 20\nbirth n = 0\ndeath n = 0\ninit n = 10 to age 4\nR' = 0\ninit R = 8"));

  private static TestRun manage(String settings, Model model) {
    return Simulation.with(new ManageNode(), settings).input(model).run();
  }

  /** At time 1 the herd is aged 1 to 5. Each result is for time 2. */
  @ParameterizedTest
  @CsvSource({
    "action:harvest timing:once from:1 share:0.5 from-age:2 to-age:4, n_taken, 10",
    "action:harvest timing:repeated share:0.5, n_taken, 30",
    "action:harvest rate:0.6931471805599453 from:1, n_taken, 20",
    // Those aged 0 to 1 are exposed for 0 to 1 units of time: 10 / e of them die.
    "action:harvest rate:1 to-age:1, n_taken, 3.678794411714",
    "action:quota timing:once from:1 amount:7 from-age:3, n_taken, 7",
    "action:quota timing:once from:1 amount:70 from-age:3, n_taken, 20",
    "action:quota timing:once from:1 amount:70 from-age:9, n_taken, 0",
    "action:quota amount:3 from-age:1 until:1.5, n_taken, 4.5",
    "action:quota amount:100, n_taken, 40",
    "action:quota amount:0 from-age:9, n_taken, 0",
    "action:release timing:repeated amount:6 from-age:1 to-age:4, n_released, 12",
    "action:release timing:once from:1 amount:6 to-age:0.5, n_released, 6"
  })
  void whatIsCountedIsWhatTheHerdLosesOrGains(String settings, String tally, double expected) {
    TestTable result = Simulation.of(manage("state:n " + settings, HERD).outputModel(), "times:2");
    assertThat(result.last(tally)).isCloseTo(expected, within(1e-6));
    assertThat(result.last("total_n"))
        .isCloseTo(tally.equals("n_taken") ? 40 - expected : 40 + expected, within(1e-6));
  }

  @Test
  void aTableActsOnAgesAndOnStatesAndAddsToEarlierTotals() {
    Model first = manage("state:n action:quota timing:once from:0.5 amount:20", HERD).outputModel();
    String table =
        "action,state,timing,size,from,from age,to age\nharvest,n,once,1,1,2,3\nquota,R,continuous,1,,,";
    TestRun run =
        new TestRun(new ManageNode()).input(first).input("actions", TestTable.parse(table)).run();
    TestTable result = Simulation.of(run.outputModel(), "times:2");
    assertThat(run.warnings()).isEmpty();
    assertThat(result.last("n_taken")).isCloseTo(25, within(1e-6));
    assertThat(result.last("R")).isCloseTo(6, within(1e-6));
    assertThat(result.last("R_taken")).isCloseTo(2, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "state:n action:release amount:1 to-age:2, only in pulses",
    "state:n action:release amount:1 timing:repeated, needs the ages",
    "state:n action:release amount:1 timing:repeated to-age:25, nobody in 'n' lives beyond age 20",
    "state:n action:harvest rate:1 from-age:2 to-age:2, from age 2 to age 3",
    "state:R action:harvest rate:1 from-age:2, no range of ages",
    "action:harvest rate:1, Say which state is managed"
  })
  void whatCannotBeDoneIsRefused(String settings, String message) {
    assertThatThrownBy(() -> manage(settings, HERD))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  /** The stable density is 50 exp(-age / 2), and the population grows at the rate 0.4. */
  private static final Model STABLE =
      Model.of(
          new EquationMember(
              "m",
              "population n\nsize old = total(n, age >= 3)\nbirth n = 0.5\ndeath n = 0.1\ninit n = 100 * stable(n)"));

  @ParameterizedTest
  @CsvSource({"action:quota amount:1 from-age:3", "action:harvest rate:0.3 from-age:3"})
  void anActionLeavesTheStartAlone(String settings) {
    assertThat(Simulation.of(manage(settings, STABLE).outputModel(), "times:0,1").numbers("old")[0])
        .isCloseTo(100 * Math.exp(-1.5), within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "action:harvest rate:0.3, 0.1, includes the continuous harvest, 0",
    "action:harvest rate:0.3 from:5, 0.4, so it does not count, 0",
    "action:quota amount:1, 0.4, as a quota does, 1",
    "action:harvest timing:repeated share:0.5, 0.4, leaves out the events, 1"
  })
  void theDemographySaysWhatItCounts(String settings, double r, String note, int warnings) {
    TestRun run =
        Simulation.with(new SolveAgeNode(), "times:1")
            .input(manage(settings, STABLE).outputModel())
            .run();
    TestTable table = run.outputTable("demography");
    assertThat(table.last("r")).isCloseTo(r, within(1e-10));
    assertThat(table.rows().get(0).get(table.spec().require("note"))).contains(note);
    assertThat(run.warnings()).hasSize(warnings).allMatch(text -> text.contains(note));
  }

  @Test
  void aQuotaCountsAtAGivenSizeAndIsTabulatedApart() {
    Model model = manage("action:quota amount:10", STABLE).outputModel();
    TestRun run =
        Simulation.with(new SolveAgeNode(), "times:1 rates-at:total_n=100").input(model).run();
    assertThat(run.outputTable("demography").last("r")).isCloseTo(0.3, within(1e-10));
    TestTable rates =
        Simulation.with(new EvaluateNode(), "held:total_n=50")
            .set("expressions", "d = death n, h = harvest n")
            .input(model)
            .run()
            .outputTable();
    assertThat(rates.last("d")).isEqualTo(0.1);
    assertThat(rates.last("h")).isEqualTo(0.2);
  }
}
