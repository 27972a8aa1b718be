package org.popdyn.engine.demography;

import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.model.SparseMatrix;

/**
 * How the size of a population departs from that of a stable one of the same size at the start
 * (Stott, Townley and Hodgson 2011, Ecology Letters 14:959). A start is given as shares.
 */
public final class Transients {
  /** A projection has settled when it is this near to its limit. */
  private static final double SETTLED = 1e-10;

  /** Growth has converged when it stays this near to lambda. */
  private static final double CONVERGED = 0.01;

  private static final int MOST_STEPS = 100_000;
  private static final long MOST_WORK = 1_000_000_000;
  private static final int STEPS_BETWEEN_PULSES = 16;

  /**
   * The course of the relative size, from the start on.
   *
   * @param largest at least 1
   * @param smallest at most 1
   * @param convergence the steps after which growth stays within 1% of lambda
   */
  public record Course(Quantity largest, Quantity smallest, Quantity convergence) {
    static Course undefined(String reason) {
      Quantity none = Quantity.undefined(reason);
      return new Course(none, none, none);
    }
  }

  private final SparseMatrix matrix;
  private final double lambda;
  private final double[] oneStep;
  private final double @Nullable [] stable;
  private final double @Nullable [] value;
  private final String unsettled;
  private final Runnable pulse;

  /** {@code unsettled} is the reason to give where the population has no one long run. */
  Transients(Growth growth, String unsettled, Runnable pulse) {
    this.matrix = growth.matrix();
    this.lambda = growth.lambda();
    this.unsettled = unsettled;
    this.pulse = pulse;
    oneStep = matrix.sumsOut();
    stable = growth.stableStage();
    value = growth.settles() ? growth.scaledReproductiveValue() : null;
  }

  /** The relative size after one step. */
  public Quantity reactivity(double[] start) {
    return afterOneStep(sizes -> Vectors.weighted(start, sizes));
  }

  /** Its bound over all starts. */
  public Quantity reactivityBound(boolean upper) {
    return afterOneStep(upper ? Vectors::max : Vectors::min);
  }

  /** The relative size in the long run. */
  public Quantity inertia(double[] start) {
    return inTheEnd(sizes -> Vectors.weighted(start, sizes));
  }

  public Quantity inertiaBound(boolean upper) {
    return inTheEnd(upper ? Vectors::max : Vectors::min);
  }

  /** The share of a population that would have to change stage to make it stable. */
  public Quantity keyfitzDelta(double[] start) {
    if (stable == null) {
      return Quantity.undefined(unsettled);
    }
    double distance = 0;
    for (int stage = 0; stage < start.length; stage++) {
      distance += Math.abs(start[stage] - stable[stage]);
    }
    return Quantity.of(distance / 2);
  }

  public Course course(double[] start) {
    if (stable == null || value == null) {
      return Course.undefined(unsettled);
    }
    double inertia = Vectors.weighted(start, value);
    Course course = follow(start, matrix::project, stable, value, Vectors::sum, Vectors::sum);
    return inertia > 0
        ? course
        : new Course(
            course.largest(),
            course.smallest(),
            Quantity.undefined("the start has no reproductive value, so it never grows at lambda"));
  }

  /** The bounds over all starts, for which the convergence has no meaning. */
  public Course bounds() {
    return stable == null || value == null
        ? Course.undefined(unsettled)
        : follow(
            Vectors.filled(stable.length, 1),
            matrix::projectBack,
            value,
            stable,
            Vectors::max,
            Vectors::min);
  }

  private Quantity afterOneStep(ToDoubleFunction<double[]> measure) {
    return lambda == 0
        ? Quantity.undefined(unsettled)
        : Quantity.of(measure.applyAsDouble(oneStep) / lambda);
  }

  private Quantity inTheEnd(ToDoubleFunction<double[]> measure) {
    return value == null
        ? Quantity.undefined(unsettled)
        : Quantity.of(measure.applyAsDouble(value));
  }

  /**
   * Steps until the vector is a multiple of its eigenvector. The distance is also weighted by the
   * opposite eigenvector, since a few breeders can outweigh a million eggs.
   */
  private Course follow(
      double[] start,
      BiConsumer<double[], double[]> step,
      double[] pattern,
      double[] weights,
      ToDoubleFunction<double[]> high,
      ToDoubleFunction<double[]> low) {
    double held = Vectors.weighted(start, weights);
    double largest = Math.max(1, held * high.applyAsDouble(pattern));
    double smallest = Math.min(1, held * low.applyAsDouble(pattern));
    double[] now = start.clone();
    double[] next = new double[start.length];
    double size = 1;
    int convergence = 0;
    long most = Math.min(MOST_STEPS, MOST_WORK / (matrix.cellCount() + start.length));
    for (int time = 1; time <= most; time++) {
      if (time % STEPS_BETWEEN_PULSES == 0) {
        pulse.run();
      }
      step.accept(now, next);
      double plain = 0;
      double weighted = 0;
      double limit = 0;
      for (int i = 0; i < now.length; i++) {
        now[i] = next[i] < Double.MIN_NORMAL ? 0 : next[i] / lambda;
        double gap = Math.abs(now[i] - held * pattern[i]);
        plain += gap;
        weighted += gap * weights[i];
        limit += held * pattern[i];
      }
      double earlier = size;
      size = high.applyAsDouble(now);
      convergence = Math.abs(size - earlier) > CONVERGED * earlier ? time : convergence;
      largest = Math.max(largest, size);
      smallest = Math.min(smallest, low.applyAsDouble(now));
      if (plain <= SETTLED * limit && weighted <= SETTLED * held) {
        return new Course(Quantity.of(largest), Quantity.of(smallest), Quantity.of(convergence));
      }
    }
    return Course.undefined("the structure has not settled after " + most + " steps");
  }
}
