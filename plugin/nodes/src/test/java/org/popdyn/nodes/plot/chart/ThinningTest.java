package org.popdyn.nodes.plot.chart;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class ThinningTest {
  @Property(seed = "1", tries = 200)
  void aThinnedLineReachesTheSameExtremesInEveryColumn(
      @ForAll @Size(min = 1, max = 200) List<Double> y,
      @ForAll @IntRange(min = 1, max = 30) int perColumn) {
    BitSet kept = Thinning.line(y.size(), i -> (double) i / perColumn, y::get, 200);
    for (int from = 0; from < y.size(); from += perColumn) {
      List<Double> all = y.subList(from, Math.min(y.size(), from + perColumn));
      List<Double> few = kept.get(from, from + all.size()).stream().mapToObj(all::get).toList();
      assertThat(few)
          .hasSizeLessThanOrEqualTo(4)
          .contains(Collections.min(all), Collections.max(all))
          .startsWith(all.get(0))
          .endsWith(all.get(all.size() - 1));
    }
  }

  @Test
  void aGapInsideAColumnSurvives() {
    assertThat(Thinning.line(99, i -> 0.5, i -> i == 50 ? NaN : 1, 10).stream())
        .containsExactly(0, 49, 50, 51, 98);
  }

  @Test
  void pointsAreDroppedOnlyIfHiddenOrOutOfSight() {
    double[] x = {0.1, 0.2, 1.1, -1, 7, NaN};
    assertThat(Thinning.points(x.length, i -> x[i], i -> 0, 5, 5).stream()).containsExactly(0, 2);
  }
}
