package org.popdyn.nodes.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.CancelledException;
import org.popdyn.engine.model.ModelFile;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.model.MatrixModelNode;
import org.popdyn.nodes.setting.BadSettingException;

class StabilityNodeTest {
  private static final String ALLEE = "N' = N * (N / 20 - 1) * (1 - N / 100); init N = 50";

  private static TestRun node(String text) {
    return new TestRun(new StabilityNode()).input(ModelFile.read(text.replace(';', '\n')));
  }

  private static TestRun matrices(String table) {
    return new TestRun(new StabilityNode())
        .input(
            new TestRun(new MatrixModelNode())
                .input("data", TestTable.parse(table))
                .run()
                .outputModel());
  }

  private static List<String> texts(TestTable table, String column) {
    return table.rows().stream().map(row -> row.get(table.spec().require(column))).toList();
  }

  @Test
  void anAlleeModelHasItsThreeEquilibriaEachWithASentence() {
    TestRun run = node(ALLEE).run();
    TestTable table = run.outputTable();
    assertThat(texts(table, "kind")).containsExactly("extinct", "interior", "interior");
    assertThat(texts(table, "stable")).containsExactly("true", "false", "true");
    assertThat(table.numbers("leading_re"))
        .containsExactly(new double[] {-1, 0.8, -4}, within(1e-13));
    assertThat(table.last("return_time")).isCloseTo(0.25, within(1e-13));
    assertThat(texts(table, "summary"))
        .satisfiesExactly(
            text ->
                assertThat(text)
                    .contains("a small population dies out, halving every 0.693 units of time"),
            text -> assertThat(text).contains("threshold", "doubles every 0.866"),
            text -> assertThat(text).contains("returns", "halves every 0.173"));
    assertThat(run.published()).containsEntry("stable", 1.0).containsEntry("equilibria", 3.0);
    assertThat(run.warnings()).isEmpty();
  }

  @Test
  void aDampedMapHasItsPeriodItsReturnTimeAndBothMultipliers() {
    TestRun run = node("calendar years; next x = x * exp(0.5 * (1 - x(t - 1))); init x = 2").run();
    assertThat(run.outputTable().last("period")).isCloseTo(8, within(1e-12));
    assertThat(run.outputTable().last("return_time")).isCloseTo(2 / Math.log(2), within(1e-12));
    assertThat(texts(run.outputTable(), "summary").get(1))
        .contains("damped oscillations with a period of 8 years");
    assertThat(run.outputTable("spectrum").numbers("im"))
        .endsWith(new double[] {0.5, -0.5}, within(1e-14));
    assertThat(run.outputTable("criteria").last("margin")).isCloseTo(0.5, within(1e-14));
  }

  @Test
  void aNeutralEquilibriumIsNeitherStableNorUnstable() {
    TestTable table =
        node("N' = N * (0.5 - 0.02 * P); P' = P * (0.02 * N - 0.9)").run().outputTable();
    assertThat(texts(table, "stable")).containsExactly("false", "");
    assertThat(texts(table, "verdict")).containsExactly("unstable", "neutral");
    assertThat(table.last("period")).isCloseTo(2 * Math.PI / Math.sqrt(0.45), within(1e-12));
  }

  @Test
  void anInvaderIsNamed() {
    TestTable table =
        node("prey' = prey * (1 - prey - wolf); wolf' = wolf * (prey - 0.5)").run().outputTable();
    assertThat(texts(table, "summary").get(1)).contains("no 'wolf'", "'wolf' can invade");
  }

  @Test
  void delaysHaveASpectrumAndNoPolynomial() {
    TestRun run = node("y' = -y(t - 1)").set("roots", "3").run();
    assertThat(run.outputTable("spectrum").spec().names()).doesNotContain("modulus");
    assertThat(run.outputTable("spectrum").numbers("re"))
        .hasSize(6)
        .startsWith(new double[] {-0.3181315052048}, within(1e-12));
    assertThat(texts(run.outputTable("criteria"), "problem"))
        .singleElement()
        .asString()
        .contains("no polynomial");
  }

  @Test
  void aLimitSeesThePastOfAGrowingPopulation() {
    TestTable vector =
        node("next a = 2 * a; next b = a; output growth = a / a(t - 3); output size = a + b")
            .run()
            .outputTable("eigenvector");
    assertThat(texts(vector, "variable")).containsExactly("a", "b", "growth");
    assertThat(vector.last("limit")).isCloseTo(8, within(1e-12));
    assertThat(Double.parseDouble(texts(vector, "share").get(1))).isCloseTo(1.0 / 3, within(1e-14));
  }

  @Test
  void aStructureThatCyclesHasNoShares() {
    TestRun run = matrices("stage,a,b\na,0,8\nb,0.5,0").run();
    assertThat(run.outputTable().last("leading_re")).isCloseTo(2, within(1e-14));
    assertThat(texts(run.outputTable("eigenvector"), "share")).containsExactly("", "");
  }

  @Test
  void aBatchNeedsAChoice() {
    String table = "matrix,from_stage,to_stage,A\ngood,a,a,1.2\nbad,a,a,0.7";
    assertThatThrownBy(matrices(table)::run)
        .isInstanceOf(BadSettingException.class)
        .hasMessageContaining("'good', 'bad'");
    assertThat(matrices(table).set("matrix", "bad").run().outputTable().last("leading_re"))
        .isEqualTo(0.7);
  }

  @Test
  void aHarvestInEveryStepIsPartOfTheEquilibriumAndOtherEventsAreNot() {
    TestRun run =
        node("next N = 3 * N / (1 + N); tally shot; every 1 from 4: N -= N / 2, shot += N / 2; at 5: N = 9; init N = 1")
            .run();
    assertThat(run.outputTable().last("N")).isCloseTo(0.5, within(1e-14));
    assertThat(run.outputTable().spec().names()).doesNotContain("shot");
    assertThat(run.warnings()).singleElement().asString().contains("line 4 is left out");
  }

  @Test
  void noEquilibriumGivesAnEmptyTableAndTheReason() {
    TestRun run = node("N' = N * (1 - N / 100) - 26").run();
    assertThat(run.outputTable().rows()).isEmpty();
    assertThat(run.warnings())
        .singleElement()
        .asString()
        .contains("No equilibrium", "'N' goes on falling");
    assertThat(run.published()).containsEntry("stable", 0.0);
  }

  @Test
  void aBendAndALineAreWarnedOfAndCostNoOtherRow() {
    TestRun bend = node("N' = sqrt(N) - N").run();
    assertThat(texts(bend.outputTable(), "verdict")).containsExactly("undecided", "stable");
    assertThat(bend.warnings())
        .singleElement()
        .asString()
        .contains("Equilibrium 1", "no derivative");
    assertThat(matrices("stage,a,b\na,0,2\nb,0.5,0").run().warnings())
        .singleElement()
        .asString()
        .contains("line or surface");
  }

  @Test
  void guessesAreReadByNameAndThoseThatFailAreNamed() {
    TestRun run =
        node("N' = 2 * exp(-(N - 12345)^2) - 1")
            .input("guesses", TestTable.parse("n,site\n12346,a\n-4.9,b\n,c"))
            .run();
    assertThat(run.outputTable().last("N")).isCloseTo(12345 + Math.sqrt(Math.log(2)), within(1e-9));
    assertThat(run.warnings())
        .satisfiesExactly(
            text -> assertThat(text).contains("'site'"),
            text -> assertThat(text).contains("line 3", "no equilibrium"));
  }

  @Test
  void theResultCanBeFedBackAsGuesses() {
    TestTable first = node(ALLEE).run().outputTable();
    TestRun again = node(ALLEE).input("guesses", first).run();
    assertThat(again.outputTable().rows()).isEqualTo(first.rows());
    assertThat(again.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      N' = sin(t) - N                                   |          | Give the time at which to freeze
      N' = 1 - N; output period = N                     |          | named 'period'
      N' = 1 - N - shot; tally shot; every 1: shot += 1 |          | reads the tally 'shot'
      next N = N(t - 5000)                              |          | more than 2,000
      N' = 1 - N                                        | M;1      | no column for any of 'N'
      N' = 1 - N                                        | N;1;many | line 3, the guess for 'N' is 'many'
      """)
  void badInputIsRefusedWithItsCause(String text, String guesses, String message) {
    TestRun run =
        guesses == null
            ? node(text)
            : node(text).input("guesses", TestTable.parse(guesses.replace(';', '\n')));
    assertThatThrownBy(run::run)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void itCanBeCancelled() {
    assertThatThrownBy(node(ALLEE).cancelled()::run).isInstanceOf(CancelledException.class);
  }
}
