package org.popdyn.engine.viability.tally;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TallyTest {
  private static List<Long> written(Tally tally) {
    List<Long> numbers = new ArrayList<>();
    tally.sums().forEach(sum -> sum.write(numbers::add));
    return numbers;
  }

  private static Tally of(double[] values, int from, int to) {
    Tally tally = new Tally(0, 0, 0);
    for (int i = from; i < to; i++) {
      tally.add(new double[] {values[i]}, 1, 1);
      tally.growth().add(Math.log(values[i]));
    }
    tally.flush();
    return tally;
  }

  @Property(tries = 60, seed = "1")
  void meansAreExactQuantilesCloseAndBothFreeOfOrder(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 1500) int count,
      @ForAll @IntRange(max = 10) int width) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] values =
        random
            .doubles(count, -1.04, 0.98)
            .map(u -> u < -1.02 ? 0 : Math.pow(2, u * (1 << width)))
            .toArray();
    Tally whole = of(values, 0, count);
    int cut = random.nextInt(count);
    Tally merged = of(values, cut, count);
    merged.add(of(values, 0, cut));
    assertThat(written(merged)).isEqualTo(written(whole));

    BigDecimal sum =
        Arrays.stream(values).mapToObj(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add);
    double mean = sum.divide(BigDecimal.valueOf(count), new MathContext(60)).doubleValue();
    assertThat(whole.at(0).mean()).isCloseTo(mean, within(Math.ulp(mean)));
    Arrays.sort(values);
    for (int percent = 0; percent <= 100; percent += 5) {
      double exact = values[Math.max(0, (percent * count + 99) / 100 - 1)];
      assertThat(merged.at(0).quantile(percent)).isCloseTo(exact, within(exact / 256 + 1e-309));
    }
  }

  @ParameterizedTest
  @CsvSource({"0.3, 0.1, 0.05", "0.02, 0.03, 0", "0, 0.2, 0.3"})
  void intervalsCoverTheTruth(double both, double onlyFirst, double onlySecond) {
    SplittableRandom random = new SplittableRandom(1);
    int[] covered = new int[2];
    for (int trial = 0; trial < 2000; trial++) {
      int[] counts = new int[4];
      random
          .doubles(400)
          .forEach(
              u ->
                  counts[
                      u < both
                          ? 0
                          : u < both + onlyFirst
                              ? 1
                              : u < both + onlyFirst + onlySecond ? 2 : 3]++);
      covered[0] += covers(Estimate.ofShare(counts[0] + counts[1], 400), both + onlyFirst);
      covered[1] +=
          covers(Estimate.ofDifference(counts[1], counts[2], 400), onlyFirst - onlySecond);
    }
    assertThat(covered[0]).isBetween(1860, 1940);
    assertThat(covered[1]).isBetween(1860, 1940);
  }

  private static int covers(Estimate estimate, double truth) {
    return estimate.lower() <= truth && truth <= estimate.upper() ? 1 : 0;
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
