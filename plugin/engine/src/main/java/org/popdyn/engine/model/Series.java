package org.popdyn.engine.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.term.Curve;

/**
 * A table of values over time that is attached to a model, as an input or as a state's history.
 *
 * @param before what stands for the values before the first time
 * @param after what stands for those after the last
 */
public record Series(
    String name,
    Use use,
    List<Double> times,
    List<Double> values,
    Extension before,
    Extension after) {
  /** What a series stands for. The names of the constants are saved in files. */
  public enum Use {
    LINEAR_INPUT,
    /** A value holds from its time to the next, and the last for one more interval. */
    STEPWISE_INPUT,
    /** Linear. It is named after its state, and replaces the history in the text. */
    HISTORY
  }

  /** How a series goes on beyond an end. The names of the constants are saved in files. */
  public enum Extension {
    NONE,
    MEAN,
    /** The first row follows one interval after the last. */
    REPEAT,
    /** The value at that end. */
    NEAREST
  }

  public Series {
    times = List.copyOf(times);
    values = List.copyOf(values);
    if (times.size() != values.size()) {
      throw new BadInputException(
          "The series " + Names.quote(name) + " does not have one value for each time.");
    }
  }

  /** A series that is not extended. */
  public Series(String name, Use use, List<Double> times, List<Double> values) {
    this(name, use, times, values, Extension.NONE, Extension.NONE);
  }

  /** The series as a function of the time. Refuses gaps, and times that do not ascend. */
  public Curve curve(@Nullable Clock clock) {
    return curve(clock, false);
  }

  /** The same, for a model that may move in whole steps. */
  Curve curve(@Nullable Clock clock, boolean inSteps) {
    requireSound();
    return new SeriesCurve(this, clock, inSteps);
  }

  /** What may not be as the user means it, if the series is repeated. */
  public Optional<String> doubt(@Nullable Clock clock) {
    int last = times.size() - 1;
    if (last < 1 || (before != Extension.REPEAT && after != Extension.REPEAT)) {
      return Optional.empty();
    }
    SeriesGrid grid = new SeriesGrid(this, clock);
    String repeats = " It is repeated every " + Numbers.brief(grid.cycle()) + " units of time. ";
    double span = times.get(last) - times.get(0);
    // A year that is closed by its first row again would repeat late, and drift.
    if (values.get(0).equals(values.get(last))
        && DoubleStream.of(1, 12, 24, 52, 365, 366)
            .anyMatch(year -> Math.abs(span - year) < 1e-6)) {
      return Optional.of(
          Names.quote(name)
              + " ends as it begins."
              + repeats
              + "If its last row is the first again, leave it out.");
    }
    return SeriesGrid.isEven(times) || grid.followsCalendar()
        ? Optional.empty()
        : Optional.of(
            Names.quote(name)
                + " has unevenly spaced rows."
                + repeats
                + "For another period, add a row so that the last interval, taken once more, completes it.");
  }

  void requireSound() {
    String subject = "The series " + Names.quote(name);
    if (times.isEmpty()) {
      throw new BadInputException(subject + " has no values.");
    }
    for (int i = 0; i < times.size(); i++) {
      String time = Numbers.brief(times.get(i));
      if (!Double.isFinite(times.get(i)) || !Double.isFinite(values.get(i))) {
        throw new BadInputException(subject + " has no value at time " + time + ".");
      }
      if (i > 0 && times.get(i) <= times.get(i - 1)) {
        throw new BadInputException(
            subject
                + " is out of order at time "
                + time
                + ". Give each time once, in ascending order.");
      }
    }
  }
}
