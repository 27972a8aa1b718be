package org.popdyn.nodes.plot;

import org.popdyn.nodes.plot.content.Axis;

/** Finds the unit of a model's time from the dates that a calendar has put beside it. */
final class TimeLabel {
  private double firstTime = Double.NaN;
  private double firstDay;
  private double daysPerUnit = Double.NaN;

  /** Takes in a time with its date, in {@link Days} or NaN. */
  void add(double time, double day) {
    if (Double.isNaN(firstTime) || Double.isNaN(firstDay)) {
      firstTime = time;
      firstDay = day;
    } else if (time != firstTime) {
      daysPerUnit = (day - firstDay) / (time - firstTime);
    }
  }

  /** The axis, with the unit in its label if it is the models' column of time. */
  Axis on(Axis axis) {
    String unit = unit();
    return axis.label().equals("time") && !axis.dates() && !unit.isEmpty()
        ? axis.withLabel("time (" + unit + ")")
        : axis;
  }

  private String unit() {
    if (spans(1, 1) || spans(7, 7)) {
      return spans(1, 1) ? "days" : "weeks";
    }
    return spans(28, 31) ? "months" : spans(365, 366) ? "years" : "";
  }

  private boolean spans(int leastDays, int mostDays) {
    return daysPerUnit > 0.999 * leastDays && daysPerUnit < 1.001 * mostDays;
  }
}
