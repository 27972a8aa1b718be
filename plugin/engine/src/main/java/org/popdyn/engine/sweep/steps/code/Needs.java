package org.popdyn.engine.sweep.steps.code;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.term.Term;

/**
 * What a sweep must compute. Tallies are left out unless something reads them.
 *
 * @param acting the states on which the population's course depends
 * @param kept those, and the tallies that the quantity or a test reads
 */
record Needs(Special special, Term quantity, BitSet acting, BitSet kept) {

  static Needs of(Special special, int column) {
    Equations equations = special.equations;
    int states = equations.states().size();
    Term quantity =
        special.of(
            column < states
                ? special.terms.state(column)
                : equations.outputs().get(column - states).value());
    Needs needs = new Needs(special, quantity, new BitSet(), new BitSet());
    needs.acting.set(0, equations.stageCount());
    close(needs.acting, needs::course);
    needs.kept.or(needs.acting);
    close(needs.kept, needs::all);
    return needs;
  }

  private static void close(BitSet states, Supplier<List<Term>> roots) {
    for (int before = 0; before < states.cardinality(); ) {
      before = states.cardinality();
      for (Term part : Term.inOrder(roots.get())) {
        if (part.op().readsState()) {
          states.set(part.index());
        }
      }
    }
  }

  /** The terms that decide the population's course. */
  List<Term> course() {
    List<Term> roots = special.rates(acting::get);
    for (Event event : special.equations.events()) {
      if (!event.changes().isEmpty()) {
        roots.addAll(special.read(event, acting::get));
      }
    }
    return roots;
  }

  /** The terms of a step. */
  List<Term> step() {
    List<Term> roots = special.rates(kept::get);
    events().forEach(event -> roots.addAll(special.read(event, kept::get)));
    return roots;
  }

  List<Term> all() {
    List<Term> roots = step();
    roots.add(quantity);
    return roots;
  }

  /** The events that change a kept state, or complain. */
  List<Event> events() {
    return special.equations.events().stream().filter(this::keeps).toList();
  }

  boolean keeps(Event event) {
    return !special.read(event, kept::get).isEmpty();
  }
}
