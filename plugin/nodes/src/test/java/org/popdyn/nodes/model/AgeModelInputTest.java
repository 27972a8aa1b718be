package org.popdyn.nodes.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.Nodes;
import org.popdyn.nodes.Simulation;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;

/** What the nodes for other kinds of model do with one that has continuous age. */
class AgeModelInputTest {
  private static final Model MODEL =
      Model.of(
          new EquationMember(
              "m",
              "param N0 = 1\ninput frost\npopulation n\nbirth n = 0\ndeath n = frost * R\ninit n = N0 * exp(-age)\nR' = 0\ninit R = 1"));

  @Test
  void parametersStatesInputsAndTheCalendarCanBeSet() {
    Model set =
        Simulation.with(new SetParametersNode(), "set:N0=50 calendar:days origin:2021-01-01")
            .input(MODEL)
            .input("state", TestTable.parse("state,value\nR,0.5"))
            .input("series", TestTable.parse("date,frost\n2021-01-01,0\n2021-01-03,2"))
            .run()
            .outputModel();
    assertThat(Simulation.value(set, "total_n", 2)).isCloseTo(50 * Math.exp(-1), within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "project, '', leslie-model",
    "simulate, '', solve-age",
    "matrix-analysis, '', leslie-model",
    "ltre, '', leslie-model",
    "plot-life-cycle, '', leslie-model",
    "set-parameters, initial:n=5, starts from a density at each age",
    "set-parameters, set:n=5, starts from a density at each age"
  })
  void aRefusalNamesWhatToUse(String id, String settings, String message) {
    TestRun run = Simulation.with(Nodes.withId(id).orElseThrow(), settings).input(MODEL);
    assertThatThrownBy(run::configure)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
    assertThatThrownBy(run::run)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"history, has no history", "state, table of counts by age"})
  void aTableCannotStartAPopulation(String port, String message) {
    TestRun run =
        new TestRun(new SetParametersNode())
            .input(MODEL)
            .input(port, TestTable.parse("time,n\n0,5"));
    assertThatThrownBy(run::run)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
