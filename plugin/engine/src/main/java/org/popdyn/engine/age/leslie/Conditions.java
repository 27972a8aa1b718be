package org.popdyn.engine.age.leslie;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.age.linear.Simplifier;
import org.popdyn.engine.age.linear.Substitution;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.trajectory.Start;

/**
 * The time and sizes whose death rate shapes the classes of a population.
 *
 * <p>As a rule that is zero density at the start, which keeps R0 exact. But a quota, an Allee
 * effect or a harsh season can make lives there far shorter than any that the model's run has.
 *
 * @param row null for those at which the rates are frozen
 */
record Conditions(Reference.@Nullable Row row) {
  static final Conditions FROZEN = new Conditions(null);

  private static final int SAMPLES = 15;

  /** Lives must be longer by this factor to be worth the exact R0. */
  private static final double LONGER = 1.1;

  /** The start and some later moments of a run; none if no death rate can change. */
  static List<Conditions> met(Equations equations, double span, Runnable pulse) {
    if (equations.ages().populations().stream().noneMatch(each -> Product.moves(each.death()))) {
      return List.of();
    }
    double start = Start.timeOf(equations);
    double[] times =
        IntStream.range(0, Double.isNaN(span) ? 1 : SAMPLES)
            .mapToDouble(i -> start + (i == 0 ? 0 : span * (i * Numbers.GOLDEN % 1)))
            .sorted()
            .toArray();
    return new Reference(equations, times, pulse).rows().stream().map(Conditions::new).toList();
  }

  /**
   * The milder of the first and the median conditions, unless the frozen ones are about as mild.
   *
   * @param life the life expectancy under some conditions; NaN if there is none
   */
  static Conditions choose(List<Conditions> met, ToDoubleFunction<Conditions> life) {
    record Rated(Conditions conditions, double life) {}
    List<Rated> rated = new ArrayList<>();
    met.forEach(each -> rated.add(new Rated(each, life.applyAsDouble(each))));
    rated.removeIf(each -> !Double.isFinite(each.life));
    if (rated.isEmpty()) {
      return FROZEN;
    }
    Rated first = rated.get(0);
    rated.sort(Comparator.comparingDouble(Rated::life));
    Rated median = rated.get(rated.size() / 2);
    Rated milder = median.life > first.life ? median : first;
    return milder.life > LONGER * life.applyAsDouble(FROZEN) ? milder.conditions : FROZEN;
  }

  /** A term with numbers for the time and the totals, unless these are left to be frozen. */
  Term put(Term term, Equations equations, Simplifier simple) {
    Reference.Row known = row;
    if (known == null) {
      return term;
    }
    int states = equations.states().size();
    return new Substitution(
            simple,
            part ->
                part.op() == Op.TIME
                    ? simple.number(known.time())
                    : part.op() == Op.STATE && part.index() >= states
                        ? simple.number(known.totals().get(part.index() - states))
                        : null)
        .of(term);
  }
}
