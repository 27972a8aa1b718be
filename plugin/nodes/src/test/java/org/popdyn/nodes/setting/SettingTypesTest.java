package org.popdyn.nodes.setting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.BadInputException;

class SettingTypesTest {
  @Property(seed = "3", tries = 300)
  void anyNamesSurviveAsAList(@ForAll("names") List<String> names) {
    assertThat(Items.split(Items.join(names))).isEqualTo(names);
  }

  @Provide
  Arbitrary<List<String>> names() {
    return Arbitraries.strings().withChars("ab ,;\"\n=\u00e9").ofMaxLength(5).list().ofMaxSize(4);
  }

  @Property(seed = "4", tries = 300)
  void anyNumberSurvivesAsAStartingValue(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits);
    Assume.that(Double.isFinite(value) && value != 0);
    StateValues type = new StateValues();
    StateValues.Start start = new StateValues.Start(List.of(), Map.of("old, large", value));
    assertThat(type.parse(type.format(start))).isEqualTo(start);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      1,,2 | Item 2 of the list is empty
      1,000,500 | write a thousand as 1000
          1, two | 'two' is not a number
      a=1, a=2 | 'a' is given twice
      a=0,5 | '5' is not of the form name=value. Write decimals with a point
      a=NaN | must be a number
      a=1e999 | must be a number
      "a=1 | not closed
      """)
  void badStartingValuesAreExplained(String text, String message) {
    assertThatThrownBy(() -> new StateValues().parse(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aWholeNumberIsNeitherRoundedNorClamped() {
    WholeNumber type = new WholeNumber(0, 1000);
    assertThat(type.parse("1e3")).isEqualTo(1000);
    assertThatThrownBy(() -> type.parse("2.5")).hasMessageContaining("not a whole number");
    assertThatThrownBy(() -> type.parse("1001")).hasMessageContaining("from 0 to 1000");
  }

  @Test
  void aSettingThatDoesNotApplyIsKeptButNotUsed() {
    Setting<Boolean> on = Setting.of("on", "On", new Flag(), false);
    Setting<Integer> size =
        Setting.of("size", "Size", new WholeNumber(0, 9), 1).when(settings -> settings.get(on));
    Settings settings = Settings.DEFAULTS.with(size, 7);
    assertThat(settings.get(size)).isEqualTo(1);
    assertThat(settings.with(on, true).get(size)).isEqualTo(7);
  }
}
