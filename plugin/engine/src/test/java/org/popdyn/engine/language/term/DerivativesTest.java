package org.popdyn.engine.language.term;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Derivatives.Entry;

class DerivativesTest {
  private final Terms terms = new Terms();

  private static Term parse(String expression) {
    return Equations.parse("x' = " + expression + "\ny' = 0\ninit x = 1, y = 1").updates().get(0);
  }

  private static double at(Term term, double... states) {
    return new Evaluator(input -> input.op() == Op.STATE ? states[input.index()] : 7).value(term);
  }

  private Term along(Term root, double... direction) {
    return Derivatives.of(
            terms,
            List.of(root),
            term -> term.op() == Op.STATE ? terms.constant(direction[term.index()]) : null)
        .get(0);
  }

  @Property(tries = 40, seed = "3")
  void agreesWithDifferences(
      @ForAll @DoubleRange(min = 0.2, max = 3) double x,
      @ForAll @DoubleRange(min = 0.2, max = 3) double y) {
    for (String expression :
        List.of(
            "-(x * y) + x / (1 + y^10) - x^2",
            "x^y + 2^x + x^-1.5 + y^1",
            "exp(-x * y) * log(x + y) / sqrt(x)",
            "sin(x * y) - cos(x / y) * tanh(x - y)",
            "abs(x - y + 0.003) + min(x^2, y + 0.00003) * max(x, 2 * y + 0.003)",
            "mod(5 * x + 0.003, y) + floor(x + 0.003) * y",
            "if(x > y + 0.003 and not y > 2.003, x * y, -x) * t")) {
      Term root = parse(expression);
      double h = 1e-7;
      double expected = (at(root, x + h, y - 2 * h) - at(root, x - h, y + 2 * h)) / (2 * h);
      assertThat(at(along(root, 1, -2), x, y))
          .as(expression)
          .isCloseTo(expected, within(1e-6 * (1 + Math.abs(expected))));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "if(x > 0, sqrt(x), 2 * x); -1; 0; 2",
        "x^2; 0; 0; 0",
        "x^3; -2; 0; 12",
        "x^y; 0; 0; 0",
        "y^x; 2; 0; 0",
        "sqrt(y) + x; 1; 0; 1",
        "sqrt(x); 0; 0; Infinity"
      })
  void isExactAtTheEdges(String expression, double x, double y, double expected) {
    assertThat(at(along(parse(expression), 1, 0), x, y)).isEqualTo(expected);
  }

  @Test
  void simplifiesZerosAndOnes() {
    Term product = parse("x * y + sin(y) + x(t - 1)");
    assertThat(along(product, 1, 0).op()).isEqualTo(Op.STATE);
    assertThat(along(parse("if(x > 1, y, 3)"), 1, 0)).isSameAs(terms.constant(0));
  }

  @Test
  void doesNotLookIntoASeededTerm() {
    Term x = terms.state(0);
    Term inner = terms.apply(Op.EXP, x);
    Term root = terms.apply(Op.MULTIPLY, inner, x);
    assertThat(Derivatives.jacobian(terms, List.of(root, x), List.of(x, inner, terms.time())))
        .containsExactly(new Entry(0, 0, inner), new Entry(0, 1, x), new Entry(1, 0, along(x, 1)));
  }

  @Test
  void needsNoStackForADeepTerm() {
    Term sum = terms.state(0);
    for (int i = 0; i < 50_000; i++) {
      sum = terms.apply(Op.ADD, sum, terms.state(0));
    }
    assertThat(along(sum, 1).value()).isEqualTo(50_001);
  }

  @Test
  void findsOnlyTheEntriesOfASparseSystem() {
    List<Term> states = IntStream.range(0, 2000).mapToObj(terms::state).toList();
    List<Term> roots = new ArrayList<>();
    List<Entry> expected = new ArrayList<>();
    for (int i = 1; i < states.size(); i++) {
      roots.add(terms.apply(Op.MULTIPLY, states.get(i - 1), states.get(i)));
      expected.add(new Entry(i - 1, i - 1, states.get(i)));
      expected.add(new Entry(i - 1, i, states.get(i - 1)));
    }
    assertThat(Derivatives.jacobian(terms, roots, states)).isEqualTo(expected);
  }

  /** Written out entry by entry, this would pass the limit on the operations of a model. */
  @Test
  void sharesWhatActsThroughATotal() {
    List<Term> states = IntStream.range(0, 1300).mapToObj(terms::state).toList();
    Term total = states.stream().reduce((a, b) -> terms.apply(Op.ADD, a, b)).orElseThrow();
    List<Term> roots =
        states.stream()
            .map(state -> terms.apply(Op.EXP, terms.apply(Op.DIVIDE, state, total)))
            .toList();
    List<Entry> entries = Derivatives.jacobian(terms, roots, states);
    assertThat(entries.size()).isEqualTo(1300 * 1300);
    double[] ones = states.stream().mapToDouble(state -> 1).toArray();
    assertThat(at(entries.get(1).term(), ones))
        .isCloseTo(-Math.exp(1.0 / 1300) / 1300 / 1300, within(1e-18));
  }
}
