package org.popdyn.engine.viability.tally;

import java.util.ArrayList;
import java.util.Arrays;
import java.math.BigDecimal;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.constraints.IntRange;
import java.util.List;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.math.MathContext;

class TallyTest {
  private static List<Long> written(Tally tally) {
    List<Long> numbers = new ArrayList<>();
    tally.sums().forEach(sum -> sum.write(numbers::add));
    return numbers;
  }

  private static Tally of(double[] values, int from, int to) {
    Tally tally = new Tally(0, 0);
    for (int i = from; i < to; i++) {
      tally.add(new double[] {values[i]}, 1, 1);
      tally.growth().add(Math.log(values[i]));
    }
    tally.flush();
    return tally;
  }

  @Property(tries = 60, seed = "1")
  void meansAreExactQuantilesCloseAndBothFreeOfOrder(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 1500) int count, @ForAll @IntRange(max = 10) int width) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] values =
        random.doubles(count, -1.04, 0.98).map(u -> u < -1.02 ? 0 : Math.pow(2, u * (1 << width))).toArray();
    Tally whole = of(values, 0, count);
    int cut = random.nextInt(count);
    Tally merged = of(values, cut, count);
    merged.add(of(values, 0, cut));
    assertThat(written(merged)).isEqualTo(written(whole));

    BigDecimal sum = Arrays.stream(values).mapToObj(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add);
    double mean = sum.divide(BigDecimal.valueOf(count), new MathContext(60)).doubleValue();
    assertThat(whole.at(0).mean()).isCloseTo(mean, within(Math.ulp(mean)));
    Arrays.sort(values);
    for (int percent = 0; percent <= 100; percent += 5) {
      double exact = values[Math.max(0, (percent * count + 99) / 100 - 1)];
      assertThat(merged.at(0).quantile(percent)).isCloseTo(exact, within(exact / 256 + 1e-309));
    }
  }

  @Test
  void sumsLoseNothingToCancellation() {
    ExactSum sum = new ExactSum();
    DoubleStream.of(1e300, Double.MIN_VALUE, -3, -1e300, 3).forEach(sum::add);
    assertThat(sum.over(1)).isEqualTo(Double.MIN_VALUE);

    Moments moments = new Moments();
    DoubleStream.of(-1, 0, 1).forEach(step -> moments.add(-1e9 + step / 1024));
    assertThat(moments.standardError()).isCloseTo(1 / Math.sqrt(3) / 1024, within(1e-18));
  }
}
