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

  /** Sizes are kept within 2 to this power of 1, so that products of a few still fit a double. */
  private static final int RANGE = 200;

  private static final double LARGE = Math.scalb(1.0, RANGE);

  /** Infinite where it is too large to hold, and 0 where it is too small. */
  final double[] abundances;

  private final int middle;
  private int count;
  private double peak;

  /** The run's numbers stand for 2 to this power times as many. */
  private long power;

  private double logAtMiddle;
  private double logAtEnd;

  Trace(int steps) {
    abundances = new double[steps + 1];
    middle = steps / 2;
  }

  void begin() {
    count = 0;
    peak = 0;
    power = 0;
  }

  /** The factor by which to rescale a state of this size before its next step: mostly 1. */
  double rescale(double size) {
    if ((size < LARGE && size > 1 / LARGE) || size == 0) {
      return 1;
    }
    int exponent = Math.getExponent(size);
    power += exponent;
    peak = Math.scalb(peak, -exponent);
    return Math.scalb(1.0, -exponent);
  }

  /** Adds the next census. One below zero ends the run, as the model has no meaning from there. */
  void add(double counted) {
    peak = counted > peak ? counted : peak;
    double abundance = counted > 0 ? counted : 0;
    if (count == middle || count == abundances.length - 1) {
      logAtEnd = Math.log(abundance) + power * Math.log(2);
      logAtMiddle = count == middle ? logAtEnd : logAtMiddle;
    }
    abundances[count++] =
        power == 0
            ? abundance
            : Math.scalb(abundance, (int) Math.max(-9999, Math.min(9999, power)));
    if (counted < -SLACK * peak) {
      Arrays.fill(abundances, count, abundances.length, 0);
      count = abundances.length;
      logAtEnd = Double.NaN;
    }
  }

  /** The same for an output of model text, which may be undefined. */
  void add(double counted, double time, Monitor monitor) {
    if (!Double.isFinite(counted)) {
      throw new RunFailedException(
          "What is counted is not a finite number at time "
              + Numbers.brief(time)
              + ". "
              + Undefined.ADVICE);
    }
    add(counted);
    if (counted < -SLACK * peak) {
      monitor.warn(
          "The counted abundance is negative at time "
              + Numbers.brief(time)
              + ". Such a run is extinct, and counts as 0 from then on.");
    }
  }

  boolean isComplete() {
    return count == abundances.length;
  }

  /** The first census below a threshold or at 0; beyond the last if there is none. */
  int fall(double threshold) {
    int step = 0;
    while (step < abundances.length && abundances[step] >= threshold && abundances[step] > 0) {
      step++;
    }
    return step;
  }

  /** The growth per step in the second half of the run, as a logarithm. */
  double logGrowth() {
    return (logAtEnd - logAtMiddle) / (abundances.length - 1 - middle);
  }
}
