package org.popdyn.engine.sweep.flow.run;

/** The work that all runs at one point have done, where 1 is the usual allowance. */
public final class Budget {
  private double spent;

  public double spent() {
    return spent;
  }

  void spend(double work) {
    spent += work;
  }
}
