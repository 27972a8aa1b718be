package org.popdyn.cli.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.Numbers;

class DigitsTest {
  private static String written(double value) {
    char[] text = new char[Digits.LONGEST + 1];
    return new String(text, 1, Digits.write(value, text, 1) - 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "7",
        "-120",
        "0.1",
        "-0.001",
        "9.99e-4",
        "1e-5",
        "0.30000000000000004",
        "100.5",
        "9999999.5",
        "1.00000005e7",
        "1e15",
        "1e-27",
        "1.5e-300",
        "999999999999999",
        "0.5",
        "0.09999999999999999",
        "9.999999999999998",
        "Infinity",
        "-1.7976931348623157e308"
      })
  void numbersKeepTheirForm(String text) {
    assertThat(written(Double.parseDouble(text))).isEqualTo(text);
  }

  @Test
  void everyNumberReadsBackAndIsNoLongerThanJavaWritesIt() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 60_000; i++) {
      double value = random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-30, 18));
      value =
          switch (i % 4) {
            case 0 -> new BigDecimal(value).round(new MathContext(1 + i % 17)).doubleValue();
            case 1 -> Math.scalb(1.0, Math.getExponent(value)) + (i % 3 - 1) * Math.ulp(value) / 2;
            case 2 -> Math.nextAfter(Math.pow(10, random.nextInt(-28, 16)), i % 8 == 2 ? 0 : 1e20);
            default -> value;
          };
      String text = written(value);
      if (Double.parseDouble(text) != value
          || text.length() > Numbers.exact(value).length() + (i % 4 == 1 ? 1 : 0)) {
        assertThat(text).isEqualTo(Numbers.exact(value));
      }
    }
  }
}
