package org.popdyn.engine;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @Property(seed = "2", tries = 3000)
  void onlyPlainDecimalsAreNumbers(
      @ForAll @Chars({'0', '1', '.', '-', '+', 'e', 'E', 'd'}) @StringLength(max = 4) String text) {
    boolean decimal = text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    assertThat(Double.isNaN(Numbers.parse(text))).isNotEqualTo(decimal);
  }

  @Property(seed = "1")
  void everyFiniteNumberReadsBackExactly(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits);
    double wanted = Double.isFinite(value) ? value + 0.0 : Double.NaN;
    assertThat(Double.valueOf(Numbers.parse(Numbers.exact(value))))
        .isEqualTo(Double.valueOf(wanted));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1d", "0x1p3", "Infinity", "1e999", "1,5", "1 000", "", ".", "1e"})
  void whatOnlyJavaWouldReadIsNoNumber(String text) {
    assertThat(Numbers.parse(text)).isNaN();
  }
}
