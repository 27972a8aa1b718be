package org.popdyn.engine.delay;

import java.util.Arrays;

/** Tells whether any switch is on another side at the end of a step than at its beginning. */
final class SwitchWatch {
  private final Rates sides;
  private final double[] before;
  private final double[] after;

  /** {@code sides} gives the side of each of so many switches. */
  SwitchWatch(Rates sides, int count) {
    this.sides = sides;
    before = new double[count];
    after = new double[count];
  }

  /** Notes the sides where the stepper stands. */
  void restart(Stepper stepper) {
    if (before.length > 0) {
      sides.evaluate(stepper.time(), stepper.state(), before);
    }
  }

  /** How many switches the step that was tried has crossed, where 2 stands for several. */
  int flipsIn(Stepper stepper) {
    if (before.length > 0) {
      sides.evaluate(stepper.trialTime(), stepper.trial(), after);
    }
    return flips();
  }

  /** Whether the present rates lead across a switch in this much time. */
  boolean flipsWithin(Stepper stepper, double time) {
    double[] ahead = new double[stepper.state().length];
    Arrays.setAll(ahead, i -> stepper.state()[i] + time * stepper.rate(i));
    sides.evaluate(stepper.time(), ahead, after);
    return flips() > 0;
  }

  private int flips() {
    int flips = 0;
    for (int i = 0; i < before.length; i++) {
      if (Double.compare(before[i] + 0.0, after[i] + 0.0) != 0) {
        flips += Math.abs(after[i] - before[i]) > 1 ? 2 : 1;
      }
    }
    return Math.min(flips, 2);
  }
}
