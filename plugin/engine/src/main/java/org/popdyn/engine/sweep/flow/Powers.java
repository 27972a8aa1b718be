package org.popdyn.engine.sweep.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.popdyn.engine.DenseSolver;
import org.popdyn.engine.Vectors;

/**
 * The spectral radius of a linear map, from a vector's images under its powers. As in Prony's
 * method, the shortest recurrence that they obey has the leading eigenvalues as its roots, so a
 * complex pair or close rivals need no more powers than a clear leader.
 */
final class Powers {
  private static final int HIGHEST_ORDER = 6;

  /** A recurrence must hold for so many images. */
  private static final int TARGETS = 2;

  private static final int SQUARINGS = 40;

  private final double blur;
  private final List<double[]> directions = new ArrayList<>();
  private final List<Double> logs = new ArrayList<>();
  private double estimate = Double.NaN;
  private double change = Double.NaN;
  private double noise;

  /** {@code blur} is the share of an image that is noise. */
  Powers(double blur) {
    this.blur = blur;
  }

  /** Adds the next image, times the exponential of a number, with so many times the usual noise. */
  void add(double[] image, double log, double noisier) {
    directions.add(Vectors.unit(image));
    logs.add(log + Math.log(Vectors.norm(image)));
    noise = blur * noisier;
    double found = Double.NaN;
    int most = Math.min(HIGHEST_ORDER, directions.size() - TARGETS);
    for (int order = 1; order <= most && Double.isNaN(found); order++) {
      found = order < TARGETS * image.length ? fit(order) : Double.NaN;
    }
    change = Math.abs(found - estimate);
    estimate = found;
  }

  boolean hasSettled() {
    return change < blur * Math.max(1, Math.abs(estimate));
  }

  /** The logarithm of the radius. */
  double logFactor() {
    return hasSettled() ? estimate : slope(logs.size() / 3, logs.size() - 1);
  }

  double error() {
    if (hasSettled()) {
      return 3 * noise;
    }
    int last = logs.size() - 1;
    int middle = 2 * last / 3;
    return 3 * noise + Math.abs(slope(logs.size() / 3, middle) - slope(middle, last));
  }

  private double slope(int from, int to) {
    return to > from ? (logs.get(to) - logs.get(from)) / (to - from) : Double.NaN;
  }

  /** By the recurrence of some order; NaN if none holds. */
  private double fit(int order) {
    int last = directions.size() - 1;
    double mean = slope(last - order - TARGETS + 1, last);
    double[][] images = new double[order + 1][];
    Arrays.setAll(images, back -> stacked(last - back, mean));
    double[][] normal = new double[order][order];
    double[] weights = new double[order];
    for (int i = 0; i < order; i++) {
      weights[i] = Vectors.dot(images[i + 1], images[0]);
      for (int j = 0; j < order; j++) {
        normal[i][j] = Vectors.dot(images[i + 1], images[j + 1]);
      }
    }
    new DenseSolver(normal).solve(weights);
    double[] left = images[0].clone();
    for (int i = 0; i < order; i++) {
      Vectors.add(left, -weights[i], images[i + 1]);
    }
    return Vectors.norm(left) <= noise * Vectors.norm(images[0])
        ? mean + logRadius(weights)
        : Double.NaN;
  }

  /** Some images up to one, end to end, with a mean growth taken out. */
  private double[] stacked(int newest, double mean) {
    int size = directions.get(0).length;
    int last = directions.size() - 1;
    double[] all = new double[TARGETS * size];
    for (int k = 0; k < TARGETS; k++) {
      int power = newest - k;
      double factor = Math.exp(logs.get(power) - logs.get(last) - mean * (power - last));
      for (int i = 0; i < size; i++) {
        all[k * size + i] = factor * directions.get(power)[i];
      }
    }
    return all;
  }

  /** That of a recurrence, by Gelfand's formula for its companion matrix. */
  private static double logRadius(double[] weights) {
    double[][] matrix = new double[weights.length][weights.length];
    matrix[0] = weights;
    for (int i = 1; i < weights.length; i++) {
      matrix[i][i - 1] = 1;
    }
    double log = 0;
    for (int i = 0; i < SQUARINGS; i++) {
      double size = Arrays.stream(matrix).mapToDouble(Vectors::largest).max().orElse(0);
      log += Math.scalb(Math.log(size), -i);
      double[][] scaled =
          Arrays.stream(matrix)
              .map(row -> Arrays.stream(row).map(value -> value / size).toArray())
              .toArray(double[][]::new);
      matrix = Vectors.times(scaled, scaled);
    }
    return log;
  }
}
