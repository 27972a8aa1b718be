package org.popdyn.engine.trajectory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;

/** Fires a model's events. Those at one time apply in the order of the text. */
public final class Events {
  /** The words by which a message says that a require or expect line has turned false. */
  public static final String BROKEN = " no longer holds: ";

  /** How often in a row one event may fire with next to no time between. */
  private static final int MOST_CROWDED = 1;

  private final EventHost host;
  private final Monitor monitor;
  private final Pending[] all;
  private final double[] tests;
  private double breathingSpace = Double.POSITIVE_INFINITY;

  private final class Pending {
    final Event event;
    final Timetable timetable;
    final Recurrence recurrence;
    final List<Term> values;
    final Formula changes;
    final double[] results;

    /** Its place among the tests, or -1. */
    final int test;

    final Event.@Nullable Complaint complaint;

    boolean holds;
    boolean mayWarn;

    Pending(Event event, int test, double end) {
      this.event = event;
      this.test = test;
      timetable = Timetable.of(event, host, end, monitor);
      recurrence = new Recurrence(host.startTime(), end, MOST_CROWDED);
      values = event.changes().stream().map(Event.Change::value).toList();
      changes = host.compile(values);
      results = new double[values.size()];
      Event.When when = event.trigger() instanceof Event.When tested ? tested : null;
      complaint = when == null ? null : when.complaint();
      mayWarn = complaint != null || (when != null && changesWhatItTests(event, when));
    }
  }

  /** These events, for a run that ends at this time. */
  public Events(List<Event> events, EventHost host, double end, Monitor monitor) {
    this.host = host;
    this.monitor = monitor;
    all = new Pending[events.size()];
    int testCount = 0;
    for (int i = 0; i < all.length; i++) {
      Event event = events.get(i);
      all[i] = new Pending(event, event.trigger() instanceof Event.When ? testCount++ : -1, end);
    }
    tests = new double[testCount];
  }

  public static List<Term> testsOf(List<Event> events) {
    return events.stream()
        .flatMap(
            event ->
                event.trigger() instanceof Event.When when
                    ? Stream.of(when.test())
                    : Stream.empty())
        .toList();
  }

  /** The event as the subject of a sentence. */
  public static String subject(Event event) {
    return "The event on line " + event.line();
  }

  /** The next time at which an event is due; infinity if none is. */
  public double next() {
    double next = Double.POSITIVE_INFINITY;
    for (Pending each : all) {
      next = Math.min(next, each.timetable.next());
    }
    return next;
  }

  /** The event that is due next. There must be one. */
  public Event nextEvent() {
    return Stream.of(all)
        .min(Comparator.comparingDouble(each -> each.timetable.next()))
        .orElseThrow()
        .event;
  }

  /**
   * Takes up a run in which the like events of another model have fired so far.
   *
   * @param done the time up to which they have
   */
  public void follow(Events previous, double done) {
    for (int i = 0; i < all.length; i++) {
      while (all[i].timetable.next() <= done) {
        all[i].timetable.pass();
      }
      all[i].holds = i < previous.all.length && previous.all[i].holds;
    }
  }

  /** Takes up a run at a time by which all that was due, or set off by its state, has fired. */
  public void resume(double time, double[] state) {
    test(time, state);
    for (Pending each : all) {
      while (each.timetable.next() <= time + host.blur(time)) {
        each.timetable.pass();
      }
      each.holds = each.test >= 0 && tests[each.test] != 0;
    }
  }

  /** How long the step after the last firing may be, so as not to pass over a quick return. */
  public double breathingSpace() {
    return breathingSpace;
  }

  /** Fires all that is due, and all that this sets off. True if any did. */
  public boolean fire(double time, double[] state) {
    return fire(time, time + host.blur(time), state);
  }

  /** The same, where all counts as due whose time is no later than {@code latest}. */
  public boolean fire(double time, double latest, double[] state) {
    breathingSpace = Double.POSITIVE_INFINITY;
    boolean any = false;
    for (boolean again = all.length > 0; again; any |= again) {
      again = false;
      test(time, state);
      for (Pending each : all) {
        if (!isDue(each, latest)) {
          continue;
        }
        if (each.complaint != null) {
          complain(each, each.complaint, time);
        } else {
          apply(each, time, state);
          test(time, state);
          settle(each, time);
          again = true;
        }
      }
    }
    return any;
  }

  /**
   * Passes over the events with times that one round of {@link #fire} would fire, without doing so,
   * and gives their places.
   */
  public List<Integer> takeDue(double latest) {
    List<Integer> due = new ArrayList<>();
    for (int i = 0; i < all.length; i++) {
      if (all[i].test < 0 && isDue(all[i], latest)) {
        due.add(i);
      }
    }
    return due;
  }

  private boolean isDue(Pending each, double latest) {
    if (each.test >= 0) {
      boolean held = each.holds;
      each.holds = tests[each.test] != 0;
      return each.holds && !held;
    }
    boolean due = each.timetable.next() <= latest;
    if (due) {
      each.timetable.pass();
    }
    return due;
  }

  private void complain(Pending each, Event.Complaint complaint, double time) {
    String message =
        "From time "
            + Numbers.brief(time)
            + " line "
            + each.event.line()
            + BROKEN
            + complaint.claim();
    if (complaint.strict()) {
      throw new BadInputException(message);
    }
    if (each.mayWarn) {
      each.mayWarn = false;
      monitor.warn(message);
    }
  }

  private void test(double time, double[] state) {
    if (tests.length == 0) {
      return;
    }
    host.test(time, state, tests);
    for (Pending each : all) {
      if (each.event.trigger() instanceof Event.When when && Double.isNaN(tests[each.test])) {
        throw undefined(
            each, when.test(), "has a test that is undefined", host.testTime(time), state);
      }
    }
  }

  private void apply(Pending each, double time, double[] state) {
    each.changes.evaluate(time, state, host.past(), each.results);
    for (int i = 0; i < each.results.length; i++) {
      if (!Double.isFinite(each.results[i])) {
        String what = "gives " + nameOf(each, i) + " a value that is not a finite number";
        throw undefined(each, each.values.get(i), what, time, state);
      }
    }
    host.change(each.event, time, each.results, state);
  }

  /** Looks at a when event that has just fired. */
  private void settle(Pending each, double time) {
    if (each.test < 0) {
      return;
    }
    if (each.recurrence.isEndlessAfter(time)) {
      throw new RunFailedException(
          subject(each.event)
              + ", which changes "
              + firstChanged(each)
              + ", fires without end at time "
              + Numbers.brief(time)
              + ". Let it take the population well away from its threshold."
              + (host.equations().kind() == ModelKind.DIFFERENTIAL
                  ? " To hold one at a threshold, write a rate, as in N' -= if(N > 50, 20, 0)."
                  : ""));
    }
    breathingSpace = Math.min(breathingSpace, each.recurrence.interval() / 2);
    each.holds = tests[each.test] != 0;
    if (each.holds && each.mayWarn) {
      each.mayWarn = false;
      monitor.warn(
          subject(each.event)
              + " fires at time "
              + Numbers.brief(time)
              + ", and its test still holds afterwards. It will not fire again until the test has been false."
              + (!host.equations().kind().movesInSteps()
                  ? ""
                  : " To act at every step at which it holds, write every 1, with the test in an if."));
    }
  }

  private static boolean changesWhatItTests(Event event, Event.When when) {
    return Term.inOrder(List.of(when.test()), Term::isFixed).stream()
        .filter(term -> term.op() == Op.STATE)
        .anyMatch(
            term ->
                !event.densities().isEmpty()
                    || event.changes().stream().anyMatch(to -> to.state() == term.index()));
  }

  private String firstChanged(Pending each) {
    List<Event.Change> densities = each.event.densities();
    return densities.isEmpty()
        ? nameOf(each, 0)
        : Names.quote(host.equations().ages().names().get(densities.get(0).state()));
  }

  private String nameOf(Pending each, int change) {
    int state = each.event.changes().get(change).state();
    return Names.quote(host.equations().states().get(state).name());
  }

  private RunFailedException undefined(
      Pending each, Term term, String what, double time, double[] state) {
    Cause.requireNone(host.equations(), List.of(term), time, state, host.past());
    return new RunFailedException(
        subject(each.event)
            + " "
            + what
            + " at time "
            + Numbers.brief(time)
            + ". "
            + Undefined.ADVICE);
  }
}
