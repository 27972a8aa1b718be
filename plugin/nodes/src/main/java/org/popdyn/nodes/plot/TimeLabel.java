package org.popdyn.nodes.plot;

import java.util.ArrayList;
import java.util.List;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.plot.content.Days;

/**
 * Finds the unit of a model's time from the dates that a calendar has put beside it. Every row must
 * agree, since visits that are merely numbered can be a month apart on average.
 */
final class TimeLabel {
  /** A unit by its shortest and longest length in days. */
  private record Unit(String name, int shortest, int longest) {
    boolean fits(double time, double days) {
      double each = days / time;
      return each > 0.999 * shortest && each < 1.001 * longest;
    }

    /** The same for a short span, in which the rounding of a date counts. */
    boolean roughlyFits(double time, double days) {
      return fits(time, days) || Math.abs(days - time * (shortest + longest) / 2) <= 1;
    }
  }

  private final List<Unit> possible =
      new ArrayList<>(
          List.of(
              new Unit("days", 1, 1),
              new Unit("weeks", 7, 7),
              new Unit("months", 28, 31),
              new Unit("years", 365, 366)));
  private double firstTime = Double.NaN;
  private double firstDay;
  private double longestTime;
  private double longestDays;

  /** Takes in a time with its date, in {@link Days} or NaN. */
  void add(double time, double day) {
    if (Double.isNaN(time + day)) {
      return;
    }
    if (Double.isNaN(firstTime)) {
      firstTime = time;
      firstDay = day;
    }
    double span = time - firstTime;
    double days = day - firstDay;
    possible.removeIf(unit -> !unit.roughlyFits(span, days));
    if (Math.abs(span) > Math.abs(longestTime)) {
      longestTime = span;
      longestDays = days;
    }
  }

  /** The axis, with the unit in its label if it is the models' column of time. */
  Axis on(Axis axis) {
    return possible.stream()
        .filter(unit -> unit.fits(longestTime, longestDays))
        .filter(unit -> axis.label().equals("time") && !axis.dates())
        .map(unit -> axis.withLabel("time (" + unit.name() + ")"))
        .findFirst()
        .orElse(axis);
  }
}
