package org.popdyn.engine.age;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.popdyn.engine.age.piecewise.Place;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.compile.Past;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.trajectory.EventHost;
import org.popdyn.engine.trajectory.Events;

/** Lets events change the densities and states of a run, which is between two steps. */
final class AgeEvents implements EventHost {
  /** Whether an event has changed anything since this was last set to false. */
  boolean changed;

  private final AgeSystem system;
  private final Step step;
  private final Place place;
  private final List<Cohorts> populations;
  private final Collocation collocation;
  private final Formula testCode;

  /** By the line of their event. */
  private final Map<Integer, List<Seeding>> seedings = new HashMap<>();

  AgeEvents(AgeSystem system, Step step, List<Cohorts> populations, Collocation collocation) {
    this.system = system;
    this.step = step;
    this.populations = populations;
    this.collocation = collocation;
    place = step.place;
    testCode = system.compile(Events.testsOf(system.events));
    for (Event event : system.events) {
      String subject = "After the event on line " + event.line() + " the density of %s";
      seedings.put(
          event.line(),
          event.densities().stream()
              .map(each -> new Seeding(system, populations, each.state(), each.value(), subject))
              .toList());
    }
  }

  @Override
  public Equations equations() {
    return system.equations;
  }

  @Override
  public double startTime() {
    return system.start.time();
  }

  @Override
  public double blur(double time) {
    return step.blur;
  }

  @Override
  public double valueOf(Term fixed) {
    return place.fixed().value(fixed);
  }

  @Override
  public Formula compile(List<Term> values) {
    return system.compile(values);
  }

  @Override
  public Past past() {
    place.held[AgeSystem.HOLDING] = 0;
    return place;
  }

  @Override
  public void test(double time, double[] state, double[] results) {
    testCode.evaluate(testTime(time), state, past(), results);
  }

  @Override
  public double testTime(double time) {
    return step.timeAt(0);
  }

  @Override
  public void change(Event event, double time, double[] values, double[] state) {
    List<List<Cell>> made = new ArrayList<>();
    for (Seeding seeding : seedingsOf(event)) {
      place.time = time;
      System.arraycopy(state, 0, place.state, 0, state.length);
      made.add(seeding.cells(false));
    }
    for (int i = 0; i < made.size(); i++) {
      Cohorts cohorts = populations.get(event.densities().get(i).state());
      cohorts.cells = made.get(i);
      cohorts.bundles.all.clear();
    }
    event.apply(values, state);
    double[] summed = new double[state.length];
    for (int u = 0; u < state.length; u++) {
      summed[u] = step.values[u][0];
      step.values[u][0] = u < system.states ? state[u] : summed[u];
    }
    collocation.begin();
    // A moment that the event leaves alone must stay on its side of a threshold.
    for (int u = system.states; u < state.length; u++) {
      double now = step.values[u][0];
      state[u] =
          Math.abs(now - summed[u]) <= 1e-13 * Math.abs(now) + 10 * Math.abs(state[u] - summed[u])
              ? state[u]
              : now;
    }
    changed = true;
  }

  private List<Seeding> seedingsOf(Event event) {
    return Objects.requireNonNull(seedings.get(event.line()));
  }
}
