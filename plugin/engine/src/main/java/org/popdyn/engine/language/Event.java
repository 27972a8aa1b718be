package org.popdyn.engine.language;

import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.language.term.Term;

/**
 * A sudden change of states, or a complaint.
 *
 * @param changes the new values, which all see the state before the event
 * @param line where the text gives it
 * @param densities the new densities of populations with continuous age, as terms of the age. Their
 *     numbers are places among the populations.
 */
public record Event(Trigger trigger, List<Change> changes, int line, List<Change> densities) {
  public Event {
    changes = List.copyOf(changes);
    densities = List.copyOf(densities);
  }

  /** An event that changes no density. */
  public Event(Trigger trigger, List<Change> changes, int line) {
    this(trigger, changes, line, List.of());
  }

  /** Gives the states that this event changes their new values, which are in its order. */
  public void apply(double[] values, double[] state) {
    for (int i = 0; i < values.length; i++) {
      state[changes.get(i).state()] = values[i];
    }
  }

  /** The trigger, whatever season it follows. */
  public Trigger plainTrigger() {
    return trigger instanceof AfterSeason after ? after.trigger() : trigger;
  }

  /** The fixed terms that say when it comes. Those of regular times begin with the period. */
  public List<Term> times() {
    if (plainTrigger() instanceof Every every) {
      return every.first() == null
          ? List.of(every.period(), every.last())
          : List.of(every.period(), every.last(), every.first());
    }
    return plainTrigger() instanceof At at ? at.times() : List.of();
  }

  /** The changes of the first so many states, such as the stages without the tallies. */
  public List<Change> changesAmong(int states) {
    return changes.stream().filter(change -> change.state() < states).toList();
  }

  /** Whether it changes a density or one of so many stages, and not just tallies. */
  public boolean changesPopulation(int stages) {
    return !densities.isEmpty() || !changesAmong(stages).isEmpty();
  }

  /** What sets an event off. */
  public sealed interface Trigger {}

  /** Times, as fixed terms. */
  public record At(List<Term> times) implements Trigger {}

  /**
   * Regular times from the first up to and including the last, all as fixed terms.
   *
   * @param first null for one period after the start
   * @param unit the unit of the period if it is counted on the calendar, and then whole
   * @param dated whether the first time was written as a date
   */
  public record Every(
      Term period, @Nullable Term first, Term last, @Nullable ChronoUnit unit, boolean dated)
      implements Trigger {}

  /**
   * Another trigger, whose event follows a season of the step that holds its time. Regular times
   * without a first begin in the first step.
   *
   * @param season the place among the model's seasons
   */
  public record AfterSeason(int season, Trigger trigger) implements Trigger {}

  /** A test that turns true. */
  public record When(Term test, @Nullable Complaint complaint) implements Trigger {}

  /**
   * What a require or expect line says when its test turns false.
   *
   * @param strict whether the run ends
   * @param claim the end of a sentence
   */
  public record Complaint(boolean strict, String claim) {}

  /** The new value of a state. */
  public record Change(int state, Term value) {}
}
