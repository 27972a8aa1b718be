package org.popdyn.engine.language;

import java.util.List;
import java.util.function.Predicate;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;

/**
 * What the brackets after a state's name hold. Papers write N(1 - N / K) for a product, which must
 * not be taken for N at some time without a word.
 */
enum Bracket {
  TIME,
  /** Taken as a time, with a warning. */
  DOUBTFUL,
  FACTOR;

  /**
   * Tells by the form of the content.
   *
   * @param owner the meaning of the name before the brackets
   * @param isClock whether a name is t or an integral's variable
   */
  static Bracket of(
      Expression written, Term content, Term owner, Predicate<Expression.Name> isClock) {
    if (written.parts().isEmpty()) {
      return TIME;
    }
    boolean sum = written instanceof Expression.Chain chain && isSum(chain.ops().get(0));
    boolean fromOne =
        sum && written.parts().get(0) instanceof Expression.Literal first && first.value() == 1;
    if (countsWithClock(written, isClock)) {
      return fromOne ? DOUBTFUL : TIME;
    }
    boolean moves = content.usesTime() || content.hasFreeVariables();
    if (sum && (firstTerm(content).isFixed() || readsOthers(content, owner))) {
      return FACTOR;
    }
    return content.usesState() ? DOUBTFUL : moves ? TIME : FACTOR;
  }

  /** Whether the clock occurs outside all function calls. */
  private static boolean countsWithClock(Expression written, Predicate<Expression.Name> isClock) {
    return written instanceof Expression.Name name
        ? isClock.test(name)
        : !(written instanceof Expression.Call)
            && written.parts().stream().anyMatch(part -> countsWithClock(part, isClock));
  }

  private static Term firstTerm(Term sum) {
    Term first = sum;
    while (isSum(first.op())) {
      first = first.argument(0);
    }
    return first;
  }

  private static boolean readsOthers(Term content, Term owner) {
    return Term.inOrder(List.of(content), Term::isFixed).stream()
        .anyMatch(
            part ->
                part.op().readsState()
                    && (owner.op() != Op.STATE || part.index() != owner.index()));
  }

  private static boolean isSum(Op op) {
    return op == Op.ADD || op == Op.SUBTRACT;
  }
}
