package org.popdyn.engine.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.PopDynException;
import org.popdyn.engine.Run;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Role;
import org.popdyn.engine.model.SparseMatrix;

class ProjectionTest {
  private static MatrixMember matrix(String name, double... rowByRow) {
    return MatrixMember.of(
            name,
            List.of("a", "b"),
            SparseMatrix.of(
                2,
                cells ->
                    IntStream.range(0, 4).forEach(i -> cells.visit(i % 2, i / 2, rowByRow[i]))))
        .withStart(Map.of("a", 1.0));
  }

  @Test
  void rabbitsGiveFibonaccisNumbers() {
    assertThat(Run.project(Model.of(matrix("A", 0, 1, 1, 1)), 7).column(3))
        .containsExactly(1, 1, 2, 3, 5, 8, 13, 21);
  }

  @Test
  void seasonsActInTheirOrder() {
    Model year =
        Model.of(Role.SEASONS, List.of(matrix("grow", 0, 0, 0.5, 0), matrix("breed", 0, 6, 0, 1)));
    assertThat(Run.project(year, 1).rows.get(1)).containsExactly(1, 3, 0.5, 3.5);
  }

  @Property(seed = "5", tries = 100)
  void stageTextAndNumbersGiveOneProjection(
      @ForAll @Size(4) List<@DoubleRange(min = 0, max = 0.5) Double> rates) {
    String text =
        "stages a, b\nbreed a -> a = %s, b -> a = %s\nsurvive a -> b = %s, b -> b = %s\ninit a = 1"
            .formatted(rates.toArray());
    Model numbers = Model.of(matrix("A", rates.stream().mapToDouble(rate -> rate).toArray()));
    assertThat(Run.project(text, 20).column(3))
        .containsExactly(Run.project(numbers, 20).column(3), within(1e-15));
  }

  @Property(seed = "6", tries = 50)
  void bevertonHoltFollowsItsClosedForm(
      @ForAll @DoubleRange(min = 1.1, max = 4) double growth,
      @ForAll @IntRange(max = 30) int steps) {
    double expected = 100 * 3 / (3 + 97 * Math.pow(growth, -steps));
    String rate = growth + " / (1 + (" + growth + " - 1) * x / 100)";
    assertThat(Run.project("next x = x * " + rate + "\ninit x = 3", steps).last(1))
        .isCloseTo(expected, withinPercentage(1e-10));
    assertThat(Run.project("stages x\nbreed x -> x = " + rate + "\ninit x = 3", steps).last(1))
        .isCloseTo(expected, withinPercentage(1e-10));
  }

  @Test
  void allNextLinesSeeTheOldStateAndTheOldTime() {
    Run run = Run.project("start 1990\nnext x = y\nnext y = x + t\ninit x = 1, y = 2", 1);
    assertThat(run.rows.get(1)).containsExactly(1991, 2, 1991, 1993);
  }

  @Test
  void aDelayedMapReadsItsHistoryAndThenItself() {
    Run run =
        Run.project("next x = x + x(t - 1)\nhistory x = 0\ninit x = 1\noutput old = x(t - 3)", 6);
    assertThat(run.column(1)).containsExactly(1, 1, 2, 3, 5, 8, 13);
    assertThat(run.column(3)).containsExactly(0, 0, 0, 1, 1, 2, 3);
  }

  @Test
  void theDefaultStartIsTheHistoryToo() {
    assertThat(Run.project("stages a\nbreed a -> a = 2 * a(t - 1)", 1).last(1)).isEqualTo(2);
  }

  @Test
  void aSeasonSeesTheCountsThatTheLastOneLeft() {
    assertThat(
            Run.project(
                    "stages a\nseason one\nbreed a -> a = 4\nseason two\nsurvive a -> a = 2 / a\ninit a = 5",
                    1)
                .last(1))
        .isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          next x = x * x;init x = 10 | 'x' blows up at time 9
          next x = log(x);init x = 2 | 'x' is not a number at time 3
          stages a;breed a -> a = 3 - a;init a = 4 | fertility from 'a' to 'a' (line 2) is negative (-1) at time 0
          stages a;survive a -> a = 1;init a = -1 | cannot be negative
          next x = x | 'x' has no starting value
          """)
  void aRunThatCannotGoOnSaysWhereAndWhen(String lines, String message) {
    assertThatThrownBy(() -> Run.project(lines.replace(';', '\n'), 50))
        .isInstanceOf(PopDynException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          next x = x - 1;init x = 2.5 | 'x' becomes negative at time 3
          stages a;survive a -> a = 1.3;init a = 1 | Survival out of 'a' sums to 1.3
          stages a;survive a -> a = 0.5 | every stage starts with 1
          next x = 0;init x = 1;output r = 1 / x | 'r' is not a finite number at time 1
          """)
  void whatIsDoubtfulGetsOneWarning(String lines, String warning) {
    assertThat(Run.project(lines.replace(';', '\n'), 50).warnings)
        .singleElement()
        .asString()
        .contains(warning);
  }
}
