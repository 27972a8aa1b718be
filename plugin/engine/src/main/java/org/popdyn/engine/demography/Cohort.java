package org.popdyn.engine.demography;

/**
 * A cohort as it ages, which gives survivorship and fertility by age for a model by stage (Cochran
 * and Ellner 1992, Ecological Monographs 62:345).
 */
public final class Cohort {
  /** Rage ends a schedule with the first survivorship below this, or at this many ages. */
  private static final double RAGE_SURVIVORSHIP = 0.01;

  private static final int RAGE_AGES = 1000;

  /** The share of a cohort's members, and of its offspring, that a schedule may leave out. */
  private static final double NEGLECTED = 1e-3;

  private final Transitions step;
  private final Lifetime lifetime;
  private final double[] yearlyOffspring;
  private final double allOffspring;
  private double[] counts;
  private double[] spare;

  Cohort(Transitions step, Lifetime lifetime, double[] shares) {
    this.step = step;
    this.lifetime = lifetime;
    yearlyOffspring = step.fertility().sumsOut();
    allOffspring = lifetime.offspring(shares);
    counts = shares.clone();
    spare = new double[shares.length];
  }

  /** The share that is still alive. */
  public double survivorship() {
    return Vectors.sum(counts);
  }

  /** The offspring of a living member in the next step; NaN if none lives. */
  public double fertility() {
    return Vectors.weighted(counts, yearlyOffspring) / survivorship();
  }

  /** The steps that a living member can still expect, if one lives. */
  public Quantity expectancy() {
    return lifetime.expectancy(Vectors.shares(counts));
  }

  /** Whether all but a thousandth of its members have died, and of its offspring are born. */
  public boolean isSpent() {
    return survivorship() < NEGLECTED
        && Double.isFinite(lifetime.offspring(counts))
        && lifetime.offspring(counts) <= NEGLECTED * allOffspring;
  }

  public void age() {
    double[] older = spare;
    step.survival().project(counts, older);
    spare = counts;
    counts = older;
  }

  /** Rage's cohort generation time, of a schedule that is cut short. Uses the cohort up. */
  Quantity truncatedGenerationTime(Runnable pulse) {
    Quantity life = expectancy();
    if (!life.isDefined()) {
      return life;
    }
    double born = 0;
    double aged = 0;
    for (int age = 1; age <= RAGE_AGES; age++) {
      pulse.run();
      double offspring = Vectors.weighted(counts, yearlyOffspring);
      born += offspring;
      aged += age * offspring;
      if (survivorship() < RAGE_SURVIVORSHIP) {
        break;
      }
      age();
    }
    return born == 0
        ? Quantity.undefined(
            "none of the first stage breeds within 1,000 steps, before 99% have died")
        : lifetime.finite(aged / born);
  }
}
