package org.popdyn.nodes.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.Simulation;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;

class HistoriesTest {
  private static final String LAGGED = "param N0 = 5\nN' = N(t - 2)\n";

  private static TestRun attach(String text, String settings) {
    return Simulation.with(new SetParametersNode(), settings)
        .input(Model.of(new EquationMember("m", text.replace(";", "\n"))))
        .input("history", TestTable.parse("time,N\n-2,100\n0,200"))
        .run();
  }

  @ParameterizedTest
  @ValueSource(strings = {"init N = 5", "init N = 1", "init N = N0", "history N = 5", ""})
  void theModelStartsWhereTheTableEnds(String start) {
    TestRun run = attach(LAGGED + start, "");
    assertThat(run.warnings()).isEmpty();
    assertThat(Simulation.value(run.outputModel(), "N", 2)).isCloseTo(200 + 300, within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({
    "init N = 2 * N0, '', 10",
    "init N = 5;history N = 5, '', 5",
    "init N = 5;history N = 1, '', 5",
    "init N = 5, initial:N=7, 7",
    "init N = N0, set:N0=8, 8",
    "'history N = 1;init N = integral(N(s), s, t - 2, t)', '', 300"
  })
  void aDeliberateStartIsKeptAndBothNumbersAreNamed(String start, String settings, int expected) {
    TestRun run = attach(LAGGED + start, settings);
    assertThat(run.warnings())
        .singleElement()
        .asString()
        .contains("starts at " + expected + ",", "has 200");
    assertThat(Simulation.value(run.outputModel(), "N", 2)).isCloseTo(expected + 300, within(1e-8));
  }

  @Test
  void aHistoryThatIsNeverReadGetsAWarning() {
    assertThat(attach("N' = -N", "").warnings())
        .singleElement()
        .asString()
        .contains("never reads 'N'");
    assertThat(attach("N' = -N;M' = 0;init M = N(t - 1)", "").warnings()).isEmpty();
    assertThat(attach("N' = -N;at 1: N = N(t - 2)", "").warnings()).isEmpty();
  }

  @Test
  void theTestOfAnEventAfterASeasonReadsTheHistory() {
    String model = "stages N;season wet;survive N -> N = 0.9;season dry;survive N -> N = 0.8;";
    assertThat(attach(model + "when N(t - 2) > 150 after wet: N = N / 2", "").warnings()).isEmpty();
  }

  @Test
  void anInputMayStillBeLacking() {
    assertThat(attach("input rain;N' = rain * N(t - 1);init N = 2 * 3", "").warnings())
        .singleElement()
        .asString()
        .contains("starts at 6,");
  }
}
