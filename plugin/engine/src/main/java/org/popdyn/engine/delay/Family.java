package org.popdyn.engine.delay;

import org.jspecify.annotations.Nullable;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Evaluator;

/**
 * One text's equations with many sets of parameter values, which share their compiled code. Each
 * gives the results that it would give alone. Safe to share between threads.
 */
public final class Family {
  private volatile @Nullable SharedCode code;

  /** Does the work that all runs with one set of values share. */
  public DelayProblem prepare(Equations equations) {
    return new DelayProblem(equations, UnrolledCode.PATIENCE, this);
  }

  /** The code of earlier equations of this form, if there were any. */
  @Nullable SharedCode codeFor(Equations equations, Evaluator fixed) {
    SharedCode last = code;
    return last != null && last.outline.fits(equations, fixed) ? last : null;
  }

  /** Begins the code for equations of a new form. */
  SharedCode adopt(Outline outline) {
    SharedCode fresh = new SharedCode(outline);
    code = fresh;
    return fresh;
  }
}
