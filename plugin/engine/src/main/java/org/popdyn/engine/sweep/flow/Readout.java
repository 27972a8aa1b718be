package org.popdyn.engine.sweep.flow;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.popdyn.engine.orbit.Extent;
import org.popdyn.engine.sweep.Fate;
import org.popdyn.engine.sweep.Regime;
import org.popdyn.engine.sweep.flow.run.Stretch;
import org.popdyn.engine.sweep.flow.run.Trace;

/** Reads the numbers of the quantity off a window. */
final class Readout {
  /** A quantity has settled if it moves by less than this share. */
  private static final double SETTLED = 1e-4;

  /** Only peaks within this share of the range can be the highest once they are located. */
  private static final double RIVAL = 0.02;

  private final Chase chase;
  private final Window window;
  private final Trace trace;
  private final int column;
  private final int wanted;

  Readout(Chase chase, Window window) {
    this.chase = chase;
    this.window = window;
    trace = window.trace;
    column = chase.subject.view.quantity();
    wanted = chase.subject.inquiry.samples();
  }

  /** A fate whose quantity has one value. */
  Fate level(Regime regime, double period, double value, double exponent) {
    if (!Double.isFinite(value)) {
      return without(regime, period, exponent);
    }
    double plain = value + 0.0;
    double[] samples = wanted > 0 ? new double[] {plain} : Fate.NO_SAMPLES;
    return new Fate(regime, period, plain, plain, plain, exponent, samples, null);
  }

  /** The value on which the quantity has settled, or NaN. */
  double settled() {
    Stretch end = window.quarters[3];
    if (vanishes() || chase.isJitter(window, column)) {
      return 0;
    }
    return window.late.range(column) <= SETTLED * end.size(column)
        ? trace.at(trace.last(), column)
        : Double.NaN;
  }

  private boolean mayTrend() {
    return chase.subject.view.quantityReadsTally() || chase.subject.view.quantityReadsTime();
  }

  private boolean vanishes() {
    return chase.diary.hasGone(window, column)
        || (!chase.dying(window).isEmpty() && chase.diary.fades(window, column));
  }

  /** A cycle, from its last period. */
  Fate cycle(double period, double exponent) {
    if (vanishes()) {
      return level(Regime.CYCLE, period, 0, exponent);
    }
    double to = trace.last() - 0.0731 * period;
    Stretch turn = trace.between(to - period, to);
    double early = to - period * Math.max(2, Math.floor(window.length() / period / 2));
    double change = trace.between(early, early + period).mean(column) - turn.mean(column);
    return !mayTrend()
            || Math.abs(change) <= 0.05 * turn.range(column) + SETTLED * turn.size(column)
        ? over(Regime.CYCLE, period, exponent, to - period, to, turn)
        : without(Regime.CYCLE, period, exponent);
  }

  /** A run that does not repeat, from the whole window or, if it is undecided, its later half. */
  Fate throughout(Regime regime, double exponent) {
    double to = trace.last();
    if (regime == Regime.UNDECIDED) {
      return over(regime, Double.NaN, exponent, to - 2 * window.span, to, window.late);
    }
    if (vanishes()) {
      return level(regime, Double.NaN, 0, exponent);
    }
    Stretch first = window.quarters[0];
    Stretch end = window.quarters[3];
    double shift = Math.abs(end.mean(column) - first.mean(column));
    return mayTrend() && shift > 0.5 * window.all.range(column) + SETTLED * end.size(column)
        ? without(regime, Double.NaN, exponent)
        : over(regime, Double.NaN, exponent, to - 4 * window.span, to, window.all);
  }

  private Fate over(
      Regime regime, double period, double exponent, double from, double to, Stretch seen) {
    double range = seen.range(column);
    double noise = chase.subject.noise * seen.size(column);
    if (!(range > noise)) {
      return level(regime, period, seen.mean(column), exponent);
    }
    double top = seen.high(column);
    double[] peaks = peaks(1, from, to, wanted > 0 ? Double.NaN : top - RIVAL * range, noise);
    double[] troughs = peaks(-1, from, to, -seen.low(column) - RIVAL * range, noise);
    double low = -Arrays.stream(troughs).reduce(-seen.low(column), Math::max);
    return new Fate(
        regime,
        period,
        // Where a quota holds a state at 0, the solver's errors dip below it.
        low <= 0 && low > -noise ? 0 : low,
        Arrays.stream(peaks).reduce(top, Math::max),
        seen.mean(column),
        exponent,
        peaks.length == 0 && wanted > 0
            ? new double[] {trace.at(to, column)}
            : Arrays.copyOfRange(peaks, Math.max(0, peaks.length - wanted), peaks.length),
        null);
  }

  /**
   * The local maxima of the quantity times a sign between two times, other than those below a
   * height. A maximum stands out from the values on both sides by more than the noise.
   */
  private double[] peaks(int sign, double from, double to, double least, double noise) {
    DoubleStream.Builder found = DoubleStream.builder();
    boolean rising = false;
    double extreme = Double.POSITIVE_INFINITY;
    int place = 0;
    int end = trace.steps() * Trace.ROWS;
    for (int i = trace.stepAt(from - (to - from)) * Trace.ROWS; i < end; i++) {
      double value = sign * trace.value(i / Trace.ROWS, i % Trace.ROWS, column);
      if (rising ? value > extreme : value < extreme) {
        extreme = value;
        place = i;
      } else if (Math.abs(value - extreme) > noise) {
        if (rising && timeOf(place) >= from && timeOf(place) < to && !(extreme < least)) {
          found.add(Math.max(extreme, summit(sign, place)));
        }
        rising = !rising;
        extreme = value;
        place = i;
      }
    }
    return found.build().toArray();
  }

  private double timeOf(int place) {
    int within = Math.max(0, Math.min(trace.steps() * Trace.ROWS - 1, place));
    return trace.time(within / Trace.ROWS, within % Trace.ROWS);
  }

  private double summit(int sign, int place) {
    double time =
        Extent.summit(t -> sign * trace.at(t, column), timeOf(place - 2), timeOf(place + 2));
    return sign * trace.at(time, column);
  }

  private Fate without(Regime regime, double period, double exponent) {
    String name = chase.subject.view.name(column);
    return Fate.withoutRange(
        regime,
        period,
        exponent,
        name
            + (Double.isNaN(window.late.mean(column))
                ? " is undefined in the long run."
                : " keeps changing with the time, so it has no range."));
  }
}
