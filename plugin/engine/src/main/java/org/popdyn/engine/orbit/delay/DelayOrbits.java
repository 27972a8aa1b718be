package org.popdyn.engine.orbit.delay;

import java.util.function.DoubleFunction;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.equilibrium.models.Totals;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.orbit.Orbit;
import org.popdyn.engine.orbit.OrbitFinder;
import org.popdyn.engine.orbit.Quest;
import org.popdyn.engine.orbit.Search;
import org.popdyn.engine.orbit.Stages;

/**
 * Forced orbits and limit cycles of ordinary and delay equations. The states, the period and the
 * multipliers are refined until they change by less than 1e-9 when the mesh is halved, or else
 * their errors say how far they are from that. docs/orbits.md describes how.
 */
public final class DelayOrbits implements OrbitFinder {
  @Override
  public Orbit find(Model model, Search search, Monitor monitor) {
    return Quest.orbit(Totals.setAside(model.equations()), search, monitor, DelayRefiner::new);
  }

  /** The rates and the events' values at any time and some fixed states, which show any forcing. */
  public static DoubleFunction<double[]> probe(Equations equations, Monitor monitor) {
    return new DelayRefiner(equations, new Stages(monitor))::probe;
  }
}
