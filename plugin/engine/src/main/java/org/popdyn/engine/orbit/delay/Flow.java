package org.popdyn.engine.orbit.delay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.orbit.Landmarks;
import org.popdyn.engine.orbit.Unresolved;

/** Differential equations as the search for an orbit sees them. For one thread. */
final class Flow {
  /** The sizes of the populations at which the forcing is looked for, as shares of the start. */
  private static final double[] MAGNITUDES = {1, 0.03, 30, 1000};

  /** Code for the new values that an event gives the states in a list. */
  record Change(List<Integer> states, Code values) {}

  /** A regular event. */
  record Kick(Landmarks.Pulse pulse, Change change) {}

  /** An event that a test sets off. */
  record Trigger(int line, Rules test, Change change) {}

  final Equations equations;
  final Landmarks landmarks;

  /** The number of states in the orbit, which leaves out the tallies. */
  final int states;

  final Rules rates;
  final List<Kick> kicks = new ArrayList<>();

  final List<Trigger> triggers = new ArrayList<>();
  final Reader reader;

  Flow(Equations equations, Runnable pulse) {
    this.equations = equations;
    landmarks = new Landmarks(equations);
    states = equations.stageCount();
    rates = new Rules(equations, equations.updates().subList(0, states));
    for (Landmarks.Pulse regular : landmarks.actingPulses()) {
      kicks.add(new Kick(regular, change(regular.event())));
    }
    for (Event event : equations.events()) {
      if (event.trigger() instanceof Event.When when && !event.changesAmong(states).isEmpty()) {
        triggers.add(
            new Trigger(event.line(), new Rules(equations, List.of(when.test())), change(event)));
      }
    }
    reader = new Reader(equations, Profile.even(0, 1, 1, phase -> new double[states]), pulse);
  }

  private Change change(Event event) {
    List<Event.Change> changes = event.changesAmong(states);
    return new Change(
        changes.stream().map(Event.Change::state).toList(),
        new Code(equations, changes.stream().map(Event.Change::value).toList()));
  }

  /** Whether the rates read nothing but the present. */
  boolean isOrdinary() {
    return Term.inOrder(equations.updates()).stream()
        .noneMatch(part -> part.op().readsPast() || part.op() == Op.INTEGRAL);
  }

  /** Whether each event's test holds at a phase. */
  double[] tests(Profile profile, double phase) {
    reader.stand(profile, phase);
    return triggers.stream().mapToDouble(each -> reader.values(each.test.free)[0]).toArray();
  }

  /** The sides of the switches in the middle of a piece, which hold throughout it. */
  double[] sides(Rules rules, Profile profile, int piece) {
    return reader.stand(profile, profile.phase(piece, 0.5)).values(rules.sides);
  }

  /** Made-up pasts at which the rates show whether they depend on the time. */
  List<Profile> trials(double[] sizes) {
    List<Profile> trials = new ArrayList<>();
    // A window of very many periods sums rounding, but its kernel may fill only a small part of it.
    double span = Math.max(1, Math.max(landmarks.memory(), landmarks.widestWindow() / 1000));
    for (double magnitude : MAGNITUDES) {
      trials.add(
          Profile.even(
              0,
              1.37 * span,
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
        kicks.forEach(kick -> Arrays.stream(reader.values(kick.change.values)).forEach(all));
        for (Trigger trigger : triggers) {
          all.add(reader.values(trigger.test.free)[0]);
          Arrays.stream(reader.values(trigger.change.values)).forEach(all);
        }
      } catch (Unresolved endless) {
        Arrays.fill(values, time);
      }
      Arrays.stream(values).forEach(all);
      all.add(reader.truncated ? 0 : reader.reach + profile.period);
    }
    return all.build().toArray();
  }
}
