package org.popdyn.engine.demography;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Names;

/**
 * All that is asked of one life cycle, each part worked out when it is first needed. Not safe to
 * share between threads.
 */
public final class Analysis {
  private final LifeCycle cycle;
  private final Runnable pulse;
  private final Growth growth;
  private final Spectrum spectrum;
  private final Supplier<Lifetime> lifetime;
  private final Supplier<Generations> generations;
  private final Supplier<Transients> transients;
  private final Supplier<Transients> replacement;

  /**
   * Finds lambda, for a life cycle without a problem.
   *
   * @param pulse is run many times a second, so that it can cancel
   */
  public Analysis(LifeCycle cycle, Runnable pulse) {
    this.cycle = cycle;
    this.pulse = pulse;
    growth = Growth.of(cycle.matrix(), pulse);
    spectrum = new Spectrum(growth, pulse);
    lifetime = new Once<>(() -> new Lifetime(cycle.stages(), cycle.step(), pulse));
    generations = new Once<>(() -> new Generations(cycle, growth, lifetime(), pulse));
    transients = new Once<>(() -> new Transients(growth, whyUnsettled(growth), pulse));
    replacement = new Once<>(this::atReplacement);
  }

  public LifeCycle cycle() {
    return cycle;
  }

  public Growth growth() {
    return growth;
  }

  public Spectrum spectrum() {
    return spectrum;
  }

  public Transients transients() {
    return transients.get();
  }

  /** Has a meaning only if the life cycle has no problem with its split, as have the next three. */
  public Lifetime lifetime() {
    return lifetime.get();
  }

  public Generations generations() {
    return generations.get();
  }

  /** A cohort that begins with these shares. */
  public Cohort cohort(double[] shares) {
    return new Cohort(cycle.step(), lifetime(), shares);
  }

  public Quantity truncatedGenerationTime() {
    return cohort(Vectors.unit(cycle.stages().size(), 0)).truncatedGenerationTime(pulse);
  }

  /** The first modes, by falling modulus. */
  public List<Mode> modes(int count) {
    return new Modes(growth, spectrum, pulse).leading(count);
  }

  /**
   * The final size of a population whose fertilities all change at once to replacement level, over
   * its size then (Keyfitz 1971, Demography 8:71; Caswell 2001, section 4.7.5).
   *
   * @param start shares, or null for the stable structure
   */
  public Quantity momentum(double @Nullable [] start) {
    double[] shares = start == null ? growth.stableStage() : start;
    String obstacle = generations().whyIrreplaceable();
    if (obstacle != null) {
      return Quantity.undefined(obstacle);
    }
    return shares == null ? Quantity.undefined(whyUnsettled()) : replacement.get().inertia(shares);
  }

  private Transients atReplacement() {
    Growth stationary = generations().atReplacement();
    return new Transients(stationary, whyUnsettled(stationary), pulse);
  }

  /** Numbers by stage, in order, from those of some stages by name. */
  public double[] byStage(Map<String, Double> counts) {
    return cycle.stages().stream().mapToDouble(stage -> counts.getOrDefault(stage, 0.0)).toArray();
  }

  /** Why the population has no one structure that it tends to, if it has none. */
  public String whyUnsettled() {
    return whyUnsettled(growth);
  }

  private String whyUnsettled(Growth of) {
    List<List<Integer>> leaders =
        of.lambda() > 0 && !of.isSimple() ? of.leadingStages() : List.of();
    if (leaders.size() > 1) {
      return "separate parts of the life cycle, with "
          + Names.list(leaders.stream().map(part -> cycle.stages().get(part.get(0))).toList())
          + ", grow equally fast";
    }
    return of.lambda() == 0
        ? Spectrum.DIES_OUT
        : of.isSimple()
            ? "the structure repeats every " + of.cycleLength() + " steps and never settles"
            : Quantity.NOT_HELD;
  }

  /** The {@link Doubts} of its survival, its broods and its lambda. */
  public List<String> doubts() {
    List<String> doubts = new ArrayList<>(Doubts.ofSurvival(cycle, pulse));
    Doubts.ofBroods(cycle).ifPresent(doubts::add);
    Doubts.ofLambda(this).ifPresent(doubts::add);
    return doubts;
  }
}
