package org.popdyn.engine.sweep.steps;

import java.util.Arrays;
import java.util.List;
import org.popdyn.engine.sweep.steps.code.Lanes;
import org.popdyn.engine.sweep.steps.code.Layout;

/**
 * Follows runs with a disturbance, for their Lyapunov exponents and means. Each half of a round is
 * averaged with a smooth weight, whose error on a closed curve falls faster than any power of the
 * steps (Das and others, Nonlinearity 30: 4111, 2017).
 */
final class Watch {
  private static final int STEPS_BETWEEN_SCALINGS = 16;

  /** The watched steps are a multiple of this. */
  static final int GRAIN = 128;

  private static final double WIDE = 0x1p200;

  private final Lanes lanes;
  private final Layout layout;
  private final int[] stages;

  /**
   * For each half: the weighted sums of the stages' sizes, the quantity and the disturbance
   * squared.
   */
  private final double[][][] sums;

  private final double[] sizes;
  private final double[] lows;
  private final double[] highs;
  private final double[] stretches;
  private final boolean[] rescaled;
  private double[] shape = {};
  private int count;

  Watch(Lanes lanes) {
    this.lanes = lanes;
    layout = lanes.course().layout();
    stages = lanes.course().code().leadingStages();
    sums = new double[2][stages.length + 2][lanes.width()];
    sizes = new double[lanes.width()];
    lows = new double[lanes.width()];
    highs = new double[lanes.width()];
    stretches = new double[lanes.width()];
    rescaled = new boolean[lanes.width()];
  }

  /** The weight of one of some steps. It fades to 0 at both ends with all its derivatives. */
  static double weight(int step, int steps) {
    double share = (step + 0.5) / steps;
    return Math.exp(-1 / (share * (1 - share)));
  }

  /** Takes so many steps, and adds them to each run's drift. */
  void follow(List<Run> tile, int all) {
    int steps = all - GRAIN;
    begin(tile);
    int half = steps / 2;
    if (shape.length != half) {
      shape = new double[half];
      Arrays.setAll(shape, step -> weight(step, half));
    }
    double weights = 0;
    for (int taken = 0; taken < steps; taken++) {
      double weight = shape[taken % half];
      weights += weight;
      lanes.advanceDisturbed();
      gather(sums[taken / half], weight);
      if ((taken + 1) % STEPS_BETWEEN_SCALINGS == 0) {
        rescale();
      }
    }
    for (int lane = 0; lane < count; lane++) {
      end(tile.get(lane), lane, steps, weights);
    }
  }

  private void begin(List<Run> tile) {
    count = tile.size();
    disturb();
    Arrays.fill(stretches, 0);
    for (double[][] half : sums) {
      for (double[] sum : half) {
        Arrays.fill(sum, 0);
      }
    }
    Arrays.fill(lows, Double.POSITIVE_INFINITY);
    Arrays.fill(highs, Double.NEGATIVE_INFINITY);
    Arrays.fill(rescaled, false);
  }

  /** Disturbs the states in proportion, so that what is absent stays so, and lets that line up. */
  private void disturb() {
    for (int i = 0; i < layout.core(); i++) {
      double share = i >= layout.population() ? 0 : Run.uneven(i) * (i % 3 == 1 ? -1 : 1);
      for (int lane = 0; lane < count; lane++) {
        lanes.register(layout.tangent(i))[lane] = share * lanes.register(i)[lane];
      }
    }
    for (int taken = 0; taken <= GRAIN; taken++) {
      for (int lane = 0; taken % STEPS_BETWEEN_SCALINGS == 0 && lane < count; lane++) {
        normalise(lane, size(lane));
      }
      if (taken < GRAIN) {
        lanes.advanceDisturbed();
      }
    }
  }

  private double size(int lane) {
    double size = 0;
    for (int i = 0; i < layout.population(); i++) {
      size += Math.abs(lanes.register(layout.tangent(i))[lane]);
    }
    return size;
  }

  private void normalise(int lane, double size) {
    for (int i = 0; i < layout.core(); i++) {
      double[] tangent = lanes.register(layout.tangent(i));
      tangent[lane] = size == 0 ? Run.uneven(i) / layout.core() : tangent[lane] / size;
    }
  }

  private void gather(double[][] half, double weight) {
    for (int i = 0; i < stages.length; i++) {
      addSizes(half[i], weight, lanes.register(stages[i]), count);
      addSquares(half[stages.length + 1], weight, lanes.register(layout.tangent(stages[i])), count);
    }
    double[] quantity = lanes.quantity();
    add(half[stages.length], weight, quantity, count);
    widen(lows, highs, quantity, count);
  }

  private static void add(double[] sums, double weight, double[] values, int count) {
    for (int lane = 0; lane < count; lane++) {
      sums[lane] += weight * values[lane];
    }
  }

  private static void addSizes(double[] sums, double weight, double[] values, int count) {
    for (int lane = 0; lane < count; lane++) {
      sums[lane] += weight * Math.abs(values[lane]);
    }
  }

  private static void addSquares(double[] sums, double weight, double[] values, int count) {
    for (int lane = 0; lane < count; lane++) {
      sums[lane] += weight * values[lane] * values[lane];
    }
  }

  private static void widen(double[] lows, double[] highs, double[] values, int count) {
    for (int lane = 0; lane < count; lane++) {
      double value = values[lane];
      lows[lane] = Math.min(lows[lane], value);
      highs[lane] = Math.max(highs[lane], value);
    }
  }

  /** Keeps the disturbances in range. */
  private void rescale() {
    Arrays.fill(sizes, 0);
    for (int i = 0; i < layout.population(); i++) {
      addSquares(sizes, 1, lanes.register(layout.tangent(i)), count);
    }
    for (int lane = 0; lane < count; lane++) {
      if (!(sizes[lane] < WIDE && sizes[lane] > 1 / WIDE)) {
        double size = size(lane);
        rescaled[lane] = true;
        normalise(lane, size);
        stretches[lane] += size == 0 ? STEPS_BETWEEN_SCALINGS * Multipliers.LEAST : Math.log(size);
      }
    }
  }

  private void end(Run run, int lane, int steps, double weights) {
    Drift drift = run.drift == null ? new Drift() : run.drift;
    run.drift = drift;
    double[] early = new double[stages.length];
    double[] late = new double[stages.length];
    double[] faint = new double[stages.length];
    for (int i = 0; i < stages.length; i++) {
      early[i] = sums[0][i][lane] / weights * 2;
      late[i] = sums[1][i][lane] / weights * 2;
      faint[i] = 1e-6 * run.peaks[stages[i]];
    }
    drift.compare(steps, early, late, faint);
    double ratio = sums[1][stages.length + 1][lane] / sums[0][stages.length + 1][lane];
    double stretch = stretches[lane] + Math.log(size(lane));
    double exponent = rescaled[lane] || !(ratio > 0) ? stretch / steps : Math.log(ratio) / steps;
    double mean = (sums[0][stages.length][lane] + sums[1][stages.length][lane]) / weights;
    double moved = 2 * (sums[1][stages.length][lane] - sums[0][stages.length][lane]) / weights;
    drift.fleeting = Math.abs(moved) > (highs[lane] - lows[lane]) / 8;
    drift.add(steps, exponent, stretch, lows[lane], highs[lane], mean);
  }
}
