package org.popdyn.engine.delay.integral;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/**
 * An integrand is compiled as if its inputs were states: the time and the age within the window,
 * and then its parts that are the same throughout the window, which are so computed only once. An
 * integral within it takes these registers for the present state, and has no free variables.
 */
final class Registers {
  static final int TIME = 0;
  static final int AGE = 1;
  static final int FIRST_PRESENT = 2;

  private final Terms terms;
  private final List<Term> present = new ArrayList<>();

  Registers(Terms terms) {
    this.terms = terms;
  }

  /** What the registers from {@link #FIRST_PRESENT} on stand for. */
  List<Term> present() {
    return present;
  }

  /** An integrand that reads the present from registers. Sums and t stay, so that they cancel. */
  Term hoist(Term body) {
    Predicate<Term> whole = term -> !term.hasFreeVariables() && !Sum.isSum(term);
    return rewrite(terms, body, whole, term -> whole.test(term) ? register(term) : term);
  }

  /** The reverse of {@link #hoist}. */
  Term restore(Term hoisted) {
    return rewrite(
        terms,
        hoisted,
        Term::isFixed,
        term -> term.op() == Op.STATE ? present.get(term.index() - FIRST_PRESENT) : term);
  }

  /** Whether a term changes along the window. */
  static boolean moves(Term term) {
    return holds(term, part -> part.op() == Op.STATE && part.index() < FIRST_PRESENT);
  }

  /** Whether a term depends on more than the time within the window. */
  static boolean usesPresent(Term term) {
    return holds(
        term, part -> part.op() == Op.TIME || (part.op() == Op.STATE && part.index() != TIME));
  }

  /** Whether any part that is not fixed passes a test, within integrals too. */
  static boolean holds(Term term, Predicate<Term> test) {
    return Term.withIntegrands(List.of(term)).stream().anyMatch(test);
  }

  /**
   * A term with one of its inputs replaced. Unlike {@link Terms#substitute}, this never makes a
   * fixed delay, which if zero would be read from the registers.
   */
  static Term replace(Terms terms, Term root, Term input, Term meaning) {
    return rewrite(
        terms,
        root,
        Term::isFixed,
        term -> term.op() == input.op() && term.index() == input.index() ? meaning : term);
  }

  /**
   * Replaces each part from the inside out, within integrals too.
   *
   * @param whole the parts that are replaced without looking into them
   */
  static Term rewrite(Terms terms, Term root, Predicate<Term> whole, UnaryOperator<Term> replace) {
    Map<Term, Term> done = new HashMap<>();
    UnaryOperator<Term> result = term -> done.computeIfAbsent(term, replace);
    for (Term term : Term.inOrder(List.of(root), whole)) {
      Term[] parts = term.arguments().stream().map(result).toArray(Term[]::new);
      Term rebuilt =
          term.op() == Op.INTEGRAL
              ? terms.integral(
                  rewrite(terms, term.body(), whole, replace), term.index(), parts[0], parts[1])
              : terms.like(term, parts);
      done.put(term, replace.apply(rebuilt));
    }
    return result.apply(root);
  }

  private Term register(Term term) {
    if (term.isFixed()) {
      return term;
    }
    if (term.op() == Op.TIME) {
      return terms.time();
    }
    if (!present.contains(term)) {
      present.add(term);
    }
    return terms.state(FIRST_PRESENT + present.indexOf(term));
  }
}
