package org.popdyn.engine.fit.data;

/**
 * How observations scatter round the model's values.
 *
 * @param offset what is added to both before their logarithms are taken
 * @param separate whether each variable scatters by its own amount
 */
public record Errors(Kind kind, double offset, boolean separate) {
  /** Normal errors on one of three scales, or a distribution of counts. */
  public enum Kind {
    LINEAR,
    LOG,
    SQRT,
    POISSON,
    NEGATIVE_BINOMIAL
  }

  public boolean ofCounts() {
    return kind == Kind.POISSON || kind == Kind.NEGATIVE_BINOMIAL;
  }

  /** A value on the scale on which it is compared. Not finite if it has none there. */
  public double scaled(double value) {
    return switch (kind) {
      case LOG -> Math.log(value + offset);
      case SQRT -> Math.sqrt(value);
      default -> value;
    };
  }

  /** The inverse of {@link #scaled}. */
  public double unscaled(double value) {
    return switch (kind) {
      case LOG -> Math.exp(value) - offset;
      case SQRT -> value > 0 ? value * value : 0;
      default -> value;
    };
  }

  /** The derivative of {@link #scaled}. */
  public double slope(double value) {
    return switch (kind) {
      case LOG -> 1 / (value + offset);
      case SQRT -> 0.5 / Math.sqrt(value);
      default -> 1;
    };
  }
}
