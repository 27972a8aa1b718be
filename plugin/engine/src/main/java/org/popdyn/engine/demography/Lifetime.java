package org.popdyn.engine.demography;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Names;
import org.popdyn.engine.model.SparseMatrix;

/**
 * The life of an individual as a Markov chain, through the fundamental matrix N = (I - U)^-1
 * (Caswell 2001, chapter 5). A life counts the step in which it begins.
 */
public final class Lifetime {
  private static final double ROUNDING = 1e-9;

  private final List<String> stages;
  private final SparseMatrix survival;
  private final SparseMatrix fertility;
  private final Runnable pulse;
  private final BlockSolver visits;
  private final double[] expectancy;

  /** The mean of L (L + 1) / 2 for the length L of a life. */
  private final double[] moment;

  private final double[] offspring;

  Lifetime(List<String> stages, Transitions step, Runnable pulse) {
    this.stages = stages;
    this.survival = step.survival();
    this.fertility = step.fertility();
    this.pulse = pulse;
    visits = new BlockSolver(new Blocks(survival), 1, pulse);
    expectancy = visits.solveBack(Vectors.filled(stages.size(), 1));
    moment = visits.solveBack(expectancy);
    offspring = visits.solveBack(fertility.sumsOut());
  }

  /** The steps that an individual in a stage can expect to live. */
  public Quantity expectancy(int stage) {
    return finite(expectancy[stage]);
  }

  public Quantity variance(int stage) {
    double mean = expectancy[stage];
    double variance = 2 * moment[stage] - mean - mean * mean;
    return variance < -ROUNDING * mean * mean
        ? Quantity.undefined("survival sums to more than 1, so it gives no chances")
        : finite(Math.max(0, variance));
  }

  /** The offspring of all kinds that an individual in a stage can still expect. */
  public Quantity offspring(int stage) {
    return finite(offspring[stage]);
  }

  /** The expectancy of life of a cohort with these shares. */
  public Quantity expectancy(double[] cohort) {
    return finite(Vectors.weighted(cohort, expectancy));
  }

  double offspring(double[] cohort) {
    return Vectors.weighted(cohort, offspring);
  }

  /**
   * The way of a cohort to its first breeding (Caswell 2001, section 5.3.3).
   *
   * @param chance the share that ever reaches a stage with offspring
   * @param age the mean number of steps that those have lived, with their first as breeders
   */
  public record Maturity(Quantity chance, Quantity age) {}

  public Maturity maturity(double[] cohort) {
    double[] breeds = fertility.sumsOut();
    for (int stage = 0; stage < breeds.length; stage++) {
      breeds[stage] = Math.signum(breeds[stage]);
    }
    SparseMatrix immature =
        SparseMatrix.of(
            breeds.length,
            cells ->
                survival.forEach(
                    (from, to, rate) -> cells.visit(from, to, breeds[from] == 0 ? rate : 0)));
    BlockSolver chain = new BlockSolver(new Blocks(immature), 1, pulse);
    double[] reaches = chain.solveBack(breeds);
    double chance = Vectors.weighted(cohort, reaches);
    Quantity age =
        chance == 0
            ? Quantity.undefined("no newborn lives to breed")
            : finite(Vectors.weighted(cohort, chain.solveBack(reaches)) / chance);
    return new Maturity(
        chance > 1 + ROUNDING && age.isDefined()
            ? Quantity.undefined("survival sums to more than 1, so it gives no chances")
            : finite(Math.min(chance, Double.isFinite(chance) ? 1 : chance)),
        age);
  }

  /** N b: the steps that a cohort spends in each stage. */
  double[] stepsOf(double[] cohort) {
    return visits.solve(cohort);
  }

  /** b N: what a life is worth from each stage, given the worth of a step in each. */
  double[] worthOf(double[] steps) {
    return visits.solveBack(steps);
  }

  /** A sum over a life, which has no end if the life has none. */
  Quantity finite(double sum) {
    String endless = Double.isFinite(sum) ? null : endless();
    return endless == null ? Quantity.of(sum) : Quantity.undefined(endless);
  }

  private @Nullable String endless() {
    List<String> immortal = visits.divergentStages().mapToObj(stages::get).toList();
    return immortal.isEmpty() ? null : "individuals in " + Names.list(immortal) + " never die out";
  }
}
