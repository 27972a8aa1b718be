package org.popdyn.nodes.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.model.Clock;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.Simulation;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.solve.SimulateNode;

class HuntingModelNodeTest {
  private static TestRun node(String settings) {
    return Simulation.with(new HuntingModelNode(), settings);
  }

  private static Model model(String settings) {
    return node(settings).run().outputModel();
  }

  @ParameterizedTest
  @CsvSource({
    "'', 17, 116475.879104",
    "delay:3 effort:0.1386, 17, 78577.8238175",
    "course:logistic, 17, 98060.1501757",
    "course:logistic delay:3 effort-growth:0.1747 start:2000, 2017, 88027.0435663"
  })
  void theIguanaMeetsTheReference(String settings, double time, double total) {
    assertThat(Simulation.value(model(settings), "total", time) / total).isCloseTo(1, within(1e-8));
  }

  /** For one delay the births are those of the history, so each sex relaxes exponentially. */
  @ParameterizedTest
  @CsvSource({
    "females, 4, 1, 4",
    "geometric, 4, 1, 2",
    "minimum, 4, 1, 1",
    "minimum, 2, 3, 2",
    "harmonic, 4, 1, 1.6"
  })
  void eachSexHasItsOwnRates(String mating, double females, double males, double matings) {
    String rates = "male-births:0.3 female-births:0.7 male-deaths:0.2 female-deaths:0.1";
    String start = " mating:" + mating + " females:" + females + " males:" + males;
    TestTable end =
        Simulation.of(model(rates + start + " effort:0.4 male-share:0.5 delay:2"), "times:2");
    assertThat(end.last("m")).isCloseTo(relaxed(males, 0.3 * 0.6 * matings, 0.4), within(1e-9));
    assertThat(end.last("f")).isCloseTo(relaxed(females, 0.7 * 0.6 * matings, 0.5), within(1e-9));
  }

  private static double relaxed(double start, double births, double deaths) {
    return births / deaths + (start - births / deaths) * Math.exp(-2 * deaths);
  }

  @ParameterizedTest
  @ValueSource(strings = {"females", "geometric", "minimum", "harmonic"})
  void equalSexesDeclineExponentiallyToTinyNumbers(String mating) {
    Model model = model("males:1 females:1 male-share:1 effort:1 eggs-lost:false mating:" + mating);
    assertThat(Simulation.value(model, "f", 50) / Math.exp(50 * (0.11 - 1.04)))
        .isCloseTo(1, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"females", "geometric", "minimum", "harmonic"})
  void anExtinctPopulationStaysExtinct(String mating) {
    TestRun run =
        new TestRun(new SimulateNode()).input(model("males:0 females:0 mating:" + mating)).run();
    assertThat(run.outputTable().numbers("total")).containsOnly(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "year,effort\n2000,0.1\n2001,0.5\n2002,0",
        "site,year,effort\n7,2000,0.1\n7,2001,0.5\n7,2002,0",
        "date,effort\n2000-01-01,0.1\n2001-01-01,0.5\n2002-01-01,0"
      })
  void tabulatedEffortsHoldForTheirYears(String table) {
    Model model = node("").input("hunting", TestTable.parse(table)).run().outputModel();
    assertThat(model.clock()).isEqualTo(table.startsWith("date") ? Clock.YEARS : null);
    assertThat(Simulation.value(model, "f", 2003) / 51178)
        .isCloseTo(Math.exp(3 * (0.11 - 0.04) - 1.11 * 0.6), within(1e-9));
  }

  @Test
  void choicesForATableThatIsNotConnectedGetAWarning() {
    assertThat(node("").run().warnings()).isEmpty();
    assertThat(node("hunting-after:mean").run().warnings()).hasSize(1);
  }

  @Test
  void headCountsAreNoEfforts() {
    TestRun run = node("").input("hunting", TestTable.parse("year,taken\n2000,300\n2001,500"));
    assertThatThrownBy(run::run).hasMessageContaining("has 300 at time 2000");
  }

  @Test
  void aLogisticEffortThatCannotMoveIsRefused() {
    assertThatThrownBy(node("course:logistic first-effort:0")::configure)
        .hasMessageContaining("never leaves 0 or 1");
  }

  @Test
  void anEffortMayExceedOneIfTheEggsAreSpared() {
    Model model =
        Simulation.with(new HuntingModelNode(), "eggs-lost:false effort:1.5").run().outputModel();
    assertThat(Simulation.value(model, "f", 2))
        .isCloseTo(51178 * Math.exp(2 * (0.11 - 0.04 - 1.5)), within(1e-4));
  }
}
