package org.popdyn.engine.delay.integral;

import java.util.List;
import java.util.stream.Stream;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/**
 * Writes an integrand in the time at which it reads the past, and in the age, which is the origin
 * less that time. So N(s) * exp(s - t) and N(t - s) * exp(-s) both become N(time) * exp(-age).
 */
final class Coordinates {
  private final Terms terms;
  private final Term body;
  private final Term variable;
  private final Term time;
  private final Term age;
  private final boolean countsBack;
  private final Term shift;
  private final Term origin;

  /** {@code time} and {@code age} are the terms that shall stand for the two coordinates. */
  Coordinates(Terms terms, Term integral, Term time, Term age) {
    this.terms = terms;
    this.time = time;
    this.age = age;
    body = integral.body();
    variable = terms.variable(integral.index());
    Sum read =
        timesRead()
            .map(Sum::of)
            .filter(this::movesWithVariable)
            .findFirst()
            .orElse(guess(integral));
    countsBack = read.count(variable) < 0;
    shift = read.only(addend -> !addend.isFixed() && !addend.hasFreeVariables()).term(terms);
    origin = countsBack ? shift : terms.apply(Op.ADD, terms.time(), shift);
  }

  /** Whether the variable is the age. If not, the age is t less the variable. */
  boolean countsBack() {
    return countsBack;
  }

  /** The time at which the variable is zero. */
  Term shift() {
    return shift;
  }

  /** The integrand in time and age. */
  Term body() {
    Term meaning =
        countsBack ? terms.apply(Op.SUBTRACT, shift, time) : terms.apply(Op.SUBTRACT, time, shift);
    return Registers.rewrite(
        terms,
        body,
        term -> !term.usesVariable(variable.index()),
        term -> term.equals(variable) ? shortest(meaning) : shortest(term));
  }

  /** The time at a value of the variable. */
  Term timeAt(Term value) {
    return terms.apply(countsBack ? Op.SUBTRACT : Op.ADD, shift, value);
  }

  /** A sum with its age written as the origin less the time. */
  Term inTime(Term sum) {
    return withoutAge(Sum.of(sum)).term(terms);
  }

  /** A sum in whichever coordinate leaves less else that changes. */
  private Term shortest(Term term) {
    Sum sum = Sum.of(term);
    if (sum.count(time) == 0 && sum.count(age) == 0) {
      return term;
    }
    Sum inTime = withoutAge(sum);
    Sum inAge = inTime.replace(time, terms.apply(Op.SUBTRACT, origin, age));
    return (changing(inAge) < changing(inTime) ? inAge : inTime).term(terms);
  }

  private Sum withoutAge(Sum sum) {
    return sum.replace(age, terms.apply(Op.SUBTRACT, origin, time));
  }

  private static long changing(Sum sum) {
    return sum.addends().stream().filter(addend -> !addend.isFixed()).count();
  }

  /** The times of states, then those of tables, then the limits of integrals. */
  private Stream<Term> timesRead() {
    List<Term> parts = Term.withIntegrands(List.of(body));
    return Stream.of(Op.PAST_AT, Op.TABLE, Op.INTEGRAL)
        .flatMap(op -> parts.stream().filter(part -> part.op() == op && !spansAges(part)))
        .flatMap(part -> part.arguments().stream());
  }

  private boolean movesWithVariable(Sum sum) {
    return Math.abs(sum.count(variable)) == 1
        && sum.addends().stream().filter(addend -> addend.usesVariable(variable.index())).count()
            == 1;
  }

  /** Any choice gives the right value; a good one lets blocks be used again. */
  private Sum guess(Term integral) {
    return Sum.of(
        spansAges(integral) && body.usesTime()
            ? terms.apply(Op.SUBTRACT, terms.time(), variable)
            : variable);
  }

  private static boolean spansAges(Term term) {
    return term.op() == Op.INTEGRAL && term.argument(0).isFixed() && !term.argument(1).usesTime();
  }
}
