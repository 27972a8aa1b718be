package org.popdyn.engine.targets;

import org.popdyn.engine.measure.Reading;

/** The measure at one value of the parameter. */
public record Trial(double x, Reading reading, Side side) {
  /** The measure; NaN where the model fails. */
  public double value() {
    return reading.value();
  }
}
