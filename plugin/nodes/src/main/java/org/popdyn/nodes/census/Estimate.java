package org.popdyn.nodes.census;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.census.Rate.Part;
import org.popdyn.nodes.census.Rate.Source;
import org.popdyn.nodes.census.Sample.Tally;
import org.popdyn.nodes.census.Slot.Kind;

/** The rates that one group's sums imply, and the gaps in them. */
final class Estimate {
  /**
   * Sums to estimate from.
   *
   * @param borrowed whether they are those of all groups, and not the group's own
   */
  record Evidence(Supplier<Tally> sums, boolean borrowed) {
    Tally tally() {
      return sums.get();
    }
  }

  private final Pathways pathways;
  private final int fruits;
  private final Tally pool;
  private final List<Evidence> evidence;

  private final List<Rate> rates = new ArrayList<>();
  private final Set<String> empty = new LinkedHashSet<>();
  private final Set<String> borrowed = new LinkedHashSet<>();
  private final Set<String> doubts = new LinkedHashSet<>();
  private boolean lacksRecruits;

  /**
   * Each rate comes from the first evidence that has anybody to estimate it from.
   *
   * @param fruits the column by which recruits are shared, or -1
   * @param pool all groups' sums, which tell the stages that never have an offspring count
   */
  Estimate(Pathways pathways, int fruits, Tally pool, List<Evidence> evidence) {
    this.pathways = pathways;
    this.fruits = fruits;
    this.pool = pool;
    this.evidence = evidence;
    for (String stage : pathways.stages()) {
      if (!pathways.unrecorded().contains(stage)) {
        addFates(stage);
      }
      pathways
          .broods()
          .forEach(
              brood ->
                  addYield(stage, brood.column(), brood.stage(), brood.factor(), Source.OBSERVED));
    }
    if (fruits >= 0) {
      addRecruits();
    }
    for (GivenRate given : pathways.given()) {
      Part part = given.breeds() ? Part.FERTILITY : Part.SURVIVAL;
      rates.removeIf(
          rate ->
              rate.part() == part
                  && rate.from().equals(given.from())
                  && given.to().equals(rate.to()));
      rates.add(Rate.given(part, given.from(), given.to(), given.rate()));
    }
  }

  List<Rate> rates() {
    return rates;
  }

  /** The stages that have nobody to estimate some rate from. */
  Set<String> empty() {
    return empty;
  }

  /** The stages that have some pooled rate. */
  Set<String> borrowed() {
    return borrowed;
  }

  /** Sentences on what the user should know. */
  Set<String> doubts() {
    return doubts;
  }

  /** Whether recruits are shared, but there is no next census to count them at. */
  boolean lacksRecruits() {
    return lacksRecruits;
  }

  private @Nullable Evidence evidenceFor(Slot individuals) {
    for (Evidence each : evidence) {
      if (each.tally().get(individuals) > 0) {
        if (each.borrowed()) {
          borrowed.add(individuals.stage());
        }
        return each;
      }
    }
    empty.add(individuals.stage());
    return null;
  }

  private void addFates(String stage) {
    Slot followed = new Slot(Kind.FOLLOWED, stage);
    Evidence found = evidenceFor(followed);
    if (found != null) {
      Tally tally = found.tally();
      double all = tally.get(followed);
      for (String fate : tally.fates(stage)) {
        boolean dead = fate.equals(Vocabulary.DEAD);
        double count = tally.get(new Slot(Kind.FATE, stage, fate));
        rates.add(
            new Rate(
                dead ? Part.DEATH : Part.SURVIVAL,
                stage,
                dead ? null : fate,
                count,
                all,
                count / all,
                found.borrowed() ? Source.POOLED : Source.OBSERVED));
      }
    }
    double lost = evidence.get(0).tally().get(new Slot(Kind.LOST, stage));
    if (lost > 0) {
      rates.add(new Rate(Part.UNKNOWN, stage, null, lost, Double.NaN, Double.NaN, Source.OBSERVED));
    }
  }

  /** Adds the mean of a column, times a factor, as fertility. */
  private void addYield(String stage, int column, String to, double factor, Source source) {
    Slot counted = new Slot(Kind.COUNTED, stage, column);
    Slot yield = new Slot(Kind.YIELD, stage, column);
    Evidence found = pool.get(counted) > 0 ? evidenceFor(counted) : null;
    if (found != null && found.tally().get(yield) > 0) {
      double parents = found.tally().get(counted);
      double offspring = found.tally().get(yield) * factor;
      rates.add(
          new Rate(
              Part.FERTILITY,
              stage,
              to,
              offspring,
              parents,
              offspring / parents,
              found.borrowed() ? Source.POOLED : source));
    }
  }

  private void addRecruits() {
    Evidence found =
        evidence.stream().filter(each -> each.tally().censuses() > 0).findFirst().orElse(null);
    if (found == null) {
      lacksRecruits = true;
      return;
    }
    if (found.borrowed()) {
      doubts.add(
          "No next census shows its recruits, so the recruits per fruit are those of all groups pooled.");
    }
    Source source = found.borrowed() ? Source.POOLED : Source.SHARED;
    Tally tally = found.tally();
    SeedBank bank = pathways.bank();
    double perFruit = bank == null ? 1 : bank.seedsPerFruit();
    double seeds = perFruit * sown(tally) + (bank == null ? 0 : bank.size() * tally.censuses());
    for (String recruit : pathways.recruits()) {
      double recruits = tally.get(new Slot(Kind.RECRUITED, recruit));
      if (recruits < 0) {
        doubts.add(
            "The next census has fewer in "
                + Names.quote(recruit)
                + " than survived into it, so it is taken to have no recruits there. Check that it lists the survivors.");
      } else if (recruits > 0 && seeds == 0) {
        doubts.add(
            "The next census has "
                + Numbers.brief(recruits)
                + " new in "
                + Names.quote(recruit)
                + ", but nobody bore fruit, so they are left out. If they came from a seed bank, add one.");
      }
      double chance = recruits > 0 && seeds > 0 ? recruits / seeds : 0;
      pathways
          .stages()
          .forEach(stage -> addYield(stage, fruits, recruit, perFruit * chance, source));
      if (bank != null) {
        rates.add(
            new Rate(
                Part.SURVIVAL,
                bank.stage(),
                recruit,
                Math.max(0, recruits),
                seeds,
                chance,
                source));
      }
    }
    if (bank != null) {
      rates.add(Rate.given(Part.SURVIVAL, bank.stage(), bank.stage(), bank.survival()));
      pathways
          .stages()
          .forEach(
              stage ->
                  addYield(
                      stage, fruits, bank.stage(), perFruit * bank.survival(), Source.OBSERVED));
    }
  }

  /**
   * The fruits that the recruits came from. An individual without a count bore the mean of its
   * stage.
   */
  private double sown(Tally tally) {
    double sum = 0;
    for (String stage : pathways.stages()) {
      sum += tally.get(new Slot(Kind.SOWN, stage));
      double uncounted = tally.get(new Slot(Kind.UNCOUNTED, stage));
      Slot counted = new Slot(Kind.COUNTED, stage, fruits);
      Evidence found = uncounted > 0 && pool.get(counted) > 0 ? evidenceFor(counted) : null;
      if (found != null) {
        sum +=
            uncounted
                * found.tally().get(new Slot(Kind.YIELD, stage, fruits))
                / found.tally().get(counted);
      }
    }
    return sum;
  }
}
