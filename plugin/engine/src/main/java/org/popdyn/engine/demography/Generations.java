package org.popdyn.engine.demography;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.model.SparseMatrix;

/**
 * Growth from one generation to the next, through the matrix F N, and the lengths of a generation
 * (Caswell 2001, section 5.3; Bienvenu and Legendre 2015, American Naturalist 185:834).
 */
public final class Generations {
  private static final String BARREN = "no newborn has offspring";

  /** Nearer to R0 = 1 than this, the ratio of two logarithms is mostly rounding. */
  private static final double STATIONARY = 1e-5;

  private final Transitions step;
  private final List<Transitions> seasons;
  private final Growth growth;
  private final Lifetime lifetime;
  private final Runnable pulse;

  /** The stages that offspring are born into. */
  private final List<Integer> kinds = new ArrayList<>();

  /** The growth of the offspring by kind, or null if there are none or no end of them. */
  private final @Nullable Growth next;

  private final Quantity netRate;
  private final Quantity firstStageRate;
  private final Supplier<SparseMatrix> replacement;

  Generations(LifeCycle cycle, Growth growth, Lifetime lifetime, Runnable pulse) {
    step = cycle.step();
    seasons = cycle.seasons();
    this.growth = growth;
    this.lifetime = lifetime;
    this.pulse = pulse;
    int size = step.matrix().size();
    double[] born = new double[size];
    step.fertility().project(Vectors.filled(size, 1), born);
    List<double[]> lives = new ArrayList<>();
    for (int kind = 0; kind < size; kind++) {
      if (born[kind] > 0) {
        pulse.run();
        double[] yearly = new double[size];
        step.fertility().projectBack(Vectors.unit(size, kind), yearly);
        kinds.add(kind);
        lives.add(lifetime.worthOf(yearly));
      }
    }
    SparseMatrix byKind =
        SparseMatrix.of(
            kinds.size(),
            cells -> {
              for (int from = 0; from < kinds.size(); from++) {
                for (int to = 0; to < kinds.size(); to++) {
                  cells.visit(from, to, lives.get(to)[kinds.get(from)]);
                }
              }
            });
    double all = Vectors.sum(byKind.sumsOut());
    boolean held = all <= Growth.LARGEST_RATE;
    next = held && !kinds.isEmpty() ? Growth.of(byKind, pulse) : null;
    Quantity ofStep =
        next == null ? lifetime.finite(held ? 0 : Double.NaN) : Quantity.of(next.lambda());
    netRate =
        ofStep.value() > 0 && Broods.overlap(seasons)
            ? Broods.netRate(seasons, ofStep.value(), pulse)
            : ofStep;
    replacement = new Once<>(() -> Broods.divided(seasons, netRate.value()));
    firstStageRate =
        born[0] > 0
            ? lifetime.finite(byKind.rate(0, 0))
            : Quantity.undefined("nobody is born into the first stage");
  }

  /** R0: the dominant eigenvalue of F N, unless {@link Broods} overlap. */
  public Quantity netReproductiveRate() {
    return netRate;
  }

  /** The offspring in the first stage that an individual in that stage has in its life. */
  public Quantity firstStageRate() {
    return firstStageRate;
  }

  /** The steps in which the population grows by R0; at lambda = 1, the limit of that. */
  public Quantity timeOfNetRate() {
    if (!(netRate.value() > 0)) {
      return netRate.isDefined() ? Quantity.undefined(BARREN) : netRate;
    }
    double logRate = Math.log(netRate.value());
    double logLambda = Math.log(growth.lambda());
    if (Math.abs(logRate) < STATIONARY && !Broods.overlap(seasons)) {
      // The ratio is the mean of a smooth function whose ends are the other two times.
      Quantity cohort = cohortTime();
      Quantity parents = parentAge();
      if (cohort.isDefined() && parents.isDefined()) {
        return Quantity.of((cohort.value() + parents.value()) / 2);
      }
    }
    return Math.abs(logLambda) > BlockSolver.TIE / STATIONARY && logRate / logLambda > 0
        ? Quantity.of(logRate / logLambda)
        : Quantity.undefined("the population does not change by R0 in any time");
  }

  /** The mean age of the parents of those born in a stable population, by reproductive value. */
  public Quantity parentAge() {
    double share = fertilityElasticity();
    return share == 0
        ? Quantity.undefined("lambda owes nothing to reproduction")
        : Double.isNaN(share)
            ? Quantity.undefined("lambda is 0 or a repeated eigenvalue")
            : Quantity.of(1 / share);
  }

  /** The sum of the elasticities of all fertilities; NaN unless lambda is simple. */
  public double fertilityElasticity() {
    double[] sum = {growth.isSimple() ? 0 : Double.NaN};
    step.fertility().forEach((from, to, rate) -> sum[0] += growth.sensitivity(from, to) * rate);
    return sum[0] / growth.lambda();
  }

  /** The mean age at which a cohort has its offspring: y F N N x / (R0 y x). */
  public Quantity cohortTime() {
    if (next == null || next.lambda() == 0) {
      return netRate.isDefined() ? Quantity.undefined(BARREN) : netRate;
    }
    double[] cohort = next.stableStage();
    double[] values = next.scaledReproductiveValue();
    if (cohort == null || values == null) {
      return Quantity.undefined("separate kinds of offspring have the same R0");
    }
    double[] aged = new double[step.matrix().size()];
    step.fertility().project(lifetime.stepsOf(lifetime.stepsOf(byStage(cohort))), aged);
    return lifetime.finite(Vectors.weighted(byStage(values), aged) / next.lambda());
  }

  /**
   * The shares of the stages among those born in a stable population; failing that, in a stable
   * sequence of generations, or by the fertilities. Without offspring, the first stage.
   */
  public double[] newborn() {
    int size = step.matrix().size();
    double[] stable = growth.stableStage();
    double[] born = new double[size];
    step.fertility().project(stable == null ? born.clone() : stable, born);
    double[] byKind = next == null ? null : next.stableStage();
    if (Vectors.sum(born) == 0 && byKind != null) {
      return byStage(byKind);
    }
    if (Vectors.sum(born) == 0) {
      step.fertility().project(Vectors.filled(size, 1), born);
    }
    return kinds.isEmpty() ? Vectors.unit(size, 0) : Vectors.shares(born);
  }

  /** The growth with all fertilities divided by R0, which must be above 0. */
  Growth atReplacement() {
    return Growth.of(replacement.get(), pulse);
  }

  /** Why the fertilities cannot be scaled to replacement, or null if they can. */
  @Nullable String whyIrreplaceable() {
    double scaled = Vectors.sum(step.fertility().sumsOut()) / netRate.value();
    return scaled < Growth.LARGEST_RATE && Growth.takes(replacement.get())
        ? null
        : netRate.isDefined() ? BARREN : netRate.reason();
  }

  private double[] byStage(double[] byKind) {
    double[] whole = new double[step.matrix().size()];
    for (int kind = 0; kind < byKind.length; kind++) {
      whole[kinds.get(kind)] = byKind[kind];
    }
    return whole;
  }
}
