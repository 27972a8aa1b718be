package org.popdyn.engine.language;

import java.util.List;
import org.popdyn.engine.language.term.Term;

/**
 * A sudden change of states.
 *
 * @param changes the new values, which all see the state before the event
 * @param line where the text gives it
 */
public record Event(Trigger trigger, List<Change> changes, int line) {
  public Event {
    changes = List.copyOf(changes);
  }

  /** What sets an event off. */
  public sealed interface Trigger {}

  /** Times, as fixed terms. */
  public record At(List<Term> times) implements Trigger {}

  /** Regular times from the first up to and including the last, all as fixed terms. */
  public record Every(Term period, Term first, Term last) implements Trigger {}

  /** A test that turns true. */
  public record When(Term test) implements Trigger {}

  /** The new value of a state. */
  public record Change(int state, Term value) {}
}
