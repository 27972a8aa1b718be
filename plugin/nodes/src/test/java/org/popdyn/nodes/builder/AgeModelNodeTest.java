package org.popdyn.nodes.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.popdyn.nodes.builder.AgeModels.model;
import static org.popdyn.nodes.builder.AgeModels.node;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.Simulation;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.setting.BadSettingException;

class AgeModelNodeTest {
  /** Its stationary ages are exp(-age / 2) if crowding lowers fertility. */
  private static final String RATES = "death:0.5;birth:2;fertile-from:1;last-age:6;";

  @Test
  void runsWithItsDefaults() {
    TestRun run = node(null, null, null).run();
    TestTable result = Simulation.of(run.outputModel(), "times:0,5");
    assertThat(run.warnings()).isEmpty();
    assertThat(result.spec().names()).startsWith("time", "W", "N", "B");
    assertThat(result.numbers("N")[0]).isCloseTo(100, within(1e-6));
    assertThat(result.last("N")).isGreaterThan(100);
  }

  @Test
  void crowdedDeathsGiveTheLogisticCurve() {
    Model model =
        model(
            "death:d;birth:0.8;parameters:d=0.3;density:logistic;density-on:mortality;start:2000",
            null);
    assertThat(Simulation.value(model, "N", 2006))
        .isCloseTo(1000 / (1 + 9 * Math.exp(-3)), within(1e-5));
  }

  /** The adults' density 1 / integral of exp(-a / 2) from 1 to 6 makes W the given size. */
  @ParameterizedTest
  @CsvSource({"logistic, 1000", "allee, 1000", "allee, 50"})
  void aStationaryPopulationStaysAtEachEquilibriumOfFertility(String density, double size) {
    String start =
        "init:formula;initial-density:" + size + " * exp(-age / 2) / (2 * (exp(-0.5) - exp(-3)))";
    Model model = model(RATES + "weighted-from:1;density:" + density + ";" + start, null);
    assertThat(Simulation.value(model, "W", 4) / size).isCloseTo(1, within(1e-7));
  }

  @ParameterizedTest
  @CsvSource({"49, -1", "50, 0", "51, 1", "1000, 0", "1001, -1"})
  void anAlleeEffectInMortalityTurnsAtTheThresholdAndTheCapacity(double size, double sign) {
    Model model = model(RATES + "density:allee;density-on:mortality;total:" + size, null);
    assertThat(Math.signum(Math.rint(1e4 * (Simulation.value(model, "W", 3) - size))) + 0.0)
        .isEqualTo(sign);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fertility", "mortality"})
  void aTableWithWeightsSettlesAtACapacityThatIsSetLater(String rate) {
    Model model =
        model(
                "density:logistic;weight:sqrt(1 + age);weighted-to:3;density-on:" + rate,
                "age,px,birth_rate;0,0.5,0;1,0.6,3;2+,0.2,3")
            .map(member -> member.withParameters(Map.of("K", 150.0)));
    assertThat(Simulation.of(model, "times:100 tolerance:1e-7").last("W"))
        .isCloseTo(150, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      | age,count;0,60;1-4,40;5+,10 | weighted-from:5 | 10 | 110
      | age,count;0,60;1-4,40;5+,10 | weighted-to:3;last-age:7 | 80 | 110
      | from,to,n;2,4,30;4,5,6 | weighted-to:3 | 15 | 36
      | age,count;0,5;2,7;4,9 | weighted-from:4;last-age:5 | 9 | 21
      age,px,mx,count;0,0.5,0,8;1,0.5,2,4 | | weighted-from:2 | 2 | 12
      age,lx,mx,count;0,1,0,8;1,0.5,2,4;2,0,0,0 | | weighted-from:1 | 4 | 12
      """)
  void theStartHoldsTheCounts(
      String data, String counts, String settings, double size, double all) {
    TestTable start =
        Simulation.of(node(settings, data, counts).run().outputModel(), "times:0,1.5");
    assertThat(start.numbers("W")[0]).isCloseTo(size, within(1e-7));
    assertThat(start.numbers("N")[0]).isCloseTo(all, within(1e-7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      death:0.1 - 0.02 * age;last-age:10 | | Death rate: At age 5.025 it is
      death:0.1;birth:1 - 0.1 * age | | Birth rate: By this formula the birth rate is negative from age 10
      death:0.1 - 0.02 * age;init:formula | | Death rate: By this formula the death rate is negative from age 5
      birth:-1 | | Birth rate: At age
      weight:log(age - 1) | | it is not a number
      init:formula;initial-density:-age | | Density at the start: At age
      birth:2 * agee | | Birth rate: At character 5, 'agee' is not defined. Did you mean 'age'?
      death:zz * age | | Give its value under 'Parameters of the formulas'
      death:0.1 * n | | Death rate: In this formula, 'n' is a density
      init:formula;initial-density:W | | cannot depend on a size
      birth:0,5 | | Write decimals with a point
      parameters:K=3 | | 'K' already has a meaning
      fertile-from:4;fertile-to:2 | | must end after it begins
      weighted-from:9;last-age:8 | | The window begins at age 9, but nobody lives beyond age 8
      density:allee;threshold:1000 | | below the carrying capacity
      density:logistic;birth:0.1;death:0.2 | | has 0.5 offspring
      density:logistic;birth:3 / (1 + W) | | already depends on the population's size
      birth:0 | | renews itself. Start from a formula
      | age,count;0,-3 | The counts table: 'count' in line 2, at age 0, is '-3'
      | age,count;0,0 | and so are all others
      last-age:5 | age,count;0-3,1;4-7,1 | at age 4-7, is '1', but nobody lives beyond age 5
      init:table | | There is no counts table
      """)
  void badSettingsAreRefusedInTheUsersWords(String settings, String counts, String message) {
    assertThatThrownBy(() -> node(settings, null, counts).run())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1\nat 1: n = 0",
        "1, x = 2",
        "1 # note",
        "1) + (2",
        "1 +",
        "(1",
        "x = 1",
        "1 from age 2",
        " "
      })
  void aFormulaIsNeverMoreThanOneExpression(String formula) {
    assertThatThrownBy(() -> node(null, null, null).set("death", formula).configure())
        .isInstanceOfSatisfying(
            BadSettingException.class, fault -> assertThat(fault.key()).isEqualTo("death"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      density:logistic;birth:1 - cos(t);init:formula | the equilibria are those of the rates at the start
      birth:1 - cos(t) | with the mean of any seasons
      interpolation:linear | Without a life table
      """)
  void doubtfulSettingsGetAWarning(String settings, String warning) {
    assertThat(node(settings, null, null).run().warnings())
        .singleElement()
        .asString()
        .contains(warning);
  }

  /**
   * With a birth rate of 0.5 from age 3 on, the stable density is s exp(-s age), s = 0.5 exp(-3s).
   */
  @ParameterizedTest
  @ValueSource(strings = {"fertility", "mortality"})
  void anAlleeEffectStartsFromTheStableAgesOfTheGivenRates(String rate) {
    double s = 0.2;
    for (int i = 0; i < 200; i++) {
      s = 0.5 * Math.exp(-3 * s);
    }
    Model model =
        model(
            "death:0.1;birth:0.5;fertile-from:3;weighted-from:3;total:900;density:allee;threshold:600;density-on:"
                + rate,
            null);
    assertThat(Simulation.of(model, "times:0,1").numbers("W")[0])
        .isCloseTo(900 * Math.exp(-3 * s), within(1e-5));
  }
}
