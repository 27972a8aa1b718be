package org.popdyn.engine.viability.chance;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Beta;
import org.popdyn.engine.Normal;

/**
 * The quantile of a beta distribution at the probability of a normal score. Its logit is solved for
 * on a grid of scores, each point when it is first needed, and interpolated by cubics. Inverting
 * for every draw would take a hundred times as long. For one thread.
 */
final class BetaQuantiles implements DoubleUnaryOperator {
  private static final int POINTS_IN_UNIT = 32;

  /** One score in 1e15 lies farther out, and is taken to lie here. */
  private static final int REACH = 8;

  /** Beyond this logit a tail is a pure power, and its argument would soon underflow. */
  private static final double FAR = 200;

  /** With both shapes above this, the logit is normal but for a skewness of 1e-4. */
  private static final double NARROW = 1e8;

  private final double a;
  private final double b;
  private final double logBeta;
  private final double[] logits = new double[2 * REACH * POINTS_IN_UNIT + 2];

  /** By the grid's spacing, and 0 until the point has been solved for. */
  private final double[] slopes = new double[logits.length];

  BetaQuantiles(double a, double b) {
    this.a = a;
    this.b = b;
    logBeta = Beta.logBeta(a, b);
  }

  @Override
  public double applyAsDouble(double score) {
    return 1 / (1 + Math.exp(-(Math.min(a, b) > NARROW ? guess(score, a, b) : logit(score))));
  }

  private double logit(double score) {
    double place = (Math.max(-REACH, Math.min(REACH, score)) + REACH) * POINTS_IN_UNIT;
    int i = (int) place;
    solve(i);
    solve(i + 1);
    double s = place - i;
    double rise = logits[i + 1] - logits[i];
    // Slopes of at most three times the rise keep the cubic rising, also where it is U-shaped.
    double early = Math.min(slopes[i], 3 * rise) - rise;
    double late = Math.min(slopes[i + 1], 3 * rise) - rise;
    return logits[i] + s * rise + s * (1 - s) * ((1 - s) * early - s * late);
  }

  private void solve(int point) {
    if (slopes[point] == 0) {
      double score = (double) point / POINTS_IN_UNIT - REACH;
      double logit = score <= 0 ? lowerLogit(score, a, b) : -lowerLogit(-score, b, a);
      logits[point] = logit;
      slopes[point] =
          Math.exp(-score * score / 2 - logDensity(logit, a, b))
              / (Math.sqrt(2 * Math.PI) * POINTS_IN_UNIT);
    }
  }

  /** Newton's method. The logarithm of the lower tail is concave in the logit, so it converges. */
  private double lowerLogit(double score, double p, double q) {
    double wanted = Math.log(Normal.chanceBelow(score));
    double logit = Math.min(guess(score, p, q), Math.log(p / q));
    double inside = Math.log(p / q);
    for (int round = 0; round < 200; round++) {
      double tail = logTail(logit, p, q);
      if (tail < -600) {
        logit = (logit + inside) / 2;
        continue;
      }
      inside = logit;
      logit -= (tail - wanted) * Math.exp(tail - logDensity(logit, p, q));
      if (Math.abs(tail - wanted) < 1e-6) {
        break;
      }
    }
    return logit;
  }

  private static double guess(double score, double p, double q) {
    return Math.log(p / q) + score * Math.sqrt(1 / p + 1 / q);
  }

  private double logTail(double logit, double p, double q) {
    if (logit < -FAR) {
      return p * logit - Math.log(p) - logBeta;
    }
    if (logit > FAR) {
      return Math.log1p(-Math.exp(-q * logit - Math.log(q) - logBeta));
    }
    // Near 1, only the distance from it has digits.
    return logit > 15 && logit > Math.log(p / q)
        ? Math.log1p(-Beta.regularizedBeta(1 / (1 + Math.exp(logit)), q, p))
        : Math.log(Beta.regularizedBeta(1 / (1 + Math.exp(-logit)), p, q));
  }

  private double logDensity(double logit, double p, double q) {
    double linear = logit < 0 ? p * logit : -q * logit;
    return linear - (p + q) * Math.log1p(Math.exp(-Math.abs(logit))) - logBeta;
  }
}
