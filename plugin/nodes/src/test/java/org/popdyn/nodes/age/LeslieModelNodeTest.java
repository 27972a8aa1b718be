package org.popdyn.nodes.age;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.popdyn.nodes.age.Runs.convert;
import static org.popdyn.nodes.age.Runs.model;
import static org.popdyn.nodes.age.Runs.run;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.solve.ProjectNode;

class LeslieModelNodeTest {
  private static final String WINDOW =
      """
      population n
      param b = 0.6, first = 2, last = first + 8
      size N = total(n)
      birth n = b / (1 + N) from age first to last
      death n = 0.2
      init n = 1 to age 10.5
      """;

  private static TestTable project(Model model, int steps) {
    return run(new ProjectNode(), model, "steps", steps).outputTable();
  }

  @Test
  void theMatrixHasTheBirthFlowRates() {
    MatrixMember matrix =
        (MatrixMember) convert(model(WINDOW), "width", 2, "rates", "frozen").typical();
    assertThat(matrix.states()).containsExactly("0-2", "2-4", "4-6", "6-8", "8-10", "10+");
    double survival = Math.exp(-0.4);
    double lived = (1 - survival) / 0.2;
    assertThat(matrix.parts().survival().rate(0, 1)).isCloseTo(survival, within(1e-11));
    assertThat(matrix.parts().survival().rate(5, 5)).isCloseTo(survival, within(1e-11));
    assertThat(matrix.parts().fertility().rate(0, 0))
        .isCloseTo(lived * 0.3 * survival, within(1e-11));
    assertThat(matrix.parts().fertility().rate(2, 0))
        .isCloseTo(lived * 0.3 * (1 + survival), within(1e-11));
    assertThat(matrix.start()).containsEntry("0-2", 2.0).containsEntry("10+", 0.5);
  }

  @Test
  void theLengthOfAStepIsSaidEverywhere() {
    TestRun run = run(new LeslieModelNode(), model(WINDOW, "start 1990"), "width", 0.25);
    assertThat(run.warnings()).singleElement().asString().contains("lambda^(1/0.25)");
    assertThat(run.published()).containsEntry("class_width", 0.25);
    assertThat(run.outputModel().memberNames()).containsExactly("per step of 0.25");
    assertThat(project(run.outputModel(), 8).last("model_time")).isEqualTo(1992);
  }

  @Test
  void aWidthOfOneKeepsTheClock() {
    Model human =
        model(
            "population n to age 100\ncalendar years\nstart 1990\ninit n = stable(n)",
            "birth n = 0.04 from age 15 to 45\ndeath n = 1e-4 * exp(0.09 * age)");
    TestRun run = run(new LeslieModelNode(), human);
    assertThat(run.warnings()).isEmpty();
    assertThat(run.outputModel().typical().states()).hasSize(100);
    assertThat(run.outputModel().clock()).isNotNull();
    assertThat(project(run.outputModel(), 3).last("time")).isEqualTo(1993);
    assertThat(project(run.outputModel(), 0).last("total")).isCloseTo(1, within(1e-10));
  }

  @Test
  void theEdgesOfWindowsAreBuiltIn() {
    assertThat(convert(model(WINDOW)).typical().parameters()).containsOnlyKeys("b");
    assertThat(convert(model(WINDOW), "set", "first=4", "width", 1).typical().states())
        .endsWith("12+");
  }

  @Test
  void theLastClassHoldsTheRest() {
    Model model = model("population n to age 2.3\nbirth n = 1\ndeath n = 0.1\ninit n = 1");
    assertThat(convert(model, "width", 0.5).typical().states()).endsWith("1.5-2", "2-2.3");
    Model open = convert(model, "width", 0.5, "open-age", 1.2);
    assertThat(open.typical().states()).endsWith("1-1.5", "1.5+");
    assertThat(project(open, 0).last("1.5+")).isCloseTo(0.8, within(1e-11));
  }

  @Test
  void frozenRatesSayWhatTheyLose() {
    Model model =
        model(
            WINDOW,
            "population m to age 9\nbirth m = R\ndeath m = N\ninit m = 1",
            "R' = -R\ninit R = 1",
            "at 3: n = 0");
    TestRun run = run(new LeslieModelNode(), model, "rates", "frozen", "rates-at", "N=1");
    assertThat(run.outputModel().memberNames()).hasSize(2).allMatch(n -> n.contains("per step"));
    assertThat(String.join("\n", run.warnings())).contains("N = 1", "R as it starts", "events");
  }

  @Test
  void doubtfulConversionsAreWarnedOf() {
    assertThat(run(new LeslieModelNode(), model(WINDOW), "width", 5).warnings())
        .anyMatch(warning -> warning.contains("over a generation is off by"));
    assertThat(
            run(new LeslieModelNode(), model(WINDOW, "death n += age < N"), "open-age", 20)
                .warnings())
        .anyMatch(warning -> warning.contains("jumps at an age that depends"));
  }

  @Test
  void namesStayNamesAndOutputsKeepTheirMeaning() {
    Model model =
        model(
            "population `a #b` to age 3, m to age 3",
            "param `t` = -2, model_time = 3, time_now = 5",
            "birth `a #b` = 1\ndeath `a #b` = t\ninit `a #b` = 1",
            "birth m = 1\ndeath m = 1\ninit m = 2",
            "let x = total(m) - 4",
            "output y = (-x)^`t` - (x - (1 - x)) / (x * x) + -x^2 + 2^-x + (x < 3) * time_now",
            "output z = if(not (x > 1 and x == 2) or x != 2, 7, mod(x, 1.5))",
            "require x < 3");
    Model matrix = convert(model, "width", 0.5);
    TestTable table = project(matrix, 0);
    assertThat(table.last("y")).isCloseTo(0.25 - 0.75 - 4 + 0.25 + 5, within(1e-10));
    assertThat(table.last("z")).isCloseTo(0.5, within(1e-10));
    assertThat(table.last("a #b 0-0.5")).isEqualTo(0.5);
    assertThat(matrix.equations().events()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "R' = -R; init R = 1 | 1 | no place for the differential equation of 'R'",
        "at 3: n = 0.5 * n | 1 | Management Actions",
        "death n -= 0.1 * age | 1 | the death rate is negative from age 2",
        "birth n -= 1 from age 12 | 1 | the birth rate is negative from age 12",
        "population m; birth m = 1; death m = 1; init m = 1 | 1 | no finite sum",
        "population m; birth m = sin(age)^2; death m = N; init m = 1 to age 1 | 1 | open class",
        "population m to age 2; birth m = 1; death m = 1; init m = 1 - age | 0.5 | negative from age 1",
        "population m to age 2; birth m = 1; death m = 1; init m = 1 | 1 | at least 3",
        "# nothing more | 0.001 | 2,000 stages"
      })
  void whatCannotBeConvertedIsRefused(String lines, String width, String words) {
    Model model = model(WINDOW, lines.replace("; ", "\n"));
    assertThatThrownBy(() -> convert(model, "width", width))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void anotherKindOfModelIsRefusedBeforeTheRun() {
    TestRun run = new TestRun(new LeslieModelNode()).input(model("x' = -x\ninit x = 1"));
    assertThatThrownBy(run::configure).hasMessageContaining("only one with continuous age");
  }
}
