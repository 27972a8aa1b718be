package org.popdyn.engine.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.Typography;
import org.popdyn.engine.language.compile.Past;
import org.popdyn.engine.model.EquationMember;

/** Text as papers and word processors print it. */
class PastedTextTest {
  private static final String NAMES =
      "param r = 0.5, n = 3, μ = 7, N0 = 11, fit = 13, é = 17, h = 19, Δt = 23\n";

  /** The rate of the first state, when it is 2 and the time is 3. */
  private static double rate(String text) {
    Equations equations = Equations.parse(text);
    double[] rates = new double[1];
    equations.compile(equations.updates()).evaluate(3, new double[] {2}, Past.NONE, rates);
    return rates[0];
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          9 − x – 1 — 1 ‐ 1 ‑ 1 | 3
          x × 3 · x ∗ 5 ⋅ r ∙ x | 60
          12 ÷ x ∕ 3 | 2
          (x ≤ 2) + (x ⩾ 3) + (x ≠ 1) | 2
          x² + x³ | 12
          −x² | -4
          2^x² | 16
          1 / x² | 0.25
          x⁻¹ + x¹⁰ | 1024.5
          (1 + x)² | 9
          1.5 × 10⁻³ | 0.0015
          2e−1 + 2e–1 | 0.4
          xⁿ / (1 + x)⁻ⁿ | 216
          xˆ2.5 / xˆr | 4
          N₀ + N0 | 22
          µ + 𝜇 + μ | 21
          𝑟 ∗ 𝑥 ∗ 𝑡 + ℎ | 22
          𝑒𝑥𝑝(0) + ﬂoor(r) + ﬁt | 14
          e\u0301 + ∆t | 40
          cos(π) + cos(𝜋) | -2
          √(8 × x) | 4
          x\u00a0+\u2009x\u202f+\u200bx\u200b + f\u200bit | 19
          exp\u2061(0) + r\u2062x | 2
          max（1，x）＋1 | 3
          """)
  void printedSignsAndLettersMeanWhatTheyShow(String expression, double expected) {
    assertThat(rate(NAMES + "x' = " + expression)).isCloseTo(expected, within(1e-12));
    assertThat(Equations.parse(NAMES + "x' = " + expression).warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"′", "’", "‘", "´", "ʹ", "ʼ"})
  void anyPrimeMarksADerivative(String prime) {
    assertThat(rate("x" + prime + " = 5\nx" + prime + " −= 1")).isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"→", "⟶", "–>", "−>", "\uF0E0"})
  void anyArrowJoinsStages(String arrow) {
    Equations equations = Equations.parse("stages a, b\nsurvive a " + arrow + " b = 0.5");
    assertThat(equations.seasons().get(0).flows().get(0).to()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r", "\u000b", "\u0085", "\u2028", "\u2029"})
  void anyLineBreakEndsAStatement(String end) {
    assertThat(rate("\uFEFFparam r = 4" + end + "x' = r *" + end + " x" + end)).isEqualTo(8);
  }

  @Test
  void aDateMayHaveDashes() {
    Equations equations = Equations.parse("calendar years\nx' = 2000–07–02");
    assertThat(equations.updates().get(0).value()).isEqualTo(2000.5);
    assertThat(rate("calendar years\nx' = 2000−10")).isEqualTo(1990);
  }

  @Test
  void namesThatAreDefinedKeepTheirSpellingAndMeaning() {
    String twins = "param µ = 1, μ = 10\nx' = µ + 2 * μ";
    assertThat(rate(twins)).isEqualTo(21);
    assertThat(Equations.parse(twins).warnings()).singleElement().asString().contains("looks like");
    assertThat(rate("param 𝑡 = 10, π = 100, xⁿ = 1000, n = 1\nx' = t + 𝑡 + π + xⁿ"))
        .isEqualTo(1113);
    assertThat(Equations.parse("𝑁' = -N\ninit N = 1").stateNames()).containsExactly("𝑁");
    assertThat(Equations.parse("Nʼ ' = -Nʼ").stateNames()).containsExactly("Nʼ");
    assertThat(
            Equations.parse("param 𝑠 = 2\nx' = integral(s, s, 0, 1)")
                .updates()
                .get(0)
                .body()
                .isFixed())
        .isFalse();
  }

  @Test
  void aValueIsSetInPlace() {
    EquationMember member = new EquationMember("m", "param 𝑟 = 2 × 10⁻³, K₁ = 3²\nx′ = r ∗ K₁");
    assertThat(member.withParameters(Map.of("𝑟", 4.0, "K1", 5.0)).text())
        .isEqualTo("param 𝑟 = 4, K₁ = 5\nx′ = r ∗ K₁");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          x' = 0,5 * x | decimals with a point
          x' = 10\u202f000 | without spaces
          x' = 2x | Write * to multiply
          x' = rx | write r * x
          x' = rx(1 − x) | write r * x
          x' = x²r | Write * to multiply
          x' = sin²(x) | sin(x)²
          x' = x²ⁿ | Write this power with ^
          x' = x⁰·⁵ | Write this power with ^
          x' = x²^3 | Use brackets
          x' = √x | sqrt(...)
          x' = \u00adx | U+00AD
          x' = \u202ex | U+202E
          x' = 1½ | (1 / 2)
          x' = 𝐱 | is not defined
          xₜ₊₁ = x | next N =
          param σ² = 1 | sigma2
          x' = π\u2028param pi = 1 | 'π' is not defined
          """)
  void whatIsAmbiguousIsRefusedWithTheRemedy(String line, String remedy) {
    assertThatThrownBy(() -> Equations.parse(NAMES + line))
        .isInstanceOf(ModelTextException.class)
        .hasMessageContaining(remedy);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          let a = 0·5 | read as a product
          let a = x / 2 × 10³ | not read as one number
          let a = x∗ − 1 | x_star
          let a = x* - 1 | x_star
          let a = min(x, 1,000) | two numbers
          let a = max(0,5, x) | two numbers
          at 1995,5: x = 1 | two numbers
          param a = 0.2–0.5 | not as a range
          let a = 1 # one\u2028let b = 2 | comment runs on
          """)
  void whatAPaperWouldMeanOtherwiseGetsAWarning(String line, String warning) {
    assertThat(Equations.parse("x' = -x\n" + line).warnings())
        .singleElement()
        .asString()
        .contains(warning);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "let a = 2·10⁻³ + 2 · 3",
        "let a = x*-1 + x * -1",
        "let a = max(0,x) + max(0,5*x) + if(x > 1, 1,0) + 1–2*x",
        "at 5,12: x = max(1,0)"
      })
  void plainArithmeticGetsNoWarning(String line) {
    assertThat(Equations.parse("x' = -x\n" + line).warnings()).isEmpty();
  }

  @Test
  void settingsTakePrintedNumbersAndLookAlikes() {
    assertThat(List.of("–0.5", "\u00a0−5e–1\u200b", "−5 × 10⁻¹", "-5*10^-1"))
        .allMatch(text -> Typography.number(text) == -0.5);
    assertThat(Typography.number("10³")).isEqualTo(1000);
    assertThat(List.of("0·5", "1 000", "2²", "1–2", "0,5"))
        .allMatch(text -> Double.isNaN(Typography.number(text)));
    assertThat(Typography.known("μ", List.of("m", "µ"))).isEqualTo("µ");
    assertThat(Typography.known("μ", List.of("𝜇", "µ"))).isEqualTo("μ");
  }
}
