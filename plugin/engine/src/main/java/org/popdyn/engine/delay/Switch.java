package org.popdyn.engine.delay;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.language.term.Enclosure;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.FlipSearch;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Switches;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/**
 * A place in the equations where a value or a slope jumps.
 *
 * @param term the comparison, floor, mod, abs, min, max or table
 * @param side a term that is constant between two jumps, and differs across one
 * @param threshold the fixed level of one state at which it flips, if it is that simple
 */
record Switch(Term term, Term side, @Nullable Threshold threshold) {
  /** A state's number, and a fixed term. */
  record Threshold(int state, Term level) {}

  /** The switches among these terms and their parts. */
  static List<Switch> in(List<Term> roots, Terms terms) {
    return Term.inOrder(roots, Term::isFixed).stream()
        .filter(Switches::isOne)
        .map(term -> new Switch(term, Switches.side(term, terms), thresholdOf(term, terms)))
        .toList();
  }

  /** The signs of the divisors in these terms. A rate may have a pole where one changes. */
  static List<Term> divisorSignsIn(List<Term> roots, Terms terms) {
    return Term.inOrder(roots, Term::isFixed).stream()
        .filter(term -> term.op() == Op.DIVIDE && !term.argument(1).isFixed())
        .map(term -> terms.apply(Op.LESS, term.argument(1), terms.constant(0)))
        .distinct()
        .toList();
  }

  /**
   * Those of such signs that can change.
   *
   * @param positive whether to leave out those that cannot while no state is negative
   */
  static List<Term> changing(List<Term> signs, Evaluator fixed, boolean positive) {
    if (signs.isEmpty()) {
      return signs;
    }
    Enclosure enclosure = new Enclosure(signs, fixed);
    for (Term input : enclosure.inputs()) {
      if (positive && input.op().readsState()) {
        enclosure.of(input).set(0, Double.MAX_VALUE);
      } else {
        enclosure.of(input).setAnything();
      }
    }
    enclosure.propagate();
    return signs.stream().filter(sign -> !enclosure.of(sign).isPoint()).toList();
  }

  boolean compares() {
    return compares(term);
  }

  /**
   * Whether the solver can hold it on one side through a step. One that contains a comparison of
   * states must follow that, which {@link Sliding} holds on both sides in turn.
   */
  boolean canBeHeld() {
    return term.usesState()
        && Term.inOrder(term.arguments(), part -> !part.usesState()).stream()
            .noneMatch(Switch::compares);
  }

  /** The number of the first state that it depends on. */
  Optional<Integer> firstState() {
    return Term.inOrder(List.of(term), Term::isFixed).stream()
        .filter(part -> part.op().readsState())
        .map(Term::index)
        .findFirst();
  }

  /** Whether this tests for one instant, as t == 5 does, so cannot change a solution. */
  boolean lastsNoTime() {
    return term.op() == Op.EQUAL
        && !term.usesState()
        && Term.inOrder(term.arguments(), Term::isFixed).stream()
            .allMatch(part -> part.op() == Op.MOD || !Switches.isOne(part));
  }

  /** Whether the stretch that the ranges cover may hold a flip. */
  boolean mayFlip(Ranges ranges) {
    return Switches.mayFlip(term, side, ranges);
  }

  /** A search for the flips of a switch of the time alone, that looks no further than a time. */
  FlipSearch search(DelaySystem system, double until) {
    Term lag = term.op() == Op.TABLE ? new Terms().fixedDelayOf(term.argument(0)) : null;
    return new FlipSearch(
        term,
        side,
        new Ranges(List.of(side, term), system),
        lag == null ? Double.NaN : system.problem.valueOf(lag),
        until);
  }

  static boolean compares(Term term) {
    return term.op() == Op.LESS || term.op() == Op.AT_MOST;
  }

  private static @Nullable Threshold thresholdOf(Term term, Terms terms) {
    if (!compares(term) && !term.op().bends()) {
      return null;
    }
    Term a = term.argument(0);
    Term b = term.op() == Op.ABS ? terms.constant(0) : term.argument(1);
    if (a.op() == Op.STATE && b.isFixed()) {
      return new Threshold(a.index(), b);
    }
    return b.op() == Op.STATE && a.isFixed() ? new Threshold(b.index(), a) : null;
  }
}
