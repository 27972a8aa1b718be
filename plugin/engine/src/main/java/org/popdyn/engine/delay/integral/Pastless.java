package org.popdyn.engine.delay.integral;

import org.popdyn.engine.Monitor;
import org.popdyn.engine.language.compile.Past;
import org.popdyn.engine.language.term.Term;

/** Evaluates the integrals in terms that read no past, such as starting values and histories. */
public final class Pastless implements Past {
  private final Integrals integrals;

  /** A solution without steps, whose start is never reached. */
  private static final class Unstarted implements Solution {
    @Override
    public double start() {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public double value(int state, double time) {
      return Double.NaN;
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

  public Pastless(Plans plans, double tolerance, Monitor monitor) {
    integrals = new Integrals(plans, new Unstarted(), tolerance, monitor);
  }

  Reader reader() {
    return integrals.reader;
  }

  @Override
  public double value(int state, double time) {
    return Past.NONE.value(state, time);
  }

  @Override
  public double integral(Term integral, double from, double to, double time, double[] present) {
    return integrals.value(integral, from, to, time, present);
  }
}
