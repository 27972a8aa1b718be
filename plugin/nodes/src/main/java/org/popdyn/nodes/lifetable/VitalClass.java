package org.popdyn.nodes.lifetable;

/**
 * An age class of a life table, for a model with continuous age.
 *
 * @param to infinite if the class is open
 * @param hazard the constant death rate that gives its survival; infinite if nobody lives through
 *     it
 * @param even whether its deaths are spread evenly over its ages, rather than at a constant rate
 * @param fertility births per head and unit of time
 */
public record VitalClass(double from, double to, double hazard, boolean even, double fertility) {
  public boolean isOpen() {
    return Double.isInfinite(to);
  }

  /** The share of those who enter the class that is alive at an age within it. */
  public double alive(double age) {
    return even
        ? 1 + Math.expm1(-hazard * (to - from)) * (age - from) / (to - from)
        : Math.exp(-hazard * (age - from));
  }

  /** The mean time that one who enters the class lives in it before an age. */
  public double timeLived(double age) {
    if (even) {
      return (age - from) * (1 + alive(age)) / 2;
    }
    return hazard == 0 ? age - from : -Math.expm1(-hazard * (age - from)) / hazard;
  }

  VitalClass withFertility(double rate) {
    return new VitalClass(from, to, hazard, even, rate);
  }
}
