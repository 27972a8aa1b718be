package org.popdyn.engine.sweep.flow.run;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.age.AgeRuns;
import org.popdyn.engine.age.Census;
import org.popdyn.engine.age.Density;
import org.popdyn.engine.age.Stride;
import org.popdyn.engine.orbit.Landmarks;

/** A flight of a model with continuous age. It is changed or copied through a census. */
final class AgeFlight implements Flight {
  /** The steps of one cell of cohorts that make up the usual allowance. */
  private static final double STEPS = 5_000_000;

  /** The cells that a step counts for besides, with its rows. */
  private static final double OVERHEAD = 60;

  private final Craft.Voyage voyage;
  private final AgeRuns runs;
  private final int stages;
  private final double[] rows;

  /** Whether its densities may be negative, as those of a disturbed copy may. */
  private final boolean signed;

  /** Where the next run begins, if none is under way and not at the model's start. */
  private @Nullable Census resting;

  private AgeRuns.@Nullable Run run;
  private @Nullable Stride latest;
  private double end;
  private double time;

  AgeFlight(Craft.Voyage voyage) {
    this(voyage, new AgeRuns(voyage.equations()), null, false);
  }

  private AgeFlight(Craft.Voyage voyage, AgeRuns runs, @Nullable Census first, boolean signed) {
    this.voyage = voyage;
    this.runs = runs;
    this.signed = signed;
    stages = voyage.craft().view.stages();
    rows = new double[Trace.ROWS * voyage.craft().view.width()];
    resting = first;
    time = first == null ? voyage.start() : first.time();
  }

  @Override
  public double time() {
    return time;
  }

  @Override
  public boolean advance(double to, double limit, @Nullable Trace trace) {
    if (run != null && to > end && voyage.endFor(to) > end) {
      change(UnaryOperator.identity());
    }
    AgeRuns.Run going = run == null ? begin(to) : run;
    long before = going.work();
    double most = before + Math.max(0, limit - voyage.budget().spent()) * STEPS;
    going.follow(time, Math.min(to, end), (long) most, stride -> take(stride, trace));
    voyage.budget().spend((going.work() - before) / STEPS);
    return to <= end && (going.work() < (long) most || time >= to);
  }

  private AgeRuns.Run begin(double to) {
    end = voyage.endFor(to);
    double tolerance = voyage.craft().tolerance;
    run =
        resting == null
            ? runs.fromStart(end, tolerance, voyage.monitor())
            : runs.from(resting, end, tolerance, signed, voyage.monitor());
    return run;
  }

  private void take(Stride stride, @Nullable Trace trace) {
    latest = stride;
    time = stride.end();
    voyage.budget().spend(OVERHEAD / STEPS);
    for (int i = 0; trace != null && i < Trace.ROWS; i++) {
      double[] row = stride.at(stride.begin() + (time - stride.begin()) * i / (Trace.ROWS - 1));
      System.arraycopy(row, 0, rows, i * row.length, row.length);
    }
    if (trace != null) {
      trace.add(stride.begin(), time, rows);
    }
  }

  /** The columns at the end of the last step. */
  double[] row() {
    return requireNonNull(latest).at(time);
  }

  Census census() {
    if (run == null && resting != null) {
      return resting;
    }
    return (run == null ? begin(time + lifeSpan()) : run).censusAt(time);
  }

  private double lifeSpan() {
    return new Landmarks(voyage.equations()).span();
  }

  void change(UnaryOperator<Census> change) {
    resting = change.apply(census());
    run = null;
  }

  @Override
  public void scale(double[] factors) {
    change(now -> scaled(now, factors, stages));
  }

  static Census scaled(Census census, double[] factors, int stages) {
    List<Double> states =
        IntStream.range(0, census.states().size())
            .mapToObj(i -> census.states().get(i) * (i < stages ? factors[i] : 1))
            .toList();
    return new Census(census.time(), states, census.densities())
        .with((p, density) -> density.times(factors[stages + p]));
  }

  /** A population that is seeded must be absent. Its founders are all young. */
  @Override
  public void seed(double[] amounts) {
    Census now = census();
    List<Double> states =
        IntStream.range(0, now.states().size())
            .mapToObj(i -> now.states().get(i) + (i < stages ? amounts[i] : 0))
            .toList();
    double oldest = 1e-3 * Math.min(lifeSpan(), time - voyage.start());
    change(
        unused ->
            new Census(now.time(), states, now.densities())
                .with(
                    (p, own) ->
                        amounts[stages + p] == 0
                            ? own
                            : Density.flat(oldest, amounts[stages + p] / oldest)));
  }

  @Override
  public Flight fork() {
    return new AgeFlight(voyage, runs, census(), signed);
  }

  @Override
  public Pair pair() {
    Census now = census();
    return new AgePair(
        new AgeFlight(voyage, runs, now, signed),
        new AgeFlight(voyage.muted(), runs, now, true),
        stages);
  }
}
