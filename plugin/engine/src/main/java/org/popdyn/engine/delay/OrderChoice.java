package org.popdyn.engine.delay;

import org.jspecify.annotations.Nullable;

/**
 * Chooses between the explicit methods. That of order 8 costs nearly three times as much a step, so
 * it is used at tight tolerances, and only where there is room for its longer steps.
 */
final class OrderChoice {
  /** The loosest tolerance at which order 8 pays; see docs/benchmarks.md. */
  private static final double TIGHT = 5e-8;

  /**
   * Steps that fall to this share of their peak may have met roughness or rounding noise, which the
   * lower order bears better.
   */
  private static final double SLUMP = 0.1;

  /**
   * The steps of order 5 that fit in the room, above which order 8 begins and below which it ends.
   */
  private static final double ROOMY = 4;

  private static final double CRAMPED = 3;

  /** A step with a larger share of the allowed error leaves the next little room to grow. */
  private static final double STRAIN = 0.05;

  private final RungeKutta low;
  private final @Nullable RungeKutta high;

  /** How many times longer the steps of order 8 typically are. */
  private final double gain;

  private RungeKutta present;

  /** The longest step that order 8 has been allowed since it took over. */
  private double peak;

  /** Whether the last step passed with such an error. */
  private boolean strained;

  OrderChoice(Step step, double tolerance) {
    low = new RungeKutta(Tableau.ORDER_5, step);
    high = isTight(tolerance) ? new RungeKutta(Tableau.ORDER_8, step) : null;
    gain = Math.pow(tolerance, 1.0 / 8 - 1.0 / 5);
    present = low;
  }

  static boolean isTight(double tolerance) {
    return tolerance <= TIGHT;
  }

  RungeKutta method() {
    return present;
  }

  /**
   * Chooses for the next step, and gives the length that it may have.
   *
   * @param size that length for the present method
   * @param room the longest step that the discontinuities and the solver allow about here
   */
  double choose(double size, double room) {
    if (high == null) {
      return size;
    }
    if (present.equals(low)) {
      if (strained && room > ROOMY * size) {
        present = high;
        peak = size * gain / 2;
        return peak;
      }
      return size;
    }
    peak = Math.max(peak, Math.min(size, room));
    boolean cramped = room * gain < CRAMPED * size;
    if (cramped || size < SLUMP * peak) {
      present = low;
      strained = false;
    }
    return cramped ? size / gain : size;
  }

  /** Learns the last step's share of the allowed error. */
  void weigh(double error) {
    strained = error > STRAIN && error <= 1;
  }
}
