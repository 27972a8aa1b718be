package org.popdyn.engine.delay;

import java.util.List;
import java.util.stream.Stream;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Interval;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/**
 * A term of the time alone that drives a smooth function. Every peak and ramp of that function lies
 * where the term passes through a band of values, so a step that moves it only a little within the
 * band cannot hide one between its stages.
 *
 * @param low the band's lower end
 * @param high its upper end
 * @param most how far one step may move the term within the band
 */
record Sweep(Term term, double low, double high, double most) {
  /** A power up to this is hardly narrower than its base. */
  private static final double MILD_POWER = 4;

  /** The sweeps among these terms and their parts. */
  static List<Sweep> in(List<Term> roots, Terms terms, Evaluator fixed) {
    return Term.inOrder(roots, term -> !term.usesTime()).stream()
        .flatMap(term -> of(term, terms, fixed))
        .distinct()
        .toList();
  }

  /** The same, for a term that has no effect after a time. */
  Sweep until(double time, Terms terms) {
    Term active = terms.apply(Op.LESS, terms.time(), terms.constant(time));
    return new Sweep(terms.apply(Op.CHOOSE, active, term, terms.constant(0)), low, high, most);
  }

  boolean allows(Interval range) {
    return !(Math.min(range.high(), high) - Math.max(range.low(), low) > most);
  }

  private static Stream<Sweep> of(Term call, Terms terms, Evaluator fixed) {
    return switch (call.op()) {
      case SIN, COS ->
          timeParts(call.argument(0))
              .map(angle -> new Sweep(angle, -Double.MAX_VALUE, Double.MAX_VALUE, Math.PI / 2));
      case TANH -> timeParts(call.argument(0)).map(part -> new Sweep(part, -20, 20, 4));
      case EXP -> timeParts(call.argument(0)).map(Sweep::ofExponent);
      case POWER -> {
        Term exponent = call.argument(1);
        if (call.usesState()
            || (exponent.isFixed() && Math.abs(fixed.value(exponent)) <= MILD_POWER)) {
          yield Stream.empty();
        }
        Term logBase = terms.apply(Op.LOG, terms.apply(Op.ABS, call.argument(0)));
        yield Stream.of(ofExponent(terms.apply(Op.MULTIPLY, exponent, logBase)));
      }
      default -> Stream.empty();
    };
  }

  /** From negligible to overflow, because a large exponential may be divided by a large number. */
  private static Sweep ofExponent(Term exponent) {
    return new Sweep(exponent, -100, 710, 8);
  }

  /** The largest parts that depend on the time alone: all of it, unless it also holds a state. */
  private static Stream<Term> timeParts(Term term) {
    Stream<Term> parts =
        term.usesState()
            ? Term.inOrder(List.of(term), part -> !part.usesState()).stream()
                .flatMap(part -> part.arguments().stream())
            : Stream.of(term);
    return parts.filter(part -> part.usesTime() && !part.usesState());
  }
}
