package org.popdyn.engine.language.term;

import java.util.List;

/** Rewrites terms for known parameter values, so that their code does no needless work. */
public final class Folding {
  private final Terms terms;
  private final Evaluator fixed;

  private Folding(Terms terms, Evaluator fixed) {
    this.terms = terms;
    this.fixed = fixed;
  }

  /**
   * Terms with the same values, except that 0 times a state is 0 even where the state is undefined.
   */
  public static List<Term> of(List<Term> roots, Terms terms, Evaluator fixed) {
    Folding folding = new Folding(terms, fixed);
    return terms.rewrite(roots, (original, term) -> folding.fold(term));
  }

  private Term fold(Term term) {
    if (term.op().isInput() || term.isFixed()) {
      return term;
    }
    Term[] parts = term.arguments().stream().map(this::known).toArray(Term[]::new);
    Term a = parts[0];
    Term b = parts[parts.length - 1];
    Term plain = terms.like(term, parts);
    return switch (term.op()) {
      case CHOOSE -> is(a, 0) ? b : is(a, 1) ? parts[1] : plain;
      case ADD -> is(a, 0) ? b : is(b, 0) ? a : plain;
      case MULTIPLY -> {
        Term other = a.isFixed() ? b : a;
        Term factor = a.isFixed() ? a : b;
        yield is(factor, 1) ? other : is(factor, 0) && other.op().readsState() ? factor : plain;
      }
      default -> plain;
    };
  }

  private Term known(Term term) {
    return term.isFixed() ? terms.constant(fixed.value(term)) : term;
  }

  private static boolean is(Term term, double value) {
    return term.op() == Op.CONSTANT && term.value() == value;
  }
}
