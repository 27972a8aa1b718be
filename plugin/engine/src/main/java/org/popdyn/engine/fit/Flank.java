package org.popdyn.engine.fit;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * How far an estimate's plausible values reach on one side.
 *
 * @param values the value at each depth, which is 0 at the estimate and 1 at the interval's end
 * @param limited whether the last of them is as far as it can go
 */
record Flank(NavigableMap<Double, Double> values, boolean limited) {
  /** One that runs straight to the end. */
  static Flank straight(double estimate, double end) {
    return new Flank(new TreeMap<>(Map.of(0.0, estimate, 1.0, end)), false);
  }

  /** Beyond the last value it goes on as it came, but towards 0 it does not pass 0. */
  double at(double depth) {
    Map.Entry<Double, Double> far = values.higherEntry(depth);
    boolean beyond = far == null;
    far = far == null ? values.lastEntry() : far;
    Map.Entry<Double, Double> near = values.lowerEntry(far.getKey());
    if (near == null || (beyond && limited)) {
      return far.getValue();
    }
    double share = (depth - near.getKey()) / (far.getKey() - near.getKey());
    double ratio = far.getValue() / near.getValue();
    return beyond && ratio > 0 && ratio < 1
        ? near.getValue() * Math.pow(ratio, share)
        : near.getValue() + share * (far.getValue() - near.getValue());
  }
}
