package org.popdyn.nodes.census;

import java.util.SplittableRandom;

/**
 * The random numbers of one bootstrap replicate, fixed by the seed, the group and the replicate.
 */
final class Draws {
  /** Up to this mean, walking through the binomial's terms is quicker than halving it. */
  private static final double FEW = 30;

  private static final long COUNTLESS = 1L << 60;

  private final SplittableRandom random;

  Draws(int seed, String group, int replicate) {
    long state = mix(seed);
    for (int i = 0; i < group.length(); i++) {
      state = mix(state ^ group.charAt(i));
    }
    random = new SplittableRandom(mix(mix(state) ^ replicate));
  }

  private static long mix(long value) {
    return new SplittableRandom(value).nextLong();
  }

  /** The successes in some trials, in time that grows with the logarithm of their number. */
  long binomial(long trials, double chance) {
    if (trials == 0 || chance <= 0) {
      return 0;
    }
    if (chance > 0.5) {
      return trials - binomial(trials, 1 - chance);
    }
    if ((double) trials * chance <= FEW) {
      return byInversion(trials, chance);
    }
    // The middle one of so many uniform numbers is a beta variate, and settles half of the trials.
    long half = (trials + 1) / 2;
    double below = gamma((double) half);
    double middle = below / (below + gamma((double) (trials + 1 - half)));
    return middle <= chance
        ? half + binomial(trials - half, (chance - middle) / (1 - middle))
        : binomial(half - 1, chance / middle);
  }

  /** A Poisson count, as the limit of many unlikely trials. */
  long poisson(double mean) {
    return binomial(COUNTLESS, mean / (double) COUNTLESS);
  }

  private long byInversion(long trials, double chance) {
    double term = StrictMath.exp((double) trials * StrictMath.log1p(-chance));
    double rest = random.nextDouble() - term;
    long successes = 0;
    while (rest > 0 && term > 0 && successes < trials) {
      term *= (double) (trials - successes) / (double) (successes + 1) * chance / (1 - chance);
      rest -= term;
      successes++;
    }
    return successes;
  }

  /** Marsaglia and Tsang's method, for a shape of at least 1. */
  private double gamma(double shape) {
    double d = shape - 1.0 / 3;
    while (true) {
      double normal =
          Math.sqrt(-2 * StrictMath.log(1 - random.nextDouble()))
              * StrictMath.cos(2 * Math.PI * random.nextDouble());
      double root = 1 + normal / Math.sqrt(9 * d);
      double cube = root * root * root;
      if (cube > 0
          && StrictMath.log(random.nextDouble())
              < normal * normal / 2 + d * (1 - cube + StrictMath.log(cube))) {
        return d * cube;
      }
    }
  }
}
