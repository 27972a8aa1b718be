package org.popdyn.engine.sweep;

import org.popdyn.engine.Monitor;
import org.popdyn.engine.language.Equations;

/**
 * Finds the fate of one model text with any values of its parameters. It is shared by threads, and
 * its answer depends on nothing but the equations: not on the points before, nor on the clock.
 */
public interface Judge {

  /**
   * The long run from the model's start.
   *
   * @throws org.popdyn.engine.PopDynException if the point fails, with the reason
   */
  Fate fate(Equations equations, Monitor monitor);
}
