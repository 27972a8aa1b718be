package org.popdyn.engine.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.Limits;

class FaultsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          param growth = 1;y' = grwoth * y | 2 | 6 | Did you mean 'growth'?
          y' = -y(t + 1) | 1 | 7 | into the future
          param d = -1;y' = y(t - d) | 2 | 6 | into the future
          y' = 2 * (y + 1 | 1 | 10 | never closed
          y' = 2 y | 1 | 8 | 'y'
          y' = y;y' = 1 | 2 | 1 | already defined, on line 1
          y' = a;let a = b;let b = a | 2 | 5 | depends on itself
          y' = y;next x = x | 2 | 6 | one kind
          next x = x(t - 0.5) | 1 | 10 | whole steps
          dN/dt = N | 1 | 1 | N' = ...
          N'(t) = N | 1 | 3 | Leave out the time
          stages 0, 1 | 1 | 8 | begin with a letter
          y' = ln(y) | 1 | 6 | logarithm is log
          param r = 1;y' = r(1 - y) | 2 | 6 | To multiply
          y' = y(1 - y) | 1 | 6 | must hold a time
          y' = min(y) | 1 | 6 | takes 2 arguments
          param r = y;y' = r | 1 | 11 | cannot depend
          param r = 1 / 0;y' = r | 1 | 11 | not a finite number
          time' = 1 | 1 | 1 | already has a column
          stages a, total;survive a -> a = 1 | 1 | 11 | already has a column
          stages young;survive yuong -> young = 1 | 2 | 9 | Did you mean 'young'?
          stages a;survive a -> a = 1;survive a -> a = 1 | 3 | 9 | already given
          y' = 1;init z = 1 | 2 | 6 | not a state
          y' = y(1 - y(t - 1) / (2 + sin(t))) | 1 | 6 | To multiply
          param h = 1;y' = 1;at 3: y = y(1 - h) | 3 | 11 | To multiply
          next x = x(t / 2) | 1 | 10 | constant delay
          next x = x;at 3 after summer: x = 0 | 2 | 12 | has no season 'summer'
          stages a;tally n;survive a -> n = 1 | 3 | 14 | only events can change
          y' = 1;at 3 y = 0 | 2 | 6 | at 1995: N = N / 2
          y' = 1;at y: y = 0 | 2 | 4 | use when
          y' = 1;at 1995-06-01: y = 0 | 2 | 4 | has no calendar
          y' = 1;every 0: y = 0 | 2 | 7 | more than 0
          y' = 1;every 1 from 5 to 3: y = 0 | 2 | 19 | before the first
          y' = 1;when y == 3: y = 0 | 2 | 6 | >= or <=
          y' = 1;when y - 3: y = 0 | 2 | 6 | needs a test
          y' = 1;when y > 3: y = 0, y = 1 | 2 | 20 | already changes
          param r = 1;y' = r;at 3: r = 0 | 3 | 7 | only states
          y' = 1;z' -= 1 | 2 | 1 | not a state
          y' = 1;at 01/06/1995: y = 0 | 2 | 4 | has no calendar
          y' = 1;calendar years;at 2020/06/01: y = 0 | 3 | 4 | '2020/06/01' looks like a date
          y' = 1;calendar years;start 1-6-2003 | 3 | 7 | '1-6-2003' looks like a date
          calendar years;y' = if(t > 2003-06, 1, 0) | 2 | 13 | '2003-06' looks like a date
          calendar years;y' = if(t > 06/2003, 1, 0) | 2 | 13 | '06/2003' looks like a date
          y' = 1;calendar days | 2 | 14 | from 2020-03-01
          y' = 1;calendar years;start 1995-02-30 | 3 | 7 | not a date
          y' = integral(y, 0, 1) | 1 | 6 | integral(expression, variable, from, to)
          y' = integral(y(s), s, 0, s) | 1 | 27 | 's' is not defined
          input rain;y' = rian | 2 | 6 | Did you mean 'rain'?
          input rain;param r = rain(1);y' = r | 2 | 11 | nor hold an input
          """)
  void aFaultHasItsLineColumnAndCause(String lines, int line, int column, String cause) {
    assertThatThrownBy(() -> Equations.parse(lines.replace(';', '\n')))
        .isInstanceOf(ModelTextException.class)
        .hasMessageStartingWith("Line " + line + ", column " + column + ":")
        .hasMessageContaining(cause);
  }

  @Test
  void everyFaultyLineIsMarked() {
    assertThat(Equations.faults("x' = a\r\ny' = 1\r\nz' = b"))
        .extracting(fault -> fault.span().line())
        .containsExactly(1, 3);
  }

  @Test
  void eachLimitIsNamed() {
    assertThatThrownBy(() -> Equations.parse("y' = " + "(".repeat(5000) + "y" + ")".repeat(5000)))
        .hasMessageContaining("200");
    assertThatThrownBy(() -> Equations.parse("y' = " + "-".repeat(50_000) + "y"))
        .hasMessageContaining("200");
    assertThatThrownBy(() -> Equations.parse("#".repeat(Limits.MODEL_TEXT_BYTES + 1)))
        .hasMessageContaining("1 MB");
    String states =
        IntStream.rangeClosed(0, Limits.STATES)
            .mapToObj(i -> "x" + i + "' = 1\n")
            .collect(Collectors.joining());
    assertThatThrownBy(() -> Equations.parse(states)).hasMessageContaining("2,000");
  }

  @Property(seed = "3", tries = 2000)
  void anyTextIsEitherSoundOrHasFaultsWithinIt(@ForAll("texts") String text) {
    List<Diagnostic> faults = Equations.faults(text);
    assertThat(faults)
        .allSatisfy(fault -> assertThat(fault.span().start()).isBetween(0, fault.span().end()));
    assertThat(faults)
        .allSatisfy(fault -> assertThat(fault.span().end()).isLessThanOrEqualTo(text.length()));
    if (faults.isEmpty()) {
      assertThat(Equations.parse(text).states()).isNotEmpty();
    }
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            "\ny' = ",
            "\nnext y = ",
            "\nparam a = ",
            "\nlet b = ",
            "\ninit y = ",
            "\nhistory y = ",
            "\nstages y",
            "\nseason s",
            "\nsurvive y -> y = ",
            "\noutput ",
            "\nstart ",
            "y",
            "a",
            "b",
            "t",
            "total",
            "1",
            "(",
            ")",
            "(t - 1)",
            " + ",
            "^",
            ",",
            " if",
            " < ",
            "#",
            "$",
            "\n")
        .list()
        .ofMaxSize(10)
        .map(parts -> String.join("", parts));
  }
}
