package org.popdyn.engine.fit;

import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.Vectors;

/**
 * The derivatives of the predictions at a point, by differences, and the normal equations that they
 * give. All are in standard deviations of the observations.
 */
final class Slopes {
  /** A change below so many times the noise is none. */
  private static final double HEARD = 5;

  /** The information matrix, J'J. */
  final double[][] information;

  /** The slope of the log likelihood, J'r. */
  final double[] gradient;

  /** For each estimate, a change that is large for it or for the predictions. */
  final double[] scales;

  /** The relative error of each column of J. */
  final double[] errors;

  private final Problem problem;
  private final Point point;
  private final Effort effort;
  private final Monitor monitor;
  private final double[] leverages;

  /**
   * Works them out. Those that are held, or that have no effect, get zeros.
   *
   * @param earlier the scales of a point nearby, or null
   */
  Slopes(
      Problem problem,
      Point point,
      BitSet held,
      double @Nullable [] earlier,
      Effort effort,
      Monitor monitor) {
    this.problem = problem;
    this.point = point;
    this.effort = effort;
    this.monitor = monitor;
    int count = point.values().length;
    Likelihood likelihood = problem.likelihood;
    double[] predictions = point.predictions();
    leverages = new double[predictions.length];
    double[] residuals = new double[predictions.length];
    for (int i = 0; i < predictions.length; i++) {
      leverages[i] = likelihood.leverage(i, predictions[i], point.score());
      residuals[i] =
          likelihood.miss(i, predictions[i])
              / likelihood.deviation(i, predictions[i], point.score());
    }
    scales = new double[count];
    errors = new double[count];
    gradient = new double[count];
    information = new double[count][count];
    double[][] columns = new double[count][];
    for (int j = 0; j < count; j++) {
      Slot slot = problem.slots.get(j);
      double size = slot.size(point.values()[j]);
      scales[j] = earlier == null ? size : Math.min(size, 4 * earlier[j]);
      columns[j] = held.get(j) || slot.whole() ? new double[predictions.length] : column(j, size);
      gradient[j] = Vectors.dot(columns[j], residuals);
      for (int k = 0; k <= j; k++) {
        information[j][k] = Vectors.dot(columns[j], columns[k]);
        information[k][j] = information[j][k];
      }
    }
  }

  /** The step must be small for the predictions too, which a year's size or a small K hides. */
  private double[] column(int j, double size) {
    for (int tries = 0; ; tries++) {
      double used = scales[j];
      double[] column =
          of(
              value -> problem.moved(point, j, value, effort, monitor),
              point.predictions(),
              problem.slots.get(j),
              point.values()[j],
              used,
              effort);
      double whole = 0;
      for (int i = 0; i < column.length; i++) {
        column[i] *= leverages[i];
        whole += column[i] == 0 ? 0 : Math.pow(leverages[i] * point.predictions()[i], 2);
      }
      double reach = Math.sqrt(whole) / Vectors.norm(column);
      scales[j] = reach > 0 ? Math.min(size, reach) : size;
      double step = effort.step(effort.central());
      errors[j] =
          (reach > 0 ? effort.noise() * reach / (step * used) : 0)
              + (effort.central() ? step * step : step);
      if (tries == 3 || (scales[j] > used / 4 && scales[j] < used * 16)) {
        return Double.isFinite(Vectors.norm(column)) ? column : new double[column.length];
      }
    }
  }

  /**
   * The derivative of some numbers in one estimate. It is one-sided at a bound and beside values at
   * which the model fails, and zero if no change is heard above the solver's noise.
   *
   * @param base the numbers at the value itself
   */
  static double[] of(
      DoubleFunction<double[]> numbers,
      double[] base,
      Slot slot,
      double value,
      double scale,
      Effort effort) {
    for (boolean central : effort.central() ? List.of(true, false) : List.of(false)) {
      double step = Math.max(effort.step(central) * scale, 64 * Math.ulp(value));
      double[] above = tryAt(numbers, base, slot, value + step);
      double[] below = central == (above != null) ? tryAt(numbers, base, slot, value - step) : null;
      if (above != null && below != null) {
        return difference(above, below, (value + step) - (value - step), effort);
      } else if (!central && above != null) {
        return difference(above, base, (value + step) - value, effort);
      } else if (!central && below != null) {
        return difference(base, below, value - (value - step), effort);
      }
    }
    return new double[base.length];
  }

  private static double @Nullable [] tryAt(
      DoubleFunction<double[]> numbers, double[] base, Slot slot, double value) {
    if (value != slot.clamp(value)) {
      return null;
    }
    try {
      double[] found = numbers.apply(value);
      return IntStream.range(0, base.length)
              .allMatch(i -> Double.isFinite(found[i]) || !Double.isFinite(base[i]))
          ? found
          : null;
    } catch (BadInputException | RunFailedException failed) {
      return null;
    }
  }

  private static double[] difference(double[] above, double[] below, double width, Effort effort) {
    double[] slopes = new double[above.length];
    boolean heard = false;
    for (int i = 0; i < slopes.length; i++) {
      slopes[i] = (above[i] - below[i]) / width;
      heard |= Math.abs(above[i] - below[i]) > HEARD * effort.noise() * Math.abs(above[i]);
    }
    return heard ? slopes : new double[slopes.length];
  }
}
