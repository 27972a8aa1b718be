package org.popdyn.engine.viability;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.model.Clock;

/** The censuses of a run, and its years, which count from the start and each have their draws. */
final class Timeline {
  private static final double ROUNDING = 1e-9;
  private static final int MOST_YEARS = 1_000_000;

  final boolean inSteps;
  private final double start;
  private final @Nullable Clock clock;
  private final Design design;
  private final double[] censuses;
  private final double[] years;
  private final int[] yearOfStep;

  Timeline(boolean inSteps, double start, @Nullable Clock clock, Design design, int steps) {
    this.inSteps = inSteps;
    this.start = start;
    this.clock = clock;
    this.design = design;
    if (inSteps && design.interval().orElse(1) != 1) {
      throw new BadInputException(
          "The model moves in whole steps, so their length cannot be chosen. Leave it empty.");
    }
    if (inSteps && design.year().orElse(1) < 1) {
      throw new BadInputException(
          "The model moves in whole steps, so a year cannot be shorter than 1.");
    }
    censuses = IntStream.rangeClosed(0, steps).mapToDouble(this::censusTime).toArray();
    double span = censuses[steps] - start;
    if (!(censuses[steps] > censuses[steps - 1] && span < 1e100 && yearLength() < 1e100)) {
      throw new BadInputException("The steps or years are too short or too long to be counted.");
    }
    if (!(span / yearLength() <= MOST_YEARS)) {
      throw new BadInputException(
          "A run would have more than a million years, which is the limit. Take fewer or shorter"
              + " steps, or a longer year.");
    }
    double blur = ROUNDING * Math.min(1, 1000 * yearLength());
    // An event at the end reads the year that begins there, and a line leads on to the next.
    years =
        IntStream.range(0, (int) (span / yearLength()) + 4).mapToDouble(this::yearStart).toArray();
    if (!(years[years.length - 1] > censuses[steps] + blur)) {
      throw new BadInputException("The steps or years are too short or too long to be counted.");
    }
    yearOfStep = new int[steps + 1];
    for (int step = 0, year = 0; step <= steps; step++) {
      while (years[year + 1] <= censuses[step] + blur) {
        year++;
      }
      yearOfStep[step] = year;
    }
  }

  /** The same calendar for a run of another length. */
  Timeline ofLength(int steps) {
    return new Timeline(inSteps, start, clock, design, steps);
  }

  int steps() {
    return censuses.length - 1;
  }

  /** The time after so many steps. */
  double time(int steps) {
    return censuses[steps];
  }

  /** The number of years that need draws. */
  int years() {
    return years.length - 1;
  }

  /** The time at which one of those begins, or the last of them ends. */
  double beginOf(int year) {
    return years[year];
  }

  /** The year in which a step begins. */
  int yearOf(int step) {
    return yearOfStep[step];
  }

  boolean endsYear(int step) {
    return yearOfStep[step + 1] > yearOfStep[step];
  }

  /** The mean length of a year. */
  double yearLength() {
    return design.yearLength(clock);
  }

  /** The time at which any year begins, also one before the start. */
  double yearStart(int year) {
    if (clock == null || design.year().isPresent() || yearLength() <= 12 || year == 0) {
      return after(year, yearLength());
    }
    return clock.timeOf(clock.dateOf(start).plusYears(year));
  }

  private double censusTime(int step) {
    if (inSteps) {
      return start + step;
    }
    return design.interval().isPresent()
        ? after(step, design.interval().getAsDouble())
        : yearStart(step);
  }

  /** Counts in decimals, so that ten steps of 0.1 end with the first year. */
  private double after(int count, double length) {
    BigDecimal elapsed = BigDecimal.valueOf(length).multiply(BigDecimal.valueOf(count));
    return start + elapsed.doubleValue();
  }
}
