package org.popdyn.engine.fit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.popdyn.engine.Normal;
import org.popdyn.engine.fit.data.Method;
import org.popdyn.engine.parallel.RandomStream;

/**
 * Sets of values that stand for the uncertainty of one group's estimates. They are the bootstrap's
 * where there is one. Otherwise they have the estimates' correlations, and each is spread as its
 * profile is: the estimate is its median, and the ends of its interval are its quantiles.
 */
final class Draws {
  /** A power of two, at which Sobol's points fill every range evenly. */
  private static final int COUNT = 1024;

  private final Optimum optimum;
  private final Intervals intervals;
  private final int[] own;
  private final double reach;
  private final long seed;

  /** {@code own} are the places of the estimates to draw, all of which have closed intervals. */
  Draws(Optimum optimum, Intervals intervals, int[] own, Method method) {
    this.optimum = optimum;
    this.intervals = intervals;
    this.own = own;
    reach = Normal.quantile((1 + method.level()) / 2);
    seed = method.seed();
  }

  List<List<Double>> all() {
    if (!intervals.replicates.isEmpty()) {
      return intervals.replicates.stream()
          .map(values -> IntStream.of(own).mapToObj(j -> values[j]).toList())
          .toList();
    }
    RealMatrix root = rootOfCorrelations();
    SobolSequenceGenerator points = new SobolSequenceGenerator(own.length);
    // Without these the first point would lie in the far corner of all ranges at once.
    RandomStream random = Purpose.DRAWS.stream(seed, 0);
    int[] shifts = IntStream.generate(() -> random.nextInt(COUNT)).limit(own.length).toArray();
    List<List<Double>> draws = new ArrayList<>();
    for (int i = 0; i < COUNT; i++) {
      double[] shares = points.nextVector();
      double[] plain = new double[own.length];
      Arrays.setAll(
          plain, a -> Normal.quantile((((int) (shares[a] * COUNT) ^ shifts[a]) + 0.5) / COUNT));
      double[] joint = root.operate(plain);
      draws.add(IntStream.range(0, own.length).mapToObj(a -> valueAt(own[a], joint[a])).toList());
    }
    return draws;
  }

  /** The symmetric root, which a correlation near 1 does not break as it does Cholesky's. */
  private RealMatrix rootOfCorrelations() {
    double[][] correlations = new double[own.length][own.length];
    for (int a = 0; a < own.length; a++) {
      int j = own[a];
      Arrays.setAll(correlations[a], b -> optimum.correlation(j, own[b]));
    }
    SingularValueDecomposition parts =
        new SingularValueDecomposition(new Array2DRowRealMatrix(correlations, false));
    RealMatrix roots = parts.getS().copy();
    for (int a = 0; a < own.length; a++) {
      roots.setEntry(a, a, Math.sqrt(roots.getEntry(a, a)));
    }
    return parts.getV().multiply(roots).multiply(parts.getVT());
  }

  private double valueAt(int j, double normal) {
    Flank flank = requireNonNull(intervals.flanks.get(2 * j + (normal < 0 ? 0 : 1)));
    return optimum.problem.slots.get(j).clamp(flank.at(Math.abs(normal) / reach));
  }
}
