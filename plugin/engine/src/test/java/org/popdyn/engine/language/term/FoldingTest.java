package org.popdyn.engine.language.term;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.popdyn.engine.language.Equations;

class FoldingTest {
  private static final Term RATE =
      Equations.parse(
              "param a = 0, b = 0\ninit y = 1\n"
                  + "y' = if(a > 0, y(t - 1), 0) + a * y(t - 2) + y * b + if(b, y, t) + (a + y)^b")
          .updates()
          .get(0);

  private static Term fold(double... parameters) {
    return Folding.of(List.of(RATE), new Terms(), Evaluator.of(parameters)).get(0);
  }

  private static double value(Term term, double state, double... parameters) {
    return new Evaluator(input -> input.op() == Op.PARAMETER ? parameters[input.index()] : state)
        .value(term);
  }

  @Property(tries = 60, seed = "3")
  void keepsTheValue(
      @ForAll @IntRange(min = -1, max = 2) int a,
      @ForAll @IntRange(min = -1, max = 2) int b,
      @ForAll @DoubleRange(min = 1.5, max = 9) double state) {
    assertThat(value(fold(a, b), state, a, b)).isEqualTo(value(RATE, state, a, b));
  }

  @Test
  void dropsLookUpsThatCannotMatter() {
    assertThat(Term.inOrder(List.of(fold(0, 2)))).noneMatch(term -> term.op() == Op.PAST);
    assertThat(Term.inOrder(List.of(fold(1, 2)))).anyMatch(term -> term.op() == Op.PAST);
  }
}
