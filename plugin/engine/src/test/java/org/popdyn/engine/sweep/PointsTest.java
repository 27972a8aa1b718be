package org.popdyn.engine.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;

class PointsTest {
  private static double[] column(Points points, int place) {
    return IntStream.range(0, points.count()).mapToDouble(i -> points.at(i)[place]).toArray();
  }

  @Test
  void anAxisHasTheValuesThatOneWouldType() {
    assertThat(column(new Axis(new Interval("r", 0.7, -0.2, false), 10), 0))
        .containsExactly(0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0, -0.1, -0.2);
    assertThat(column(new Axis(new Interval("r", 0.001, 100, true), 6), 0))
        .containsExactly(0.001, 0.01, 0.1, 1, 10, 100);
    assertThat(new Axis(new Interval("r", 0, 1, false), 1_000_001).at(300_000))
        .containsExactly(0.3);
  }

  @Property(tries = 30, seed = "5")
  void everyStratumOfAHypercubeHoldsOnePoint(
      @ForAll @IntRange(min = 1, max = 700) int count, @ForAll long seed) {
    Points cube =
        new Hypercube(
            List.of(new Interval("a", 0, count, false), new Interval("b", 1, Math.E, true)),
            count,
            seed);
    int[] strata = IntStream.range(0, count).toArray();
    assertThat(Arrays.stream(column(cube, 0)).mapToInt(a -> (int) a).sorted().toArray())
        .isEqualTo(strata);
    assertThat(
            Arrays.stream(column(cube, 1))
                .mapToInt(b -> (int) (Math.log(b) * count))
                .sorted()
                .toArray())
        .isEqualTo(strata);
  }

  @Test
  void theColumnsOfAHypercubeAreUnrelated() {
    Interval unit = new Interval("a", 0, 1, false);
    Points cube = new Hypercube(List.of(unit, unit), 10_000, 1);
    double[] order = IntStream.range(0, cube.count()).asDoubleStream().toArray();
    PearsonsCorrelation pearson = new PearsonsCorrelation();
    assertThat(pearson.correlation(column(cube, 0), column(cube, 1))).isCloseTo(0, within(0.04));
    assertThat(pearson.correlation(column(cube, 0), order)).isCloseTo(0, within(0.04));
  }
}
