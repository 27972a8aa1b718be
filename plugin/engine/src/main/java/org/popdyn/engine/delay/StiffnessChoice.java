package org.popdyn.engine.delay;

import org.jspecify.annotations.Nullable;

/**
 * Decides when the implicit method takes the steps. It gets a trial once steps that look stiff have
 * cost as much as the trial will, and keeps its place while it saves work. Each trial that does not
 * pay doubles the wait for the next, so false alarms waste a shrinking share of a run.
 */
final class StiffnessChoice {
  /** While nothing looks stiff, one step in so many is looked at. */
  private static final int BETWEEN_LOOKS = 8;

  /** A step with a smaller share of the allowed error was not held back by the method. */
  private static final double UNSTRAINED = 1e-3;

  /** The implicit method may waste the cost of so many of its steps: at first, and at most. */
  private static final int FIRST_CREDIT = 10;

  private static final int MOST_CREDIT = 30;

  /** Beyond so many multiplications for a factorisation, a single step would take seconds. */
  private static final double MOST_WORK = 1e8;

  private final Step step;
  private final Jacobian jacobian;
  private final double tolerance;
  private @Nullable Slopes slopes;
  private @Nullable Radau radau;
  private @Nullable Radau inCharge;

  /** The stages spent on steps that look stiff, and the number at which a trial begins. */
  private double suspicion;

  private double patience;
  private int sinceLook;

  /** What the explicit method costs for a unit of time, over the fastest rate. */
  private double price;

  private double credit;
  private boolean paid;

  StiffnessChoice(Step step, Jacobian jacobian, double tolerance) {
    this.step = step;
    this.jacobian = jacobian;
    this.tolerance = tolerance;
    patience = firstPatience();
  }

  /** The implicit method, if it is its turn. */
  @Nullable Radau implicit() {
    return inCharge;
  }

  /** Weighs a step that has passed, before the stepper moves on. */
  void accepted(RungeKutta explicit, double error) {
    if (inCharge != null && slopes != null) {
      book(inCharge, price * step.size() * slopes.fastestAtEnd());
    } else if (suspicion > 0 || ++sinceLook == BETWEEN_LOOKS) {
      sinceLook = 0;
      boolean stiff = error > UNSTRAINED && explicit.looksStiff(tolerance);
      suspicion = Math.max(0, suspicion + (stiff ? explicit.cost() : -explicit.cost()));
      if (suspicion > patience) {
        handOver(explicit);
      }
    }
  }

  void rejected() {
    if (inCharge != null) {
      book(inCharge, 0);
    }
  }

  /** The Jacobian must first be compiled and laid out, and may have an entry for every pair. */
  private double firstPatience() {
    return 200 + step.state.length * (40 + 0.05 * step.state.length);
  }

  private void handOver(RungeKutta explicit) {
    if (slopes == null) {
      slopes = new Slopes(jacobian, step);
    }
    slopes.evaluateAtEnd();
    double reach = step.size() * slopes.fastestAtEnd();
    double cost = Radau.costWith(slopes.sparsity());
    if (reach == 0 || slopes.sparsity().work > MOST_WORK || suspicion < FIRST_CREDIT * cost / 3) {
      patience *= 2;
      return;
    }
    if (radau == null) {
      radau = new Radau(step, slopes, tolerance);
    }
    radau.restart();
    inCharge = radau;
    price = explicit.cost() / reach;
    credit = FIRST_CREDIT;
    paid = false;
  }

  private void book(Radau method, double saved) {
    credit = Math.min(credit + saved / method.cost() - 1, MOST_CREDIT);
    paid |= credit == MOST_CREDIT;
    if (!(credit > 0)) {
      inCharge = null;
      suspicion = 0;
      patience = paid ? firstPatience() : 2 * patience;
    }
  }
}
