package org.popdyn.engine.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Normal;
import org.popdyn.engine.fit.data.Method;
import org.popdyn.engine.parallel.Parallel;

/** The interval of each estimate. An end is infinite where it is open, and NaN where unknown. */
final class Intervals {
  final double[] lower;
  final double[] upper;

  /** The estimates whose interval is cut short by a bound, or where the model stops running. */
  final BitSet limited = new BitSet();

  /** Those whose profile was cut short near an end. */
  final BitSet unsure = new BitSet();

  /** How the values spread below each estimate and above it, by twice its place and the next. */
  final Map<Integer, Flank> flanks = new HashMap<>();

  /** The estimates of the bootstrap samples, if these were made. */
  final List<double[]> replicates = new ArrayList<>();

  /** Values that fit better than the estimates, if a profile met any. */
  final List<double[]> better = new ArrayList<>();

  private final Optimum optimum;
  private final List<Slot> slots;

  Intervals(Optimum optimum, Search search, Method method, Monitor monitor) {
    this.optimum = optimum;
    slots = optimum.problem.slots;
    lower = new double[slots.size()];
    upper = new double[slots.size()];
    Arrays.fill(lower, Double.NaN);
    Arrays.fill(upper, Double.NaN);
    int[] fixed =
        IntStream.range(0, slots.size()).filter(j -> optimum.standardError(j) >= 0).toArray();
    if (fixed.length > 0) {
      switch (method.intervals()) {
        case PROFILE -> byProfile(fixed, method, monitor);
        case BOOTSTRAP -> byBootstrap(fixed, method, monitor);
        case STANDARD_ERRORS -> IntStream.of(fixed).forEach(this::byStandardError);
      }
    }
    search.scans.forEach(this::byScan);
    for (int j : fixed) {
      if (lower[j] == slots.get(j).lower() || upper[j] == slots.get(j).upper()) {
        limited.set(j, Double.isFinite(lower[j] == slots.get(j).lower() ? lower[j] : upper[j]));
      }
    }
  }

  private void byStandardError(int j) {
    double half = optimum.quantile * optimum.standardError(j);
    double estimate = optimum.point.values()[j];
    for (int side : new int[] {-1, 1}) {
      boolean blocked = optimum.bound.get(j) && side * optimum.slopes.gradient[j] > 0;
      double end = blocked ? estimate : estimate + side * half;
      flanks.put(2 * j + (side + 1) / 2, Flank.straight(estimate, end));
      (side < 0 ? lower : upper)[j] = slots.get(j).clamp(end);
    }
  }

  private void byProfile(int[] fixed, Method method, Monitor monitor) {
    List<Profile.End> ends =
        Parallel.map(
            2 * fixed.length,
            method.threads(),
            monitor,
            (index, own) ->
                new Profile(
                        optimum, fixed[index / 2], 2 * (index % 2) - 1, method.iterations(), own)
                    .find());
    for (int index = 0; index < ends.size(); index++) {
      Profile.End end = ends.get(index);
      (index % 2 == 0 ? lower : upper)[fixed[index / 2]] = end.value();
      flanks.put(2 * fixed[index / 2] + index % 2, end.flank());
      if (end.unsure()) {
        unsure.set(fixed[index / 2]);
      }
      if (end.flank().limited()) {
        limited.set(fixed[index / 2]);
      }
      if (end.better() != null) {
        better.add(end.better());
      }
    }
  }

  /** Percentiles of samples that are stretched as t is wider than the normal distribution. */
  private void byBootstrap(int[] fixed, Method method, Monitor monitor) {
    double depth = optimum.quantile / Normal.quantile((1 + method.level()) / 2);
    for (double[] sample : new Bootstrap(optimum, method).run(monitor)) {
      double[] stretched = new double[sample.length];
      Arrays.setAll(
          stretched,
          j -> slots.get(j).clamp(Flank.straight(optimum.point.values()[j], sample[j]).at(depth)));
      replicates.add(stretched);
    }
    double percent = 50 * (1 - method.level());
    for (int j : fixed) {
      double[] values = replicates.stream().mapToDouble(each -> each[j]).toArray();
      lower[j] = new Percentile().evaluate(values, percent);
      upper[j] = new Percentile().evaluate(values, 100 - percent);
    }
  }

  private void byScan(int j, List<Point> scan) {
    double most = scan.get(0).objective() + optimum.threshold();
    double[] inside =
        scan.stream()
            .filter(each -> each.objective() <= most)
            .mapToDouble(each -> each.values()[j])
            .toArray();
    lower[j] = DoubleStream.of(inside).min().orElse(Double.NaN);
    upper[j] = DoubleStream.of(inside).max().orElse(Double.NaN);
  }

  boolean isClosed(int j) {
    return Double.isFinite(lower[j]) && Double.isFinite(upper[j]);
  }
}
