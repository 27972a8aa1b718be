package org.popdyn.nodes.plot;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The number of individuals between two ages, from a density that is known at some ages only, which
 * may be unevenly spaced. Beyond them it is taken as zero.
 *
 * <p>Two values are joined by an exponential, which is exact under a constant death rate, or by a
 * straight line, whichever their neighbours bear out. Neither overshoots where the density jumps.
 */
final class AgeIntegral {
  /** An interval that is this many times steeper than its neighbours may hold a jump. */
  private static final double ABRUPT = 4;

  /**
   * A falling density is taken as exponential, and a rising one as straight, within this factor.
   */
  private static final double BENEFIT = 2;

  /** The most that a stretch of ages beyond the table is thought to hold, of the one before. */
  private static final double SLOWEST_FALL = 0.9;

  private final double[] ages;
  private final double[] density;
  private final boolean[] exponential;

  /** How far the number in each interval may be off. */
  private final double[] errors;

  AgeIntegral(double[] ages, double[] density) {
    this.ages = ages;
    this.density = density;
    exponential = new boolean[ages.length - 1];
    errors = new double[ages.length - 1];
    for (int i = 0; i < errors.length; i++) {
      join(i);
    }
  }

  /** The number between two ages; NaN if a value there is missing. */
  double between(double from, double to) {
    double sum = 0;
    for (int i = intervalOf(from); i < errors.length && ages[i] < to; i++) {
      double start = (Math.max(from, ages[i]) - ages[i]) / width(i);
      double end = (Math.min(to, ages[i + 1]) - ages[i]) / width(i);
      sum += exponential[i] ? curved(i, start, end) : straight(i, start, end);
    }
    return sum;
  }

  double total() {
    return between(ages[0], oldest());
  }

  /** How far that number may be off. What leaves no trace at any of the ages is not in it. */
  double error(double from, double to) {
    double sum = 0;
    for (int i = intervalOf(from); i < errors.length && ages[i] < to; i++) {
      sum += errors[i] * (Math.min(to, ages[i + 1]) - Math.max(from, ages[i])) / width(i);
    }
    return sum;
  }

  /** A guess at the number beyond the oldest age and below another, if the density goes on. */
  double beyond(double to) {
    boolean gaps =
        IntStream.range(0, density.length)
                .filter(i -> density[i] > 0 && (i == 0 || density[i - 1] == 0))
                .count()
            > 1;
    if (to <= oldest() || (density[errors.length] == 0 && !gaps)) {
      return 0;
    }
    // Year classes have gaps between them, which a longer stretch evens out.
    double stretch = (oldest() - ages[0]) / (gaps ? 4 : 10);
    double last = between(oldest() - stretch, oldest());
    double before = between(oldest() - 2 * stretch, oldest() - stretch);
    double fall = last < SLOWEST_FALL * before ? last / before : SLOWEST_FALL;
    return last * fall / (1 - fall) * (1 - Math.pow(fall, (to - oldest()) / stretch));
  }

  private double oldest() {
    return ages[ages.length - 1];
  }

  private double width(int i) {
    return ages[i + 1] - ages[i];
  }

  private int intervalOf(double age) {
    int found = Arrays.binarySearch(ages, age);
    return Math.max(0, found >= 0 ? found : -found - 2);
  }

  private double straight(int i, double start, double end) {
    double middle = (start + end) / 2;
    return width(i) * (end - start) * ((1 - middle) * density[i] + middle * density[i + 1]);
  }

  private double curved(int i, double start, double end) {
    double rise = logRise(i);
    double higher = Math.exp(Math.log(density[i]) + rise * (rise > 0 ? end : start));
    double fall = Math.abs(rise) * (end - start);
    return width(i) * (end - start) * higher * (fall == 0 ? 1 : -Math.expm1(-fall) / fall);
  }

  /** Not finite if either value is zero. */
  private double logRise(int i) {
    return Math.log(density[i + 1]) - Math.log(density[i]);
  }

  private double slope(int i, boolean log) {
    return (log ? logRise(i) : density[i + 1] - density[i]) / width(i);
  }

  /** Chooses the curve of an interval by the error that the bend of each would cause. */
  private void join(int i) {
    double change = Math.abs(density[i + 1] - density[i]);
    if (!(change > 0)) {
      return;
    }
    double ofLine = width(i) * bend(i, false) / 6;
    double ofCurve = Double.POSITIVE_INFINITY;
    if (Double.isFinite(logRise(i))) {
      ofCurve = curved(i, 0, 1) * bend(i, true) / Math.max(6, Math.abs(logRise(i)) + 2);
    }
    exponential[i] = ofCurve < ofLine * (density[i + 1] < density[i] ? BENEFIT : 1 / BENEFIT);
    double most = change * width(i) / 2;
    boolean inner = i > 0 && i + 1 < errors.length;
    // With one neighbour only, half of the evidence is missing.
    double error = (exponential[i] ? ofCurve : ofLine) * (inner ? 1 : 2);
    errors[i] = (i > 0 && isAbrupt(i)) || !(error < most) ? most : error;
  }

  private boolean isAbrupt(int i) {
    double after = i + 1 < errors.length ? slope(i + 1, false) : 0;
    double beside = Math.max(Math.abs(slope(i - 1, false)), Math.abs(after));
    return Math.abs(slope(i, false)) > ABRUPT * beside;
  }

  /**
   * The second divided difference times the squared width, on the smoother side, as the other may
   * hold a jump or a kink. Infinite if neither side has one.
   */
  private double bend(int i, boolean log) {
    double least = Double.POSITIVE_INFINITY;
    for (int other = i - 1; other <= i + 1; other += 2) {
      if (other >= 0 && other < errors.length) {
        double turn = Math.abs(slope(other, log) - slope(i, log)) * width(i);
        double bend = turn * (width(i) / (width(i) + width(other)));
        least = bend < least ? bend : least;
      }
    }
    return least;
  }
}
