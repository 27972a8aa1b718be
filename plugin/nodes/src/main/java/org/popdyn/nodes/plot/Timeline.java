package org.popdyn.nodes.plot;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.plot.content.Days;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.time.Moment;

/**
 * The times of a table.
 *
 * @param times rising; a table without a time has one, which is 0
 * @param dates the {@link Days} of each time, or NaN
 * @param axis it has no label if the table has no time
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
record Timeline(Axis axis, double[] times, double[] dates) {
  /** A time may be typed to the seven digits that messages give. */
  private static final double TYPED = 1e-6;

  /** One of the times, and what to call it. */
  record Pick(int index, String label) {}

  int size() {
    return times.length;
  }

  /** The axis with its unit, where that is known. */
  Axis axisWithUnit() {
    TimeLabel label = new TimeLabel();
    IntStream.range(0, size()).forEach(i -> label.add(times[i], dates[i]));
    return label.on(axis);
  }

  boolean isTimeless() {
    return axis.label().isEmpty();
  }

  Pick at(int index) {
    String text = axis.text(times[index]);
    return new Pick(index, isTimeless() ? "" : axis.dates() ? text : axis.label() + " " + text);
  }

  /** The times that the user chose; or all, if they are few; or else some from first to last. */
  List<Pick> choose(List<Moment> chosen, int few, int some) {
    if (!chosen.isEmpty()) {
      return BadSettingException.blame(
          AgeSettings.TIMES, () -> chosen.stream().map(this::find).distinct().toList());
    }
    IntStream indices =
        size() <= few
            ? IntStream.range(0, size())
            : IntStream.range(0, some).map(i -> (int) Math.round((size() - 1.0) * i / (some - 1)));
    return indices.mapToObj(this::at).toList();
  }

  Pick find(Moment moment) {
    if (isTimeless()) {
      throw new BadInputException(
          "The data has no time column, so there is no time " + moment.text() + " in it.");
    }
    if (moment instanceof Moment.Dated dated) {
      return onDate(Days.of(dated.date()));
    }
    if (axis.dates()) {
      throw new BadInputException(
          "Column "
              + Names.quote(axis.label())
              + " of the data holds dates, and "
              + moment.text()
              + " is none. Give a date such as 2020-05-31.");
    }
    double time = moment.on(null);
    int nearest = nearest(times, time);
    double gap =
        size() == 1
            ? Math.abs(time)
            : Math.abs(times[nearest] - times[nearest == 0 ? 1 : nearest - 1]);
    if (Math.abs(times[nearest] - time)
        > Math.min(gap / 100, TYPED * Math.max(gap, Math.abs(time)))) {
      throw absent("time", time, times, axis);
    }
    return at(nearest);
  }

  /** A date without a time of day stands for the first row of that day. */
  private Pick onDate(double day) {
    if (Arrays.stream(dates).allMatch(Double::isNaN)) {
      throw new BadInputException(
          Days.text(day)
              + " is a date, but the data has no dates. Give the time as a number, or give the model a calendar.");
    }
    int index =
        IntStream.range(0, size())
            .filter(i -> dates[i] == day || Math.floor(dates[i]) == day)
            .findFirst()
            .orElseThrow(() -> absent("date", day, dates, new Axis("", false, true)));
    return new Pick(index, Days.text(dates[index]));
  }

  private static int nearest(double[] values, double wanted) {
    return IntStream.range(0, values.length)
        .boxed()
        .min(Comparator.comparingDouble(i -> Math.abs(values[i] - wanted)))
        .orElseThrow();
  }

  private static BadInputException absent(String what, double wanted, double[] values, Axis axis) {
    OptionalDouble before = Arrays.stream(values).filter(v -> v < wanted).max();
    OptionalDouble after = Arrays.stream(values).filter(v -> v > wanted).min();
    DoubleSummaryStatistics all =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    String there;
    if (before.isPresent() && after.isPresent()) {
      there =
          "The nearest are "
              + axis.text(before.getAsDouble())
              + " and "
              + axis.text(after.getAsDouble());
    } else if (all.getCount() == 1) {
      there = "It has only " + axis.text(all.getMin());
    } else {
      there = "It runs from " + axis.text(all.getMin()) + " to " + axis.text(all.getMax());
    }
    return new BadInputException(
        "The data has no "
            + what
            + " "
            + axis.text(wanted)
            + ". "
            + there
            + ". Use a "
            + what
            + " that it has, or have the model's results written at this one.");
  }
}
