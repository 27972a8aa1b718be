package org.popdyn.engine.viability.tally;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** All that is kept of the runs of one scenario. For one thread at a time. */
public final class Tally {
  /** No power of two, as the times of one run would then crowd into a few lines of the cache. */
  private static final int BATCH = 200;

  private static final int MOST_WAITING = 1 << 16;

  private final Abundances[] times;
  private final GrowthSum growth = new GrowthSum();
  private final GrowthSum drift = new GrowthSum();
  private final List<CellSum> cells;
  private final List<GrowthSum> parameters;

  /** Runs wait here, time by time. Counting many at one time is far faster than a run at once. */
  private double[] waiting = {};

  private final int batch;
  private final long[] byExponent = new long[1 << 11];
  private int waitingRuns;

  /** An empty tally for runs of so many steps, and for so many cells and parameters. */
  public Tally(int steps, int cellCount, int parameterCount) {
    parameters = Stream.generate(GrowthSum::new).limit(parameterCount).toList();
    times = Stream.generate(Abundances::new).limit(steps + 1L).toArray(Abundances[]::new);
    batch = Math.max(1, Math.min(BATCH, MOST_WAITING / times.length));
    cells = Stream.generate(CellSum::new).limit(cellCount).toList();
  }

  /**
   * Adds a run, which counts once the tally has been flushed.
   *
   * @param fall the step at which it goes extinct; beyond the last if it does not
   * @param baselineFall the same for this run of the baseline
   */
  public void add(double[] abundances, int fall, int baselineFall) {
    if (waiting.length == 0) {
      waiting = new double[times.length * batch];
    }
    for (int step = 0; step < times.length; step++) {
      waiting[step * batch + waitingRuns] = abundances[step];
    }
    if (++waitingRuns == batch) {
      flush();
    }
    if (fall < times.length) {
      times[fall].fallen++;
      if (baselineFall < times.length) {
        times[Math.max(fall, baselineFall)].bothFallen++;
      }
    }
  }

  /** Counts the runs that are waiting. */
  public void flush() {
    for (int step = 0; waitingRuns > 0 && step < times.length; step++) {
      times[step].add(waiting, step * batch, step * batch + waitingRuns, byExponent);
    }
    waitingRuns = 0;
  }

  /** Adds all that another tally of the same size holds. */
  public void add(Tally other) {
    List<Sum> own = sums();
    List<Sum> others = other.sums();
    for (int i = 0; i < own.size(); i++) {
      LongStream.Builder numbers = LongStream.builder();
      others.get(i).write(numbers);
      own.get(i).add(numbers.build().iterator()::nextLong);
    }
  }

  /** The abundances step by step, then the growth, its drift, the cells and the parameters. */
  public List<Sum> sums() {
    List<Sum> all = new ArrayList<>(List.of(times));
    all.add(growth);
    all.add(drift);
    all.addAll(cells);
    all.addAll(parameters);
    return all;
  }

  public long runs() {
    return times[0].runs();
  }

  public Abundances at(int step) {
    return times[step];
  }

  public GrowthSum growth() {
    return growth;
  }

  /** How much the growth changes within the part of each run in which it is measured. */
  public GrowthSum drift() {
    return drift;
  }

  public List<CellSum> cells() {
    return cells;
  }

  /** The elasticities of the growth to each parameter. */
  public List<GrowthSum> parameters() {
    return parameters;
  }

  /** For each step, the share of runs that have been below the threshold by then. */
  public List<Estimate> extinct() {
    List<Estimate> shares = new ArrayList<>();
    long fallen = 0;
    for (Abundances each : times) {
      fallen += each.fallen;
      shares.add(Estimate.ofShare(fallen, runs()));
    }
    return shares;
  }

  /** For each step, that share less the baseline's. */
  public List<Estimate> extinctBeyond(Tally baseline) {
    List<Estimate> differences = new ArrayList<>();
    long onlyHere = 0;
    long onlyThere = 0;
    for (int step = 0; step < times.length; step++) {
      onlyHere += times[step].fallen - times[step].bothFallen;
      onlyThere += baseline.times[step].fallen - times[step].bothFallen;
      differences.add(Estimate.ofDifference(onlyHere, onlyThere, runs()));
    }
    return differences;
  }

  /** The first step by which this percentage of all runs is extinct, if there is one. */
  public OptionalInt stepOfExtinction(double percent) {
    long left = Math.max(1, rank(percent, runs()));
    for (int step = 0; step < times.length; step++) {
      left -= times[step].fallen;
      if (left <= 0) {
        return OptionalInt.of(step);
      }
    }
    return OptionalInt.empty();
  }

  /** The mean time to extinction of the runs that go extinct, given the time that a step ends. */
  public Estimate timeToExtinction(IntToDoubleFunction elapsed) {
    double count = Arrays.stream(times).mapToLong(each -> each.fallen).sum();
    double mean = weighted(elapsed) / count;
    double squares = weighted(step -> Math.pow(elapsed.applyAsDouble(step) - mean, 2));
    return new Estimate(mean, Math.sqrt(squares / (count - 1) / count), Double.NaN, Double.NaN);
  }

  private double weighted(IntToDoubleFunction ofStep) {
    return IntStream.range(0, times.length)
        .mapToDouble(step -> times[step].fallen * ofStep.applyAsDouble(step))
        .sum();
  }

  /** So many percent of the runs, rounded up, and counted in decimals as the user typed them. */
  static long rank(double percent, long runs) {
    return BigDecimal.valueOf(percent)
        .multiply(BigDecimal.valueOf(runs, 2))
        .setScale(0, RoundingMode.CEILING)
        .longValue();
  }
}
