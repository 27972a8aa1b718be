package org.popdyn.engine.age.linear;

import java.util.function.DoubleUnaryOperator;
import org.popdyn.engine.demography.Quantity;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Term;

/**
 * Lotka's stable theory for one population with frozen rates, to ten digits or more. Times are in
 * the model's unit. For one thread.
 */
public final class Demography {
  private static final String ENDLESS_LIFE =
      "so many live so long that the mean has no finite value. Give the population a last age";
  private static final String ENDLESS_BIRTHS =
      "births go on so long that their sum over a life has no finite value";
  private static final String NO_STABLE_AGES =
      "the old die more slowly than the population shrinks, so their share grows without end";

  final Schedule lives;
  final Schedule births;
  final Term death;
  private final double lastAge;
  private final Stretch life;
  private final Stretch offspring;
  private final Quantity growthRate;
  private final Stretch stableLife;
  private final Stretch stableOffspring;

  /**
   * Works out the summary, with the harvests that {@link FrozenRates#death} counts.
   *
   * @param pulse is run often, so that the work can be cancelled
   * @throws org.popdyn.engine.BadInputException with a clause, if the rates cannot be frozen
   */
  public Demography(Equations equations, int population, FrozenRates rates, Runnable pulse) {
    this(
        rates.of(equations.ages().populations().get(population).birth()),
        rates.of(rates.death(population)),
        rates.lastAge(population),
        pulse);
  }

  /** The same for rates that are terms of the age alone. */
  public Demography(Term birth, Term death, double lastAge, Runnable pulse) {
    this.lastAge = lastAge;
    this.death = death;
    lives = new Schedule(death, Weight.ONE, lastAge, pulse);
    births = new Schedule(death, Weight.births(birth), lastAge, pulse);
    life = lives.beyond(0, 0);
    offspring = births.beyond(0, 0);
    growthRate = EulerLotka.root(births, offspring);
    boolean grows = growthRate.isDefined();
    stableLife = grows ? lives.beyond(0, growthRate.value()) : Stretch.UNDEFINED;
    stableOffspring = grows ? births.beyond(0, growthRate.value()) : Stretch.UNDEFINED;
  }

  /** The last age; infinity if there is none. */
  public double lastAge() {
    return lastAge;
  }

  /** R0: the offspring that a newborn can expect. */
  public Quantity netReproductiveRate() {
    return checked(offspring.sum(), births, ENDLESS_BIRTHS);
  }

  /** Lotka's r. */
  public Quantity growthRate() {
    return growthRate;
  }

  /** The factor of growth in one unit of time. */
  public Quantity lambda() {
    return map(growthRate, Math::exp);
  }

  /** log(2) / r, which is minus the halving time of a population that shrinks. */
  public Quantity doublingTime() {
    return growthRate.value() == 0
        ? Quantity.undefined("the population neither grows nor shrinks")
        : map(growthRate, r -> Math.log(2) / r);
  }

  /** The mean age at which a cohort gives birth. */
  public Quantity cohortGenerationTime() {
    if (offspring.sum() == 0) {
      return growthRate;
    }
    return and(netReproductiveRate(), checked(offspring.mean(), births, ENDLESS_LIFE));
  }

  /** The mean age of the mothers of newborns in the stable population. */
  public Quantity stableGenerationTime() {
    return and(growthRate, checked(stableOffspring.mean(), births, ENDLESS_LIFE));
  }

  /** The time in which the stable population grows by the factor R0. */
  public Quantity growthGenerationTime() {
    double r = growthRate.value();
    double log = Math.log(offspring.sum());
    Quantity time = r == 0 ? cohortGenerationTime() : Quantity.of(log / r);
    if (r != 0 && Double.isFinite(r) && Math.abs(log) < 1e-3) {
      // The quotient loses digits here. It is the mean of the mothers' age over discounts 0 to r.
      double ends = offspring.mean() + stableOffspring.mean();
      double simpson = (ends + 4 * births.beyond(0, r / 2).mean()) / 6;
      time = Math.abs(simpson * r - log) < 1e-13 ? Quantity.of(simpson) : time;
    }
    return and(growthRate, and(netReproductiveRate(), time));
  }

  /** The mean length of life. */
  public Quantity lifeExpectancy() {
    return checked(life.sum(), lives, ENDLESS_LIFE);
  }

  /** Births per head and unit of time in the stable population, which is its density at age 0. */
  public Quantity birthRate() {
    Quantity sum =
        Double.isInfinite(stableLife.sum()) && Double.isFinite(lastAge)
            ? Quantity.of(stableLife.sum())
            : checked(stableLife.sum(), lives, NO_STABLE_AGES);
    return and(growthRate, map(sum, value -> 1 / value));
  }

  /** Deaths likewise, with those who reach the last age. */
  public Quantity deathRate() {
    double r = growthRate.value();
    return map(birthRate(), b -> b - r < 1e-13 * b ? 0 : b - r);
  }

  /** The mean age in the stable population. */
  public Quantity meanAge() {
    return and(birthRate(), checked(stableLife.mean(), lives, ENDLESS_LIFE));
  }

  /** An integral of a schedule, or why it has no value. */
  static Quantity checked(double value, Schedule schedule, String ifInfinite) {
    return Double.isFinite(value)
        ? Quantity.of(value)
        : Quantity.undefined(Double.isNaN(value) ? schedule.fault() : ifInfinite);
  }

  /** A quantity that has a meaning only if another has. */
  static Quantity and(Quantity needed, Quantity result) {
    return needed.isDefined() ? result : needed;
  }

  private static Quantity map(Quantity quantity, DoubleUnaryOperator function) {
    return and(quantity, Quantity.of(function.applyAsDouble(quantity.value())));
  }
}
