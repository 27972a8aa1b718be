package org.popdyn.engine.age.linear;

import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.demography.Point;
import org.popdyn.engine.demography.Quantity;
import org.popdyn.engine.language.AgeStructure;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/** The meaning of stable(n): the stable ages without harvests, at zero density and the start. */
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
    AgeStructure.Stable stable = equations.ages().stables().get(place);
    int population = stable.population();
    Term death = equations.ages().populations().get(population).naturalDeath();
    FrozenRates rates = new FrozenRates(equations, Point.DEFAULT);
    Demography demography;
    try {
      demography =
          new Demography(
              rates.of(stable.birth()), rates.of(death), rates.lastAge(population), () -> {});
    } catch (BadInputException unfrozen) {
      // Its advice is for the tables, whose sizes can be given.
      String reason = String.valueOf(unfrozen.getMessage());
      throw refusal(equations, population, reason.replaceFirst("\\. Give the sizes.*", ""));
    }
    Quantity newborn = demography.birthRate();
    if (!newborn.isDefined()) {
      throw refusal(equations, population, String.valueOf(newborn.reason()));
    }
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

  private static BadInputException refusal(Equations equations, int population, String reason) {
    return new BadInputException(
        Names.quote(equations.ages().names().get(population))
            + " has no stable age distribution at zero density: "
            + reason
            + (reason.endsWith(".") ? "" : ".")
            + " Write the starting density as a formula of the age instead of stable(...).");
  }
}
