package org.popdyn.engine.delay;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/**
 * The weighted sums of states that the rates read with a delay, such as the eggs of all age
 * classes. The {@link History} keeps each as a further state, numbered after the real ones, so that
 * it takes one look-up. The weights are positive, so nothing cancels that did not before.
 */
final class PastSums {
  /** A sum of fewer states saves less than it costs to keep. */
  static final int FEWEST_STATES = 3;

  /** Longer sums are taken in parts, or finding them would take quadratic time. */
  private static final int MOST_STATES = 128;

  private final int stateCount;
  private final Terms terms;
  private final List<Sum> sums = new ArrayList<>();
  private final Map<SortedMap<Integer, Double>, Integer> numbers = new HashMap<>();

  /** One sum. */
  static final class Sum {
    final int[] states;
    final double[] weights;

    private Sum(SortedMap<Integer, Double> weighed) {
      states = weighed.keySet().stream().mapToInt(state -> state).toArray();
      weights = weighed.values().stream().mapToDouble(weight -> weight).toArray();
    }
  }

  /** A term that is such a sum at one delay, or a single state. */
  private record Reading(Term delay, SortedMap<Integer, Double> weights) {}

  /** Finds the sums in rates whose parameters have been folded into numbers. */
  PastSums(List<Term> rates, int stateCount, Terms terms) {
    this.stateCount = stateCount;
    this.terms = terms;
    Map<Term, Reading> readings = readingsIn(rates);
    Set<Term> outermost = new LinkedHashSet<>(rates);
    for (Term term : Term.inOrder(rates, readings::containsKey)) {
      outermost.addAll(term.arguments());
    }
    for (Term term : outermost) {
      Reading reading = readings.get(term);
      if (reading != null
          && reading.weights().size() >= FEWEST_STATES
          && numbers.putIfAbsent(reading.weights(), stateCount + sums.size()) == null) {
        sums.add(new Sum(reading.weights()));
      }
    }
  }

  List<Sum> all() {
    return sums;
  }

  /** Rates that look these sums up. */
  List<Term> readIn(List<Term> rates) {
    if (sums.isEmpty()) {
      return rates;
    }
    Map<Term, Reading> readings = readingsIn(rates);
    return terms.rewrite(
        rates,
        (original, term) -> {
          Reading reading = readings.get(original);
          Integer number = reading == null ? null : numbers.get(reading.weights());
          return reading == null || number == null ? term : terms.past(number, reading.delay());
        });
  }

  /** The present value of a state or a sum. */
  Term present(int number) {
    if (number < stateCount) {
      return terms.state(number);
    }
    Sum sum = sums.get(number - stateCount);
    Term total = terms.constant(0);
    for (int i = 0; i < sum.states.length; i++) {
      Term weight = terms.constant(sum.weights[i]);
      Term part = terms.apply(Op.MULTIPLY, weight, terms.state(sum.states[i]));
      total = i == 0 ? part : terms.apply(Op.ADD, total, part);
    }
    return total;
  }

  private static Map<Term, Reading> readingsIn(List<Term> rates) {
    Map<Term, Reading> readings = new HashMap<>();
    for (Term term : Term.inOrder(rates, Term::isFixed)) {
      Reading reading =
          switch (term.op()) {
            case PAST -> new Reading(term.argument(0), new TreeMap<>(Map.of(term.index(), 1.0)));
            case ADD -> plus(readings.get(term.argument(0)), readings.get(term.argument(1)));
            case MULTIPLY -> {
              int factor = term.argument(0).op() == Op.CONSTANT ? 0 : 1;
              yield times(term.argument(factor), readings.get(term.argument(1 - factor)));
            }
            default -> null;
          };
      if (reading != null && reading.weights().values().stream().allMatch(PastSums::isModerate)) {
        readings.put(term, reading);
      }
    }
    return readings;
  }

  /** Products of extreme weights could overflow where the terms themselves do not. */
  private static boolean isModerate(double weight) {
    return weight > 1e-15 && weight < 1e15;
  }

  private static @Nullable Reading plus(@Nullable Reading a, @Nullable Reading b) {
    if (a == null
        || b == null
        || !a.delay().equals(b.delay())
        || a.weights().size() + b.weights().size() > MOST_STATES) {
      return null;
    }
    SortedMap<Integer, Double> weights = new TreeMap<>(a.weights());
    b.weights().forEach((state, weight) -> weights.merge(state, weight, Double::sum));
    return new Reading(a.delay(), weights);
  }

  private static @Nullable Reading times(Term factor, @Nullable Reading reading) {
    if (reading == null || factor.op() != Op.CONSTANT) {
      return null;
    }
    SortedMap<Integer, Double> weights = new TreeMap<>(reading.weights());
    weights.replaceAll((state, weight) -> factor.value() * weight);
    return new Reading(reading.delay(), weights);
  }
}
