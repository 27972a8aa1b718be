package org.popdyn.engine.language.term;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One node of a checked expression. Immutable, made by {@link Terms}, and compared by identity. */
public final class Term {
  private final Op op;
  private final double value;
  private final int index;
  private final List<Term> arguments;
  private final @Nullable Term body;
  private final @Nullable Curve curve;
  private final boolean usesTime;
  private final boolean usesState;
  private final Set<Integer> freeVariables;
  private final short nesting;
  private final int hash;

  Term(
      Op op,
      double value,
      int index,
      List<Term> arguments,
      @Nullable Term body,
      @Nullable Curve curve,
      int hash) {
    this.hash = hash;
    this.op = op;
    this.value = value;
    this.index = index;
    this.arguments = arguments;
    this.body = body;
    this.curve = curve;
    boolean time = op == Op.TIME || op == Op.TABLE || (body != null && body.usesTime);
    boolean state =
        switch (op) {
          case STATE, PAST, PAST_AT, INTEGRAL, HELD, RECORDED -> true;
          default -> false;
        };
    Set<Integer> free = op == Op.VARIABLE ? Set.of(index) : Set.of();
    if (body != null) {
      free = new HashSet<>(body.freeVariables);
      free.remove(index);
    }
    int deepest = body == null ? 0 : body.nesting + 1;
    for (Term argument : arguments) {
      deepest = Math.max(deepest, argument.nesting);
      time |= argument.usesTime;
      state |= argument.usesState;
      if (argument.hasFreeVariables() && !free.containsAll(argument.freeVariables)) {
        free = new HashSet<>(free);
        free.addAll(argument.freeVariables);
      }
    }
    this.nesting = (short) deepest;
    this.usesTime = time;
    this.usesState = state;
    this.freeVariables = free;
  }

  public Op op() {
    return op;
  }

  /** The value of a constant. */
  public double value() {
    return value;
  }

  /** Whether this is the constant of a value. */
  public boolean is(double number) {
    return op == Op.CONSTANT && value == number;
  }

  /** Which parameter, state or variable an input stands for; for an integral, its variable. */
  public int index() {
    return index;
  }

  public List<Term> arguments() {
    return arguments;
  }

  public Term argument(int position) {
    return arguments.get(position);
  }

  /** The integrand of an integral. It is no argument, so {@link #inOrder} does not look into it. */
  public Term body() {
    return requireNonNull(body);
  }

  /** The curve of a table. */
  public Curve curve() {
    return requireNonNull(curve);
  }

  /** Whether this variable occurs, other than within its own integral. */
  public boolean usesVariable(int variable) {
    return freeVariables.contains(variable);
  }

  public boolean hasFreeVariables() {
    return !freeVariables.isEmpty();
  }

  /** The value of a term that is no input, for these arguments. */
  public double apply(double a, double b, double c) {
    return curve == null ? op.apply(a, b, c) : curve.value(a);
  }

  /** How many integrals lie within one another, which is how deep a walk through them recurs. */
  int nesting() {
    return nesting;
  }

  /** Whether another term is made in the same way, of the same parts. */
  boolean hasContentOf(Term other) {
    return op == other.op
        && Double.compare(value, other.value) == 0
        && index == other.index
        && arguments.equals(other.arguments)
        && Objects.equals(body, other.body)
        && Objects.equals(curve, other.curve);
  }

  /** Whether {@code t} itself or a table occurs; a constant delay does not count. */
  public boolean usesTime() {
    return usesTime;
  }

  /** Whether a state occurs, now or delayed, or an integral, which only a run can evaluate too. */
  public boolean usesState() {
    return usesState;
  }

  /** Whether the term is made of numbers and parameters only, so is fixed throughout a run. */
  public boolean isFixed() {
    return !usesTime && !usesState && freeVariables.isEmpty();
  }

  /** The parts of these terms that are not fixed, with those within their integrals, each once. */
  public static List<Term> withIntegrands(Collection<Term> roots) {
    Set<Term> found = new LinkedHashSet<>();
    Collection<Term> next = roots;
    while (!next.isEmpty()) {
      List<Term> parts = inOrder(next, term -> term.isFixed() || found.contains(term));
      found.addAll(parts);
      next = parts.stream().filter(term -> term.op == Op.INTEGRAL).map(Term::body).toList();
    }
    return List.copyOf(found);
  }

  /** These terms and all their parts, each once, and each after its arguments. */
  public static List<Term> inOrder(Collection<Term> roots) {
    return inOrder(roots, term -> false);
  }

  /** The same, but leaving out, and not looking into, the terms that pass a test. */
  public static List<Term> inOrder(Collection<Term> roots, Predicate<Term> leaveOut) {
    return Traversal.of(roots, leaveOut);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
