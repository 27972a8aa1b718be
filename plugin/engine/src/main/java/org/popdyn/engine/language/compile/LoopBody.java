package org.popdyn.engine.language.compile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;

/**
 * The terms that one loop over the lanes computes. HotSpot vectorises a loop only if it is short
 * and has nothing but plain arithmetic, so a model is cut into many.
 */
final class LoopBody {
  /** An array counts four, and an operation one. Beyond this, HotSpot 17 does not unroll a loop. */
  private static final int MOST_NODES = 36;

  private static final Set<Op> VECTORISED =
      Set.of(
          Op.NEGATE, Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE, Op.SQRT, Op.ABS, Op.MIN, Op.MAX);

  final List<Term> computed = new ArrayList<>();

  /** Those of them that are needed after the loop. */
  final Set<Term> stored = new LinkedHashSet<>();

  /** What it reads from registers. */
  final Set<Term> loaded = new LinkedHashSet<>();

  /** What it reads that is the same in all lanes. */
  final Set<Term> shared = new LinkedHashSet<>();

  /** The loops that compute some terms, in an order in which they can run. */
  static List<LoopBody> of(List<Term> results) {
    List<Term> order = Term.inOrder(results, term -> !term.usesState() || term.op() == Op.STATE);
    Map<Term, Integer> uses = new HashMap<>();
    results.forEach(result -> uses.merge(result, 1, Integer::sum));
    order.forEach(term -> term.arguments().forEach(part -> uses.merge(part, 1, Integer::sum)));
    List<LoopBody> bodies = new ArrayList<>();
    for (Term term : order) {
      if (bodies.isEmpty() || !bodies.get(bodies.size() - 1).takes(term, uses)) {
        bodies.add(new LoopBody());
      }
      bodies.get(bodies.size() - 1).add(term, uses);
    }
    return bodies;
  }

  /** A loop that only copies a register, or spreads a shared number over one. */
  static LoopBody copying(Term term) {
    LoopBody body = new LoopBody();
    (term.usesState() ? body.loaded : body.shared).add(term);
    body.stored.add(term);
    return body;
  }

  /** Whether this looks up a table, which is all that it then does. */
  boolean readsTable() {
    return !computed.isEmpty() && computed.get(0).op() == Op.TABLE;
  }

  private boolean takes(Term term, Map<Term, Integer> uses) {
    if (readsTable()
        || term.op() == Op.TABLE
        || VECTORISED.contains(term.op()) != VECTORISED.contains(computed.get(0).op())) {
      return false;
    }
    int arrays = loaded.size() + stored.size() + 1;
    for (Term part : Set.copyOf(term.arguments())) {
      if (stored.contains(part)) {
        arrays -=
            uses.getOrDefault(part, 0) == Collections.frequency(term.arguments(), part) ? 1 : 0;
      } else if (part.usesState() && !loaded.contains(part)) {
        arrays++;
      }
    }
    return 4 * arrays + computed.size() + 1 <= MOST_NODES;
  }

  private void add(Term term, Map<Term, Integer> uses) {
    for (Term part : term.arguments()) {
      int left = uses.merge(part, -1, Integer::sum);
      if (!part.usesState()) {
        shared.add(part);
      } else if (!computed.contains(part)) {
        loaded.add(part);
      } else if (left == 0) {
        stored.remove(part);
      }
    }
    computed.add(term);
    stored.add(term);
  }
}
