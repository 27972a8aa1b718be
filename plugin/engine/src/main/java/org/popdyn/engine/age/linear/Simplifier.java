package org.popdyn.engine.age.linear;

import java.util.List;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/** Makes terms without the parts that a 0 or a 1 makes idle, and reads tables at known places. */
public record Simplifier(Terms terms) {
  /**
   * Whether a term is this number.
   *
   * @deprecated use {@link Term#is}
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester") // Its annotation is no dependency of ours.
  public static boolean is(Term term, double value) {
    return term.is(value);
  }

  public Term number(double value) {
    return terms.constant(value);
  }

  /** A term like another, but with these arguments. */
  public Term like(Term term, Term... parts) {
    if (term.op() == Op.TABLE && parts[0].op() == Op.CONSTANT) {
      return number(term.curve().value(parts[0].value()));
    }
    return term.op().isInput() || term.op() == Op.TABLE
        ? terms.like(term, parts)
        : apply(term.op(), parts);
  }

  public Term plus(Term a, Term b) {
    return apply(Op.ADD, a, b);
  }

  public Term times(Term a, Term b) {
    return apply(Op.MULTIPLY, a, b);
  }

  public Term times(double factor, Term term) {
    return times(number(factor), term);
  }

  public Term apply(Op op, Term... parts) {
    Term plain = terms.apply(op, parts);
    if (plain.op() == Op.CONSTANT) {
      return plain;
    }
    Term a = parts[0];
    Term b = parts[parts.length - 1];
    return switch (op) {
      case ADD -> a.is(0) ? b : b.is(0) ? a : plain;
      case SUBTRACT -> b.is(0) ? a : plain;
      case MULTIPLY ->
          (a.is(0) || b.is(0)) && isSound(plain) ? number(0) : a.is(1) ? b : b.is(1) ? a : plain;
      case DIVIDE -> b.is(1) || (a.is(0) && isSound(b)) ? a : plain;
      case CHOOSE -> a.is(0) || b.equals(parts[1]) ? b : a.is(1) ? parts[1] : plain;
      default -> plain;
    };
  }

  /** Whether no part is known to be infinite or undefined, so that 0 times the term is 0. */
  public static boolean isSound(Term term) {
    return Term.inOrder(List.of(term)).stream()
        .noneMatch(
            part ->
                (part.op() == Op.CONSTANT && !Double.isFinite(part.value()))
                    || (part.op() == Op.DIVIDE && part.argument(1).is(0)));
  }
}
