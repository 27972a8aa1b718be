package org.popdyn.engine.age.linear;

import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.AgeStructure;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/**
 * Freezes a rate, but averages it over its seasons: the period of the time within sin, cos or mod.
 * One moment of a season says little about the ages of a population, and may have no births at all.
 */
public final class SeasonMeans {
  /** A longer chain of operations is sampled whole, as the stack could not hold it. */
  private static final int DEEPEST = 500;

  /** The time since the frozen one. No rate reads a density, so that variable is spare. */
  private static final int CLOCK = AgeStructure.density(0);

  private static final int MOST_ROUNDS = 12;
  private static final int SAMPLES = 24;

  private final FrozenRates rates;
  private final Runnable pulse;
  private final Simplifier simple = new Simplifier(new Terms());
  private final Evaluator fixed;
  private final TreeSet<Double> periods = new TreeSet<>();

  /** The rate, with the clock for the time wherever it repeats. */
  private final Term clocked;

  private int depth;

  SeasonMeans(Term rate, FrozenRates rates, Runnable pulse) {
    this.rates = rates;
    this.pulse = pulse;
    fixed = Evaluator.of(rates.equations().parameterValues());
    clocked = new Substitution(simple, this::onTheClock).of(rate);
  }

  /** The periods of a rate's seasons, in rising order. */
  public static List<Double> periods(Term rate, FrozenRates rates) {
    return List.copyOf(new SeasonMeans(rate, rates, () -> {}).periods);
  }

  /** The mean, as a term of the age. */
  Term mean() {
    return mean(new Substitution(simple, term -> null).of(rates.of(clocked)), simple.number(1));
  }

  /** The mean of a term times a weight that depends on the clock alone. */
  private Term mean(Term term, Term weight) {
    depth++;
    Term mean = meanByParts(term, weight);
    depth--;
    return mean;
  }

  private Term meanByParts(Term term, Term weight) {
    if (!term.usesVariable(CLOCK)) {
      return simple.times(meanOf(weight), term);
    }
    if (isAgeless(term)) {
      return simple.number(
          meanOf(simple.apply(Op.CHOOSE, weight, simple.times(weight, term), simple.number(0))));
    }
    if (depth > DEEPEST) {
      return sampled(term, weight);
    }
    Term a = term.argument(0);
    Term b = term.argument(term.arguments().size() - 1);
    return switch (term.op()) {
      case ADD, SUBTRACT -> simple.apply(term.op(), mean(a, weight), mean(b, weight));
      case NEGATE -> simple.apply(Op.NEGATE, mean(a, weight));
      case MULTIPLY -> product(a, b, weight);
      case DIVIDE -> product(a, simple.apply(Op.DIVIDE, simple.number(1), b), weight);
      case CHOOSE -> choice(term, weight);
      case AND -> choice(simple.terms().apply(Op.CHOOSE, a, b, simple.number(0)), weight);
      default -> sampled(term, weight);
    };
  }

  private Term product(Term a, Term b, Term weight) {
    for (List<Term> pair : List.of(List.of(a, b), List.of(b, a))) {
      if (!pair.get(0).usesVariable(CLOCK)) {
        return simple.times(pair.get(0), mean(pair.get(1), weight));
      }
      if (isAgeless(pair.get(0))) {
        return mean(pair.get(1), simple.times(weight, pair.get(0)));
      }
    }
    return sampled(simple.times(a, b), weight);
  }

  private Term choice(Term term, Term weight) {
    Term test = term.argument(0);
    Term yes = term.argument(1);
    Term no = term.argument(2);
    Term zero = simple.number(0);
    if (!test.usesVariable(CLOCK)) {
      return simple.apply(Op.CHOOSE, test, mean(yes, weight), mean(no, weight));
    }
    if (isAgeless(test)) {
      return simple.plus(
          mean(yes, simple.apply(Op.CHOOSE, test, weight, zero)),
          mean(no, simple.apply(Op.CHOOSE, test, zero, weight)));
    }
    if (test.op() == Op.AND) {
      Term inner = simple.apply(Op.CHOOSE, test.argument(1), yes, no);
      return mean(simple.apply(Op.CHOOSE, test.argument(0), inner, no), weight);
    }
    return sampled(term, weight);
  }

  /** The midpoint rule, for a term in which the age and the clock cannot be taken apart. */
  private Term sampled(Term term, Term weight) {
    Term whole = simple.times(weight, term);
    return simple.times(
        1.0 / SAMPLES,
        IntStream.range(0, SAMPLES)
            .mapToObj(i -> at(whole, simple.number(span() * (i + 0.5) / SAMPLES)))
            .reduce(simple.number(0), simple::plus));
  }

  private double meanOf(Term ofClock) {
    if (ofClock.op() == Op.CONSTANT) {
      return ofClock.value();
    }
    Weight weight =
        new Weight(at(ofClock, simple.terms().variable(AgeStructure.AGE)), "the rate", true);
    return new Schedule(simple.number(0), weight, span(), pulse).between(0, span(), 0).sum()
        / span();
  }

  private Term at(Term term, Term clock) {
    return new Substitution(
            simple, part -> part.op() == Op.VARIABLE && part.index() == CLOCK ? clock : null)
        .of(term);
  }

  /** The time after which all seasons repeat; if they never do, some rounds of the longest. */
  private double span() {
    int rounds =
        IntStream.range(1, MOST_ROUNDS)
            .filter(
                n ->
                    periods.stream()
                        .allMatch(each -> Numbers.isWholeRatio(n * periods.last() / each)))
            .findFirst()
            .orElse(MOST_ROUNDS);
    return rounds * periods.last();
  }

  private @Nullable Term onTheClock(Term term) {
    double round =
        switch (term.op()) {
          case SIN, COS -> 2 * Math.PI;
          case MOD -> valueOf(term.argument(1));
          default -> Double.NaN;
        };
    double period = Double.isNaN(round) ? round : Math.abs(round / slope(term.argument(0)));
    if (!(period > 0 && Double.isFinite(period))) {
      return null;
    }
    periods.add(period);
    Term time = simple.plus(simple.number(rates.time()), simple.terms().variable(CLOCK));
    return new Substitution(simple, part -> part.op() == Op.TIME ? time : null).of(term);
  }

  /** How fast a term rises with the time; NaN if that is not constant. */
  private double slope(Term term) {
    if (!term.usesTime()) {
      return 0;
    }
    return switch (term.op()) {
      case TIME -> 1;
      case NEGATE -> -slope(term.argument(0));
      case ADD, SUBTRACT -> term.op().apply(slope(term.argument(0)), slope(term.argument(1)), 0);
      case MULTIPLY ->
          term.argument(0).isFixed()
              ? valueOf(term.argument(0)) * slope(term.argument(1))
              : slope(term.argument(0)) * valueOf(term.argument(1));
      case DIVIDE -> slope(term.argument(0)) / valueOf(term.argument(1));
      default -> Double.NaN;
    };
  }

  private double valueOf(Term term) {
    return term.isFixed() ? fixed.value(term) : Double.NaN;
  }

  private static boolean isAgeless(Term term) {
    return !term.usesVariable(AgeStructure.AGE);
  }
}
