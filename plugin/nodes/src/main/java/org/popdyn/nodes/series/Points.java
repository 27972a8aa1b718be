package org.popdyn.nodes.series;

import java.util.ArrayList;
import java.util.List;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.time.Moment;

/** The points of one series, checked as they are read. Messages name the series and the row. */
final class Points {
  private final String table;
  private final String name;
  private final List<Moment> moments = new ArrayList<>();
  private final List<String> places = new ArrayList<>();
  private final List<Double> times = new ArrayList<>();
  private final List<Double> values = new ArrayList<>();

  /** No points yet. The table is named as at the start of a sentence. */
  Points(String table, String name) {
    this.table = table;
    this.name = Names.quote(name);
  }

  /** Adds a row's value. The caller adds the place to any message. */
  void add(Moment moment, double time, Row row, int column) {
    double value = row.number(column);
    if (!Double.isFinite(value)) {
      throw new BadInputException(
          "The value of "
              + name
              + " at time "
              + moment.text()
              + " must be a number, not "
              + Names.quote(String.valueOf(row.text(column)))
              + ".");
    }
    if (!times.isEmpty()) {
      requireLater(moment, time);
    }
    moments.add(moment);
    places.add(row.place());
    times.add(time);
    values.add(value);
  }

  private void requireLater(Moment moment, double time) {
    int last = times.size() - 1;
    String before = moments.get(last).text() + " in " + places.get(last);
    if (moment.getClass() != moments.get(last).getClass()) {
      throw new BadInputException(
          "The times of "
              + name
              + " mix numbers and dates: "
              + moment.text()
              + " follows "
              + before
              + ". Write them all in one way.");
    }
    if (time == times.get(last)) {
      throw new BadInputException(
          name + " has a second value for time " + before + ". Keep one row for each time.");
    }
    if (time < times.get(last)) {
      throw new BadInputException(
          "The times of "
              + name
              + " are not in order: "
              + moment.text()
              + " follows "
              + before
              + ". Sort the table by time.");
    }
  }

  /** Refuses too few points to span any time, and dates that passed for numbers. */
  void requireSpan() {
    if (times.size() < 2) {
      throw new BadInputException(
          table
              + " needs values of "
              + name
              + " for at least two times, and has "
              + times.size()
              + ".");
    }
    if (moments.stream().allMatch(TimeCells::isPackedDate)) {
      throw new BadInputException(
          table
              + ", "
              + places.get(0)
              + ": The time "
              + moments.get(0).text()
              + " of "
              + name
              + " looks like a date. Write dates with dashes, as in 2020-03-31.");
    }
  }

  void requireNoHole(String remedy) {
    int after = Spacing.afterHole(times);
    if (after >= 0) {
      throw new BadInputException(
          table
              + ", "
              + places.get(after)
              + ": "
              + name
              + " has a gap between the times "
              + moments.get(after - 1).text()
              + " and "
              + moments.get(after).text()
              + ", where its other times are evenly spaced. Add what is missing, "
              + remedy);
    }
  }

  List<Double> times() {
    return times;
  }

  List<Double> values() {
    return values;
  }
}
