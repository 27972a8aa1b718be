package org.popdyn.engine.viability.chance;

import java.util.Arrays;
import java.util.List;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.matrix.Fates;
import org.popdyn.engine.parallel.RandomStream;

/**
 * Demographic noise: multinomial fates and Poisson births. The draws are exact, and take about the
 * same time for any count. A large count is cut down by drawing the arrival that is expected to be
 * last, which has a beta or a gamma distribution; a small one is drawn by inversion.
 */
public final class Individuals implements Fates {
  private static final double FEW = 24;

  /** Doubles above this are too far apart to count individuals, whose noise is then below 1e-7. */
  private static final double COUNTLESS = 1e15;

  private final RandomStream random;
  private double[] births = {};
  private double[] undecided = {};
  private double[] chanceLeft = {};

  public Individuals(RandomStream random) {
    this.random = random;
  }

  @Override
  public void draw(List<Equations.Flow> flows, double[] rates, double[] counts, double[] next) {
    if (births.length != next.length) {
      births = new double[next.length];
      undecided = new double[next.length];
      chanceLeft = new double[next.length];
    }
    round(counts, next.length);
    System.arraycopy(counts, 0, undecided, 0, next.length);
    Arrays.fill(chanceLeft, 1);
    Arrays.fill(births, 0);
    Arrays.fill(next, 0);
    for (int i = 0; i < flows.size(); i++) {
      Equations.Flow flow = flows.get(i);
      int from = flow.from();
      if (flow.breeds() && counts[from] > 0) {
        births[flow.to()] += rates[i] * counts[from];
      } else if (!flow.breeds() && undecided[from] > 0 && rates[i] > 0) {
        double chance = rates[i] < chanceLeft[from] ? rates[i] / chanceLeft[from] : 1;
        double moved = binomial(undecided[from], chance);
        next[flow.to()] += moved;
        undecided[from] -= moved;
        chanceLeft[from] -= rates[i];
      }
    }
    for (int stage = 0; stage < next.length; stage++) {
      next[stage] += poisson(births[stage]);
    }
  }

  /** Rounds the first counts up or down by chance, so that each keeps its mean. */
  public void round(double[] counts, int stages) {
    for (int i = 0; i < stages; i++) {
      double whole = Math.floor(counts[i]);
      if (counts[i] > whole) {
        counts[i] = random.nextDouble() < counts[i] - whole ? whole + 1 : whole;
      }
    }
  }

  @Override
  public double binomial(double count, double chance) {
    if (count > COUNTLESS) {
      return Math.rint(count * chance);
    }
    if (chance > 0.5) {
      return count - binomial(count, 1 - chance);
    }
    if (count * chance > FEW) {
      double rank = Math.floor(count * chance);
      double below = gamma(rank);
      double cut = below / (below + gamma(count + 1 - rank));
      return cut <= chance
          ? rank + binomial(count - rank, (chance - cut) / (1 - cut))
          : binomial(rank - 1, chance / cut);
    }
    double odds = chance / (1 - chance);
    double term = Math.exp(count * Math.log1p(-chance));
    int hits = 0;
    for (double left = random.nextDouble() - term; left > 0 && term > 0 && hits < count; hits++) {
      term *= odds * (count - hits) / (hits + 1);
      left -= term;
    }
    return hits;
  }

  double poisson(double mean) {
    if (mean == 0 || mean > COUNTLESS) {
      return Math.rint(mean);
    }
    if (mean > FEW) {
      double rank = Math.floor(mean);
      double arrival = gamma(rank);
      return arrival <= mean ? rank + poisson(mean - arrival) : binomial(rank - 1, mean / arrival);
    }
    double term = Math.exp(-mean);
    int hits = 0;
    for (double left = random.nextDouble() - term; left > 0 && term > 0; hits++) {
      term *= mean / (hits + 1);
      left -= term;
    }
    return hits;
  }

  /** Marsaglia and Tsang's method, for a shape of 1 or more. */
  private double gamma(double shape) {
    double d = shape - 1.0 / 3;
    double c = 1 / Math.sqrt(9 * d);
    while (true) {
      double x = random.nextGaussian();
      double y = c * x;
      double rise = y * (3 + y * (3 + y));
      double u = random.nextDouble();
      if (y > -1
          && (u < 1 - 0.0331 * x * x * x * x
              || Math.log(u) < x * x / 2 + d * (3 * Math.log1p(y) - rise))) {
        return d * (1 + rise);
      }
    }
  }
}
