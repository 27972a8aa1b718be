package org.popdyn.engine.delay;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.compile.Kernel;
import org.popdyn.engine.language.term.Rounding;
import org.popdyn.engine.language.term.Term;

/**
 * One text's equations with many sets of parameter values, which share their compiled code. Each
 * gives the results that it would give alone. Safe to share between threads.
 */
public final class Family {
  private @Nullable List<Term> rates;
  private @Nullable Kernel rounding;

  /** Does the work that all runs with one set of values share. */
  public DelayProblem prepare(Equations equations) {
    return new DelayProblem(equations, UnrolledCode.PATIENCE, this);
  }

  /**
   * The code for the rounding of some rates, with no values folded in. Writing it takes as long as
   * a short run does.
   */
  synchronized Kernel rounding(List<Term> of) {
    if (rounding == null || !of.equals(rates)) {
      rates = of;
      rounding = new Kernel(Rounding.boundsOf(of));
    }
    return rounding;
  }
}
