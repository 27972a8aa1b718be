package org.popdyn.engine.sweep.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.sweep.Fate;
import org.popdyn.engine.sweep.flow.run.Trace;

/**
 * The leading multiplier of a run that repeats, from the prints that a disturbance leaves in one
 * period after another. A shift along an unforced cycle is taken out of them.
 *
 * @param logFactor the logarithm of its modulus; minus infinity if it is too small to be seen
 * @param error an estimate of the error of that
 */
record Contraction(double logFactor, double error) {
  static final String NEUTRAL =
      "It is neutral: a small disturbance neither grows nor fades at a steady rate.";

  private static final double[] PLACES = {0.1171, 0.2713, 0.4513, 0.6271, 0.7919, 1};
  private static final int MOST_PERIODS = 40;
  private static final int MOST_AGE_PERIODS = 20;
  private static final int MOST_COLLAPSES = 6;

  /** The share of a disturbance that is noise. */
  private static final double BLUR = 3e-5;

  private static final double AGE_BLUR = 3e-3;

  /** A run that is off by this share after a period is not on the cycle that was seen. */
  private static final double ASTRAY = 0.05;

  boolean grows() {
    return logFactor > error;
  }

  boolean fades() {
    return logFactor < -error;
  }

  /** The Lyapunov exponent. */
  double rate(double period) {
    return grows() || fades() ? logFactor / period : 0;
  }

  Fate noted(Fate fate) {
    return grows() || fades() ? fate : fate.noting(NEUTRAL);
  }

  /**
   * Null if the run with the copy does not repeat. The chase then follows that.
   *
   * @param shifts whether the run can be shifted in time
   */
  static @Nullable Contraction of(
      Chase chase, Window window, BitSet dying, double period, boolean shifts) {
    Subject subject = chase.subject;
    boolean aged = subject.view.hasAges();
    double blur = aged ? AGE_BLUR : BLUR;
    Divergence twin = chase.paired();
    twin.restart(chase, window, dying, period);
    Powers powers = new Powers(blur);
    List<double[]> values = new ArrayList<>();
    int warming = (int) Math.min(8, Math.ceil(subject.memory / period));
    int most = warming + (aged ? MOST_AGE_PERIODS : MOST_PERIODS);
    for (int turn = 0; turn < most; turn++) {
      int collapses = twin.collapses();
      Print print = Print.of(subject, twin, period, shifts);
      values.add(print == null ? new double[0] : print.values);
      if (print == null || isAstray(print, values.get(Math.max(0, turn - 1)), twin, window)) {
        chase.follow(twin);
        return null;
      }
      double whole = Vectors.norm(print.gaps);
      double[] across = print.across();
      if (twin.collapses() > MOST_COLLAPSES
          || (shifts && twin.collapses() == collapses && Vectors.norm(across) < 3 * blur * whole)) {
        return new Contraction(Double.NEGATIVE_INFINITY, 0);
      }
      if (twin.collapses() > collapses || whole == 0) {
        powers = new Powers(blur);
      } else if (turn >= warming) {
        powers.add(across, print.log, whole / Vectors.norm(across));
        if (powers.hasSettled()) {
          break;
        }
      }
    }
    return new Contraction(powers.logFactor(), powers.error());
  }

  private static boolean isAstray(Print print, double[] before, Divergence twin, Window window) {
    int[] columns = twin.columns();
    for (int i = 0; i < before.length; i++) {
      int c = columns[i % columns.length];
      double room = ASTRAY * window.all.range(c) + 1e-3 * print.units[i];
      double value = print.values[i];
      if (Math.abs(value - before[i]) > room
          || window.all.distance(c, value) > window.all.range(c) + room) {
        return true;
      }
    }
    return false;
  }

  /** The run, its slopes and its disturbance at some places of one period. */
  private static final class Print {
    final double[] values;
    final double[] units;
    final double[] slopes;
    final double[] gaps;

    /** The logarithm of the factor that the gaps lack. */
    double log;

    private Print(int size) {
      values = new double[size];
      units = new double[size];
      slopes = new double[size];
      gaps = new double[size];
    }

    /** That of the next period; null if the run cannot go so far. */
    static @Nullable Print of(Subject subject, Divergence twin, double period, boolean shifts) {
      int[] columns = twin.columns();
      Print print = new Print(PLACES.length * columns.length);
      double[] logs = new double[PLACES.length];
      double begin = twin.time();
      twin.forget();
      for (int place = 0; place < PLACES.length; place++) {
        Trace trace = new Trace(subject.view.width());
        if (!twin.advance(begin + PLACES[place] * period, Double.POSITIVE_INFINITY, trace)
            || trace.steps() == 0) {
          return null;
        }
        logs[place] = twin.taken();
        for (int k = 0; k < columns.length; k++) {
          int i = place * columns.length + k;
          print.values[i] = twin.value(columns[k]);
          print.units[i] = twin.unit(columns[k]);
          print.gaps[i] = twin.gap(columns[k]) / print.units[i];
          print.slopes[i] = shifts ? trace.lastSlope(columns[k]) / print.units[i] : 0;
        }
      }
      print.log = Arrays.stream(logs).max().orElse(0);
      Arrays.setAll(
          print.gaps, i -> print.gaps[i] * Math.exp(logs[i / columns.length] - print.log));
      return print;
    }

    /** The gaps without their part along the slopes. */
    double[] across() {
      double square = Vectors.dot(slopes, slopes);
      return square == 0 ? gaps : Vectors.sum(gaps, -Vectors.dot(gaps, slopes) / square, slopes);
    }
  }
}
