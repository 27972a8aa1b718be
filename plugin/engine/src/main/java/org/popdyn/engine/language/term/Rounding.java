package org.popdyn.engine.language.term;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * First-order running error analysis (Higham, Accuracy and Stability of Numerical Algorithms,
 * section 3.3), done on terms. A solver uses it to tell a small value from rounding noise.
 */
public final class Rounding {
  /** Near a pole everything is noise, and a solver that was told so would step across the pole. */
  private static final double MOST_DIVISOR_ERROR = 1e4;

  private static final double SAME_TIME = 4 * Math.ulp(1.0);

  private final Terms terms = new Terms();
  private final Term zero = terms.constant(0);
  private final Map<Term, Term> bounds = new HashMap<>();

  private Rounding(List<Term> roots) {
    for (Term term : Term.inOrder(roots, Term::isFixed)) {
      bounds.put(term, add(size(term), inherited(term)));
    }
  }

  /** For each term, a term that bounds its rounding error, in units of the machine's precision. */
  public static List<Term> boundsOf(List<Term> roots) {
    return roots.stream().map(new Rounding(roots)::bound).toList();
  }

  /**
   * Terms that take a time which misses a jump by rounding alone to be exactly at it. Then t >= 0.3
   * holds at 3 * 0.1, and t > 0.3 does not.
   */
  public static List<Term> atRoundTimes(List<Term> roots) {
    Rounding rounding = new Rounding(roots);
    return rounding.terms.rewrite(
        roots,
        (original, term) ->
            !original.usesState() && (original.op().jumps() || original.op() == Op.TABLE)
                ? rounding.forgiving(original, term)
                : term);
  }

  private Term forgiving(Term original, Term term) {
    Term error = original.arguments().stream().map(this::bound).reduce(zero, this::add);
    Term slack = terms.apply(Op.MULTIPLY, terms.constant(SAME_TIME), error);
    Term a = term.argument(0);
    Term b = term.argument(term.op().arity() - 1);
    Term later = terms.apply(Op.ADD, a, slack);
    return switch (term.op()) {
      case LESS -> terms.apply(Op.LESS, later, b);
      case AT_MOST -> terms.apply(Op.AT_MOST, terms.apply(Op.SUBTRACT, a, slack), b);
      case EQUAL -> terms.apply(Op.AT_MOST, size(terms.apply(Op.SUBTRACT, a, b)), slack);
      case FLOOR -> terms.apply(Op.FLOOR, later);
      case MOD -> {
        Term wraps = terms.apply(Op.AT_MOST, size(terms.apply(Op.SUBTRACT, b, term)), slack);
        yield terms.apply(Op.CHOOSE, wraps, zero, term);
      }
      default -> {
        Term piece = terms.table(term.curve().pieces(), later);
        Term knot = terms.table(term.curve().firstTimes(), piece);
        yield terms.like(term, terms.apply(Op.MAX, a, knot));
      }
    };
  }

  /** The error that the arguments' errors cause. A fixed term errs the same way at every call. */
  private Term inherited(Term term) {
    if (term.op().isInput()) {
      return zero;
    }
    Term a = term.argument(0);
    Term b = term.argument(term.op().arity() - 1);
    return switch (term.op()) {
      case NEGATE, ABS, SIN, COS, TANH -> bound(a);
      case ADD, SUBTRACT, MOD -> add(bound(a), bound(b));
      case MULTIPLY -> add(scale(b, bound(a)), scale(a, bound(b)));
      case DIVIDE -> over(add(bound(a), scale(term, divisorBound(b))), b);
      case POWER -> {
        Term base =
            terms.apply(Op.CHOOSE, terms.apply(Op.LESS, b, zero), divisorBound(a), bound(a));
        yield scale(term, add(scale(b, over(base, a)), bound(b)));
      }
      case EXP -> scale(term, bound(a));
      case TABLE -> scale(terms.slope(term), bound(a));
      case LOG -> over(bound(a), a);
      case SQRT -> over(bound(a), term);
      case MIN, MAX -> terms.apply(Op.CHOOSE, terms.apply(Op.EQUAL, term, a), bound(a), bound(b));
      case CHOOSE -> terms.apply(Op.CHOOSE, a, bound(term.argument(1)), bound(b));
      default -> zero;
    };
  }

  private Term bound(Term term) {
    return bounds.getOrDefault(term, zero);
  }

  private Term divisorBound(Term divisor) {
    return terms.apply(Op.MIN, bound(divisor), scale(divisor, terms.constant(MOST_DIVISOR_ERROR)));
  }

  private Term size(Term term) {
    return terms.apply(Op.ABS, term);
  }

  private Term add(Term a, Term b) {
    return a.is(0) ? b : b.is(0) ? a : terms.apply(Op.ADD, a, b);
  }

  private Term scale(Term factor, Term error) {
    return error.is(0) ? zero : terms.apply(Op.MULTIPLY, size(factor), error);
  }

  /** Zero where the divisor is: the bound then says too little, which only costs steps. */
  private Term over(Term error, Term divisor) {
    return terms.apply(Op.CHOOSE, divisor, terms.apply(Op.DIVIDE, error, size(divisor)), zero);
  }
}
