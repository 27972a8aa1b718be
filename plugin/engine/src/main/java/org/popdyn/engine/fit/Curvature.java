package org.popdyn.engine.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.popdyn.engine.Vectors;

/**
 * The directions in which the data fix the estimates, and how firmly. A direction that is no firmer
 * than the error of the derivatives is not fixed at all.
 */
final class Curvature {
  /** Rounding in the information matrix hides singular values below this. */
  private static final double LEAST = 3e-7;

  private static final double MARGIN = 5;

  /** An estimate takes part in a direction if it has this share of its length. */
  private static final double PART = 0.01;

  private final Slopes slopes;
  private final int[] used;
  private final double[] norms;

  /** The directions that are fixed, each divided by its singular value. */
  private final List<double[]> firm = new ArrayList<>();

  private final List<double[]> loose = new ArrayList<>();
  private double weakest = 1;

  /** Looks at those of the chosen estimates that have an effect. */
  Curvature(Slopes slopes, IntPredicate chosen, boolean exact) {
    this.slopes = slopes;
    double[][] information = slopes.information;
    used =
        IntStream.range(0, information.length)
            .filter(j -> chosen.test(j) && information[j][j] > 0)
            .toArray();
    norms = IntStream.of(used).mapToDouble(j -> Math.sqrt(information[j][j])).toArray();
    if (used.length == 0) {
      return;
    }
    double[][] scaled = new double[used.length][used.length];
    for (int a = 0; a < used.length; a++) {
      for (int b = 0; b < used.length; b++) {
        scaled[a][b] = information[used[a]][used[b]] / norms[a] / norms[b];
      }
    }
    SingularValueDecomposition parts =
        new SingularValueDecomposition(new Array2DRowRealMatrix(scaled, false));
    double[] squares = parts.getSingularValues();
    for (int k = 0; k < used.length; k++) {
      double[] direction = parts.getV().getColumn(k);
      double singular = Math.sqrt(squares[k]);
      double error = 0;
      for (int a = 0; exact && a < used.length; a++) {
        error = Math.hypot(error, direction[a] * Math.min(0.01, slopes.errors[used[a]]));
      }
      if (singular > Math.max(LEAST, MARGIN * error)) {
        weakest = singular;
        firm.add(DoubleStream.of(direction).map(part -> part / singular).toArray());
      } else {
        loose.add(direction);
      }
    }
  }

  /** The fall in -2 log likelihood that a full step promises. */
  double gain() {
    double[] gradient = new double[used.length];
    Arrays.setAll(gradient, a -> slopes.gradient[used[a]] / norms[a]);
    return firm.stream()
        .mapToDouble(direction -> Math.pow(Vectors.dot(direction, gradient), 2))
        .sum();
  }

  /** The number of directions that the data fix. */
  int rank() {
    return firm.size();
  }

  /** The least singular value of these, where 1 is that of an estimate on its own. */
  double weakest() {
    return weakest;
  }

  /** The inverse of the information, as far as it has one. */
  double[][] inverse() {
    int count = slopes.gradient.length;
    double[][] inverse = new double[count][count];
    for (double[] direction : firm) {
      for (int a = 0; a < used.length; a++) {
        for (int b = 0; b < used.length; b++) {
          inverse[used[a]][used[b]] += direction[a] * direction[b] / norms[a] / norms[b];
        }
      }
    }
    return inverse;
  }

  /** The sets of estimates that can change together without changing the fit. */
  List<Set<Integer>> confounded() {
    List<Set<Integer>> sets = new ArrayList<>();
    for (int a = 0; a < used.length; a++) {
      Set<Integer> set = new TreeSet<>();
      for (int b = 0; b < used.length; b++) {
        double shared = 0;
        for (double[] direction : loose) {
          shared += direction[a] * direction[b];
        }
        if (Math.abs(shared) > PART * PART) {
          set.add(used[b]);
        }
      }
      if (set.contains(used[a])) {
        sets.stream()
            .filter(other -> !Collections.disjoint(set, other))
            .toList()
            .forEach(
                other -> {
                  set.addAll(other);
                  sets.remove(other);
                });
        sets.add(set);
      }
    }
    return sets;
  }
}
