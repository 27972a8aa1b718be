package org.popdyn.engine.delay;

import java.util.List;
import java.util.stream.Stream;
import org.popdyn.engine.language.term.Bounds;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/**
 * A term that changes during a run and drives a smooth function. Every peak and ramp of that
 * function lies where the term passes through a band of values, so a step that moves it only a
 * little within the band cannot hide one between its stages.
 *
 * @param low the band's lower end
 * @param high its upper end
 * @param most how far one step may move the term within the band
 */
record Sweep(Term term, double low, double high, double most) {
  /** A power up to this is hardly narrower than its base. */
  private static final double MILD_POWER = 4;

  /** Exponents count up to overflow, as a large exponential may be divided by a large number. */
  private static final double OVERFLOW = 710;

  private static final double NEGLIGIBLE = -100;

  /** Up to this power of a state, a rate is too broad a function of it to be stepped over. */
  private static final double MILD_POWER_OF_STATE = 16;

  /** The sweeps among these terms and their parts that the time drives. */
  static List<Sweep> inTime(List<Term> roots, Terms terms, Evaluator fixed) {
    return Term.inOrder(roots, term -> !term.usesTime() || isTurnedOff(term, fixed)).stream()
        .flatMap(term -> of(term, terms, fixed))
        .filter(sweep -> sweep.term().usesTime())
        .distinct()
        .toList();
  }

  /**
   * Those that a state drives. Nearly every model divides by states, so only divisors count that
   * have a difference in them, round whose zero they can dip.
   */
  static List<Sweep> inStates(List<Term> roots, Terms terms, Evaluator fixed) {
    return Term.inOrder(roots, term -> !term.usesState() || isTurnedOff(term, fixed)).stream()
        .filter(term -> !isBroad(term, fixed))
        .flatMap(term -> of(term, terms, fixed))
        .filter(sweep -> sweep.term().usesState())
        .distinct()
        .toList();
  }

  private static boolean isBroad(Term term, Evaluator fixed) {
    if (term.op() == Op.DIVIDE) {
      return !canDip(term.argument(1));
    }
    if (term.op() != Op.POWER || !term.argument(1).isFixed()) {
      return false;
    }
    double power = fixed.value(term.argument(1));
    return Math.abs(power) <= MILD_POWER_OF_STATE && (power >= 0 || !canDip(term.argument(0)));
  }

  private static boolean canDip(Term divisor) {
    return Term.inOrder(List.of(divisor), part -> !part.usesState()).stream()
        .anyMatch(part -> part.op() == Op.SUBTRACT || part.op() == Op.LOG);
  }

  /** The same, for a term that has no effect after a time. */
  Sweep until(double time, Terms terms) {
    Term active = terms.apply(Op.LESS, terms.time(), terms.constant(time));
    return new Sweep(terms.apply(Op.CHOOSE, active, term, terms.constant(0)), low, high, most);
  }

  boolean allows(Bounds range) {
    return !(Math.min(range.high(), high) - Math.max(range.low(), low) > most);
  }

  private static boolean isTurnedOff(Term term, Evaluator fixed) {
    return term.op() == Op.MULTIPLY
        && term.arguments().stream()
            .anyMatch(factor -> factor.isFixed() && fixed.value(factor) == 0);
  }

  private static Stream<Sweep> of(Term call, Terms terms, Evaluator fixed) {
    return switch (call.op()) {
      case SIN, COS ->
          Stream.of(new Sweep(call.argument(0), -Double.MAX_VALUE, Double.MAX_VALUE, Math.PI / 2));
      case TANH -> Stream.of(new Sweep(call.argument(0), -20, 20, 4));
      case EXP -> Stream.of(new Sweep(call.argument(0), NEGLIGIBLE, OVERFLOW, 8));
      case DIVIDE -> Stream.of(ofDivisor(call.argument(1), terms));
      case POWER -> ofPower(call.argument(0), call.argument(1), terms, fixed);
      default -> Stream.empty();
    };
  }

  private static Sweep ofDivisor(Term divisor, Terms terms) {
    return new Sweep(logSize(divisor, terms), NEGLIGIBLE, 40, 3);
  }

  private static Stream<Sweep> ofPower(Term base, Term exponent, Terms terms, Evaluator fixed) {
    if (base.op() == Op.POWER) {
      return ofPower(
          base.argument(0), terms.apply(Op.MULTIPLY, base.argument(1), exponent), terms, fixed);
    }
    double power = exponent.isFixed() ? fixed.value(exponent) : Double.POSITIVE_INFINITY;
    if (Math.abs(power) <= MILD_POWER) {
      return power < 0 ? Stream.of(ofDivisor(base, terms)) : Stream.empty();
    }
    // A base below a twentieth is no peak. Its range may not even be known that closely.
    double low = Math.max(NEGLIGIBLE, -3 * Math.abs(power));
    return Stream.of(
        new Sweep(terms.apply(Op.MULTIPLY, exponent, logSize(base, terms)), low, OVERFLOW, 8));
  }

  private static Term logSize(Term term, Terms terms) {
    return terms.apply(Op.LOG, terms.apply(Op.ABS, term));
  }
}
