package org.popdyn.engine.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.equilibrium.models.Totals;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.orbit.Attractor.Kind;

/** Doubles the length of a run until its later half shows what the model settles on. */
final class Settling {
  /** Laps are alike if they differ by less than this share of the swings. */
  private static final double ALIKE = 1e-5;

  private static final double ROUGHLY_ALIKE = 2e-2;
  private static final int FEWEST_LAPS = 8;
  private static final int LONGEST_REPEAT = 64;
  private static final int MOST_DOUBLINGS = 64;

  /** A population may rest for long between outbreaks, so so many runs must show it steady. */
  private static final int STEADY_RUNS = 5;

  private static final double BOUNDLESS = 1e30;
  private static final int MOST_ROWS = 20_000;

  private final Equations equations;
  private final OptionalDouble forcing;
  private final double effort;
  private final Monitor monitor;
  private final Landmarks landmarks;
  private final LongRun run;
  private final List<String> names;
  private final int[] watched;

  /** For each run so far, the largest size that each column has had. */
  private final List<double[]> peaks = new ArrayList<>();

  private double done;

  Settling(
      Equations equations,
      Function<Runnable, LongRun> runs,
      OptionalDouble forcing,
      double effort,
      Monitor monitor) {
    this.equations = equations;
    this.forcing = forcing;
    this.effort = effort;
    this.monitor = monitor;
    landmarks = new Landmarks(equations);
    run = runs.apply(() -> monitor.progress(done));
    names = Stream.concat(equations.stages().stream(), equations.outputNames().stream()).toList();
    watched = Watched.columns(equations);
  }

  Attractor attractor() {
    Attractor found;
    try {
      found = search();
    } catch (RunFailedException failure) {
      String message = String.valueOf(failure.getMessage());
      // The user has not chosen the length of this run.
      String story = message.replace("End the run earlier, or check", "Check");
      return without(failure.blowUp().isPresent() ? Kind.UNBOUNDED : Kind.FAILED, story);
    }
    run.warnings().forEach(monitor::warn);
    return found;
  }

  private Attractor search() {
    double start = landmarks.start();
    double quiet = landmarks.lastChange();
    double length =
        Math.max(
            2 * landmarks.memory(), forcing.isPresent() ? 4 * forcing.getAsDouble() : run.unit());
    peaks.add(new double[names.size()]);
    look(run.allRows(start, start + length));
    length = Math.max(length, (quiet - start) / 16);
    int steady = 0;
    double creep = 0;
    for (int doubling = 1; ; doubling++) {
      Window window = look(run.allRows(quiet + length, quiet + 2 * length));
      length *= 2;
      done = Math.min(1, Math.max(done, run.effort() / effort));
      boolean last = run.effort() > effort / 2 || doubling == MOST_DOUBLINGS;
      // A change that is faint but grows with the run is a slow one, or the flight from an
      // equilibrium.
      boolean creeps = !last && doubling > 1 && window.creep() > 1.8 * creep;
      creep = window.creep();
      steady = window.isSteady() && !creeps ? steady + 1 : 0;
      if (window.isSteady() && creeps) {
        continue;
      }
      if (steady > 0) {
        if (last || steady >= STEADY_RUNS || (steady > 1 && run.effort() > effort / 50)) {
          return new Fleeting(equations).steady(steady(window), window);
        }
        continue;
      }
      Attractor found = unbounded(window, last);
      found = found == null ? moving(window, last) : found;
      if (found != null) {
        return found;
      }
    }
  }

  private Window look(Samples rows) {
    Window window = new Window(rows, watched, peaks.get(peaks.size() - 1), run.noise());
    peaks.add(window.peaks);
    return window;
  }

  private Attractor steady(Window window) {
    Samples rows = window.rows;
    double[] end = rows.row(rows.size() - 1);
    window.vanished().forEach(column -> end[column] = 0);
    String story =
        window.living().findAny().isEmpty()
            ? "From its start the population dies out."
            : "From its start the model settles on an equilibrium" + place(window, end) + ".";
    return new Attractor(
        Kind.STEADY,
        Double.NaN,
        new Samples(List.of(rows.first(), rows.last()), List.of(end, end)),
        IntStream.range(0, end.length).mapToObj(column -> Extent.steady(end[column])).toList(),
        window.vanished(),
        story);
  }

  private String place(Window window, double[] end) {
    int column = window.living().findFirst().orElse(0);
    return ", where " + Names.quote(names.get(column)) + " is " + rough(end[column]);
  }

  /** Growth that has gone on through several doublings, and is vast or has not slowed. */
  private @Nullable Attractor unbounded(Window window, boolean last) {
    int runs = peaks.size();
    for (int column : window.living().toArray()) {
      boolean grows =
          runs > 5
              && window.growth(column) > 1.1
              && IntStream.range(runs - 4, runs)
                  .allMatch(i -> peaks.get(i)[column] > 1.3 * peaks.get(i - 1)[column]);
      boolean vast = window.size(column) > BOUNDLESS;
      if (grows && (vast || (last && window.size(column) > 1 && !hasSlowed(column)))) {
        return without(
            Kind.UNBOUNDED,
            Names.quote(names.get(column))
                + (vast ? " grows without bound" : " is still growing, perhaps without bound")
                + ": it has reached "
                + rough(window.size(column))
                + " by time "
                + rough(window.rows.last())
                + "."
                + Totals.advice(equations, column));
      }
    }
    return null;
  }

  /** Whether a column has grown less than in proportion to the time, and less than before. */
  private boolean hasSlowed(int column) {
    int last = peaks.size() - 1;
    double late = peaks.get(last)[column] / peaks.get(last - 1)[column];
    return late < Math.min(1.9, 0.97 * peaks.get(last - 1)[column] / peaks.get(last - 2)[column]);
  }

  /** What a run that is not steady does, or null if a longer one may tell more. */
  private @Nullable Attractor moving(Window window, boolean last) {
    int lead = window.lead();
    double[] scales = window.scales(ALIKE);
    Laps laps =
        forcing.isPresent()
            ? Laps.forced(window.rows, landmarks.start(), forcing.getAsDouble(), scales)
            : Laps.free(window.rows, lead, window.middle(lead), scales);
    int repeat = laps.repeat(LONGEST_REPEAT, ALIKE);
    // Swings that are faint beside the level may be dying away below the noise.
    boolean clear = forcing.isPresent() || window.range(lead) > scales[lead] / 2 || last;
    if (repeat > 0 && clear && laps.count() >= FEWEST_LAPS && laps.drift(repeat) < 3 * ALIKE) {
      Samples rows = laps.rows(laps.count() - repeat, repeat);
      double period = rows.last() - rows.first();
      if (forcing.isPresent() || swingFactor(laps, repeat, lead) > 0.99) {
        String story =
            "From its start the model settles on a cycle of period " + rough(period) + ".";
        return seen(Kind.PERIODIC, period, rows, window, story);
      }
    }
    if (!last) {
      return null;
    }
    repeat = laps.repeat(LONGEST_REPEAT / 8, ROUGHLY_ALIKE);
    if (repeat == 0
        || !(laps.drift(repeat) < ROUGHLY_ALIKE
            || isOneWay(laps, repeat, lead)
            || laps.recedes(repeat))) {
      repeat = laps.calming(LONGEST_REPEAT / 8);
    }
    if (repeat > 0) {
      Samples rows = laps.rows(laps.count() - repeat, repeat);
      return seen(Kind.DRIFTING, Double.NaN, rows, window, drifting(laps, repeat, lead));
    }
    Samples rows = window.rows;
    Samples end = rows.between(rows.time(Math.max(0, rows.size() - MOST_ROWS)), rows.last());
    String story =
        "By time "
            + rough(rows.last())
            + (laps.count() < FEWEST_LAPS
                ? " the model has neither settled nor begun to repeat: "
                    + Names.quote(names.get(lead))
                    + " is still changing."
                : " the model still fluctuates without repeating, so it is quasi-periodic or chaotic, or slow to settle.");
    return seen(Kind.IRREGULAR, Double.NaN, end, window, story);
  }

  /** Whether the swings shrink or grow throughout, which those of a beat or of chaos do not. */
  private static boolean isOneWay(Laps laps, int repeat, int lead) {
    int turns = laps.count() / repeat;
    double[] swings =
        IntStream.range(0, turns)
            .mapToDouble(turn -> swing(laps.rows(laps.count() - (turn + 1) * repeat, repeat), lead))
            .toArray();
    DoubleSummaryStatistics all = Arrays.stream(swings).summaryStatistics();
    return Math.abs(swings[0] - swings[turns - 1]) > 0.95 * (all.getMax() - all.getMin());
  }

  private String drifting(Laps laps, int repeat, int lead) {
    Samples rows = laps.rows(laps.count() - repeat, repeat);
    double change =
        Math.pow(swingFactor(laps, repeat, lead), 1.0 / (laps.count() / repeat - 1)) - 1;
    return "By time "
        + rough(rows.last())
        + " the model has not settled: it oscillates with a period of about "
        + rough(rows.last() - rows.first())
        + (isOneWay(laps, repeat, lead) && Math.abs(change) * laps.count() > 1e-3
            ? ", and the swings of "
                + Names.quote(names.get(lead))
                + (change < 0 ? " still shrink by " : " still grow by ")
                + Numbers.brief(100 * Math.abs(change), 2)
                + "% in each."
            : ", but still drifts.");
  }

  /** The last swing over the first. */
  private static double swingFactor(Laps laps, int repeat, int lead) {
    return swing(laps.rows(laps.count() - repeat, repeat), lead)
        / swing(laps.rows(laps.count() % repeat, repeat), lead);
  }

  private static double swing(Samples rows, int column) {
    Extent extent = Extent.ofSteps(rows).get(column);
    return extent.max() - extent.min();
  }

  private Attractor seen(Kind kind, double period, Samples rows, Window window, String story) {
    Course course = (kind == Kind.PERIODIC ? rows : window.rows).course();
    List<Extent> extents = new ArrayList<>(Extent.of(course, () -> monitor.progress(done)));
    window.vanished().forEach(column -> extents.set(column, Extent.steady(0)));
    Attractor found = new Attractor(kind, period, rows, extents, window.vanished(), story);
    Fleeting fleeting = new Fleeting(equations);
    return kind == Kind.PERIODIC
        ? fleeting.periodic(found, window.rows)
        : fleeting.unsettled(found, window.rows, forcing);
  }

  private Attractor without(Kind kind, String story) {
    return new Attractor(
        kind, Double.NaN, Samples.NONE, Extent.unknown(names.size()), List.of(), story);
  }

  private static String rough(double value) {
    return Numbers.brief(value, 5);
  }
}
