package org.popdyn.engine.orbit.steps;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.equilibrium.StepMap;
import org.popdyn.engine.equilibrium.models.StepMaps;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.orbit.Forcing;
import org.popdyn.engine.orbit.Orbit;
import org.popdyn.engine.orbit.OrbitFinder;
import org.popdyn.engine.orbit.Search;
import org.popdyn.engine.orbit.Stages;
import org.popdyn.engine.orbit.Variants;

/** The cycles of maps and matrix models, to rounding. An equilibrium is a cycle of period 1. */
public final class StepOrbits implements OrbitFinder {
  /** The sizes of the populations at which the forcing is looked for, as shares of the start. */
  private static final List<Double> MAGNITUDES = List.of(1.0, 0.03, 30.0, 1000.0);

  @Override
  public Orbit find(Model model, Search search, Monitor monitor) {
    Stages stages = new Stages(monitor);
    OptionalDouble none = OptionalDouble.empty();
    StepMap map;
    Forcing forcing;
    if (model.typical() instanceof MatrixMember) {
      map = StepMaps.frozen(model, none);
      forcing = new Forcing(none, map.startTime(), map.startTime());
    } else {
      Equations equations = model.equations();
      // The run from the start has all events, and shows whether those that are left out matter.
      map =
          StepMaps.of(
              Variants.stepwise(equations), search.hasGuess() ? monitor : Monitor.silent(stages));
      double[] start =
          search.guesses().isEmpty() ? map.start() : map.steady(search.guesses().get(0));
      forcing = Forcing.of(equations, search, time -> probe(map, start, time), stages.part(0));
    }
    search.requireAnyOf(map.stages());
    if (search.period().isPresent() && !forcing.isPresent()) {
      monitor.warn(Forcing.IDLE_PERIOD);
    }
    Cycles cycles = new Cycles(map, forcing, stages);
    return search.hasGuess()
        ? new Guessed(model, cycles, search).orbit()
        : new Reached(model, cycles).orbit();
  }

  private static double[] probe(StepMap map, double[] start, double time) {
    DoubleStream.Builder all = DoubleStream.builder();
    for (double magnitude : MAGNITUDES) {
      double[] x =
          Arrays.stream(start).map(count -> magnitude * (count > 0 ? count : 0.7)).toArray();
      Arrays.stream(map.next(time, x, map.parameters())).forEach(all);
    }
    return all.build().toArray();
  }
}
