package org.popdyn.engine.language.term;

/** The terms whose value or slope can jump: comparisons, floor, mod, abs, min, max and tables. */
public final class Switches {
  /**
   * Two arguments of min or max that differ by less than this share may differ by rounding alone.
   */
  private static final double SAME = 1e-13;

  private Switches() {}

  public static boolean isOne(Term term) {
    return term.op().jumps() || term.op().bends() || term.op() == Op.TABLE;
  }

  /** A term that is constant between two jumps of a switch, and differs across one. */
  public static Term side(Term term, Terms terms) {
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
      case TABLE -> terms.table(term.curve().pieces(), a);
      default -> term;
    };
  }

  /** A switch as it goes on smoothly from one of its sides. */
  public static Term held(Term term, Term side, Terms terms) {
    Term a = term.argument(0);
    Term b = term.argument(term.op().arity() - 1);
    return switch (term.op()) {
      case ABS -> terms.apply(Op.CHOOSE, side, terms.apply(Op.NEGATE, a), a);
      case MIN -> terms.apply(Op.CHOOSE, side, a, b);
      case MAX -> terms.apply(Op.CHOOSE, side, b, a);
      case MOD -> terms.apply(Op.SUBTRACT, a, terms.apply(Op.MULTIPLY, side, b));
      case TABLE -> {
        Term first = terms.table(term.curve().firstTimes(), side);
        Term last = terms.table(term.curve().lastTimes(), side);
        yield terms.like(term, terms.apply(Op.MIN, terms.apply(Op.MAX, a, first), last));
      }
      default -> side;
    };
  }

  /** Whether the stretch that was last covered may hold a flip. */
  public static boolean mayFlip(Term term, Term side, Cover ranges) {
    return term.op() == Op.MOD
        ? Bounds.wraps(ranges.of(term.argument(0)), ranges.of(term.argument(1)))
        : !ranges.of(side).isPoint();
  }
}
