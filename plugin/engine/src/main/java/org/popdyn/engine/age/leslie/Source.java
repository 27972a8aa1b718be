package org.popdyn.engine.age.leslie;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.age.linear.FrozenRates;
import org.popdyn.engine.age.linear.Schedule;
import org.popdyn.engine.age.linear.SeasonMeans;
import org.popdyn.engine.age.linear.Simplifier;
import org.popdyn.engine.age.linear.StableAges;
import org.popdyn.engine.age.linear.Stretch;
import org.popdyn.engine.age.linear.Substitution;
import org.popdyn.engine.age.linear.Weight;
import org.popdyn.engine.language.AgeStructure;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.trajectory.Start;

/** An age model as the conversion reads it: its rates and weights as sums of products. */
final class Source {
  private static final double ENDLESS_CHECKED = 256;

  /**
   * A population.
   *
   * @param base the death rate whose survivorship shapes each class; null if it has none
   * @param conditions those under which it has that death rate
   * @param lastAge the last age, or an earlier one that a pole of that rate lets nobody pass
   */
  record Population(
      List<Product> birth,
      List<Product> death,
      List<Product> initial,
      @Nullable Term base,
      Conditions conditions,
      double lastAge) {}

  final Equations equations;
  final FrozenRates rates;
  final Simplifier simple;
  final Runnable pulse;
  final double start;
  final List<Population> populations = new ArrayList<>();

  /** The weight of each total; none if the rates are frozen. */
  final List<List<Product>> weights = new ArrayList<>();

  private final Substitution values;

  /**
   * Takes a model apart.
   *
   * @param parameters those that stay formulas, as the sizes and the time then do; null to freeze
   * @param met conditions that the model's run passes through
   */
  Source(
      Equations equations,
      FrozenRates rates,
      @Nullable Parameters parameters,
      List<Conditions> met,
      Simplifier simple,
      Runnable pulse) {
    this.equations = equations;
    this.rates = rates;
    this.simple = simple;
    this.pulse = pulse;
    start = Start.timeOf(equations);
    double[] numbers = equations.parameterValues();
    values =
        new Substitution(
            simple,
            term -> term.op() == Op.PARAMETER ? simple.number(numbers[term.index()]) : null);
    UnaryOperator<Term> kept = parameters == null ? this::valued : parameters::keep;
    UnaryOperator<Term> rate = parameters == null ? term -> valued(frozen(term)) : kept;
    Substitution atStart =
        new Substitution(simple, term -> term.op() == Op.TIME ? simple.number(start) : null);
    for (AgeStructure.Population each : equations.ages().populations()) {
      int p = populations.size();
      Term initial = atStart.of(StableAges.initial(equations, p, simple.terms()));
      check(p, simple.number(0), new Weight(valued(initial), "the starting density", false));
      Term deaths = parameters == null ? rates.death(p) : each.death();
      List<Product> death = Product.of(rate.apply(deaths), simple);
      Conditions usual = Conditions.choose(met, some -> life(p, ifDefined(deaths, some)));
      boolean based = death.stream().allMatch(part -> ifDefined(part.factor(), usual) != null);
      Term base = based ? ifDefined(deaths, usual) : null;
      Term birth = ifDefined(each.birth(), usual);
      double lastAge = base == null ? rates.lastAge(p) : check(p, base, Weight.ONE);
      if (base != null && birth != null) {
        check(p, base, Weight.births(birth));
      }
      populations.add(
          new Population(
              Product.of(rate.apply(each.birth()), simple),
              death,
              Product.of(kept.apply(initial), simple),
              base,
              usual,
              lastAge));
    }
    if (parameters != null) {
      equations
          .ages()
          .totals()
          .forEach(t -> weights.add(Product.of(kept.apply(t.weight()), simple)));
    }
  }

  /** A term with numbers for all parameters. */
  Term valued(Term term) {
    return values.of(term);
  }

  private Term frozen(Term term) {
    Term frozen;
    try {
      frozen = rates.of(term);
    } catch (BadInputException clause) {
      String reason = String.valueOf(clause.getMessage());
      throw new BadInputException(
          "The rates cannot be frozen: " + reason + (reason.endsWith(".") ? "" : "."));
    }
    if (!Simplifier.isSound(frozen)) {
      throw new BadInputException(
          "A rate is not a finite number where it is frozen. Give other sizes at which to take the rates.");
    }
    return frozen;
  }

  /** A term under some conditions, or null if it has no value there, as it may under others. */
  @Nullable Term ifDefined(Term term, Conditions conditions) {
    try {
      return frozen(conditions.put(term, equations, simple));
    } catch (BadInputException undefined) {
      return null;
    }
  }

  /** A term without the age, under the conditions of a population's base. */
  double atBase(int population, Term term) {
    return rates.of(populations.get(population).conditions().put(term, equations, simple)).value();
  }

  /** The periods of the seasons in all rates and weights, in rising order. */
  List<Double> periods() {
    return equations.ages().ratesAndWeights().stream()
        .flatMap(term -> SeasonMeans.periods(term, rates).stream())
        .sorted()
        .toList();
  }

  private double life(int population, @Nullable Term death) {
    if (death == null) {
      return Double.NaN;
    }
    double last = rates.lastAge(population);
    return death.is(0) ? last : new Schedule(death, Weight.ONE, last, pulse).beyond(0, 0).sum();
  }

  /** Refuses what is negative or undefined at an age that is reached, and gives the last age. */
  private double check(int population, Term death, Weight weight) {
    double last = rates.lastAge(population);
    Schedule schedule = new Schedule(death, weight, last, pulse);
    // Those who die of crowding alone never end at zero density, and nor would the search.
    boolean endless = death.is(0) && Double.isInfinite(last);
    Stretch all = endless ? schedule.between(0, ENDLESS_CHECKED, 0) : schedule.beyond(0, 0);
    if (Double.isNaN(all.sum())) {
      throw new BadInputException(
          Names.quote(equations.ages().names().get(population))
              + " cannot be converted: "
              + schedule.fault()
              + ".");
    }
    return schedule.end();
  }
}
