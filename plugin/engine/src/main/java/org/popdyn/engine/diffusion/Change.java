package org.popdyn.engine.diffusion;

/** The way from one count to the next. Both are above zero, and the second is the later. */
public record Change(double from, double to, double before, double after) {
  public double length() {
    return to - from;
  }

  /** The logarithm of the factor by which the count changed. */
  public double growth() {
    return Math.log(after) - Math.log(before);
  }
}
