package org.popdyn.engine.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.language.compile.Past;
import org.popdyn.engine.model.EquationMember;

class SpellingTest {
  @Provide
  Arbitrary<String> names() {
    return Arbitraries.oneOf(
        Arbitraries.of(
            "t", "and", "exp", "min", "if", "pi", "at", "from", "+", "<", "1", "2020-01-01"),
        Arbitraries.strings().withChars("`\\\n\r\t#u0a n\u2028\ud800é,").ofLength(4),
        Arbitraries.strings().ofMinLength(1).ofMaxLength(3));
  }

  @Property(seed = "4", tries = 300)
  void anyNameIsReadBackAndMeansItsState(@ForAll("names") String name) {
    String written = Spelling.of(name);
    String text = "next %1$s = if(t > 0, min(%1$s, 9), 0) * exp(0) + t  # %1$s".formatted(written);
    Equations equations = new EquationMember("m", text).withStart(Map.of(name, 5.0)).equations();
    double[] next = new double[1];
    equations.compile(equations.updates()).evaluate(3, new double[] {2}, Past.NONE, next);
    assertThat(equations.stateNames()).containsExactly(name);
    assertThat(equations.states().get(0).initial().value()).isEqualTo(5);
    assertThat(next[0]).isEqualTo(5);
  }

  @Test
  void namesArePlainWhereTheyCanBe() {
    assertThat(Spelling.of("Larve_2é")).isEqualTo("Larve_2é");
    assertThat(Spelling.of("small juvenile")).isEqualTo("`small juvenile`");
    assertThat(Equations.parse("next `N` = N").stateNames()).containsExactly("N");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          stages `a, b | never closed
          stages `` | cannot be empty
          stages `a\\b` | backslash
          `next` N = 1 | does not start a statement
          next N = `exp`(1) | 'exp' is not defined
          next N = `t` | 't' is not defined
          next N = N `+` 1 | expected an operator
          stages "small adult" | in backticks
          """)
  void faultsAreNamed(String text, String cause) {
    assertThat(Equations.faults(text).toString()).contains(cause);
  }
}
