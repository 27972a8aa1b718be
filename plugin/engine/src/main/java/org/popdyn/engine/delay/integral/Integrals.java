package org.popdyn.engine.delay.integral;

import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Term;

/** Evaluates a model's integrals during one run, on one thread. */
public final class Integrals {
  /**
   * Integrals over a solution. For those in starting values and histories, which read no state, the
   * solution has no steps.
   */
  public Integrals(Equations equations, Solution solution, double tolerance, Monitor monitor) {}

  /** The value of an integral without free variables, at this time and present state. */
  public double value(Term integral, double from, double to, double time, double[] state) {
    throw new BadInputException("This version cannot compute integrals.");
  }
}
