package org.popdyn.engine.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;
import org.popdyn.engine.trajectory.Censuses;
import org.popdyn.engine.trajectory.Events;

/**
 * Says when the events of a model that moves in steps fire. One without a season waits for the
 * first census at or after its time. One with a season fires in the step that holds its time.
 */
final class StepEvents {
  private final Events census;
  private final List<Events> seasonal;
  private final StepHost host;
  private final Monitor monitor;
  private boolean warned;

  StepEvents(Equations equations, StepHistory history, @Nullable Fates fates, Monitor monitor) {
    this.monitor = monitor;
    List<Event> plain = new ArrayList<>();
    List<List<Event>> bySeason =
        IntStream.range(0, Math.max(1, equations.seasons().size()))
            .<List<Event>>mapToObj(season -> new ArrayList<>())
            .toList();
    Evaluator fixed = Evaluator.of(equations.parameterValues());
    double blur = Censuses.blur(history.startTime(), equations.calendar());
    for (Event event : equations.events()) {
      List<Event> own = plain;
      Event.Trigger trigger = event.trigger();
      if (trigger instanceof Event.AfterSeason after) {
        own = bySeason.get(after.season());
        trigger = fromFirstStep(after.trigger(), history.startTime());
      }
      own.add(new Event(toLastCensus(trigger, fixed, blur), event.changes(), event.line()));
    }
    double end = history.endTime();
    host = new StepHost(equations, plain, history, fates);
    census = new Events(plain, host, end, monitor);
    seasonal =
        bySeason.stream()
            .map(own -> new Events(own, new StepHost(equations, own, history, fates), end, monitor))
            .toList();
  }

  private static Event.Trigger fromFirstStep(Event.Trigger trigger, double start) {
    return trigger instanceof Event.Every every && every.first() == null
        ? new Event.Every(
            every.period(), new Terms().constant(start), every.last(), every.unit(), false)
        : trigger;
  }

  /** Whole steps from a date may pass the same date of a later year by a part of a day. */
  private static Event.Trigger toLastCensus(Event.Trigger trigger, Evaluator fixed, double blur) {
    if (!(trigger instanceof Event.Every every)
        || every.unit() != null
        || fixed.value(every.period()) < 1) {
      return trigger;
    }
    Term last = new Terms().constant(fixed.value(every.last()) + blur);
    return new Event.Every(every.period(), every.first(), last, null, every.dated());
  }

  void atCensus(double time, double[] state) {
    warnIfLate(time);
    fire(census, time, time + host.blur(time), state);
  }

  /** What {@link #atCensus}, for the season -1, or {@link #afterSeason} would fire, by rounds. */
  List<List<Integer>> takeDue(int season, double time) {
    if (season < 0) {
      warnIfLate(time);
    }
    Events events = season < 0 ? census : seasonal.get(season);
    double latest = season < 0 ? time + host.blur(time) : time + 1 - host.blur(time);
    List<List<Integer>> rounds = new ArrayList<>();
    do {
      double due = Math.min(events.next() + host.blur(time), latest);
      do {
        rounds.add(events.takeDue(due));
      } while (!rounds.get(rounds.size() - 1).isEmpty());
    } while (events.next() <= latest);
    return rounds;
  }

  private void warnIfLate(double time) {
    if (!warned && census.next() < time - host.blur(time)) {
      warned = true;
      monitor.warn(
          Events.subject(census.nextEvent())
              + " is due at time "
              + Numbers.brief(census.next())
              + ", between two censuses. The model moves in whole steps, so such an event acts at the next census, here at time "
              + Numbers.brief(time)
              + ".");
    }
  }

  void afterSeason(int season, double time, double[] state) {
    fire(seasonal.get(season), time, time + 1 - host.blur(time), state);
  }

  /** Passes over all that was due in the steps that other members took. */
  void follow(StepEvents previous, double time) {
    double blur = host.blur(time);
    census.follow(previous.census, time + blur);
    for (int season = 0; season < seasonal.size(); season++) {
      Events before = (season < previous.seasonal.size() ? previous : this).seasonal.get(season);
      seasonal.get(season).follow(before, time - blur);
    }
  }

  /** Events that have waited fire in the order of their times. */
  private void fire(Events events, double time, double latest, double[] state) {
    do {
      events.fire(time, Math.min(events.next() + host.blur(time), latest), state);
    } while (events.next() <= latest);
  }
}
