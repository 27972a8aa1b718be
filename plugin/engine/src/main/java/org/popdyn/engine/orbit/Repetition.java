package org.popdyn.engine.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.Equations;

/** Tests whether a model's rates repeat, by comparing them at times that lie a period apart. */
final class Repetition {
  private static final double EDGE = 1e-4;
  private static final int SAMPLES = 12;
  private static final int MOST_FLIPS = 800;
  private static final int MOST_STEPS = 2000;
  private static final int MOST_HALVES = 48;

  /** The rates are also compared so many periods later, which shows a slow trend. */
  private static final int FAR = 1001;

  /** A part of the forcing that fades may take so many periods to do so. */
  private static final int LONGEST_WAIT = 4096;

  /** After a trend of more periods than this, the times within one lose too many digits. */
  private static final double LONGEST_TREND = 1e6;

  private static final int MOST_SEASONS = 48;

  /** A year and so many after it hold a leap year, even round the end of a century. */
  private static final int TO_A_LEAP_YEAR = 7;

  final Landmarks landmarks;

  private final boolean inSteps;
  private final DoubleFunction<double[]> rates;
  private final Monitor monitor;
  private final List<Landmarks.Pulse> pulses;
  private final List<Double> periods;

  /** A time that holds every part of the forcing at least once. */
  private final double span;

  private final boolean dated;
  private final Clockwork clockwork;

  /** The time by which all trends are over too; NaN if they never are. */
  private final double calm;

  Repetition(Equations equations, DoubleFunction<double[]> rates, Monitor monitor) {
    this.rates = rates;
    this.monitor = monitor;
    inSteps = equations.kind().movesInSteps();
    landmarks = new Landmarks(equations);
    pulses =
        landmarks.actingPulses().stream().filter(each -> !inSteps || each.period() != 1).toList();
    periods = landmarks.periods();
    dated = landmarks.repeatsDates();
    span = periods.isEmpty() ? 1 : periods.get(periods.size() - 1);
    for (Landmarks.Pulse pulse : pulses) {
      if (!pulse.even()) {
        throw new BadInputException(
            "The event in line "
                + pulse.event().line()
                + " keeps a date, and months and years differ in length, so it has no exact period. Give its times as plain numbers, as in: every 1 from 2000.75");
      }
    }
    clockwork = new Clockwork(equations);
    Trend trend = new Trend(equations, landmarks, clockwork);
    calm = trend.isAbsent() ? quiet() : endOf(trend);
  }

  private double endOf(Trend trend) {
    if (!clockwork.hasClocks()) {
      return onClock(trend.end(quiet(), List.of(quiet())));
    }
    List<Double> seasons = times(quiet(), span);
    double end = trend.end(quiet(), seasons.subList(0, Math.min(MOST_SEASONS, seasons.size())));
    return periods.isEmpty() || end - quiet() < LONGEST_TREND * span ? onClock(end) : Double.NaN;
  }

  /** A time itself, or for a model that moves in steps the first census from then on. */
  double onClock(double time) {
    return inSteps ? landmarks.start() + Math.ceil(time - landmarks.start() - 1e-9) : time;
  }

  /** A time from which no delay reads back to a change that comes only once. */
  double quiet() {
    double change = landmarks.lastChange();
    return change > landmarks.start() ? onClock(change + landmarks.memory() + span) : change;
  }

  boolean isConstant() {
    double shift = inSteps ? 1 : Numbers.GOLDEN * span;
    return pulses.isEmpty()
        && !landmarks.readsTable()
        && calm <= onClock(quiet())
        && repeats(quiet(), shift);
  }

  /** A time from which the rates stay the same, if they fade to that at all; or NaN. */
  double constantFrom() {
    return pulses.isEmpty() && !landmarks.readsTable()
        ? origin(quiet(), inSteps ? 1 : Numbers.GOLDEN * span)
        : Double.NaN;
  }

  /** Whether the rates before the last change are not those after it. */
  boolean hasChanged() {
    double early = quiet() - landmarks.start();
    // Rates that end with their table are for the run to complain of.
    return early > 0
        && undefined(quiet()) <= undefined(landmarks.start())
        && !agree(times(landmarks.start(), early), early, 1e-9);
  }

  private long undefined(double time) {
    return Arrays.stream(rates.apply(time)).filter(Double::isNaN).count();
  }

  /**
   * The first time, a whole number of periods from another, from which the rates repeat; or NaN.
   */
  double origin(double begin, double period) {
    if (Double.isNaN(calm)
        || (inSteps && period != Math.rint(period))
        || !pulses.stream().allMatch(pulse -> Numbers.isWholeRatio(period / pulse.period()))) {
      return Double.NaN;
    }
    double first = begin + Math.ceil((calm - begin) / period - 1e-9) * period;
    for (int wait = 0; wait <= LONGEST_WAIT; wait = Math.max(1, 4 * wait)) {
      // The wait is the same for all periods, or a multiple would pass where the true one fails.
      double from = first + Math.ceil(wait * span / period) * period;
      if (repeats(from, period)) {
        return from;
      }
    }
    return Double.NaN;
  }

  /** The shortest period that the text suggests and the rates have. */
  OptionalDouble shortest() {
    return candidates().filter(this::isPeriod).findFirst();
  }

  /** Such a period within a share of a number. */
  OptionalDouble nearest(double given, double share) {
    DoubleStream multiples =
        periods.stream().mapToDouble(each -> each / 2 * Math.rint(2 * given / each));
    return DoubleStream.concat(multiples, candidates())
        .filter(each -> Math.abs(each - given) <= share * given && isPeriod(each))
        .findFirst();
  }

  private boolean isPeriod(double period) {
    return !Double.isNaN(origin(quiet(), period));
  }

  private DoubleStream candidates() {
    DoubleStream.Builder all = DoubleStream.builder();
    for (double period : periods) {
      IntStream.rangeClosed(1, MOST_HALVES).forEach(halves -> all.add(period * halves / 2));
    }
    if (landmarks.readsTable()) {
      NavigableSet<Double> rows = landmarks.flips(quiet(), quiet() + 1e6, MOST_FLIPS / 2);
      rows.forEach(row -> all.add(Numbers.significant(row - rows.first(), 11)));
    }
    return all.build()
        .map(each -> inSteps && Numbers.isWholeRatio(each) ? Math.rint(each) : each)
        .filter(each -> each > 0)
        .sorted()
        .distinct();
  }

  private boolean repeats(double from, double period) {
    double rounding = 1e3 * Math.ulp(Math.abs(from) + span + period) / Math.min(period, span);
    // Most wrong periods fail at once, and the cheap test spares them the others.
    List<Double> few = List.of(onClock(from + Numbers.GOLDEN * period), onClock(from + 0.1 * span));
    // The rates hardly change in a very short time, so that is also tried many times over.
    if (!agree(few, period, 1e-4) || !agree(few, period * Math.ceil(span / period / 7), 1e-4)) {
      return false;
    }
    List<Double> times = times(from, Math.max(period, span));
    return IntStream.rangeClosed(1, dated ? TO_A_LEAP_YEAR : 1)
            .allMatch(turn -> agree(times, turn * period, 1e-10 + turn * rounding))
        && agree(times, FAR * period, 1e-8 + FAR * rounding);
  }

  /** Times all over a span, with one in every stretch between two switches, however short. */
  private List<Double> times(double from, double length) {
    List<Double> times = new ArrayList<>();
    if (inSteps) {
      for (int step = 0; step < Math.min(MOST_STEPS, length + SAMPLES); step++) {
        times.add(from + step);
      }
      return times;
    }
    for (int i = 1; i <= SAMPLES; i++) {
      times.add(from + length * (i * Numbers.GOLDEN % 1));
    }
    periods.forEach(period -> times.addAll(clockwork.peaks(from, period)));
    double before = from;
    for (double flip : landmarks.flips(from, from + length, MOST_FLIPS)) {
      if (flip - before > 1e-9 * length) {
        times.add(before + Numbers.GOLDEN * (flip - before));
        if (dated) {
          // A leap year moves a step by less than a day, which shows only close to it.
          times.add(before + EDGE * (flip - before));
          times.add(flip - EDGE * (flip - before));
        }
      }
      before = flip;
    }
    return times;
  }

  /** Whether each rate is the same so much later, within a share of its size at these times. */
  private boolean agree(List<Double> times, double shift, double tolerance) {
    double[][] early = new double[times.size()][];
    double[][] late = new double[times.size()][];
    Arrays.setAll(early, i -> sample(times.get(i)));
    Arrays.setAll(late, i -> sample(times.get(i) + shift));
    return alike(early, late, tolerance);
  }

  /** The rates, and the terms at sizes far apart, as crowding may drown the seasons at some. */
  private double[] sample(double time) {
    monitor.progress(0);
    double[] own = rates.apply(time);
    if (inSteps || periods.isEmpty()) {
      return own;
    }
    double[] wide = clockwork.at(time, time);
    double[] all = Arrays.copyOf(own, own.length + wide.length);
    System.arraycopy(wide, 0, all, own.length, wide.length);
    return all;
  }

  /** Whether two tables differ by less than a share of the size of each column in the first. */
  static boolean alike(double[][] early, double[][] late, double tolerance) {
    for (int i = 0; early.length > 0 && i < early[0].length; i++) {
      double size = 0;
      double gap = 0;
      for (int row = 0; row < early.length; row++) {
        if (Double.isFinite(early[row][i]) != Double.isFinite(late[row][i])) {
          return false;
        }
        if (Double.isFinite(early[row][i])) {
          size = Math.max(size, Math.abs(early[row][i]));
          gap = Math.max(gap, Math.abs(early[row][i] - late[row][i]));
        }
      }
      if (gap > tolerance * size + 1e-13) {
        return false;
      }
    }
    return true;
  }
}
