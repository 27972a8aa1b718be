package org.popdyn.engine.orbit;

import org.popdyn.engine.Monitor;
import org.popdyn.engine.model.Model;

/** Finds the periodic orbits of one kind of model. */
public interface OrbitFinder {
  /**
   * The orbit near the guess, or without one the orbit that the model reaches from its start. Where
   * there is none, the result says what was found instead.
   *
   * @param model has one member, or is seasons
   * @throws org.popdyn.engine.BadInputException if the search does not suit the model
   */
  Orbit find(Model model, Search search, Monitor monitor);
}
