package org.popdyn.engine.sweep.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.equilibrium.models.TimeDependence;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;
import org.popdyn.engine.orbit.Forcing;
import org.popdyn.engine.orbit.Landmarks;
import org.popdyn.engine.orbit.Watched;
import org.popdyn.engine.orbit.age.AgeOrbits;
import org.popdyn.engine.orbit.delay.DelayOrbits;
import org.popdyn.engine.trajectory.Timetable;

/**
 * How a model depends on the time in the long run.
 *
 * @param quiet the time by which all that happens only once is over
 * @param period that of the forcing; NaN unless it is periodic
 */
record Drive(Kind kind, double quiet, double period) {
  enum Kind {
    /** The rates never depend on the time. */
    NONE,
    /** They may up to the quiet time. */
    ENDED,
    PERIODIC,
    ERRATIC
  }

  /** The calendar repeats after this many months, and so after as many years or days. */
  private static final int WHOLE_CALENDAR = 4800;

  /** {@code given} is the user's period, or NaN. */
  static Drive of(Equations equations, Landmarks landmarks, double given, Monitor monitor) {
    boolean timed =
        !landmarks.actingPulses().isEmpty()
            || TimeDependence.isForced(equations, List.of())
            || (!equations.events().isEmpty()
                && Watched.acting(equations).stream().anyMatch(Term::usesTime));
    if (!timed) {
      return new Drive(Kind.NONE, landmarks.lastChange(), Double.NaN);
    }
    Optional<Forcing> found =
        Forcing.found(
            equations,
            Double.isNaN(given) ? OptionalDouble.empty() : OptionalDouble.of(given),
            equations.kind() == ModelKind.AGE
                ? AgeOrbits.probe(equations)
                : inOwnUnits(DelayOrbits.probe(equations, monitor), equations, landmarks),
            monitor);
    if (found.isEmpty()) {
      return new Drive(Kind.ERRATIC, landmarks.lastChange(), Double.NaN);
    }
    Forcing forcing = found.get();
    return new Drive(
        forcing.isPresent() ? Kind.PERIODIC : Kind.ENDED,
        forcing.origin(),
        forcing.period().orElse(Double.NaN));
  }

  /** Rates that are tiny only because of their units must not pass for rounding. */
  private static DoubleFunction<double[]> inOwnUnits(
      DoubleFunction<double[]> rates, Equations equations, Landmarks landmarks) {
    Evaluator fixed = Evaluator.of(equations.parameterValues());
    double size =
        equations.states().stream()
            .filter(state -> state.initial().isFixed())
            .mapToDouble(state -> Math.abs(fixed.value(state.initial())))
            .filter(value -> value > 0)
            .max()
            .orElse(1);
    double factor = landmarks.periods().stream().reduce(1.0, Math::max) / Math.min(1, size);
    return time -> Arrays.stream(rates.apply(time)).map(rate -> rate * factor).toArray();
  }

  /** With each event that keeps a date for ever put at even times, of the same mean distance. */
  static Equations evened(Equations given, List<Landmarks.Pulse> uneven) {
    Terms terms = new Terms();
    Evaluator fixed = Evaluator.of(given.parameterValues());
    List<Event> events = new ArrayList<>(given.events());
    for (Landmarks.Pulse pulse : uneven) {
      Event event = pulse.event();
      Event.Every every = (Event.Every) event.trigger();
      IntToDoubleFunction nth = Timetable.regular(every, given, fixed::value);
      double mean = (nth.applyAsDouble(WHOLE_CALENDAR) - pulse.first()) / WHOLE_CALENDAR;
      Event.Every even =
          new Event.Every(
              terms.constant(mean), terms.constant(pulse.first()), every.last(), null, false);
      events.set(
          events.indexOf(event), new Event(even, event.changes(), event.line(), event.densities()));
    }
    return given.with(events);
  }

  boolean isPeriodic() {
    return kind == Kind.PERIODIC;
  }

  boolean isFree() {
    return kind == Kind.NONE || kind == Kind.ENDED;
  }

  /** The most whole periods within a span, and the span itself if there is no period in it. */
  double whole(double span) {
    double turns = Math.floor(span / period + 1e-9);
    return turns >= 1 ? turns * period : span;
  }
}
