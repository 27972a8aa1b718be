package org.popdyn.engine.age.linear;

import java.util.List;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.demography.Point;
import org.popdyn.engine.demography.Quantity;
import org.popdyn.engine.language.AgeStructure;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;
import org.popdyn.engine.trajectory.Start;

/**
 * The meaning of stable(n): the stable ages without harvests, at zero density and the start time,
 * but with the mean of any seasons.
 */
public final class StableAges {
  private StableAges() {}

  /**
   * A population's starting density, with each stable distribution that it reads written out. If it
   * reads none, nothing is worked out.
   */
  public static Term initial(Equations equations, int population, Terms terms) {
    Term initial = equations.ages().populations().get(population).initial();
    for (int p = 0; p < equations.ages().stables().size(); p++) {
      int variable = AgeStructure.stable(p);
      if (initial.usesVariable(variable)) {
        Term density = density(equations, p, terms);
        initial =
            terms.substitute(
                initial,
                input -> input.op() == Op.VARIABLE && input.index() == variable ? density : input);
      }
    }
    return initial;
  }

  /**
   * The density, whose integral is 1, as a term of the age. It is 0 beyond the last age.
   *
   * @param place among {@link AgeStructure#stables}, so a population's own for its own birth rate
   * @throws BadInputException if the population has none
   */
  public static Term density(Equations equations, int place, Terms terms) {
    Demography demography =
        require(
            equations,
            place,
            "Write the starting density as a formula of the age instead of stable(...).");
    Quantity newborn = demography.birthRate();
    double r = demography.growthRate().value();
    Term age = terms.variable(AgeStructure.AGE);
    Simplifier simple = new Simplifier(terms);
    Term exponent =
        demography.death.op() == Op.CONSTANT
            ? simple.times(-r - demography.death.value(), age)
            : simple.apply(
                Op.SUBTRACT,
                simple.times(-r, age),
                terms.table(HazardCurve.of(demography.lives.mesh(), r), age));
    Term density = simple.times(newborn.value(), terms.apply(Op.EXP, exponent));
    double last = demography.lastAge();
    return Double.isInfinite(last)
        ? density
        : terms.apply(
            Op.CHOOSE,
            terms.apply(Op.AT_MOST, age, terms.constant(last)),
            density,
            terms.constant(0));
  }

  /**
   * The demography of the rates that give a stable age distribution.
   *
   * @throws BadInputException with a clause, if they cannot be frozen
   */
  public static Demography demography(Equations equations, int place, Runnable pulse) {
    FrozenRates rates = new FrozenRates(equations, Point.DEFAULT);
    List<Term> means =
        rates(equations, place).stream()
            .map(rate -> new SeasonMeans(rate, rates, pulse).mean())
            .toList();
    double last = rates.lastAge(equations.ages().stables().get(place).population());
    return new Demography(means.get(0), means.get(1), last, pulse);
  }

  /**
   * The same, if there is a stable age distribution.
   *
   * @param advice the sentence that ends a refusal
   */
  public static Demography require(Equations equations, int place, String advice) {
    String reason;
    try {
      Demography demography = demography(equations, place, () -> {});
      if (demography.birthRate().isDefined()) {
        return demography;
      }
      reason = String.valueOf(demography.birthRate().reason());
    } catch (BadInputException unfrozen) {
      // Its advice is for the tables, whose sizes can be given.
      reason = String.valueOf(unfrozen.getMessage()).replaceFirst("\\. Give the sizes.*", "");
    }
    int population = equations.ages().stables().get(place).population();
    throw new BadInputException(
        Names.quote(equations.ages().names().get(population))
            + " has no stable age distribution at zero density"
            + (changesWithTime(equations, place)
                ? " and with the rates of time " + Numbers.brief(Start.timeOf(equations))
                : "")
            + ": "
            + reason
            + (reason.endsWith(".") ? " " : ". ")
            + advice);
  }

  /** Whether the rates that give a stable age distribution read the time. */
  public static boolean changesWithTime(Equations equations, int place) {
    return Term.inOrder(rates(equations, place)).stream().anyMatch(part -> part.op() == Op.TIME);
  }

  /** The birth rate and the death rate. */
  private static List<Term> rates(Equations equations, int place) {
    AgeStructure.Stable stable = equations.ages().stables().get(place);
    return List.of(
        stable.birth(), equations.ages().populations().get(stable.population()).naturalDeath());
  }
}
