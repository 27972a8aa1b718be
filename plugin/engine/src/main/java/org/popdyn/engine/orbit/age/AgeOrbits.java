package org.popdyn.engine.orbit.age;

import org.popdyn.engine.Monitor;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.orbit.Orbit;
import org.popdyn.engine.orbit.OrbitFinder;
import org.popdyn.engine.orbit.Quest;
import org.popdyn.engine.orbit.Search;

/**
 * Forced orbits and limit cycles of models with continuous age. As a rule the orbit has nine digits
 * and its multipliers six, and their errors say how far they are from that. docs/orbits.md
 * describes how.
 */
public final class AgeOrbits implements OrbitFinder {
  @Override
  public Orbit find(Model model, Search search, Monitor monitor) {
    return Quest.orbit(model.equations(), search, monitor, AgeRefiner::new);
  }
}
