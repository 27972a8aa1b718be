package org.popdyn.engine.model;

import static java.util.Objects.requireNonNull;
import static org.popdyn.engine.language.Calendar.LATEST_DATED;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Numbers;

/**
 * The times and values of a series, repeated without end in both directions. Each row stands for
 * the interval up to the next, and the last row for one more, so twelve months repeat every year.
 * Uneven dates repeat in whole years.
 */
final class SeriesGrid {
  /**
   * Rows by month are written out over a whole number of leap cycles, so that they do not drift.
   */
  private static final int LEAP_CYCLE_MONTHS = 48;

  private static final int SEASON_MONTHS = 3;

  private final double[] values;

  /** The knots of one cycle, and the first of the next. */
  private final double[] knots;

  private final int cycleMonths;
  private final int size;
  private final double period;
  private final double mean;
  private final @Nullable Clock clock;

  SeriesGrid(Series series, @Nullable Clock clock) {
    values = series.values().stream().mapToDouble(value -> value).toArray();
    this.clock = clock;
    List<Double> times = series.times();
    int months = clock == null ? 0 : monthsApart(times, clock);
    cycleMonths = months > 0 || clock == null ? months * times.size() : wholeYears(times, clock);
    int cycles = 1;
    while ((long) cycles * cycleMonths % LEAP_CYCLE_MONTHS != 0) {
      cycles++;
    }
    size = cycles * times.size();
    knots = new double[size + 1];
    for (int i = 0; i <= size; i++) {
      if (i < times.size()) {
        knots[i] = times.get(i);
      } else if (clock != null && cycleMonths > 0) {
        LocalDateTime date = clock.dateOf(times.get(i % times.size()));
        double later = clock.timeOf(date.plusMonths((long) (i / times.size()) * cycleMonths));
        // In most years 29 February falls on the day before.
        knots[i] = Math.max(later, Math.nextUp(knots[i - 1]));
      } else {
        knots[i] = knots[i - 1] + (knots[i - 1] - knots[Math.max(0, i - 2)]);
      }
    }
    period = knots[size] - knots[0];
    double area = 0;
    for (int i = 0; i < values.length; i++) {
      area += values[i] * (months > 0 ? 1 : knots[i + 1] - knots[i]);
    }
    mean =
        values.length == 1
            ? values[0]
            : area / (months > 0 ? values.length : knots[values.length] - knots[0]);
  }

  /** How many months lie between each row and the next; 0 if that varies. */
  private static int monthsApart(List<Double> times, Clock clock) {
    if (times.size() < 2 || times.stream().anyMatch(time -> Math.abs(time) > LATEST_DATED)) {
      return 0;
    }
    LocalDateTime first = clock.dateOf(times.get(0));
    long months = ChronoUnit.MONTHS.between(first, clock.dateOf(times.get(1)).plusDays(4));
    boolean regular =
        IntStream.range(0, times.size())
            .allMatch(i -> first.plusMonths(i * months).equals(clock.dateOf(times.get(i))));
    return regular ? (int) months : 0;
  }

  /** For uneven dates that span seasons, the months in the whole years that hold them; else 0. */
  private static int wholeYears(List<Double> times, Clock clock) {
    if (isEven(times) || times.stream().anyMatch(time -> Math.abs(time) > LATEST_DATED)) {
      return 0;
    }
    long months =
        ChronoUnit.MONTHS.between(
            clock.dateOf(times.get(0)), clock.dateOf(times.get(times.size() - 1)));
    return months < SEASON_MONTHS ? 0 : 12 * (int) (months / 12 + 1);
  }

  /** Whether the rows are as good as evenly spaced, as the months of a year are. */
  static boolean isEven(List<Double> times) {
    int last = times.size() - 1;
    double mean = (times.get(last) - times.get(0)) / last;
    return IntStream.range(0, last)
        .allMatch(i -> Math.abs((times.get(i + 1) - times.get(i)) / mean - 1) < 0.1);
  }

  /** Whether the rows come back on the same dates. */
  boolean followsCalendar() {
    return cycleMonths > 0;
  }

  /** The time from the first row to its first repetition. */
  double cycle() {
    return knots[values.length] - knots[0];
  }

  /** A time in words, with its date if there is a calendar. */
  String describe(double time) {
    boolean dated = clock != null && Math.abs(time) <= LATEST_DATED;
    return "time "
        + Numbers.brief(time)
        + (dated ? " (" + requireNonNull(clock).dateOf(time).toLocalDate() + ")" : "");
  }

  /** The number of pieces after which all repeats. */
  int size() {
    return size;
  }

  /** The mean of the rows; where they are unevenly spaced, each weighs as its interval. */
  double mean() {
    return mean;
  }

  double knot(long piece) {
    return knots[Math.floorMod(piece, size)] + Math.floorDiv(piece, size) * period;
  }

  double value(long piece) {
    return values[Math.floorMod(piece, values.length)];
  }

  /** The last piece that begins at or before a time. */
  long pieceAt(double time) {
    double cycle = period > 0 ? Math.floor((time - knots[0]) / period) : 0;
    cycle = Math.max(-1e12, Math.min(1e12, cycle));
    int found = Arrays.binarySearch(knots, time - cycle * period + 0.0);
    long piece = ((long) cycle) * size + (found >= 0 ? found : -found - 2);
    // Rounding in the subtraction must not disagree with the knots.
    return knot(piece) > time ? piece - 1 : knot(piece + 1) <= time ? piece + 1 : piece;
  }
}
