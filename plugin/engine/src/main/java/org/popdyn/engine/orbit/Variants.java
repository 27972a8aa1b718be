package org.popdyn.engine.orbit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.popdyn.engine.language.AgeStructure;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/** Equations changed for a run in search of an orbit. */
public final class Variants {
  private Variants() {}

  /** With the tallies as states like any other. */
  public static Equations withoutTallies(Equations given) {
    List<Equations.State> states =
        given.states().stream()
            .map(
                own ->
                    new Equations.State(
                        own.name(), own.span(), own.initial(), own.history(), true, null))
            .toList();
    return copy(given, given.start(), states, given.updates(), given.events(), 0);
  }

  /** With other rates for the states, and other populations. */
  public static Equations withAges(Equations given, List<Term> updates, AgeStructure ages) {
    return given.with(
        given.start(),
        given.states(),
        updates,
        given.outputs(),
        given.events(),
        given.tallies(),
        ages);
  }

  /** Ordinary equations with the time running backwards, so that what repels attracts. */
  public static Equations reversed(Equations given) {
    Terms terms = new Terms();
    List<Term> rates = given.updates().stream().map(rate -> terms.apply(Op.NEGATE, rate)).toList();
    return copy(given, given.start(), given.states(), rates, List.of(), given.tallies());
  }

  /**
   * Starting at a late time, after its events, from states that have always had these values. NaN
   * keeps a state's own start. Regular events keep their times, and those that are over are
   * dropped.
   */
  public static Equations startedAt(Equations given, double time, double[] values) {
    Terms terms = new Terms();
    List<Equations.State> states = new ArrayList<>(given.states());
    for (int i = 0; i < given.stageCount(); i++) {
      if (!Double.isNaN(values[i])) {
        Term value = terms.constant(values[i]);
        Equations.State own = states.get(i);
        states.set(i, new Equations.State(own.name(), own.span(), value, value, true, null));
      }
    }
    List<Event> events = new ArrayList<>();
    for (Landmarks.Pulse pulse : new Landmarks(given).pulses()) {
      Event.Every every =
          new Event.Every(
              terms.constant(pulse.period()),
              terms.constant(pulse.next(time + 1e-6 * pulse.period())),
              terms.constant(Double.POSITIVE_INFINITY),
              null,
              false);
      events.add(new Event(every, pulse.event().changes(), pulse.event().line()));
    }
    given.events().stream()
        .filter(each -> each.trigger() instanceof Event.When)
        .forEach(events::add);
    return copy(given, terms.constant(time), states, given.updates(), events, given.tallies());
  }

  /**
   * A model that moves in steps, with each regular event as one that comes in every step and acts
   * only when it is due. So is an event that a test sets off at a census, unless others come there
   * too and could turn its test. Events that are over are dropped.
   */
  public static Equations stepwise(Equations given) {
    Terms terms = new Terms();
    List<Landmarks.Pulse> pulses = new Landmarks(given).pulses();
    List<Event> events = new ArrayList<>();
    for (Event event : given.events()) {
      if (event.trigger() instanceof Event.When when && isAlone(event, when, given, pulses)) {
        Term before = terms.delayed(when.test(), terms.constant(1));
        Term due = terms.apply(Op.AND, when.test(), terms.apply(Op.NOT, before));
        events.add(onlyIf(due, event, everyStep(terms), terms));
      } else if (event.plainTrigger() instanceof Event.When) {
        events.add(event);
      }
      for (Landmarks.Pulse pulse : pulses) {
        if (pulse.event().equals(event)) {
          events.add(pulse.period() > 1 ? inEveryStep(pulse, terms) : event);
        }
      }
    }
    return copy(given, given.start(), given.states(), given.updates(), events, given.tallies());
  }

  private static boolean isAlone(
      Event event, Event.When when, Equations given, List<Landmarks.Pulse> pulses) {
    int stages = given.stageCount();
    List<Event> acting =
        Stream.concat(
                pulses.stream()
                    .map(Landmarks.Pulse::event)
                    .filter(each -> !(each.trigger() instanceof Event.AfterSeason)),
                given.events().stream().filter(each -> each.trigger() instanceof Event.When))
            .filter(each -> !each.changesAmong(stages).isEmpty())
            .toList();
    List<Term> read = new ArrayList<>(List.of(when.test()));
    event.changesAmong(stages).forEach(change -> read.add(change.value()));
    return acting.equals(List.of(event))
        && Term.inOrder(read).stream()
            .noneMatch(part -> part.op().readsState() && part.index() >= stages);
  }

  private static Event.Trigger everyStep(Terms terms) {
    return new Event.Every(
        terms.constant(1), null, terms.constant(Double.POSITIVE_INFINITY), null, false);
  }

  private static Event inEveryStep(Landmarks.Pulse pulse, Terms terms) {
    Event event = pulse.event();
    Event.Trigger every = everyStep(terms);
    // An event waits for the next census, but one after a season lies in the step that holds it.
    double lead = 1e-6;
    if (event.trigger() instanceof Event.AfterSeason after) {
      every = new Event.AfterSeason(after.season(), every);
      lead = 1 - lead;
    }
    Term since = terms.apply(Op.ADD, terms.time(), terms.constant(lead - pulse.first()));
    Term due =
        terms.apply(
            Op.LESS, terms.apply(Op.MOD, since, terms.constant(pulse.period())), terms.constant(1));
    return onlyIf(due, event, every, terms);
  }

  private static Event onlyIf(Term due, Event event, Event.Trigger trigger, Terms terms) {
    return new Event(
        trigger,
        event.changes().stream()
            .map(
                change ->
                    new Event.Change(
                        change.state(),
                        terms.apply(Op.CHOOSE, due, change.value(), terms.state(change.state()))))
            .toList(),
        event.line());
  }

  private static Equations copy(
      Equations given,
      Term start,
      List<Equations.State> states,
      List<Term> updates,
      List<Event> events,
      int tallies) {
    return given.with(start, states, updates, given.outputs(), events, tallies, given.ages());
  }
}
