package org.popdyn.engine.trajectory;

import org.jspecify.annotations.Nullable;
import org.popdyn.engine.language.Calendar;
import org.popdyn.engine.language.Equations;

/** The times at which a model that moves in steps has a state: its start, and whole steps on. */
public final class Censuses {
  private static final double ROUNDING = 1e-9;

  /** How much the fraction that one date stands for differs between years, and between months. */
  private static final double LEAP_DAY = 1.0 / 365;

  private static final double SHORT_MONTH = 3.0 / 31;

  private Censuses() {}

  /** Whether a time is a whole number of steps from the model's start. */
  public static boolean include(Equations equations, double time) {
    double start = Start.timeOf(equations);
    return Math.abs(time - start - Math.rint(time - start)) <= blur(start, equations.calendar());
  }

  /** How far a time may miss a census. 1 July is one in every year, if the start is on 1 July. */
  public static double blur(double start, @Nullable Calendar calendar) {
    int months = calendar == null || start == Math.rint(start) ? 0 : calendar.monthsInUnit();
    return months == 0 ? ROUNDING : months == 1 ? SHORT_MONTH : LEAP_DAY;
  }
}
