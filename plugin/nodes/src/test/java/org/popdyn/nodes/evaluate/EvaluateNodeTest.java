package org.popdyn.nodes.evaluate;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.CancelledException;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Series;
import org.popdyn.engine.model.SparseMatrix;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.solve.ProjectNode;

class EvaluateNodeTest {
  private static final String DELAYED =
      """
      param b = 3, d = 0.5, tau = 2, half = b / 2, quarter = half / 2
      let recruits = b * N(t - tau) / (1 + N(t - tau * N))
      N' = recruits - d * N - P
      N' -= 1
      P' = -P
      init N = 4, P = half
      output share = N / (N + P)
      at 0: N = 0
      """;

  private static final String SEASONS =
      """
      stages young, adult
      season summer
      survive young -> adult = 0.8 * young / young
      survive adult -> adult = 0.9
      breed adult -> young = 3 / (1 + total / 200)
      season winter
      survive young -> young = 0.4 / (1 + young / 50 + adult(t - 1) / 70 + adult(t) / 90)
      survive adult -> adult = 0.8 - t / 100
      """;

  private static Model model(String text) {
    return Model.of(new EquationMember("model", text.replace(" // ", "\n")));
  }

  /** A run with settings written as key:value, with an ampersand between them. */
  private static TestRun of(Model model, String settings) {
    TestRun run = new TestRun(new EvaluateNode()).input(model);
    for (String setting : settings.isEmpty() ? new String[0] : settings.split(" & ")) {
      run.set(setting.split(":", 2)[0], setting.split(":", 2)[1]);
    }
    return run;
  }

  private static TestTable table(String text, String settings) {
    return of(model(text), settings).run().outputTable();
  }

  @Test
  void aDelayedStateEqualsThePresentOneAndTheOthersStay() {
    TestTable table =
        table(
            DELAYED,
            "expressions:recruits, N', each = N' / N; share, min(N, b), d & from:1 & to:5 & points:3");
    assertThat(table.spec().names())
        .containsExactly("N", "recruits", "N'", "each", "share", "min(N, b)", "d");
    assertThat(table.numbers("N")).containsExactly(1, 3, 5);
    assertThat(table.numbers("recruits")).containsExactly(1.5, 2.25, 2.5);
    assertThat(table.numbers("N'")).containsExactly(-1.5, -1.75, -2.5);
    assertThat(table.numbers("each")).containsExactly(-1.5, -1.75 / 3, -0.5);
    assertThat(table.numbers("share")).containsExactly(1 / 2.5, 3 / 4.5, 5 / 6.5);
    assertThat(table.numbers("min(N, b)")).containsExactly(1, 3, 3);
    assertThat(table.numbers("d")).containsOnly(0.5);
  }

  @Test
  void whatIsDefinedByTheVariedParameterFollowsItUnlessItIsSet() {
    String settings = "expressions:quarter, P & vary:b & from:4 & to:8 & points:2";
    assertThat(table(DELAYED, settings).rows())
        .containsExactly(List.of("4", "1", "2"), List.of("8", "2", "4"));
    assertThat(table(DELAYED, settings + " & set:half=6 & initial:P=7").rows())
        .containsExactly(List.of("4", "3", "7"), List.of("8", "3", "7"));
  }

  @Property(seed = "1", tries = 25)
  void nextCountsAreThoseOfAProjection(
      @ForAll @DoubleRange(max = 500) double young,
      @ForAll @DoubleRange(min = 1, max = 500) double adult) {
    TestTable projected =
        new TestRun(new ProjectNode())
            .input(model(SEASONS))
            .set("steps", "1")
            .set("initial", young + "," + adult)
            .run()
            .outputTable();
    TestTable table =
        table(
            SEASONS,
            "expressions:next young, next adult & vary:adult & points:2 & to:"
                + adult
                + " & initial:young="
                + young);
    assertThat(table.last("next young")).isCloseTo(projected.last("young"), within(1e-10));
    assertThat(table.last("next adult")).isCloseTo(projected.last("adult"), within(1e-10));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "N' = N * (1 - N / 300) // init N = 1 // output h = N / 2 | | N, N', h | 0 | 500",
        "next x = x * exp(4 * (1 - x)) // init x = 0.1 | | x, next x | 0 | 10",
        "N' = N // init N = 30 | | N, N' | 0 | 50",
        "N' = P // P' = 1 | expressions:2 * N | N, 2 * N | 0 | 1",
        "N' = N // init N = 30 | log:true | N, N' | 0.005 | 50",
        "param r = 3 // N' = r // P' = 1 // output r | vary:r | r, N', P' | 0 | 6",
        "param r = -3 // N' = r | vary:r | r, N' | -6 | 0",
        "start 1990 // N' = t | vary:t | time, N' | 1990 | 2090",
        "calendar years // N' = t | vary:time & from:2001-01-01 & to:1999-01-01 | time, N' | 2001 | 1999"
      })
  void defaultsShowTheGrowthOverATellingRange(
      String text, String settings, String columns, double from, double to) {
    TestRun run = of(model(text), settings == null ? "" : settings).run();
    TestTable table = run.outputTable();
    assertThat(table.spec().names()).containsExactly(columns.split(", "));
    assertThat(table.numbers(table.spec().column(0).name()))
        .hasSize(201)
        .startsWith(from)
        .endsWith(to);
    assertThat(run.warnings()).isEmpty();
  }

  @Test
  void valuesAreRoundOnBothScales() {
    assertThat(table("N' = N", "from:0.1 & to:0.5 & points:5").numbers("N"))
        .containsExactly(0.1, 0.2, 0.3, 0.4, 0.5);
    assertThat(table("N' = N", "from:0.003 & to:30 & points:5 & log:true").numbers("N"))
        .containsExactly(0.003, 0.03, 0.3, 3, 30);
  }

  @Test
  void inputsAreReadAtTheChosenTime() {
    Model model =
        model("input rain, unused // start 1 // N' = rain * N // init N = 2")
            .withSeries(
                new Series(
                    "rain", Series.Use.LINEAR_INPUT, List.of(0.0, 4.0), List.of(10.0, 50.0)));
    String both = "expressions:N', rain(t - 1) & from:1 & to:2 & points:2";
    assertThat(of(model, both).run().outputTable().rows().get(1)).containsExactly("2", "40", "10");
    assertThat(of(model, both + " & time:3").run().outputTable().rows().get(1))
        .containsExactly("2", "80", "30");
    TestRun run = of(model, "vary:t & to:5 & points:3").run();
    assertThat(run.outputTable().numbers("N'")).containsExactly(40, 80, NaN);
    assertThat(run.warnings())
        .singleElement()
        .asString()
        .contains("at time = 5", "'rain' ends at time 4");
    assertThatThrownBy(of(model, "expressions:unused")::run)
        .hasMessageContaining("'unused' has no values");
  }

  @Test
  void undefinedValuesAreEmptyCellsWithOneWarning() {
    TestRun run =
        of(model("N' = N"), "expressions:1 / N, sqrt(N) & from:-1 & to:1 & points:3").run();
    assertThat(run.outputTable().rows())
        .containsExactly(List.of("-1", "-1", ""), List.of("0", "", "0"), List.of("1", "1", "1"));
    assertThat(run.warnings())
        .singleElement()
        .asString()
        .startsWith("2 values of 'sqrt(N)', '1 / N' are left empty")
        .contains("first at N = -1");
  }

  @Test
  void aNegativeRateLeavesNoNextCount() {
    TestRun run =
        of(
                model("stages a, b // survive a -> a = 1 - a // survive b -> a = 0.5"),
                "to:2 & points:3")
            .run();
    assertThat(run.outputTable().numbers("next a")).containsExactly(0.5, 0.5, NaN);
    assertThat(run.warnings()).hasSize(2).anyMatch(warning -> warning.contains("held at 1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "expressions:b, 2 * recruit | In '2 * recruit', at character 5: 'recruit' is not defined. Did you mean 'recruits'?",
        "expressions:g = N' / N * Q | In 'g = N' / N * Q', at character 14: 'Q' is not defined.",
        "expressions:2 N' | at character 3: expected an operator or the end of the line but found 'N''",
        "expressions:N +, b | In 'N +', at character 3: something is missing after '+'.",
        "expressions:b, N + | In 'N +', at character 3: something is missing after '+'.",
        "expressions:g = | In 'g =', at the end: something is missing after '='.",
        "expressions:exp(N | at character 4: this bracket is never closed.",
        "expressions:N) + (1 | at character 2: this bracket was never opened.",
        "expressions:N # size | cannot hold a comment",
        "expressions:N(t + 1) | In 'N(t + 1)', at character 1: this looks 1 into the future",
        "expressions:0,5 * N | Write decimals with a point",
        "expressions:next N | For the rate of change, write N'",
        "expressions:recruits' | 'recruits' is not a state",
        "expressions:N'(t - 1) | cannot be taken at another time",
        "expressions:b = 4 | the model already has a meaning for 'b'",
        "expressions:N | already has a column 'N'",
        "vary:recruits | State or parameter to vary: 'recruits' is not a state, a parameter or the time.",
        "from:0 & log:true | First value: Logarithmic spacing needs a value above 0",
        "from:2 & to:2 | must differ",
        "from:1e6 | Last value: Give one",
        "to:0 | First value: Give one",
        "to:2020-01-01 | not a date",
        "time:2020-01-01 | has no calendar",
        "points:1e9 | the limit is 100 million cells",
        "set:e=1 | has no parameter 'e'"
      })
  void refusesBadSettingsInTheirOwnTerms(String settings, String message) {
    assertThatThrownBy(of(model(DELAYED), settings)::run)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message)
        .hasMessageNotContaining("Line");
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "N\\nP' += 1",
        "N\\rinit N = 9",
        "N; param z = 1",
        "N\u2028start 5",
        "(N\\n) + 1",
        "1 *\\nd"
      })
  void typedTextAddsNoStatement(String text) {
    TestRun run =
        of(model(DELAYED), "vary:b")
            .set("expressions", text.replace("\\n", "\n").replace("\\r", "\r"));
    assertThatThrownBy(run::run).hasMessageStartingWith("Expressions: In '");
  }

  @Test
  void refusesAModelThatLacksWhatIsNeeded() {
    assertThatThrownBy(of(model("N' = P // P' = 1"), "")::run)
        .hasMessageContaining("'P' is held at its starting value, but has none");
    Model matrix =
        Model.of(MatrixMember.of("A", List.of("age 1"), SparseMatrix.of(1, cells -> {})));
    assertThatThrownBy(of(matrix, "")::configure).hasMessageContaining("made of matrices");
  }

  @Test
  void stopsWhenCancelled() {
    assertThatThrownBy(of(model(DELAYED), "").cancelled()::run)
        .isInstanceOf(CancelledException.class);
  }
}
