package org.popdyn.nodes.plot.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.popdyn.engine.Numbers;

class TicksTest {
  private static List<String> labels(List<Ticks.Tick> ticks) {
    return ticks.stream().map(Ticks.Tick::label).filter(label -> !label.isEmpty()).toList();
  }

  private static double read(String label) {
    String text =
        label.replace("\u00a0", "").replace("×10", "e").replaceFirst("^10(?=[^\\d.e])", "1e");
    for (int digit = 0; digit < 10; digit++) {
      text = text.replace("⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit), (char) ('0' + digit));
    }
    return Numbers.parse(text.replace('⁻', '-'));
  }

  @Test
  void yearsStayInOnePieceAndLargerNumbersAreGrouped() {
    assertThat(labels(Ticks.linear(1990, 2010, 8))).containsExactly("1990", "2000", "2010");
    assertThat(labels(Ticks.linear(-1, 20_000, 1e4)))
        .containsExactly("0", "10\u00a0000", "20\u00a0000");
    assertThat(labels(Ticks.linear(-0.1, 0.3, 0.1)))
        .containsExactly("−0.1", "0", "0.1", "0.2", "0.3");
  }

  @Property(seed = "1", tries = 300)
  void everyLabelSaysWhereItsTickIs(
      @ForAll @DoubleRange(min = -30, max = 30) double from,
      @ForAll @DoubleRange(min = 0.01, max = 12) double length,
      @ForAll @IntRange(min = -12, max = 12) int exponent) {
    for (Ticks.Tick tick : Ticks.log(from, from + length, length / 8)) {
      if (!tick.label().isEmpty()) {
        assertThat(Math.log10(read(tick.label()))).isCloseTo(tick.position(), within(1e-9));
      }
    }
    double unit = Math.pow(10, exponent);
    assertThat(Ticks.linear(from * unit, (from + length) * unit, length * unit / 8))
        .hasSizeBetween(3, 9)
        .allSatisfy(tick -> assertThat(read(tick.label())).isEqualTo(tick.position()));
  }
}
