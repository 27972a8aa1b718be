package org.popdyn.nodes.plot;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The number of individuals between two ages, from a density that is known at some ages only. */
final class AgeIntegral {
  private AgeIntegral() {}

  /**
   * The area under the straight lines that join the values, beyond which the density is zero. A
   * higher order would overshoot where the density jumps.
   */
  static double of(double[] ages, double[] density, double from, double to) {
    int found = Arrays.binarySearch(ages, from);
    double sum = 0;
    for (int i = Math.max(0, found >= 0 ? found : -found - 2);
        i + 1 < ages.length && ages[i] < to;
        i++) {
      double start = Math.max(from, ages[i]);
      double end = Math.min(to, ages[i + 1]);
      double middle = ((start - ages[i]) + (end - ages[i])) / 2 / (ages[i + 1] - ages[i]);
      sum += (end - start) * ((1 - middle) * density[i] + middle * density[i + 1]);
    }
    return sum;
  }

  /**
   * The same from every second age and the last. How far it differs shows how good the first is.
   */
  static double coarsely(double[] ages, double[] density, double from, double to) {
    return of(everySecond(ages), everySecond(density), from, to);
  }

  private static double[] everySecond(double[] values) {
    return IntStream.range(0, values.length)
        .filter(i -> i % 2 == 0 || i == values.length - 1)
        .mapToDouble(i -> values[i])
        .toArray();
  }
}
