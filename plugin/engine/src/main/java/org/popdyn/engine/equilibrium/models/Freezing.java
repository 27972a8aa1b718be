package org.popdyn.engine.equilibrium.models;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;
import org.popdyn.engine.trajectory.Start;

/**
 * Rewrites terms as if the forcing had always had its value at one time. The result has no time,
 * and reads the past at lags.
 */
final class Freezing {
  private final Terms terms;
  private final TimeDependence time;
  private final Term frozen;

  /** The present, as time arguments and limits count it. */
  private final Term now;

  /** Each term as a value, with the forcing frozen. */
  private final Map<Term, Term> values = new HashMap<>();

  /** Each term as a moment, which keeps its distance from the present. */
  private final Map<Term, Term> moments = new HashMap<>();

  /** The frozen form of named expressions that are read at a delay. */
  private final Map<Term, Term> delayed = new HashMap<>();

  /** Without a time, the terms must not be forced. */
  Freezing(
      Equations equations, List<Term> roots, OptionalDouble at, TimeDependence time, Terms terms) {
    this.terms = terms;
    this.time = time;
    frozen = terms.constant(at.orElse(Start.timeOf(equations)));
    now = terms.constant(at.orElse(0));
    List<Term> delays =
        Term.withIntegrands(roots).stream()
            .filter(
                part ->
                    part.op() == Op.SUBTRACT
                        && part.argument(0).op() == Op.TIME
                        && part.argument(1).isFixed())
            .map(part -> part.argument(1))
            .distinct()
            .toList();
    for (Term meaning : at.isPresent() ? equations.meanings().values() : List.<Term>of()) {
      if (meaning.op() != Op.TIME && time.isForced(meaning)) {
        Term value = of(meaning);
        delays.forEach(
            delay -> delayed.put(terms.delayed(meaning, delay), terms.delayed(value, delay)));
      }
    }
    values.clear();
  }

  Term of(Term given) {
    // Terms are compared by identity, so all must come from one factory.
    Term root = terms.substitute(given, input -> input);
    time.pace(root);
    rewrite(root);
    return value(root);
  }

  private void rewrite(Term root) {
    for (Term term :
        Term.inOrder(List.of(root), part -> part.isFixed() || values.containsKey(part))) {
      Term value = delayed.containsKey(term) ? delayed.get(term) : freeze(term);
      values.put(term, value);
      moments.put(term, moment(term, value));
    }
  }

  private Term value(Term term) {
    return values.getOrDefault(term, term);
  }

  private Term moment(Term term) {
    return moments.getOrDefault(term, term);
  }

  private Term moment(Term term, Term value) {
    return switch (term.op()) {
      case TIME -> now;
      case VARIABLE -> term;
      case ADD, SUBTRACT, NEGATE, MULTIPLY, DIVIDE ->
          term.arguments().stream().anyMatch(time::isForced) ? rebuilt(term, this::moment) : value;
      default -> value;
    };
  }

  private Term freeze(Term term) {
    return switch (term.op()) {
      case TIME -> frozen;
      case VARIABLE -> time.pace(term) == 1 ? frozen : term;
      case PAST_AT ->
          terms.past(term.index(), terms.apply(Op.SUBTRACT, now, moment(term.argument(0))));
      case INTEGRAL -> {
        rewrite(term.body());
        yield terms.integral(
            value(term.body()), term.index(), moment(term.argument(0)), moment(term.argument(1)));
      }
      case ADD, SUBTRACT -> {
        if (term.arguments().stream().allMatch(part -> time.pace(part) != 0)
            && time.pace(term) == 0) {
          yield rebuilt(term, this::moment);
        }
        yield isEarlier(term) ? value(term.argument(0)) : rebuilt(term, this::value);
      }
      default -> term.arguments().isEmpty() ? term : rebuilt(term, this::value);
    };
  }

  /** Whether this is the time less a lag that runs with the variable of an integral. */
  private boolean isEarlier(Term term) {
    return time.pace(term.argument(0)) == 1
        && time.pace(term.argument(1)) == 0
        && term.argument(1).op() == Op.VARIABLE;
  }

  private Term rebuilt(Term term, UnaryOperator<Term> part) {
    return terms.like(term, term.arguments().stream().map(part).toArray(Term[]::new));
  }
}
