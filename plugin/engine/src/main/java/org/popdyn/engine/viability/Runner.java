package org.popdyn.engine.viability;

import org.popdyn.engine.Monitor;
import org.popdyn.engine.viability.chance.Fortune;

/** Makes the runs of one scenario on one thread. */
interface Runner {
  /** Fills a trace that has just begun. */
  void run(Fortune fortune, Trace trace, Monitor monitor);
}
