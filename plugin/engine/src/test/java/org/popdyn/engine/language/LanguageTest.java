package org.popdyn.engine.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.Limits;
import org.popdyn.engine.language.compile.Past;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Interval;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;

class LanguageTest {
  /**
   * The value of an expression in x = 2, by the evaluator and by compiled code, which must agree.
   */
  private static double value(String expression) {
    Equations equations = Equations.parse("x' = " + expression);
    double[] compiled = new double[1];
    equations.compile(equations.updates()).evaluate(3, new double[] {2}, Past.NONE, compiled);
    double evaluated =
        new Evaluator(input -> input.op() == Op.TIME ? 3 : 2).value(equations.updates().get(0));
    assertThat(Double.valueOf(compiled[0])).isEqualTo(Double.valueOf(evaluated));
    return evaluated;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1/2 - 2^2 + -3^2 | -12.5
          x^3^2 | 512
          x^-1 | 0.5
          -x^2 | -4
          12 / x / t | 2
          10 - x - t | 5
          mod(-1, t) | 2
          floor(-x / t) | -1
          min(5, x, t) + max(x, t, 1) | 5
          if(x < t and not x == 1, 7, 8) | 7
          if(x > t or t != 3, 7, 8) | 8
          (x <= 2) + (x >= 2) + (x < 2) | 2
          if(x > 5, log(-x), 1) | 1
          abs(-x) * sqrt(x + 2) | 4
          exp(log(t)) | 3
          sin(pi / x) + cos(pi * t) + tanh(x - 2) | 0
          1.5e-1 * x + .7 | 1
          """)
  void expressionsHaveTheirUsualMeaning(String expression, double expected) {
    assertThat(value(expression)).isCloseTo(expected, within(1e-14));
  }

  @ParameterizedTest
  @ValueSource(strings = {"if(log(-x) < 1, 1, 2)", "max(log(-x), 1)", "not sqrt(-x) > 0"})
  void anUndefinedValueNeverPicksABranch(String expression) {
    assertThat(value(expression)).isNaN();
  }

  @Property(seed = "2", tries = 300)
  void compiledCodeAgreesWithTheEvaluatorAndIntervalsHoldIt(
      @ForAll("expressions") String expression) {
    double value = value(expression);
    Map<Term, Interval> ranges = new HashMap<>();
    Term root = Equations.parse("x' = " + expression).updates().get(0);
    for (Term term : Term.inOrder(List.of(root))) {
      IntFunction<Interval> argument =
          i -> ranges.get(term.argument(Math.min(i, term.op().arity() - 1)));
      ranges.put(
          term,
          switch (term.op()) {
            case CONSTANT -> Interval.point(term.value());
            case STATE -> new Interval(1.75, 2.5);
            case TIME -> new Interval(-1, 3.25);
            default ->
                Interval.apply(term.op(), argument.apply(0), argument.apply(1), argument.apply(2));
          });
    }
    assertThat(Double.isNaN(value) || ranges.get(root).contains(value))
        .as("%s in %s", value, ranges.get(root))
        .isTrue();
  }

  @Provide
  Arbitrary<String> expressions() {
    Arbitrary<String> forms =
        Arbitraries.of(
            "(%s + %s)",
            "(%s - %s)",
            "(%s * %s)",
            "(%s / (5 + abs(%s)))",
            "(%s < %s)",
            "(%s == %s)",
            "min(%s, %s)",
            "max(%s, %s)",
            "mod(%s, 1.5)",
            "floor(%s)",
            "sin(%s)",
            "cos(%s)",
            "tanh(%s)",
            "(%s)^2",
            "if(%s >= 1, %s, x)",
            "(%s > 1 and %s < 3)");
    return Arbitraries.recursive(
        () -> Arbitraries.of("x", "t", "0.5", "2"),
        part -> Combinators.combine(forms, part, part).as((form, a, b) -> form.formatted(a, b)),
        1,
        4);
  }

  @Test
  void statementsComeInAnyOrderAndLinesContinue() {
    Equations equations =
        Equations.parse(
            """
            output größe = N /
               K   # a comment
            N' = e * (1 -
                 N)
            param K = 2 * e, e = 3, pi = 4, lambda = pi
            """);
    assertThat(equations.parameterValues()).containsExactly(6, 3, 4, 4);
    assertThat(equations.outputNames()).containsExactly("größe");
  }

  @Test
  void theLargestModelIsSplitIntoMethodsAndStaysRight() {
    int size = Limits.STATES;
    String text =
        "let sum = "
            + IntStream.range(0, size).mapToObj(i -> "x" + i).collect(Collectors.joining(" + "))
            + "\n"
            + IntStream.range(0, size)
                .mapToObj(i -> "x" + i + "' = sum - " + i + " * x" + i + "\n")
                .collect(Collectors.joining());
    Equations equations = Equations.parse(text);
    double[] rates = new double[size];
    equations
        .compile(equations.updates())
        .evaluate(0, DoubleStream.generate(() -> 2).limit(size).toArray(), Past.NONE, rates);
    assertThat(rates)
        .containsExactly(IntStream.range(0, size).mapToDouble(i -> 2 * size - 2 * i).toArray());
  }
}
