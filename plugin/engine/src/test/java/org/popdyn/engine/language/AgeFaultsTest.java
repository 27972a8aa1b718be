package org.popdyn.engine.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.ModelKind;

class AgeFaultsTest {
  private static final String SOUND =
      "population n to age 15\nbirth n = 1\ndeath n = 1\ninit n = 1\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          birth m = 1 | 5 | Choose from 'n'
          birth n = 2 | 5 | already given, on line 2
          population m | 5 | has no init line
          population m to 15 | 5 | to age 15
          population m to age -1;birth m = 1;death m = 1;init m = 1 | 5 | above 0
          population m to age t;birth m = 1;death m = 1;init m = 1 | 5 | numbers and parameters
          population m;birth m = 1;death m = 1;init m = total(n) | 8 | cannot depend on a size
          param age = 3 | 5 | the age of an individual
          output x = age | 5 | write total(n, ...)
          output x = n | 5 | write total(n)
          death n += n | 5 | write total(n)
          death n += n(2) | 5 | total(n, age < 2)
          size W = total(n);death n += W(t - 1) | 6 | no delays
          let m = 0.1 * age;death n += m(5) | 6 | takes no brackets
          size W = total(n, W) | 5 | depends on itself
          size W = total(n, 1, 2) | 5 | with a weight
          size W = total(m) | 5 | not a population
          birth n += 1 / (1 + births(n)) | 2 | depend on themselves
          birth n += if(age == 2, 1, 0) | 5 | Give it a window
          birth n += 1 from age 20 to 30 | 5 | outside the age range
          birth n += if(age >= 5 and age <= 2, 1, 0) | 5 | at age 2 and 5
          size W = total(n, age > 15) | 5 | ages 0 to 15
          at 1: n = 0 from age 16 | 5 | applies at no age
          at 1: n += 3 from age 4 to 4 | 5 | applies at no age
          size W = total(n);at 1: W = 0 | 6 | Change the population itself
          R' = 1;init R = 1 from age 2 | 6 | has no ages
          R' = 1;init R = total(n) | 6 | cannot depend on a size
          R' = 1;history R = 1 | 6 | has no history
          n' -= 1 | 5 | harvest n = 0.1
          harvest n -= 1 | 5 | add up
          harvest m = 1 | 5 | not a population
          harvest n = 1 from age 20 | 5 | outside the age range
          let s = stable(n, stable(n)) | 5 | init line
          let s = stable(n, 1, 2) | 5 | with a birth rate
          next x = 1 | 5 | one kind
          death n += stable(n) | 5 | init line
          death n += linear(age, 0, 1, 0, 2) | 5 | must rise
          death n += stepwise(age, 0, 1, 2) | 5 | pairs
          param k = 1;death n += stepwise(age, 0, k) | 6 | numbers only
          death n += integral(s, s, 0, age) | 5 | total(n, weight)
          output estimated_error = 1 | 5 | already has a column
          """)
  void aFaultHasItsLineAndCause(String lines, int line, String cause) {
    List<Diagnostic> faults = Equations.faults(SOUND + lines.replace(';', '\n'));
    assertThat(faults).isNotEmpty();
    assertThat(faults)
        .anySatisfy(
            fault -> {
              assertThat(fault.cause()).contains(cause);
              assertThat(fault.span().line()).isEqualTo(line);
            });
  }

  @Test
  void aWindowThatReachesBeyondTheLastAgeWarns() {
    assertThat(Equations.parse(SOUND + "birth n += 1 from age 2 to 20").warnings())
        .singleElement()
        .asString()
        .contains("age 20", "ages 0 to 15");
    assertThat(Equations.parse(SOUND + "birth n += 1 from age 2 to 15").warnings()).isEmpty();
    assertThat(Equations.parse(SOUND + "at 1: n = 0 from age 2").warnings()).isEmpty();
  }

  @Test
  void sizesComeFirstAndEveryPopulationShowsItsCountAndBirths() {
    Equations equations =
        Equations.parse(SOUND + "output half = W / 2\nsize W = total(n, age < 2)\nR' = -R * W");
    assertThat(equations.kind()).isEqualTo(ModelKind.AGE);
    assertThat(equations.stateNames()).containsExactly("R");
    assertThat(equations.outputNames()).containsExactly("W", "half", "total_n", "births_n");
    assertThat(Equations.parse(SOUND + "output B = births(n)\nsize total = total(n)").outputNames())
        .containsExactly("total", "B");
  }

  @Test
  void theWordsOfAgeModelsStayFreeInOtherKinds() {
    assertThat(
            Equations.faults("age' = -linear(t - 1)\nlinear' = size\nparam size = 1, births = 2"))
        .isEmpty();
  }
}
