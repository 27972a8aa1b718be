package org.popdyn.engine.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.language.Equations;

/**
 * Stretches of about one period that a guess suggests, the most promising first: the guessed orbit
 * itself, or the places where a run from the guess comes back near to where it has been.
 */
final class Guessing {
  /** A return counts if it takes the guessed period, within this share. */
  private static final double LEEWAY = 0.25;

  private static final int MOST_ROWS = 30_000;
  private static final int MOST_TRIES = 24;
  private static final int ANCHORS = 150;
  private static final int BEST = 6;

  /** A stretch of a run, and how far its ends are apart. */
  private record Loop(double from, double to, double gap) {}

  private final Equations equations;
  private final Refiner refiner;
  private final Runnable pulse;
  private final Landmarks landmarks;
  private final int[] watched;
  private final Search search;
  private final Forcing forcing;
  private final double memory;

  /** The period that is sought; NaN if it is unknown. */
  private final double length;

  Guessing(Equations equations, Refiner refiner, Search search, Forcing forcing, Runnable pulse) {
    this.equations = equations;
    this.refiner = refiner;
    this.pulse = pulse;
    landmarks = new Landmarks(equations);
    watched = Watched.columns(equations);
    this.search = search;
    this.forcing = forcing;
    memory = landmarks.memory();
    length = turns(search.guessedPeriod().orElse(forcing.period().orElse(Double.NaN)));
  }

  /** A span itself, or under forcing the nearest whole number of its periods. */
  private double turns(double span) {
    double turn = forcing.period().orElse(span);
    return turn * Math.max(1, Math.rint(span / turn));
  }

  List<Samples> stretches() {
    if (search.guesses().size() > 1) {
      return List.of(whole());
    }
    if (search.guesses().isEmpty()) {
      return fromStart();
    }
    double time = search.guessTimes().get(0);
    double ahead = forcing.isPresent() && !Double.isNaN(time) ? time - forcing.origin() : 0;
    double start =
        forcing.origin() + (ahead == 0 ? 0 : ahead - Math.floor(ahead / length) * length);
    double[] point = search.guesses().get(0);
    List<Samples> all = new ArrayList<>(fromPoint(refiner.from(point, start), start));
    if (!forcing.isPresent() && refiner.isOrdinary() && equations.isMemoryless()) {
      Equations reversed = Variants.reversed(Variants.startedAt(equations, start, point));
      fromPoint(new LongRun(reversed, pulse)::rows, start)
          .forEach(rows -> all.add(backwards(rows)));
    }
    return all;
  }

  /** The guessed orbit, closed by its first row unless the last repeats that. */
  private Samples whole() {
    List<double[]> rows = new ArrayList<>(search.guesses());
    for (int state = 0; state < equations.stageCount(); state++) {
      int own = state;
      if (rows.stream().anyMatch(row -> Double.isNaN(row[own]))) {
        throw new BadInputException(
            "The guesses have several rows, so they are taken as a whole orbit, but "
                + Names.quote(equations.stateNames().get(state))
                + " is missing in them. Give every state in every row, or a single row.");
      }
    }
    boolean timed = search.guessTimes().stream().noneMatch(time -> time.isNaN());
    if (!timed && Double.isNaN(length)) {
      throw new BadInputException(
          "The guesses have several rows, so they are taken as one whole orbit. That needs a column 'time', or else a guessed period. For a point near the cycle, give a single row.");
    }
    List<Double> times =
        new ArrayList<>(
            timed
                ? search.guessTimes()
                : IntStream.range(0, rows.size()).mapToObj(i -> i + 0.0).toList());
    double span = times.get(times.size() - 1) - times.get(0);
    if (!(span > 0) || !times.stream().sorted().toList().equals(times)) {
      throw new BadInputException("The times of the guessed orbit must rise from row to row.");
    }
    boolean closed =
        (timed && forcing.isPresent() && Math.abs(span / turns(span) - 1) < 1e-6)
            || isClosed(new Samples(times, rows));
    if (!closed) {
      times.add(times.get(0) + span * rows.size() / (rows.size() - 1));
      rows.add(rows.get(0));
    }
    double scale = timed ? 1 : length / times.get(times.size() - 1);
    double begin = timed ? 0 : forcing.begin();
    return new Samples(times.stream().map(time -> begin + time * scale).toList(), rows);
  }

  private boolean isClosed(Samples rows) {
    double[] ranges = ranges(rows);
    double[] first = rows.row(0);
    return distance(first, rows.row(rows.size() - 1), ranges)
        < distance(first, rows.row(1), ranges) / 2;
  }

  /** With a period alone, the closest returns of the run from the model's start. */
  private List<Samples> fromStart() {
    double from = Math.max(landmarks.start(), forcing.origin());
    Samples rows = run(new LongRun(equations, pulse)::rows, from, 2 * ANCHORS * length);
    List<Loop> loops = new ArrayList<>();
    double[] ranges = ranges(rows);
    double stride = forcing.period().orElse(0.618 * length);
    for (int i = 0; i < 3 * ANCHORS && rows.size() > 0; i++) {
      returns(rows, rows.first() + i * stride, ranges).stream().limit(1).forEach(loops::add);
    }
    loops.sort(Comparator.comparingDouble(Loop::gap));
    return loops.stream().limit(BEST).map(loop -> rows.between(loop.from, loop.to)).toList();
  }

  /** The first returns to a point, and to later points, as a constant history is on no orbit. */
  private List<Samples> fromPoint(Refiner.Runs started, double start) {
    double[] waits = refiner.isOrdinary() ? new double[] {0, 1} : new double[] {1, 2, 4, 0};
    double span =
        Double.isNaN(length)
            ? Math.max(new LongRun(equations, pulse).unit() / 100, 8 * memory)
            : 8 * (length + memory);
    Samples rows = run(started, start, span);
    for (int i = 0; Double.isNaN(length) && i < MOST_TRIES && needsMore(rows, start + span); i++) {
      span *= 2;
      rows = run(started, start, span);
    }
    List<Samples> found = new ArrayList<>();
    double[] ranges = ranges(rows);
    double lap = Double.isNaN(length) ? span / 8 : turns(Math.max(memory, length));
    for (int i = 0; i < waits.length && rows.size() > 0; i++) {
      for (Loop loop :
          returns(rows, start + waits[i] * lap, ranges).stream().limit(i == 0 ? 2 : 1).toList()) {
        found.add(rows.between(loop.from, loop.to));
      }
    }
    if (!forcing.isPresent() && rows.size() > 0 && rows.last() >= start + length) {
      found.add(rows.between(start, start + length));
    }
    return found;
  }

  private boolean needsMore(Samples rows, double end) {
    return rows.size() > 0
        && rows.size() < MOST_ROWS
        && rows.last() >= end
        && returns(rows, rows.first(), ranges(rows)).size() < 4;
  }

  /** A run, or as much of it as does not break down. */
  private Samples run(Refiner.Runs run, double from, double span) {
    for (int i = 0; i < MOST_TRIES; i++) {
      try {
        return run.rows(from, from + span * Math.pow(0.7, i));
      } catch (RunFailedException failure) {
        pulse.run();
      }
    }
    return Samples.NONE;
  }

  /** The times at which a run is nearest again to where it was at one, in their order. */
  private List<Loop> returns(Samples rows, double anchor, double[] ranges) {
    List<Loop> loops = new ArrayList<>();
    if (forcing.isPresent()) {
      boolean fits = anchor + length <= rows.last();
      return fits
          ? List.of(new Loop(anchor, anchor + length, gap(rows, anchor, anchor + length, ranges)))
          : loops;
    }
    double earliest = Double.isNaN(length) ? anchor : anchor + (1 - LEEWAY) * length;
    double latest = Double.isNaN(length) ? rows.last() : anchor + (1 + LEEWAY) * length;
    Loop nearest = new Loop(anchor, anchor, -1);
    boolean falling = false;
    for (int row = rows.rowAt(earliest) + 1; row < rows.size() && rows.time(row) < latest; row++) {
      pulse.run();
      Loop here = new Loop(anchor, rows.time(row), gap(rows, anchor, rows.time(row), ranges));
      if (Math.abs(here.gap - nearest.gap) > 1e-9) {
        if (falling && here.gap > nearest.gap) {
          double to =
              Extent.summit(
                  time -> -gap(rows, anchor, time, ranges),
                  rows.time(Math.max(0, rows.rowAt(nearest.to) - 1)),
                  here.to);
          loops.add(to > anchor ? new Loop(anchor, to, gap(rows, anchor, to, ranges)) : nearest);
        }
        falling = here.gap < nearest.gap;
        nearest = here;
      }
    }
    if (!Double.isNaN(length)) {
      loops.sort(Comparator.comparingDouble(Loop::gap));
    }
    return loops;
  }

  /** How far two times of a run are apart, in the states and in their recent past. */
  private double gap(Samples rows, double early, double late, double[] ranges) {
    double sum = 0;
    double reach = refiner.isOrdinary() ? 0 : memory > 0 ? memory : (late - early) / 3;
    for (int i = 0; i < (reach > 0 ? 3 : 1); i++) {
      double back = Math.min(early - rows.first(), reach * i / 3);
      sum += distance(rows.at(early - back), rows.at(late - back), ranges);
    }
    return sum;
  }

  /** For each column, the distance that counts as 1; NaN for one that is not watched. */
  double[] ranges(Samples rows) {
    List<Extent> extents = Extent.ofSteps(rows);
    double[] ranges = new double[extents.size()];
    Arrays.fill(ranges, Double.NaN);
    for (int i : extents.isEmpty() ? new int[0] : watched) {
      Extent extent = extents.get(i);
      ranges[i] = extent.max() - extent.min() + 1e-6 * Math.abs(extent.max()) + 1e-300;
    }
    return ranges;
  }

  /** In the states that both give. */
  static double distance(double[] a, double[] b, double[] ranges) {
    return Math.sqrt(
        IntStream.range(0, ranges.length)
            .mapToDouble(i -> Math.pow((a[i] - b[i]) / ranges[i], 2))
            .filter(square -> !Double.isNaN(square))
            .sum());
  }

  private static Samples backwards(Samples rows) {
    List<Integer> order =
        IntStream.range(0, rows.size()).map(i -> rows.size() - 1 - i).boxed().toList();
    return new Samples(
        order.stream().map(row -> -rows.time(row)).toList(),
        order.stream().map(rows::row).toList());
  }
}
