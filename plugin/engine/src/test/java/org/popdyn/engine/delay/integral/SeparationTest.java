package org.popdyn.engine.delay.integral;

import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** However an integrand is spelt and taken apart, its integral is that of Simpson's rule. */
class SeparationTest {
  private static final int PANELS = 1500;

  /** Text in which @ is the time within the window, and its value at that time and the present. */
  record Integrand(String text, DoubleBinaryOperator value) {
    double at(double s, double t) {
      return value.applyAsDouble(s, t);
    }
  }

  private static double n(double time) {
    return 2 + sin(time);
  }

  private static double sumOfN(double from, double to) {
    return 2 * (to - from) + cos(from) - cos(to);
  }

  @Provide
  Arbitrary<Integrand> integrands() {
    List<Integrand> leaves =
        List.of(
            new Integrand("N(@)", (s, t) -> n(s)),
            new Integrand("N(@ - 0.33)", (s, t) -> n(s - 0.33)),
            new Integrand("N", (s, t) -> n(t)),
            new Integrand("N(t - 1)", (s, t) -> n(t - 1)),
            new Integrand("0.7", (s, t) -> 0.7),
            new Integrand("cos(@)", (s, t) -> cos(s)),
            new Integrand("(t - @)", (s, t) -> t - s),
            new Integrand("exp(@ - t)", (s, t) -> exp(s - t)),
            new Integrand("exp(@ - t - N(@))", (s, t) -> exp(s - t - n(s))),
            new Integrand("exp(-integral(N(u), u, @, t))", (s, t) -> exp(-sumOfN(s, t))),
            new Integrand(
                "exp(integral(N(@ + u), u, 0, t - @ - 1) * -0.5)",
                (s, t) -> exp(-0.5 * sumOfN(s, t - 1))),
            new Integrand(
                "exp(integral(N(t - u), u, t - @, 2) / 3)", (s, t) -> exp(sumOfN(t - 2, s) / 3)));
    return Arbitraries.recursive(() -> Arbitraries.of(leaves), SeparationTest::combined, 1, 3);
  }

  private static Arbitrary<Integrand> combined(Arbitrary<Integrand> parts) {
    return Combinators.combine(parts, parts, Arbitraries.integers().between(0, 5))
        .as(
            (a, b, op) ->
                switch (op) {
                  case 0 -> join("(%s + %s)", a, b, (x, y) -> x + y);
                  case 1 -> join("(-%s - %s)", a, b, (x, y) -> -x - y);
                  case 2 -> join("(%s / (3 + sin(%s)))", a, b, (x, y) -> x / (3 + sin(y)));
                  case 3 ->
                      new Integrand(
                          "if(t < 5, %s, %s)".formatted(a.text(), b.text()),
                          (s, t) -> t < 5 ? a.at(s, t) : b.at(s, t));
                  default -> join("(%s * %s)", a, b, (x, y) -> x * y);
                });
  }

  private static Integrand join(String form, Integrand a, Integrand b, DoubleBinaryOperator op) {
    return new Integrand(
        form.formatted(a.text(), b.text()), (s, t) -> op.applyAsDouble(a.at(s, t), b.at(s, t)));
  }

  @Property(tries = 120, seed = "11", edgeCases = EdgeCasesMode.NONE)
  void anyIntegrandAgreesWithSimpsonsRule(
      @ForAll("integrands") Integrand integrand, @ForAll boolean inAges) {
    String expression =
        inAges
            ? "integral(" + integrand.text().replace("@", "(t - s)") + ", s, 0, 3)"
            : "integral(" + integrand.text().replace("@", "s") + ", s, t - 3, t)";
    KnownRun run = new KnownRun("history N = 2 + sin(t)", expression, SeparationTest::n, 1e-10);
    for (double t : new double[] {1.23, 4.56, 5.67}) {
      double sum = 0;
      double size = 0;
      for (int i = 0; i <= 2 * PANELS; i++) {
        double weight = (i % (2 * PANELS) == 0 ? 1 : 2 + 2 * (i % 2)) / (2.0 * PANELS);
        double value = integrand.at(t - 1.5 * i / PANELS, t);
        sum += weight * value;
        size += weight * Math.abs(value);
      }
      assertThat(run.at(t)).as(expression).isCloseTo(sum, within(1e-9 * (size + 1e-3)));
    }
  }
}
