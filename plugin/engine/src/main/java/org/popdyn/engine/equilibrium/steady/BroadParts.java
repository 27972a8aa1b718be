package org.popdyn.engine.equilibrium.steady;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.popdyn.engine.language.term.Term;

/**
 * Finds the parts that have many inputs and several readers, such as the total in a rate of
 * crowding. With each as an input of its own, the code for the derivatives grows with the number of
 * stages, and not with its square.
 */
final class BroadParts {
  private static final int BROAD = 32;

  private BroadParts() {}

  /**
   * Those among the parts of some terms, which are in order. Few terms and integrands have none.
   */
  static Set<Term> of(List<Term> roots, List<Term> parts) {
    if (roots.size() <= BROAD || roots.stream().anyMatch(Term::hasFreeVariables)) {
      return Set.of();
    }
    Map<Term, Integer> readers = new HashMap<>();
    parts.forEach(
        part ->
            part.arguments().stream()
                .distinct()
                .forEach(read -> readers.merge(read, 1, Integer::sum)));
    Map<Term, Set<Term>> sources = new HashMap<>();
    Set<Term> broad = new HashSet<>();
    for (Term part : parts) {
      Set<Term> own = new HashSet<>();
      part.arguments()
          .forEach(
              read -> sources.getOrDefault(read, Set.of()).stream().limit(BROAD).forEach(own::add));
      if (own.size() >= BROAD && readers.getOrDefault(part, 0) > 1 && !part.op().isInput()) {
        broad.add(part);
      }
      sources.put(
          part,
          broad.contains(part) || (part.op().isInput() && part.usesState()) ? Set.of(part) : own);
    }
    return broad;
  }
}
