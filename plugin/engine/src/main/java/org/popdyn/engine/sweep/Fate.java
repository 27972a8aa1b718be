package org.popdyn.engine.sweep;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.language.Equations;

/**
 * The long run at one point. A number that is unknown or has no meaning is NaN.
 *
 * @param period of a cycle. An equilibrium has 1 in a model that moves in steps.
 * @param min of the quantity on the attractor, as are the maximum and the mean over time
 * @param lyapunov the largest Lyapunov exponent, for a step or a unit of time
 * @param samples for an orbit diagram: the quantity at censuses, or its peaks in continuous time
 * @param problem why something is missing or doubtful, as sentences
 */
@SuppressWarnings("ArrayRecordComponent") // Millions are made, and none is compared.
public record Fate(
    Regime regime,
    double period,
    double min,
    double max,
    double mean,
    double lyapunov,
    double[] samples,
    @Nullable String problem) {

  public static final double[] NO_SAMPLES = {};

  /** A point without a label or numbers. */
  public static Fate failed(String problem) {
    return withoutRange(Regime.UNDECIDED, Double.NaN, Double.NaN, problem);
  }

  /** Growth without bound, at a rate that may be NaN. */
  public static Fate unbounded(double rate) {
    return withoutRange(Regime.UNBOUNDED, Double.NaN, rate, null);
  }

  /** A point at which the quantity has no numbers. */
  public static Fate withoutRange(
      Regime regime, double period, double lyapunov, @Nullable String problem) {
    double none = Double.NaN;
    return new Fate(regime, period, none, none, none, lyapunov, NO_SAMPLES, problem);
  }

  /** What the text doubts in a point's equations, and not with its own values; or null. */
  public static @Nullable String doubts(Equations point, Equations own) {
    List<String> doubts = new ArrayList<>(point.warnings());
    doubts.removeAll(own.warnings());
    return doubts.isEmpty() ? null : String.join(" ", doubts);
  }

  /** The same with these samples. */
  public Fate withSamples(double[] values) {
    return new Fate(regime, period, min, max, mean, lyapunov, values, problem);
  }

  /** The same with a further sentence in its problem. */
  public Fate noting(String sentence) {
    String all = problem == null ? sentence : problem + " " + sentence;
    return new Fate(regime, period, min, max, mean, lyapunov, samples, all);
  }
}
