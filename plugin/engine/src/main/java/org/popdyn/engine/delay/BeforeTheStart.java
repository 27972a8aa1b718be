package org.popdyn.engine.delay;

import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.delay.integral.Integrals;
import org.popdyn.engine.delay.integral.Plans;
import org.popdyn.engine.delay.integral.Solution;
import org.popdyn.engine.language.compile.Past;
import org.popdyn.engine.language.term.Term;

/** Evaluates the integrals in starting values and histories, which read no state. */
final class BeforeTheStart implements Past, Solution {
  private final Plans plans;
  private final double tolerance;
  private final Monitor monitor;
  private @Nullable Integrals integrals;

  BeforeTheStart(Plans plans, double tolerance, Monitor monitor) {
    this.plans = plans;
    this.tolerance = tolerance;
    this.monitor = monitor;
  }

  @Override
  public double integral(Term integral, double from, double to, double time, double[] present) {
    if (integrals == null) {
      integrals = new Integrals(plans, this, tolerance, monitor);
    }
    return integrals.value(integral, from, to, time, present);
  }

  @Override
  public double value(int state, double time) {
    return Past.NONE.value(state, time);
  }

  @Override
  public double start() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public int firstStep() {
    return 0;
  }

  @Override
  public int stepCount() {
    return 0;
  }

  @Override
  public double stepStart(int step) {
    return start();
  }

  @Override
  public int stepAt(double time) {
    return 0;
  }
}
