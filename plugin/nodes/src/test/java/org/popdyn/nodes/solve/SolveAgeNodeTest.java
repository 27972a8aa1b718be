package org.popdyn.nodes.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.CancelledException;
import org.popdyn.engine.model.ModelFile;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;

class SolveAgeNodeTest {
  /** The density is exp(r * t - age). */
  private static final String ENDLESS =
      "param r = 0.1;population n;birth n = 1;death n = 1 - r;init n = exp(-age)";

  private static final String TWO =
      "calendar years;start 2000;population a to age 1.3, b to age 3;R' = -R;init R = 1;"
          + "birth a = 0, b = 0;death a = 0, b = 1;init a = 1, b = 2";

  private static TestRun solve(String text, String settings) {
    TestRun run = new TestRun(new SolveAgeNode()).input(ModelFile.read(text.replace(';', '\n')));
    Stream.of(settings.split(" ")).forEach(item -> run.set(item.split(":")[0], item.split(":")[1]));
    return run;
  }

  @Test
  void givesBirthsSizesAndTheEstimatedError() {
    TestRun run = solve(ENDLESS, "times:0,5 set:r=0.2 tolerance:1e-9").run();
    TestTable table = run.outputTable();
    assertThat(table.spec().names())
        .containsExactly("time", "total_n", "births_n", "estimated_error");
    assertThat(table.last("births_n")).isCloseTo(Math.E, within(1e-9));
    assertThat(table.last("estimated_error")).isPositive().isLessThanOrEqualTo(1e-9);
    assertThat(run.published()).containsEntry("estimated_error", table.last("estimated_error"));
    assertThat(run.warnings()).isEmpty();
  }

  @Test
  void withoutALastAgeTheDensityGoesAsFarAsAllButAFewLive() {
    TestTable density = solve(ENDLESS, "times:5").run().outputTable("density");
    assertThat(density.last("age")).isBetween(Math.log(1e4), 1.3 * Math.log(1e4));
    assertThat(density.numbers("age")).startsWith(0, 0.1, 0.2).hasSizeLessThanOrEqualTo(202);
    assertThat(density.numbers("n")[10]).isCloseTo(Math.exp(-0.5), within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          age-step:0.7 | 0 0.7 1.4 2.1 2.8 3
          age-step:1 oldest:1.5 | 0 1 1.5
          ages:4,0.5,0.5 | 0.5 4
          """)
  void rowsStandAtTheAgesAsked(String settings, String ages) {
    assertThat(solve(TWO, "times:2001 " + settings).run().outputTable("density").rows())
        .map(row -> row.get(1))
        .containsExactly(ages.split(" "));
  }

  @Test
  void theDefaultAgesAreFinerWhereManyDie() {
    String larvae =
        "population n to age 100;birth n = 0;death n = if(age < 0.1, 60, 0.1);init n = 1";
    assertThat(solve(larvae, "times:0").run().outputTable("density").numbers("age"))
        .startsWith(0, 0.005, 0.01)
        .contains(0.1, 0.15, 0.5, 1, 100)
        .hasSize(228);
  }

  @Test
  void eachPopulationHasAColumnThatEndsAtItsOwnLastAge() {
    TestRun run = solve(TWO, "times:2001-01-01 ages:0.5,1.3,2 initial:R=3").run();
    TestTable density = run.outputTable("density");
    assertThat(density.spec().names()).containsExactly("time", "age", "a", "b", "date");
    assertThat(density.numbers("a")).containsExactly(new double[] {0, 1, 0}, within(1e-9));
    assertThat(density.last("b")).isCloseTo(2 / Math.E, within(1e-9));
    assertThat(run.outputTable().last("R")).isCloseTo(3 / Math.E, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ages:1,-2 | not -2
          age-step:1e-9 | over a million ages
          step:1e-4 age-step:1e-3 | fewer of either
          """)
  void badAgesAreRefused(String settings, String message) {
    assertThatThrownBy(() -> solve(TWO, settings).run())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void anotherKindOfModelIsSentToItsOwnSolver() {
    assertThatThrownBy(solve("y' = -y;init y = 1", "to:1")::configure)
        .hasMessageContaining("(simulate)");
    assertThatThrownBy(solve("next y = y;init y = 1", "to:1")::configure)
        .hasMessageContaining("(project)");
  }

  @Test
  void itCanBeCancelled() {
    assertThatThrownBy(solve(ENDLESS, "to:1").cancelled()::run)
        .isInstanceOf(CancelledException.class);
  }
}
