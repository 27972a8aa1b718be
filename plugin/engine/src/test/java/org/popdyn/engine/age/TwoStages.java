package org.popdyn.engine.age;

import java.util.Locale;
import org.popdyn.engine.Run;

/**
 * Juveniles who crowd each other and adults who breed less when crowded, written with continuous
 * age and as delay equations. The starting density is 1 up to an age among the juveniles' and 0
 * beyond, so it has a jump of its own and disagrees with the births.
 */
record TwoStages(double founders, double maturity, double last, double fertility, double crowding) {
  String withAges() {
    return parameters()
        + "population n to age last;size J = total(n, age < tau), A = total(n, age >= tau);"
        + "birth n = b / (1 + A) from age tau;death n = if(age < tau, 0.3 + c * J, 0.2 + 0.1 * A);"
        + "init n = 1 to age a0";
  }

  /**
   * H and G are the hazards of juveniles and adults, summed over time. The founders mature from
   * time tau - a0 to tau.
   */
  Run asDelayEquations(double... times) {
    return Run.simulate(
        parameters()
            + "let B = b * A / (1 + A);"
            + "let matures = if(t < tau - a0, 0, if(t < tau, exp(-H), B(t - tau) * exp(H(t - tau) - H)));"
            + "J' = B - matures - (0.3 + c * J) * J;"
            + "A' = matures - matures(t - last + tau) * exp(G(t - last + tau) - G) - (0.2 + 0.1 * A) * A;"
            + "H' = 0.3 + c * J;G' = 0.2 + 0.1 * A;init J = a0, A = 0, H = 0, G = 0",
        1e-13,
        times);
  }

  private String parameters() {
    return String.format(
        Locale.ROOT,
        "param a0 = %s, tau = %s, last = %s, b = %s, c = %s;",
        founders,
        maturity,
        last,
        fertility,
        crowding);
  }
}
