package org.popdyn.engine.orbit.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.demography.Complex;
import org.popdyn.engine.equilibrium.StepMap;
import org.popdyn.engine.orbit.Krylov;
import org.popdyn.engine.orbit.Multiplier;
import org.popdyn.engine.orbit.Products;

/**
 * The points of a map at successive times, which Newton's method brings onto a cycle. Immutable.
 */
final class Cycle {
  private static final int MOST_ITERATIONS = 80;
  private static final int MOST_DIRECTIONS = 400;
  private static final int MOST_HALVINGS = 12;

  /** The share of a state's size by which rounding may miss an equation. */
  private static final double ROUNDING = 4e-16;

  private static final double SOLVED = 1e-11;

  /** Points that differ by less than this share are the same. */
  private static final double SAME = 1e-7;

  private static final double TINY = 1e-12;

  /** The numbers that the Jacobian matrices of all steps may hold. */
  private static final double MEMORY = 3e7;

  final double time;
  final double[][] points;

  private final StepMap map;
  private final Runnable pulse;

  Cycle(StepMap map, double time, double[][] points, Runnable pulse) {
    this.map = map;
    this.time = time;
    this.points = points;
    this.pulse = pulse;
  }

  /** From the counts of the stages, which also give the earlier counts that delays read. */
  static Cycle of(StepMap map, double time, List<double[]> counts, Runnable pulse) {
    int stages = map.stages().size();
    int length = counts.size();
    double[][] points = new double[length][];
    double[] x = map.steady(Arrays.copyOf(counts.get(0), stages));
    for (int step = 0; step < length + map.size() - stages; step++) {
      pulse.run();
      System.arraycopy(counts.get(step % length), 0, x, 0, stages);
      points[step % length] = x;
      x = map.next(time + step % length, x, map.parameters());
    }
    return new Cycle(map, time, points, pulse);
  }

  int length() {
    return points.length;
  }

  boolean fitsInMemory() {
    return length() * Math.pow(map.size(), 2) <= MEMORY;
  }

  private Cycle with(double[][] others) {
    return new Cycle(map, time, others, pulse);
  }

  private double[] next(int step) {
    pulse.run();
    return map.next(time + step, points[step], map.parameters());
  }

  /** For each element, its largest size, or that of all if it has none. */
  double[] sizes() {
    double[] sizes =
        Arrays.stream(Vectors.transposed(points)).mapToDouble(Vectors::largest).toArray();
    double most = Vectors.largest(sizes);
    return Arrays.stream(sizes).map(size -> size > 0 ? size : most > 0 ? most : 1).toArray();
  }

  /** For each step, where it leads less where it should, over the sizes. */
  private double[][] misses(double[] sizes) {
    double[][] misses = new double[length()][];
    for (int step = 0; step < length(); step++) {
      double[] miss = next(step);
      double[] aim = points[(step + 1) % length()];
      Arrays.setAll(miss, i -> (miss[i] - aim[i]) / sizes[i]);
      misses[step] = miss;
    }
    return misses;
  }

  private static double largest(double[][] parts) {
    return Vectors.largest(Arrays.stream(parts).mapToDouble(Vectors::largest).toArray());
  }

  /** The largest share by which a step misses the next point. */
  double miss() {
    return largest(misses(sizes()));
  }

  /** The Jacobian matrices in units of the sizes, as arrays of columns. */
  private List<double[][]> factors(double[] sizes) {
    List<double[][]> factors = new ArrayList<>();
    for (int step = 0; step < length(); step++) {
      pulse.run();
      double[][] columns =
          Vectors.transposed(map.jacobian(time + step, points[step], map.parameters()));
      for (int j = 0; j < columns.length; j++) {
        for (int i = 0; i < columns.length; i++) {
          columns[j][i] *= sizes[j] / sizes[i];
        }
      }
      factors.add(columns);
    }
    return factors;
  }

  /** The cycle near these points, or null. */
  @Nullable Cycle solved() {
    double[] first = sizes();
    Cycle present = this;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double[] sizes = present.sizes();
      Arrays.setAll(sizes, i -> Math.max(sizes[i], 1e-3 * first[i]));
      double[][] misses = present.misses(sizes);
      double before = largest(misses);
      if (!(before > ROUNDING)) {
        break;
      }
      double[][] step = present.correction(sizes, misses);
      Cycle better = null;
      for (int halving = 0; halving < MOST_HALVINGS && better == null; halving++) {
        Cycle trial = present.moved(step, sizes, Math.scalb(1.0, -halving));
        better = largest(trial.misses(sizes)) < before ? trial : null;
      }
      if (better == null) {
        break;
      }
      present = better;
    }
    Cycle clean = present.cleaned(first);
    return clean.miss() < SOLVED ? clean : present.miss() < SOLVED ? present : null;
  }

  /** Newton's step for all points, condensed to one for the first. */
  private double[][] correction(double[] sizes, double[][] misses) {
    List<double[][]> factors = factors(sizes);
    double[][] none = new double[length()][sizes.length];
    double[] start =
        Krylov.solve(
            x -> {
              double[] image = x.clone();
              Vectors.add(image, -1, carry(factors, x, none)[length()]);
              return image;
            },
            carry(factors, none[0], misses)[length()],
            ROUNDING / 4,
            MOST_DIRECTIONS);
    return carry(factors, start, misses);
  }

  private double[][] carry(List<double[][]> factors, double[] start, double[][] added) {
    double[][] path = new double[length() + 1][];
    path[0] = start;
    for (int step = 0; step < length(); step++) {
      pulse.run();
      path[step + 1] = Vectors.times(factors.get(step), path[step]);
      Vectors.add(path[step + 1], 1, added[step]);
    }
    return path;
  }

  private Cycle moved(double[][] change, double[] sizes, double share) {
    double[][] others = new double[length()][sizes.length];
    for (int step = 0; step < length(); step++) {
      for (int i = 0; i < sizes.length; i++) {
        others[step][i] = points[step][i] + share * change[step][i] * sizes[i];
      }
    }
    return with(others);
  }

  /**
   * With the counts that are lost in the rounding of larger ones worked out afresh from 0. So an
   * empty stage is exactly empty, and a deep trough has its digits.
   */
  private Cycle cleaned(double[] first) {
    double[] sizes = sizes();
    Arrays.setAll(sizes, i -> TINY * Math.max(sizes[i], first[i]));
    Cycle clean = with(new double[length()][sizes.length]);
    for (int step = 0; step < length(); step++) {
      for (int i = 0; i < sizes.length; i++) {
        clean.points[step][i] = Math.abs(points[step][i]) < sizes[i] ? 0 : points[step][i];
      }
    }
    for (int step = 0; step < 3 * length(); step++) {
      double[] image = clean.next(step % length());
      int to = (step + 1) % length();
      for (int i = 0; i < sizes.length; i++) {
        clean.points[to][i] = Math.abs(points[to][i]) < 1e6 * sizes[i] ? image[i] : points[to][i];
      }
    }
    return clean;
  }

  /** The same cycle with its smallest period, which is a multiple of that of the forcing. */
  Cycle shortest(int turn) {
    double[] sizes = sizes();
    for (int period = turn; period < length(); period += turn) {
      int shift = period;
      if (length() % period == 0
          && IntStream.range(period, length())
              .allMatch(step -> distance(points[step], points[step - shift], sizes) < 100 * SAME)) {
        Cycle shorter = with(Arrays.copyOf(points, period)).solved();
        if (shorter != null && (repeatsWithin(shorter, sizes) || isNeutral())) {
          return shorter;
        }
      }
    }
    return this;
  }

  private boolean repeatsWithin(Cycle shorter, double[] sizes) {
    return IntStream.range(0, length())
        .allMatch(
            step -> distance(points[step], shorter.points[step % shorter.length()], sizes) < SAME);
  }

  /** Where a period is just doubling, rounding cannot tell the longer cycle from the shorter. */
  private boolean isNeutral() {
    return multipliers().stream()
        .anyMatch(each -> each.value().minus(Complex.ONE).modulus() < 1e-7);
  }

  /** The largest difference as a share of the sizes, where both are given. */
  static double distance(double[] a, double[] b, double[] sizes) {
    return IntStream.range(0, Math.min(sizes.length, Math.min(a.length, b.length)))
        .mapToDouble(i -> Math.abs(a[i] - b[i]) / sizes[i])
        .filter(share -> !Double.isNaN(share))
        .max()
        .orElse(0);
  }

  /** How far the points may be from the cycle, as a share of the sizes. */
  double error() {
    double[] sizes = sizes();
    double[][] misses = misses(sizes);
    double error = largest(correction(sizes, misses));
    return Double.isFinite(error) ? Math.max(ROUNDING, error) : Double.NaN;
  }

  /** Their errors are their changes when the points and the slopes are moved within their own. */
  List<Multiplier> multipliers() {
    double[] sizes = sizes();
    List<Complex> values = Products.eigenvalues(factors(sizes), pulse);
    SplittableRandom random = new SplittableRandom(3);
    double blur = 10 * error();
    double[][] shaken =
        Arrays.stream(points).map(point -> shake(point, blur, random)).toArray(double[][]::new);
    List<double[][]> others = with(shaken).factors(sizes);
    others.forEach(factor -> Arrays.setAll(factor, j -> shake(factor[j], 10 * ROUNDING, random)));
    return Multiplier.compared(values, Products.eigenvalues(others, pulse));
  }

  private static double[] shake(double[] values, double share, SplittableRandom random) {
    return Arrays.stream(values)
        .map(value -> value * (1 + (random.nextBoolean() ? share : -share)))
        .toArray();
  }
}
