package org.popdyn.engine.delay;

import java.util.List;
import org.popdyn.engine.language.term.Interval;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/**
 * A place in the equations where a value or a slope jumps.
 *
 * @param term the comparison, floor, mod, abs, min or max
 * @param side a term that is constant between two jumps, and differs across one
 */
record Switch(Term term, Term side) {
  /**
   * Two arguments of min or max that differ by less than this share may differ by rounding alone.
   */
  private static final double SAME = 1e-13;

  /** The switches among these terms and their parts. */
  static List<Switch> in(List<Term> roots, Terms terms) {
    return Term.inOrder(roots, Term::isFixed).stream()
        .filter(term -> term.op().jumps() || term.op().bends())
        .map(term -> new Switch(term, side(term, terms)))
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

  /** Whether this tests for one instant, as t == 5 does, so cannot change a solution. */
  boolean lastsNoTime() {
    return term.op() == Op.EQUAL
        && !term.usesState()
        && Term.inOrder(term.arguments(), Term::isFixed).stream()
            .map(Term::op)
            .allMatch(op -> op == Op.MOD || !(op.jumps() || op.bends()));
  }

  /** Whether the stretch that the ranges cover may hold a flip. */
  boolean mayFlip(Ranges ranges) {
    return term.op() == Op.MOD
        ? Interval.wraps(ranges.of(term.argument(0)), ranges.of(term.argument(1)))
        : !ranges.of(side).isPoint();
  }

  private static Term side(Term term, Terms terms) {
    Term a = term.argument(0);
    Term b = term.argument(term.op().arity() - 1);
    return switch (term.op()) {
      case ABS -> terms.apply(Op.LESS, a, terms.constant(0));
      case MIN, MAX -> {
        Term margin = terms.apply(Op.MULTIPLY, terms.constant(SAME), terms.apply(Op.ABS, a));
        yield terms.apply(Op.LESS, term.usesState() ? terms.apply(Op.ADD, a, margin) : a, b);
      }
      case MOD -> {
        Term quotient = terms.apply(Op.DIVIDE, terms.apply(Op.SUBTRACT, a, term), b);
        yield terms.apply(Op.FLOOR, terms.apply(Op.ADD, quotient, terms.constant(0.5)));
      }
      default -> term;
    };
  }
}
