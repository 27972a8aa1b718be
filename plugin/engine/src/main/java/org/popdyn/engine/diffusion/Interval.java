package org.popdyn.engine.diffusion;

/** The ends of a confidence interval. */
public record Interval(double lower, double upper) {
  public Interval exp() {
    return new Interval(Math.exp(lower), Math.exp(upper));
  }
}
