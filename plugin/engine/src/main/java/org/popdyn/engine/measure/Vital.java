package org.popdyn.engine.measure;

import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.demography.Quantity;

/** The measures of how a population with constant rates grows. */
public enum Vital {
  /** The factor in a step or a unit of time. */
  LAMBDA,
  /** Its logarithm. */
  RATE,
  R0;

  /** Lambda or the rate, from the rate. */
  double ofRate(double rate) {
    double value = this == RATE ? rate : Math.exp(rate);
    if (!Double.isFinite(value)) {
      throw new RunFailedException(
          rate < 0
              ? "Lambda is 0, so the growth rate has no finite value."
              : "Lambda is too large to be held as a number.");
    }
    return value;
  }

  /** The number of a result of the demography. */
  double require(Quantity result) {
    if (!result.isDefined()) {
      throw new RunFailedException(
          "There is no " + (this == R0 ? "R0" : "growth rate") + ": " + result.reason() + ".");
    }
    return result.value();
  }
}
