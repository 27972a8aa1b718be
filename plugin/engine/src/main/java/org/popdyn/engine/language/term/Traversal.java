package org.popdyn.engine.language.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Lists terms, each after its arguments. Every rewriting begins with this, so it has a set and a
 * stack of its own, which make no object for a term.
 */
final class Traversal {
  private final Predicate<Term> leaveOut;
  private final List<Term> order = new ArrayList<>();

  /** The terms that have been met, by open addressing. */
  private @Nullable Term[] met = new Term[32];

  private int count;

  /** The terms from a root down to the present one, and the next argument of each. */
  private Term[] path = new Term[8];

  private int[] next = new int[path.length];
  private int depth;

  private Traversal(Predicate<Term> leaveOut) {
    this.leaveOut = leaveOut;
  }

  /** As {@link Term#inOrder(Collection, Predicate)}. */
  static List<Term> of(Collection<Term> roots, Predicate<Term> leaveOut) {
    Traversal traversal = new Traversal(leaveOut);
    for (Term root : roots) {
      traversal.list(root);
    }
    return traversal.order;
  }

  private void list(Term root) {
    enter(root);
    while (depth > 0) {
      Term term = path[depth - 1];
      if (next[depth - 1] < term.arguments().size()) {
        enter(term.argument(next[depth - 1]++));
      } else {
        order.add(term);
        depth--;
      }
    }
  }

  private void enter(Term term) {
    int place = placeOf(term);
    if (met[place] != null || leaveOut.test(term)) {
      return;
    }
    met[place] = term;
    if (2 * ++count > met.length) {
      grow();
    }
    if (depth == path.length) {
      path = Arrays.copyOf(path, 2 * depth);
      next = Arrays.copyOf(next, 2 * depth);
    }
    path[depth] = term;
    next[depth++] = 0;
  }

  private int placeOf(Term term) {
    int mask = met.length - 1;
    int place = term.hashCode() & mask;
    while (met[place] != null && !term.equals(met[place])) {
      place = (place + 1) & mask;
    }
    return place;
  }

  private void grow() {
    @Nullable Term[] old = met;
    met = new Term[4 * old.length];
    for (Term term : old) {
      if (term != null) {
        met[placeOf(term)] = term;
      }
    }
  }
}
