package org.popdyn.engine.roots;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.roots.Characteristic.Link;

/**
 * The few sums of variables whose past a block reads. Many age classes may be delayed, yet only as
 * the births that they make together.
 */
final class Combinations {
  /** What elimination leaves of a sum that the others span, as a share of its terms. */
  private static final double SPANNED = 1e-9;

  /** In reduced echelon form: each has the weight 1 at its own variable, and 0 at the others'. */
  private final Map<Integer, double[]> sums = new TreeMap<>();

  private Combinations() {}

  /**
   * The weights of each sum, by its own variable. What a row reads at one lag is the sum of these,
   * each times the row's weight of that variable.
   */
  static Map<Integer, double[]> of(Block block) {
    Combinations all = new Combinations();
    for (Block.Tail tail : block.tails) {
      double[] alone = new double[block.size];
      alone[tail.column()] = 1;
      all.add(alone);
    }
    Map<List<Number>, double[]> read = new LinkedHashMap<>();
    for (Link link : block.links) {
      if (link.lag() > 0) {
        read.computeIfAbsent(List.of(link.row(), link.lag()), key -> new double[block.size])[
                link.column()] +=
            link.weight();
      }
    }
    read.values().forEach(all::add);
    return all.sums;
  }

  private void add(double[] given) {
    double[] rest = given.clone();
    sums.forEach((own, sum) -> Vectors.add(rest, -given[own], sum));
    int own = -1;
    for (int i = 0; i < rest.length; i++) {
      rest[i] = Math.abs(rest[i]) <= SPANNED * Math.abs(given[i]) ? 0 : rest[i];
      own = rest[i] != 0 && (own < 0 || Math.abs(rest[i]) > Math.abs(rest[own])) ? i : own;
    }
    if (own >= 0) {
      double pivot = rest[own];
      Arrays.setAll(rest, i -> rest[i] / pivot);
      for (double[] sum : sums.values()) {
        Vectors.add(sum, -sum[own], rest);
      }
      sums.put(own, rest);
    }
  }
}
