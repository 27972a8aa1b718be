package org.popdyn.engine.delay;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Weighs the error of a step against the tolerance. Each state's error is relative to its own size,
 * so a population of 1e-16 is followed as closely as one of a million.
 */
final class ErrorNorm {
  /**
   * A state that grows from zero has no size yet, so errors below this share of the smallest start
   * are let pass.
   */
  private static final double SEED = 1e-30;

  /**
   * A state that has fallen to this share of its peak, and is too quick to follow, has reached
   * zero.
   */
  private static final double VANISHED = 1e-12;

  private static final int BETWEEN_LOOKS_FOR_NOISE = 64;

  /** Below this share of its former peak, a state allows for so many roundings of the time. */
  private static final double REGROWN = 1e-6;

  private static final double TIME_NOISE = 1000;

  private static final double TINY = 1e-305;
  private static final double PRECISION = 2 * Math.ulp(1.0);

  private final double tolerance;
  private final Rates rounding;
  private final double seed;
  private final double[] floors;
  private final double[] errors;
  private final double[] noise;
  private final double[] peaks;

  /** Each state's peak before it was last 0. */
  private final double[] formerPeaks;

  private final BitSet lost = new BitSet();
  private int worst;
  private int weighed;
  private boolean noisy;

  /**
   * {@code rounding} bounds the rounding error of each rate, in units of the machine's precision.
   */
  ErrorNorm(double tolerance, double[] initial, Rates rounding) {
    this.tolerance = tolerance;
    this.rounding = rounding;
    double smallest = 1;
    for (double value : initial) {
      smallest = value == 0 ? smallest : Math.min(smallest, Math.abs(value));
    }
    seed = Math.max(TINY, SEED * smallest);
    floors = new double[initial.length];
    Arrays.fill(floors, TINY);
    errors = new double[initial.length];
    noise = new double[initial.length];
    peaks = new double[initial.length];
    formerPeaks = new double[initial.length];
  }

  /** Notes the states that have no size at the beginning of a stretch. */
  void restart(double[] state) {
    for (int i = 0; i < state.length; i++) {
      if (state[i] == 0 && !lost.get(i)) {
        floors[i] = seed;
        formerPeaks[i] = Math.max(formerPeaks[i], peaks[i]);
        peaks[i] = 0;
      }
    }
  }

  /**
   * The largest error of a step as a share of what is allowed, or infinity if a value is undefined.
   *
   * @param rough whether the rates may jump within the step, which the method's estimate does not
   *     allow for
   */
  double of(Stepper stepper, boolean rough) {
    if (!rough) {
      return of(stepper, stepper.errors());
    }
    double length = stepper.trialTime() - stepper.time();
    for (int i = 0; i < errors.length; i++) {
      errors[i] = stepper.error(i) + length * Math.abs(stepper.trialRate(i) - stepper.rate(i));
    }
    return of(stepper, errors);
  }

  /** The same for any errors in the states of a step. */
  double of(Stepper stepper, double[] given) {
    double error = largest(stepper, given, 0);
    // Noise that is just too small to fail a step still keeps the steps from growing.
    boolean suspect = error > 1 || noisy || ++weighed % BETWEEN_LOOKS_FOR_NOISE == 0;
    if (suspect && error < Double.POSITIVE_INFINITY) {
      // No step is short enough to remove what is rounding noise in a rate.
      rounding.evaluate(stepper.trialTime(), stepper.trial(), noise);
      double plain = error;
      error = largest(stepper, given, PRECISION);
      noisy = error < plain / 2;
    }
    return error;
  }

  /**
   * Whether all states that miss the tolerance are reaching zero in finite time, where no relative
   * error can hold.
   */
  boolean onlyVanishingStatesErr(Stepper stepper) {
    for (int i = 0; i < peaks.length; i++) {
      double size = Math.max(Math.abs(stepper.state()[i]), Math.abs(stepper.trial()[i]));
      if (stepper.error(i) > tolerance * size + floors[i] && !hasVanished(i, size)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a value is next to nothing beside the state's peak. */
  boolean hasVanished(int state, double value) {
    return Math.abs(value) <= VANISHED * peaks[state];
  }

  /**
   * Notes that a state is 0 only because it became too small, so that what is left still counts.
   */
  void lose(int state) {
    lost.set(state);
    floors[state] = Extinctions.SMALLEST;
  }

  boolean isLost(int state) {
    return lost.get(state);
  }

  /** The state with the largest error in the last step that was weighed. */
  int worst() {
    return worst;
  }

  private double largest(Stepper stepper, double[] given, double noiseWeight) {
    double[] before = stepper.state();
    double[] after = stepper.trial();
    double largest = 0;
    for (int i = 0; i < before.length; i++) {
      if (Math.abs(before[i]) > peaks[i]) {
        peaks[i] = Math.abs(before[i]);
        floors[i] = tolerance * peaks[i] > floors[i] ? TINY : floors[i];
      }
      double error = Math.abs(given[i]);
      if (!Double.isFinite(error + after[i])) {
        worst = i;
        return Double.POSITIVE_INFINITY;
      }
      double size = Math.abs(before[i]) > Math.abs(after[i]) ? before[i] : after[i];
      double allowed = tolerance * Math.abs(size) + floors[i];
      if (noiseWeight > 0 && Double.isFinite(noise[i])) {
        allowed += noiseWeight * stepper.memory(i) * noise[i];
      }
      if (noiseWeight > 0 && peaks[i] < REGROWN * formerPeaks[i]) {
        // Where a quota lets go of an emptied state, its rate has no more digits than the time.
        double change = Math.abs(stepper.trialRate(i) - stepper.rate(i));
        allowed += TIME_NOISE * change * Resolution.ulp(stepper.time());
      }
      double share = error / allowed;
      if (share > largest) {
        largest = share;
        worst = i;
      }
    }
    return largest;
  }
}
