package org.popdyn.engine.viability;

import java.util.Arrays;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.trajectory.Undefined;

/** The counted abundance of one run, census by census. It is used again for the next. */
final class Trace {
  /** A negative abundance within this share of the peak is 0 but for the solver's error. */
  private static final double SLACK = 1e-6;

  /** Sizes are kept within this factor of 1, so that products of a few still fit a double. */
  private static final double LARGE = 0x1p200;

  /** Infinite where it is too large to hold, and 0 where it is too small. */
  final double[] abundances;

  /** For model text, the numbers before they are multiplied by 2 to their powers. */
  private final double[] scaled;

  private final int[] powers;

  private final int last;
  private int count;
  private double peak;

  /** The run's numbers stand for 2 to this power times as many. */
  private int power;

  Trace(int steps) {
    abundances = new double[steps + 1];
    scaled = new double[steps + 1];
    powers = new int[steps + 1];
    last = steps;
  }

  void begin() {
    count = 0;
    peak = 0;
    power = 0;
  }

  /** Whether a state of this size needs no rescaling. */
  static boolean isModerate(double size) {
    return (size < LARGE && size > 1 / LARGE) || size == 0;
  }

  /** The factor by which to rescale a state of this size before its next step. */
  double rescale(double size) {
    int exponent = Math.getExponent(size);
    power += exponent;
    peak = Math.scalb(peak, -exponent);
    return Math.scalb(1.0, -exponent);
  }

  /** Adds the next census, which is not negative. */
  void add(double abundance) {
    abundances[count++] = power == 0 ? abundance : Math.scalb(abundance, power);
  }

  /**
   * Adds one of model text. One below zero ends the run, as the model has no meaning from there.
   */
  void add(double counted, double time, Monitor monitor) {
    if (!Double.isFinite(counted)) {
      throw new RunFailedException(
          "What is counted is not a finite number at time "
              + Numbers.brief(time)
              + ". "
              + Undefined.ADVICE);
    }
    peak = Math.max(peak, counted);
    scaled[count] = counted;
    powers[count] = power;
    add(Math.max(0, counted));
    if (counted < -SLACK * peak) {
      Arrays.fill(abundances, count, abundances.length, 0);
      Arrays.fill(scaled, count, scaled.length, 0);
      count = abundances.length;
      monitor.warn(
          "The counted abundance is negative at time "
              + Numbers.brief(time)
              + ". Such a run is extinct, and counts as 0 from then on.");
    }
  }

  boolean isComplete() {
    return count > last;
  }

  /** The first census below a threshold or at 0; beyond the last if there is none. */
  int fall(double threshold) {
    double least = Math.max(threshold, Double.MIN_VALUE);
    int step = 0;
    while (step < abundances.length && abundances[step] >= least) {
      step++;
    }
    return step;
  }

  /** The growth per step between two censuses of a run of model text, as a logarithm. */
  double logGrowth(int from, int to) {
    return (logAt(to) - logAt(from)) / (to - from);
  }

  private double logAt(int census) {
    return Math.log(scaled[census]) + powers[census] * Math.log(2);
  }
}
