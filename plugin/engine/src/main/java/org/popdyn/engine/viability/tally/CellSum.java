package org.popdyn.engine.viability.tally;

import java.util.function.LongConsumer;
import java.util.function.LongSupplier;

/** What one cell of a matrix does for the growth, as means over long runs. */
public final class CellSum implements Sum {
  private final ExactSum rates = new ExactSum();
  private final ExactSum slopes = new ExactSum();
  private final Moments elasticities = new Moments();

  /**
   * Adds the means of one run.
   *
   * @param slope the change in the logarithm of growth for a unit that is added to the rate
   */
  public void add(double rate, double slope, double elasticity) {
    rates.add(rate);
    slopes.add(slope);
    elasticities.add(elasticity);
  }

  public double meanRate() {
    return rates.over(elasticities.count());
  }

  public double slope() {
    return slopes.over(elasticities.count());
  }

  public Moments elasticity() {
    return elasticities;
  }

  @Override
  public void write(LongConsumer out) {
    rates.write(out);
    slopes.write(out);
    elasticities.write(out);
  }

  @Override
  public void add(LongSupplier in) {
    rates.add(in);
    slopes.add(in);
    elasticities.add(in);
  }
}
