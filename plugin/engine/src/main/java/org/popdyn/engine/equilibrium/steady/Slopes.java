package org.popdyn.engine.equilibrium.steady;

/**
 * Takes the derivatives of a term, which a pass back through its integrals gives piece by piece.
 */
public interface Slopes {
  /**
   * Adds to the slope in a state at some lag.
   *
   * @param spread whether the lag runs with the variable of an integral
   * @param error a bound on the weight's error, if {@link #wantsErrors}
   */
  void state(int state, double lag, boolean spread, double weight, double error);

  /** Adds to the slope in a parameter, if {@link #wantsParameters}. */
  default void parameter(int parameter, double weight) {}

  default boolean wantsParameters() {
    return false;
  }

  default boolean wantsErrors() {
    return false;
  }

  /**
   * NaN if only sums over the lags are wanted. Otherwise the weights must serve exp(-z lag) for any
   * z up to this modulus, far into the tail of a memory.
   */
  default double radius() {
    return Double.NaN;
  }

  /** Notes that a memory was cut short where it had faded by this many powers of e. */
  default void cut(double lag, double depth) {}
}
