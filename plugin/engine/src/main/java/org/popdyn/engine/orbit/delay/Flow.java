package org.popdyn.engine.orbit.delay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.orbit.Landmarks;

/** Differential equations as the search for an orbit sees them. For one thread. */
final class Flow {
  /** The sizes of the populations at which the forcing is looked for, as shares of the start. */
  private static final double[] MAGNITUDES = {1, 0.03, 30, 1000};

  /** A regular event, with code for the new values of the states in a list. */
  record Kick(Landmarks.Pulse pulse, List<Integer> states, Code values) {}

  final Equations equations;
  final Landmarks landmarks;

  /** The number of states in the orbit, which leaves out the tallies. */
  final int states;

  final Rules rates;
  final List<Kick> kicks = new ArrayList<>();

  /** The events that a test sets off and that change the orbit's states, and code for the tests. */
  final List<Event> triggered = new ArrayList<>();

  final Code tests;
  final Reader reader;

  Flow(Equations equations, Runnable pulse) {
    this.equations = equations;
    landmarks = new Landmarks(equations);
    states = equations.stageCount();
    rates = new Rules(equations, equations.updates().subList(0, states));
    for (Landmarks.Pulse regular : landmarks.pulses()) {
      List<Event.Change> changes = changes(regular.event(), states);
      kicks.add(
          new Kick(
              regular,
              changes.stream().map(Event.Change::state).toList(),
              new Code(equations, changes.stream().map(Event.Change::value).toList())));
    }
    List<Term> conditions = new ArrayList<>();
    for (Event event : equations.events()) {
      if (event.trigger() instanceof Event.When when && !changes(event, states).isEmpty()) {
        triggered.add(event);
        conditions.add(when.test());
      }
    }
    tests = new Code(equations, conditions);
    reader = new Reader(equations, Profile.even(0, 1, 1, phase -> new double[states]), pulse);
  }

  private static List<Event.Change> changes(Event event, int among) {
    return event.changes().stream().filter(change -> change.state() < among).toList();
  }

  /** Whether a tally acts on the other states, as the catch under a quota does. */
  static boolean readsTallies(Equations equations) {
    int stages = equations.stageCount();
    List<Term> acting = new ArrayList<>(equations.updates().subList(0, stages));
    for (Event event : equations.events()) {
      changes(event, stages).forEach(change -> acting.add(change.value()));
    }
    return Term.withIntegrands(acting).stream()
        .anyMatch(part -> part.op().readsState() && part.index() >= stages);
  }

  /** The sides of the switches in the middle of a piece, which hold throughout it. */
  double[] sides(Rules rules, Profile profile, int piece) {
    return reader.stand(profile, profile.phase(piece, 0.5)).values(rules.sides);
  }

  /** Made-up pasts at which the rates show whether they depend on the time. */
  List<Profile> trials(double[] sizes) {
    List<Profile> trials = new ArrayList<>();
    for (double magnitude : MAGNITUDES) {
      trials.add(
          Profile.even(
              0,
              1.37 * Math.max(1, landmarks.memory()),
              4,
              phase -> {
                double[] values = new double[states];
                Arrays.setAll(values, i -> 1 + 0.2 * Math.sin(2 * Math.PI * phase + i + 1));
                Arrays.setAll(values, i -> values[i] * magnitude * (sizes[i] > 0 ? sizes[i] : 1));
                return values;
              }));
    }
    return trials;
  }

  /**
   * The rates and the events' values at one phase of each of some profiles, if that phase fell at a
   * time. The longest lag is among them, as it grows where the model reads a fixed time.
   */
  double[] probe(List<Profile> profiles, double phase, double time) {
    DoubleStream.Builder all = DoubleStream.builder();
    for (Profile profile : profiles) {
      reader.stand(profile.from(time - phase * profile.period), phase);
      reader.reach = 0;
      reader.truncated = false;
      double[] values = new double[states];
      try {
        reader.evaluate(rates.free, values);
        kicks.forEach(kick -> Arrays.stream(reader.values(kick.values)).forEach(all));
      } catch (Unresolved endless) {
        Arrays.fill(values, time);
      }
      Arrays.stream(values).forEach(all);
      all.add(reader.truncated ? 0 : reader.reach + profile.period);
    }
    return all.build().toArray();
  }
}
