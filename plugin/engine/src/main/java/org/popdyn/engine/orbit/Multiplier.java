package org.popdyn.engine.orbit;

import org.popdyn.engine.demography.Complex;

/**
 * A Floquet multiplier: the factor by which a small disturbance changes in one period.
 *
 * @param error an estimate of its distance from the true one
 * @param trivial whether it is the 1 that a shift along an unforced orbit has
 */
public record Multiplier(Complex value, double error, boolean trivial) {
  public double modulus() {
    return value.modulus();
  }
}
