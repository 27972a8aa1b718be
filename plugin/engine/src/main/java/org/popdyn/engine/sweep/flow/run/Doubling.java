package org.popdyn.engine.sweep.flow.run;

import java.util.ArrayList;
import java.util.List;
import org.popdyn.engine.language.AgeStructure;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/**
 * Differential equations twice over, with the copy's states after the others. Both then take the
 * same steps, so that the solver's errors cancel in their difference, and each has its own events.
 */
final class Doubling {
  private final Terms terms = new Terms();
  private final int states;

  private Doubling(int states) {
    this.states = states;
  }

  static Equations of(Equations given) {
    Doubling doubling = new Doubling(given.states().size());
    List<Equations.State> states = new ArrayList<>();
    for (int copy = 0; copy < 2; copy++) {
      for (Equations.State own : given.states()) {
        states.add(
            new Equations.State(own.name(), own.span(), own.initial(), own.history(), true, null));
      }
    }
    List<Term> updates = new ArrayList<>(given.updates());
    given.updates().forEach(rate -> updates.add(doubling.copy(rate)));
    List<Event> events = new ArrayList<>(given.events());
    given.events().stream()
        .filter(event -> !event.changes().isEmpty())
        .forEach(event -> events.add(doubling.copy(event)));
    return given.with(
        given.start(), states, updates, given.outputs(), events, 0, AgeStructure.NONE);
  }

  private Event copy(Event event) {
    return new Event(
        event.trigger() instanceof Event.When when
            ? new Event.When(copy(when.test()), null)
            : event.trigger(),
        event.changes().stream()
            .map(change -> new Event.Change(states + change.state(), copy(change.value())))
            .toList(),
        event.line());
  }

  private Term copy(Term term) {
    return terms.substitute(
        term,
        input -> {
          int state = states + input.index();
          if (input.op() == Op.STATE) {
            return terms.state(state);
          }
          if (input.op() == Op.PAST) {
            return terms.past(state, input.argument(0));
          }
          return input.op() == Op.PAST_AT ? terms.pastAt(state, input.argument(0)) : input;
        });
  }
}
