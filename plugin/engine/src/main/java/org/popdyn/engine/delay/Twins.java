package org.popdyn.engine.delay;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/**
 * Finds tests that lie on a surface but do not share in the sliding along it: the same threshold in
 * other words, read with a delay, or used by an event.
 */
final class Twins {
  private static final double SAME = 1e-9;

  private final Equations equations;
  private final double time;
  private final double[] state;
  private final Terms terms = new Terms();
  private final Evaluator evaluator = new Evaluator(this::input);

  /** A search at a place on the surface. */
  Twins(Equations equations, double time, double[] state) {
    this.equations = equations;
    this.time = time;
    this.state = state;
  }

  /** Whether there is any, beside these comparisons, which do share in it. */
  boolean existFor(Set<Term> members) {
    List<Term> changes =
        equations.events().stream()
            .flatMap(event -> event.changes().stream())
            .map(Event.Change::value)
            .toList();
    Set<Integer> held = statesIn(members);
    return Stream.of(
            Term.withIntegrands(equations.updates()).stream()
                .filter(test -> !members.contains(test)),
            Term.withIntegrands(equations.outputTerms()).stream()
                .filter(test -> pastIn(test) != null),
            Term.withIntegrands(changes).stream())
        .flatMap(tests -> tests)
        .filter(
            test -> Switch.compares(test) && !Collections.disjoint(held, statesIn(List.of(test))))
        .map(this::broughtForward)
        .anyMatch(test -> test.usesState() && isUndecided(test));
  }

  private boolean isUndecided(Term test) {
    double a = evaluator.value(test.argument(0));
    double b = evaluator.value(test.argument(1));
    return Math.abs(a - b) <= SAME * Math.max(Math.abs(a), Math.abs(b));
  }

  /** A test as it will be when its delay brings the present back. */
  private Term broughtForward(Term test) {
    Term past = pastIn(test);
    if (past == null) {
      return test;
    }
    Term argument = past.argument(0);
    if (past.op() == Op.PAST) {
      return terms.delayed(test, terms.apply(Op.NEGATE, argument));
    }
    return terms
        .rewrite(List.of(test), (original, term) -> original.equals(argument) ? terms.time() : term)
        .get(0);
  }

  private static @Nullable Term pastIn(Term test) {
    return Switch.compares(test)
        ? Term.inOrder(List.of(test), Term::isFixed).stream()
            .filter(part -> part.op().readsPast())
            .findFirst()
            .orElse(null)
        : null;
  }

  private static Set<Integer> statesIn(Collection<Term> tests) {
    return Term.inOrder(tests, Term::isFixed).stream()
        .filter(part -> part.op().readsState())
        .map(Term::index)
        .collect(Collectors.toSet());
  }

  private double input(Term term) {
    return switch (term.op()) {
      case PARAMETER -> equations.parameters().get(term.index()).value();
      case TIME -> time;
      case STATE, PAST, PAST_AT -> state[term.index()];
      default -> Double.NaN;
    };
  }
}
