package org.popdyn.engine.age;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Numbers;

/** The largest relative error that has been seen among some results, and where. */
final class Estimate {
  /** Two runs that agree to the last digit may still share this much rounding error. */
  private static final double ROUNDING = 1e-13;

  double error = ROUNDING;

  private String worst = "";
  private String advice = "";

  /** Notes the error of a result, whose age is NaN if it has none. */
  void note(double own, String result, double age, double time) {
    if (own > error) {
      error = Math.min(own, 1e300);
      worst = result + " " + RateWatch.where(age, time);
      advice =
          "The model may magnify small errors, as it does near a threshold or in chaos; the column estimated_error shows how they grow. End the run earlier, or loosen the tolerance.";
    }
  }

  /** The same for what a pole hides from the numbers. */
  void notePole(double own, String population, double age, double time) {
    if (own > error) {
      note(own, population, age, time);
      advice =
          "A rate, weight or density has no bound there, and rounding hides part of it. Keep it finite, as in 1 / sqrt(age + 1e-6), or loosen the tolerance.";
    }
  }

  /** Warns if the error is above a tolerance. */
  void warnIfAbove(double tolerance, Monitor monitor) {
    String missed = "The tolerance of " + Numbers.brief(tolerance) + " could not be met: ";
    if (error > tolerance && worst.isEmpty()) {
      monitor.warn(missed + "at every age and time, rounding may cause errors of 1e-13.");
    } else if (error > tolerance) {
      double share = new BigDecimal(error, new MathContext(2, RoundingMode.UP)).doubleValue();
      monitor.warn(
          missed + worst + " may be wrong by a share of " + Numbers.brief(share) + ". " + advice);
    }
  }
}
