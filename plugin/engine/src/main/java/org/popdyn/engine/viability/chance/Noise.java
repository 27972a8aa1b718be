package org.popdyn.engine.viability.chance;

import java.util.function.DoubleUnaryOperator;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;

/**
 * How a parameter varies from year to year about its value, which is its mean.
 *
 * @param spread the standard deviation, or if relative its ratio to the mean
 * @param autocorrelation that of the normal scores of two years in a row
 */
public record Noise(
    String parameter, Shape shape, double spread, boolean relative, double autocorrelation) {
  /** The distributions. */
  public enum Shape {
    BETA,
    LOGNORMAL,
    NORMAL
  }

  public Noise {
    if (!(spread >= 0)) {
      throw new BadInputException(
          "The standard deviation of " + Names.quote(parameter) + " cannot be negative.");
    }
    if (!(Math.abs(autocorrelation) < 1)) {
      throw new BadInputException(
          "The autocorrelation of %s is %s, but must lie strictly between -1 and 1."
              .formatted(Names.quote(parameter), Numbers.brief(autocorrelation)));
    }
  }

  /** The standard deviation about a mean. At an end of its distribution's range there is none. */
  public double deviation(double mean) {
    boolean atEnd = (shape != Shape.NORMAL && mean == 0) || (shape == Shape.BETA && mean == 1);
    return atEnd ? 0 : relative ? spread * Math.abs(mean) : spread;
  }

  /**
   * The rising function that turns a standard normal score into a value. For one thread.
   *
   * @throws BadInputException if the distribution cannot have this mean
   */
  public DoubleUnaryOperator about(double mean) {
    double deviation = deviation(mean);
    if (shape != Shape.NORMAL && (mean < 0 || (shape == Shape.BETA && mean > 1))) {
      throw new BadInputException(
          "The parameter %s is %s, but %s."
              .formatted(
                  Names.quote(parameter),
                  Numbers.brief(mean),
                  shape == Shape.BETA
                      ? "a beta distribution lies between 0 and 1. For a fertility, choose lognormal"
                      : "a lognormal distribution lies above 0. Choose normal"));
    }
    if (shape == Shape.NORMAL || deviation == 0) {
      return score -> mean + deviation * score;
    }
    if (shape == Shape.LOGNORMAL) {
      double sigma = Math.sqrt(Math.log1p(Math.pow(deviation / mean, 2)));
      return score -> mean * Math.exp(sigma * (score - sigma / 2));
    }
    double size = mean * (1 - mean) / (deviation * deviation) - 1;
    if (!(size > 1e-9)) {
      throw new BadInputException(
          "A beta distribution with the mean %s has a standard deviation below %s, but that of %s is %s."
              .formatted(
                  Numbers.brief(mean),
                  Numbers.brief(Math.sqrt(mean * (1 - mean)), 4),
                  Names.quote(parameter),
                  Numbers.brief(deviation)));
    }
    return new BetaQuantiles(mean * size, (1 - mean) * size);
  }
}
