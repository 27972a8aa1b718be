package org.popdyn.engine.orbit.delay;

import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.orbit.Orbit;
import org.popdyn.engine.orbit.OrbitFinder;
import org.popdyn.engine.orbit.Search;
import org.popdyn.engine.orbit.Variants;

/**
 * Forced orbits and limit cycles of ordinary and delay equations. The states, the period and the
 * multipliers are refined until they change by less than 1e-9 when the mesh is halved, or else
 * their errors say how far they are from that. docs/orbits.md describes how.
 */
public final class DelayOrbits implements OrbitFinder {
  @Override
  public Orbit find(Model model, Search search, Monitor monitor) {
    Equations equations = model.equations();
    if (!Flow.readsTallies(equations)) {
      return new Quest(equations, search, monitor).orbit();
    }
    // The tallies are part of the orbit then, but no columns of it.
    int stages = equations.stageCount();
    int states = equations.states().size();
    List<double[]> guesses =
        search.guesses().stream()
            .map(
                row ->
                    IntStream.range(0, states).mapToDouble(i -> i < stages ? row[i] : 0).toArray())
            .toList();
    return new Quest(Variants.withoutTallies(equations), search.with(guesses), monitor)
        .orbit()
        .select(
            IntStream.range(0, states + equations.outputs().size())
                .filter(column -> column < stages || column >= states)
                .toArray());
  }
}
