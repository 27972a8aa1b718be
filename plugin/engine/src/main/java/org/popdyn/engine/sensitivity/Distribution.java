package org.popdyn.engine.sensitivity;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Numbers;

/**
 * How one parameter varies. The factories refuse numbers that make no distribution.
 *
 * @param description its name and numbers, for a result table
 * @param quantiles the value below which a share of it lies
 * @param bounded whether its two ends are values worth trying
 */
public record Distribution(String description, DoubleUnaryOperator quantiles, boolean bounded) {
  public double quantile(double share) {
    return quantiles.applyAsDouble(share);
  }

  public static Distribution uniform(double lower, double upper) {
    requireOrder(lower, upper);
    return new Distribution(
        "uniform" + between(lower, upper), u -> (1 - u) * lower + u * upper, true);
  }

  /** Uniform in the logarithm. */
  public static Distribution logUniform(double lower, double upper) {
    requireOrder(lower, upper);
    require(lower > 0, "A log-uniform distribution needs a lower end above 0.");
    return new Distribution(
        "log-uniform" + between(lower, upper),
        u -> Math.min(upper, lower * Math.pow(upper / lower, u)),
        true);
  }

  public static Distribution triangular(double lower, double mode, double upper) {
    requireOrder(lower, upper);
    require(lower <= mode && mode <= upper, "The mode must lie between the two ends.");
    double width = upper - lower;
    return new Distribution(
        "triangular" + between(lower, upper) + ", mode " + Numbers.brief(mode),
        u ->
            u * width < mode - lower
                ? lower + Math.sqrt(u * width * (mode - lower))
                : Math.max(lower, upper - Math.sqrt((1 - u) * width * (upper - mode))),
        true);
  }

  /**
   * A normal distribution, of which only the part between two ends counts. These may be infinite.
   */
  public static Distribution normal(double mean, double sd, double lower, double upper) {
    requireSpread(sd);
    return cut("normal" + moments(mean, sd), new NormalDistribution(null, mean, sd), lower, upper);
  }

  /** The same for a lognormal one. The mean and the deviation are of the parameter itself. */
  public static Distribution logNormal(double mean, double sd, double lower, double upper) {
    requireSpread(sd);
    require(mean > 0, "A lognormal distribution needs a mean above 0.");
    requireOrder(lower, upper);
    double variance = Math.log1p(sd * sd / (mean * mean));
    Distribution logs =
        normal(
            Math.log(mean) - variance / 2,
            Math.sqrt(variance),
            Math.log(Math.max(0, lower)),
            Math.log(Math.max(Double.MIN_VALUE, upper)));
    return new Distribution(
        "lognormal" + moments(mean, sd) + ends(lower, upper),
        u -> Math.exp(logs.quantile(u)),
        false);
  }

  /** The same for a beta distribution of a share. */
  public static Distribution beta(double mean, double sd, double lower, double upper) {
    requireSpread(sd);
    require(mean > 0 && mean < 1, "A beta distribution needs a mean between 0 and 1.");
    double sum = mean * (1 - mean) / (sd * sd) - 1;
    require(
        sum > 0,
        "A beta distribution with this mean needs a standard deviation below "
            + Numbers.brief(Math.sqrt(mean * (1 - mean)), 4)
            + ".");
    return cut(
        "beta" + moments(mean, sd),
        new BetaDistribution(null, mean * sum, (1 - mean) * sum, 1e-9 * sd),
        lower,
        upper);
  }

  /** That of some draws, linear between them. */
  static Distribution ofDraws(double[] draws) {
    double[] sorted = Arrays.stream(draws).sorted().toArray();
    int last = sorted.length - 1;
    return new Distribution(
        "draws of the fit" + moments(StatUtils.mean(draws), Math.sqrt(StatUtils.variance(draws))),
        u -> {
          double place = Math.max(0, Math.min(last, u * sorted.length - 0.5));
          int below = (int) place;
          return sorted[below]
              + (place - below) * (sorted[Math.min(last, below + 1)] - sorted[below]);
        },
        false);
  }

  private static Distribution cut(String name, RealDistribution whole, double lower, double upper) {
    requireOrder(lower, upper);
    double from = whole.cumulativeProbability(lower);
    double to = whole.cumulativeProbability(upper);
    require(to - from > 1e-6, "Next to none of the distribution lies between its two ends.");
    return new Distribution(
        name + ends(lower, upper),
        u -> {
          double share = Math.max(1e-16, Math.min(1 - 1e-16, from + u * (to - from)));
          return Math.max(lower, Math.min(upper, whole.inverseCumulativeProbability(share)));
        },
        false);
  }

  private static String between(double lower, double upper) {
    return " from " + Numbers.brief(lower) + " to " + Numbers.brief(upper);
  }

  private static String moments(double mean, double sd) {
    return ", mean " + Numbers.brief(mean) + ", sd " + Numbers.brief(sd);
  }

  private static String ends(double lower, double upper) {
    return (Double.isFinite(lower) ? ", at least " + Numbers.brief(lower) : "")
        + (Double.isFinite(upper) ? ", at most " + Numbers.brief(upper) : "");
  }

  private static void requireOrder(double lower, double upper) {
    require(lower < upper, "The lower end must be below the upper one.");
  }

  private static void requireSpread(double sd) {
    require(sd > 0, "The standard deviation must be above 0.");
  }

  private static void require(boolean holds, String problem) {
    if (!holds) {
      throw new BadInputException(problem);
    }
  }
}
