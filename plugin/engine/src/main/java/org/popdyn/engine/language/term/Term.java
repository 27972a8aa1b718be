package org.popdyn.engine.language.term;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** One node of a checked expression. Immutable, made by {@link Terms}, and compared by identity. */
public final class Term {
  private final Op op;
  private final double value;
  private final int index;
  private final List<Term> arguments;
  private final boolean usesTime;
  private final boolean usesState;

  Term(Op op, double value, int index, List<Term> arguments) {
    this.op = op;
    this.value = value;
    this.index = index;
    this.arguments = arguments;
    boolean time = op == Op.TIME;
    boolean state = op == Op.STATE || op == Op.PAST;
    for (Term argument : arguments) {
      time |= argument.usesTime;
      state |= argument.usesState;
    }
    this.usesTime = time;
    this.usesState = state;
  }

  public Op op() {
    return op;
  }

  /** The value of a constant. */
  public double value() {
    return value;
  }

  /** Which parameter or state an input stands for. */
  public int index() {
    return index;
  }

  public List<Term> arguments() {
    return arguments;
  }

  public Term argument(int position) {
    return arguments.get(position);
  }

  /** Whether {@code t} itself occurs; a constant delay does not count. */
  public boolean usesTime() {
    return usesTime;
  }

  /** Whether a state occurs, now or delayed. */
  public boolean usesState() {
    return usesState;
  }

  /** Whether the term is made of numbers and parameters only, so is fixed throughout a run. */
  public boolean isFixed() {
    return !usesTime && !usesState;
  }

  /** These terms and all their parts, each once, and each after its arguments. */
  public static List<Term> inOrder(Collection<Term> roots) {
    return inOrder(roots, term -> false);
  }

  /** The same, but leaving out, and not looking into, the terms that pass a test. */
  public static List<Term> inOrder(Collection<Term> roots, Predicate<Term> leaveOut) {
    List<Term> order = new ArrayList<>();
    Map<Term, Boolean> listed = new HashMap<>();
    Deque<Term> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      Term term = pending.pop();
      Boolean done = listed.get(term);
      if (done == null && !leaveOut.test(term)) {
        listed.put(term, false);
        pending.push(term);
        for (int i = term.arguments.size() - 1; i >= 0; i--) {
          pending.push(term.argument(i));
        }
      } else if (done != null && !done) {
        listed.put(term, true);
        order.add(term);
      }
    }
    return order;
  }
}
