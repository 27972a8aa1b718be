package org.popdyn.engine.sweep.flow;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.sweep.Fate;
import org.popdyn.engine.sweep.flow.run.Flight;
import org.popdyn.engine.sweep.flow.run.Stretch;
import org.popdyn.engine.sweep.flow.run.Trace;
import org.popdyn.engine.sweep.flow.run.View;

/**
 * The rates at which the parts that die out, or are absent, would grow. A disturbance in proportion
 * does not show them, and they are Lyapunov exponents too.
 */
final class Invasion {
  /** The share of the smallest size at which an absent part is brought in. */
  private static final double FEW = 1e-16;

  /** Those that have multiplied by this may no longer be few. */
  private static final double CROWDED = 1e10;

  private static final int MOST_SPANS = 16;

  private final Chase chase;
  private final Subject subject;
  private final View view;
  private final Window window;
  private final BitSet dying;
  private final double period;

  /** A time that holds whole periods of the attractor, if it has any. */
  private final double span;

  /** {@code period} is that of the attractor, or NaN. */
  Invasion(Chase chase, Window window, BitSet dying, double period) {
    this.chase = chase;
    this.window = window;
    this.dying = dying;
    this.period = period;
    subject = chase.subject;
    view = subject.view;
    span =
        Double.isNaN(period) ? window.span : period * Math.max(1, Math.floor(window.span / period));
  }

  /** A fate with these exponents counted in. */
  Fate added(Fate fate) {
    return added(fate, true);
  }

  /** The same for a fate whose own exponent is unknown, but not positive. */
  Fate addedToUnknown(Fate fate) {
    return added(fate, false);
  }

  private Fate added(Fate fate, boolean known) {
    BitSet absent = chase.diary.absent(window);
    BitSet lost = chase.diary.lost(window);
    double recovery = lost.isEmpty() ? Double.NaN : rateOf(lost);
    if (recovery > 0) {
      return tooDeep(view, lost);
    }
    double invasion = absent.equals(lost) ? recovery : rateOf(absent);
    double exponent =
        Arrays.stream(new double[] {fate.lyapunov(), decline(absent), invasion})
            .filter(rate -> Double.isFinite(rate) && (known || rate > 0))
            .max()
            .orElse(Double.NaN);
    Fate whole =
        new Fate(
            fate.regime(),
            fate.period(),
            fate.min(),
            fate.max(),
            fate.mean(),
            exponent,
            fate.samples(),
            fate.problem());
    if (Double.isNaN(exponent)) {
      return whole.noting(
          known
              ? "A small disturbance vanishes at once, so it has no Lyapunov exponent."
              : AgeMultiplier.UNKNOWN);
    }
    absent.andNot(lost);
    return invasion * span > 100 * subject.noise ? invadable(whole, view, absent) : whole;
  }

  static Fate invadable(Fate fate, View view, BitSet absent) {
    return fate.noting(
        absent.cardinality() == 1
            ? view.name(view.sizeOf(absent.nextSetBit(0))) + " is exactly 0, but could invade."
            : "Some states are exactly 0, but could invade.");
  }

  static Fate tooDeep(View view, BitSet lost) {
    return Fate.failed(
        view.name(view.sizeOf(lost.nextSetBit(0)))
            + " falls so low that it counts as 0, but would recover from any positive number. To follow it, write its equation for its logarithm.");
  }

  private double decline(BitSet absent) {
    Trace trace = window.trace;
    if (absent.equals(dying) || 2 * span > window.length()) {
      return Double.NaN;
    }
    Stretch early = trace.between(trace.last() - 2 * span, trace.last() - span);
    Stretch late = trace.between(trace.last() - span, trace.last());
    return dying.stream()
        .map(view::sizeOf)
        .mapToDouble(c -> Math.log(late.bulk(c) / early.bulk(c)) / span)
        .filter(Double::isFinite)
        .max()
        .orElse(Double.NaN);
  }

  /** That of a few who are brought in, and are kept few. NaN if they do not last. */
  private double rateOf(BitSet parts) {
    return rateOf(parts, span);
  }

  private double rateOf(BitSet parts, double lap) {
    double few =
        FEW
            * IntStream.range(0, view.amounts())
                .mapToDouble(chase.diary::first)
                .filter(size -> size > 0)
                .reduce(1, Math::min);
    Flight probe = chase.fork();
    probe.seed(IntStream.range(0, view.parts()).mapToDouble(p -> parts.get(p) ? few : 0).toArray());
    double rate = Double.NaN;
    double before = Double.NaN;
    for (int i = 0; i < MOST_SPANS; i++) {
      Trace trace;
      try {
        trace = subject.fly(probe::advance, probe.time() + lap, Double.POSITIVE_INFINITY);
      } catch (RunFailedException failure) {
        return rate;
      }
      if (trace.steps() == 0) {
        return rate;
      }
      Stretch seen = trace.between(trace.first(), trace.last());
      double bulk = parts.stream().map(view::sizeOf).mapToDouble(seen::bulk).sum();
      double end =
          parts.stream().mapToDouble(p -> Math.abs(trace.at(trace.last(), view.sizeOf(p)))).sum();
      double shorter = Double.isNaN(period) ? lap / 8 : period * Math.ceil(lap / period / 8);
      if (end > CROWDED * few && shorter < 0.9 * lap && shorter >= subject.memory / 8) {
        return rateOf(parts, shorter);
      }
      double earlier = rate;
      rate = Math.log(bulk / before) / lap;
      if (end == 0 || Math.abs(rate - earlier) < 1e-5 * Math.abs(rate) + subject.noise / lap) {
        return end == 0 ? Double.NaN : rate;
      }
      double factor = few / (subject.memory > 0 ? Math.max(bulk, end) : end);
      probe.scale(
          IntStream.range(0, view.parts()).mapToDouble(p -> parts.get(p) ? factor : 1).toArray());
      before = bulk * factor;
    }
    return rate;
  }
}
