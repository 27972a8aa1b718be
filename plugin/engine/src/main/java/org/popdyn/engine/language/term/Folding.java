package org.popdyn.engine.language.term;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Rewrites terms for known parameter values, so that their code does no needless work. */
public final class Folding {
  /** What a fixed argument becomes, by the operation that takes it. */
  private interface Known {
    Term of(Term fixed, Op op, int position);
  }

  /** A fixed term that bore on the folding, and its {@link #telling} value. */
  private record Premise(Term term, boolean exponent, double value) {
    boolean holds(Evaluator fixed) {
      return Double.compare(value, telling(fixed.value(term), exponent)) == 0;
    }
  }

  /** Folded terms that keep their parameters, and so serve other values too. Immutable. */
  public static final class Pattern {
    private final List<Term> terms;
    private final List<Premise> premises;

    private Pattern(List<Term> terms, List<Premise> premises) {
      this.terms = terms;
      this.premises = premises;
    }

    public List<Term> terms() {
      return terms;
    }

    /** Whether these values fold the terms in the same way. */
    public boolean serves(Evaluator fixed) {
      for (Premise premise : premises) {
        if (!premise.holds(fixed)) {
          return false;
        }
      }
      return true;
    }
  }

  private final Terms terms;
  private final Known known;

  private Folding(Terms terms, Known known) {
    this.terms = terms;
    this.known = known;
  }

  /**
   * Terms with the same values, except that 0 times a state is 0 even where the state is undefined.
   */
  public static List<Term> of(List<Term> roots, Terms terms, Evaluator fixed) {
    return new Folding(terms, (term, op, position) -> terms.constant(fixed.value(term))).of(roots);
  }

  /** Terms with the values of those, in which only the numbers that save work are put in. */
  public static Pattern patternOf(List<Term> roots, Evaluator fixed) {
    Terms terms = new Terms();
    Set<Premise> premises = new LinkedHashSet<>();
    Known known =
        (term, op, position) -> {
          boolean exponent = op == Op.POWER && position == 1;
          boolean matters =
              exponent || op == Op.ADD || op == Op.MULTIPLY || (op == Op.CHOOSE && position == 0);
          if (!matters || term.op() == Op.CONSTANT) {
            return term;
          }
          double value = telling(fixed.value(term), exponent);
          premises.add(new Premise(term, exponent, value));
          return Double.isNaN(value) ? term : terms.constant(value);
        };
    List<Term> folded = new Folding(terms, known).of(roots);
    return new Pattern(folded, List.copyOf(premises));
  }

  /** Whether a number is a half or a small whole. HotSpot has faster code for such powers. */
  public static boolean isPlain(double value) {
    double twice = 2 * value;
    return twice == Math.rint(twice) && Math.abs(twice) <= 8;
  }

  /** A value if knowing it saves work, and otherwise NaN. */
  private static double telling(double value, boolean exponent) {
    return (exponent ? isPlain(value) : value == 0 || value == 1) ? value : Double.NaN;
  }

  private List<Term> of(List<Term> roots) {
    return terms.rewrite(roots, (original, term) -> fold(term));
  }

  private Term fold(Term term) {
    if (term.op().isInput() || term.isFixed()) {
      return term;
    }
    Term[] parts = new Term[term.arguments().size()];
    for (int i = 0; i < parts.length; i++) {
      Term part = term.argument(i);
      parts[i] = part.isFixed() ? known.of(part, term.op(), i) : part;
    }
    Term a = parts[0];
    Term b = parts[parts.length - 1];
    Term plain = terms.like(term, parts);
    return switch (term.op()) {
      case CHOOSE -> a.is(0) ? b : a.is(1) ? parts[1] : plain;
      case ADD -> a.is(0) ? b : b.is(0) ? a : plain;
      case MULTIPLY -> {
        Term other = a.isFixed() ? b : a;
        Term factor = a.isFixed() ? a : b;
        yield factor.is(1) ? other : factor.is(0) && other.op().readsState() ? factor : plain;
      }
      default -> plain;
    };
  }
}
