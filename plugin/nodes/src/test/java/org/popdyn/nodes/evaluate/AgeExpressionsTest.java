package org.popdyn.nodes.evaluate;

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

class AgeExpressionsTest {
  private static final String TEXT =
      """
      param b = 3
      population n to age 4
      size W = total(n)
      output half = W / 2, food = 2 * R
      let frailty = 0.1 * age
      birth n = b * R / (1 + W) from age 1
      death n = frailty + 0.5 * t
      init n = (5 + t) * age
      R' = 1 - R * W
      init R = 2
      """;

  private static TestRun evaluate(String text, String settings, String expressions) {
    return Simulation.with(new EvaluateNode(), settings)
        .set("expressions", expressions)
        .input(Model.of(new EquationMember("m", text)))
        .run();
  }

  @Test
  void givesTheRatesOfASparsePopulationOverItsAges() {
    TestRun run = evaluate(TEXT, "points:3", "");
    TestTable rates = run.outputTable();
    assertThat(rates.spec().names()).containsExactly("age", "birth n", "death n");
    assertThat(rates.numbers("age")).containsExactly(0, 2, 4);
    assertThat(rates.numbers("birth n")).containsExactly(0, 6, 6);
    assertThat(run.warnings()).singleElement().asString().contains("'W' is held at 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      to:2 held:W=2 | birth n + frailty | 2.2
      to:2 time:4 | init n | 10
      to:6 | init n | 0
      vary:W to:5 held:age=2 | birth n | 1
      vary:W to:5 | R' + half | -6.5
      vary:half to:5 | 3 * half | 15
      vary:b to:5 held:age=2,W=1 | birth n | 5
      vary:t to:2 held:age=3 | death n | 1.3
      vary:R to:3 held:W=2 | R' | -5
      """)
  void anExpressionSeesWhatIsVariedAndHeld(String settings, String expression, double last) {
    TestRun run = evaluate(TEXT, settings, "y = " + expression);
    assertThat(run.outputTable().last("y")).isCloseTo(last, within(1e-12));
    assertThat(run.warnings()).isEmpty();
  }

  @Test
  void aRateBeyondTheLastAgeIsLeftEmpty() {
    TestRun run = evaluate(TEXT, "to:5", "death n");
    assertThat(run.outputTable().last("death n")).isNaN();
    assertThat(run.warnings()).singleElement().asString().contains("beyond its population's ages");
  }

  @Test
  void withoutALastAgeTheRangesCoverTheLivesAndTheEquilibrium() {
    String text =
        "population n\nsize W = total(n)\nbirth n = 2 / (1 + W / 100)\ndeath n = 0.5\ninit n = 10 * stable(n)";
    TestTable start = evaluate(text, "", "init n").outputTable();
    assertThat(start.last("age")).isEqualTo(10);
    assertThat(start.numbers("init n")[20]).isCloseTo(20 * Math.exp(-2), within(1e-9));
    assertThat(evaluate(text, "vary:W", "").outputTable().last("W")).isBetween(300.0, 1000.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      vary:W | frailty | as in age=2
      vary:age | n | Only a run gives the density
      vary:age | n' | is a population
      vary:age | birth m | not a population with continuous age
      vary:food | food2 = 1 | neither the age nor a size
      vary:w | frailty | is not the age, the time, a size
      held:age=1 | frailty | is varied, so it cannot be held
      held:R=1 | frailty | neither the age nor a size
      vary:b held:age=1 | stable(n) | cannot follow a varied parameter
      initial:n=3 | frailty | starts from a density at each age
      """)
  void whatHasNoValueIsRefused(String settings, String expression, String message) {
    assertThatThrownBy(() -> evaluate(TEXT, settings, expression))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
