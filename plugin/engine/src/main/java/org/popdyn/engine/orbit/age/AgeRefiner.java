package org.popdyn.engine.orbit.age;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.age.Census;
import org.popdyn.engine.age.Density;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.orbit.Extent;
import org.popdyn.engine.orbit.Forcing;
import org.popdyn.engine.orbit.LongRun;
import org.popdyn.engine.orbit.Refiner;
import org.popdyn.engine.orbit.Samples;
import org.popdyn.engine.orbit.Stages;
import org.popdyn.engine.orbit.Unresolved;
import org.popdyn.engine.orbit.Watched;

/** Turns about one period of rows of a model with continuous age into its orbit. */
final class AgeRefiner implements Refiner {
  /** An unforced orbit is cut this far into its rows, which tend to begin at a jump or a peak. */
  private static final double CUT = 0.1371;

  private static final int MOST_TURNS = 16;
  private static final int PLACES = 41;
  private static final double GONE = 1e-5;

  /** A census that has moved by less than this needs no other pieces. */
  private static final double UNMOVED = 1e-3;

  /** A run has left an unstable orbit when it is this far from it. */
  private static final double ASTRAY = 0.02;

  private final Equations equations;
  private final Stages stages;
  private final Turns turns;
  private final Probe probe;
  private @Nullable LongRun longRun;

  AgeRefiner(Equations equations, Stages stages) {
    this.equations = equations;
    this.stages = stages;
    turns = new Turns(equations, stages);
    probe = new Probe(equations);
  }

  @Override
  public double[] probe(double time) {
    return probe.at(time);
  }

  @Override
  public boolean isOrdinary() {
    return false;
  }

  @Override
  public boolean mayHoldAThreshold() {
    return false;
  }

  @Override
  public LongRun fromStart(Runnable pulse) {
    longRun = new LongRun(equations, pulse);
    return longRun;
  }

  @Override
  public Runs from(double[] point, double time) {
    try {
      Census census = Driven.steady(turns, point, time);
      return (from, to) -> LongRun.rows(turns.run(census, to - time, Turns.ROUGH, false), from, to);
    } catch (Unresolved noAges) {
      return (from, to) -> Samples.NONE;
    }
  }

  @Override
  public Candidate find(Samples rows, List<Integer> absent, Forcing forcing, boolean near) {
    double span = rows.last() - rows.first();
    double turn = forcing.period().orElse(span);
    double period = turn * Math.max(1, Math.rint(span / turn));
    double origin = forcing.origin();
    double cut =
        forcing.isPresent()
            ? origin + turn * Math.max(0, Math.ceil((rows.first() - origin) / turn - 1e-9))
            : rows.first() + CUT * period;
    boolean steady = Driven.isPoint(rows);
    Census census =
        near && !steady
            ? Objects.requireNonNull(longRun).census(cut, turn).at(origin)
            : new Driven(turns, rows, period, cut - origin)
                .census(origin, forcing.isPresent() && !steady);
    return closed(without(absent, census), period, forcing);
  }

  private Census without(List<Integer> absent, Census census) {
    List<Double> states = new ArrayList<>(census.states());
    absent.stream()
        .filter(column -> column < equations.stageCount())
        .forEach(state -> states.set(state, 0.0));
    return new Census(census.time(), states, census.densities())
        .with(
            (p, density) ->
                absent.contains(Driven.countColumn(equations, p)) ? Density.EMPTY : density);
  }

  private Candidate closed(Census census, double period, Forcing forcing) {
    boolean free = !forcing.isPresent();
    Section rough = new Section(turns, census, period);
    Shot first = rough.shot(0, census, period);
    Shot found = Shooting.close(first, free);
    List<Integer> gone = gone(first, found);
    if (!gone.isEmpty()) {
      return closed(without(gone, found.census()), found.period, forcing);
    }
    Samples rows = found.rows();
    double[] ranges = ranges(rows);
    if (free && Arrays.stream(ranges).allMatch(Double::isInfinite)) {
      throw new Unresolved(Unresolved.COLLAPSE);
    }
    long laps = free ? 0 : Math.round(period / forcing.period().orElseThrow());
    for (int parts = MOST_TURNS; parts > 1; parts--) {
      if (laps % parts == 0 && repeats(rows, ranges, found.period / parts)) {
        return closed(found.census(), found.period / parts, forcing);
      }
    }
    requirePositive(found);
    boolean moved = Vectors.norm(Vectors.sum(found.x, -1, first.x)) > UNMOVED;
    return new Candidate(
        found.period,
        rows,
        wanted -> {
          Section section = moved ? new Section(turns, renewed(found), found.period) : rough;
          Shot shot =
              moved ? Shooting.close(section.shot(0, found.census(), found.period), free) : found;
          return Solution.orbit(section, shot, forcing, wanted, stages.part(0.4));
        });
  }

  /** The columns of the states and populations of which a search has left only rounding. */
  private List<Integer> gone(Shot first, Shot found) {
    double[] before = first.chart.sizes(first.x);
    double[] after = found.chart.sizes(found.x);
    int states = equations.stageCount();
    return IntStream.range(0, before.length)
        .filter(i -> before[i] > 0.5 && Math.abs(after[i]) < GONE)
        .mapToObj(i -> i < states ? i : Driven.countColumn(equations, i - states))
        .toList();
  }

  /** A census of the orbit with the edges that the solver itself gives it. */
  private Census renewed(Shot shot) {
    return turns.renewed(
        shot.census(),
        shot.period,
        1,
        before ->
            Optional.of(turns.after(before, shot.period, Turns.ROUGH))
                .filter(
                    after -> Vectors.norm(Vectors.sum(shot.chart.of(after), -1, shot.x)) < ASTRAY));
  }

  /** For each column, its swing; infinite if it has none or need not repeat. */
  private double[] ranges(Samples rows) {
    List<Extent> extents = Extent.ofSteps(rows);
    double[] ranges = new double[rows.width()];
    Arrays.fill(ranges, Double.POSITIVE_INFINITY);
    for (int column : Watched.columns(equations)) {
      Extent extent = extents.get(column);
      double range = extent.max() - extent.min();
      ranges[column] = range > 1e-5 * Math.abs(extent.max()) ? range : ranges[column];
    }
    return ranges;
  }

  /** Whether rows are the same after a part of their span, but for the error of reading them. */
  private static boolean repeats(Samples rows, double[] ranges, double part) {
    for (int i = 0; i < PLACES; i++) {
      double time = rows.first() + (rows.last() - rows.first() - part) * (i + 0.382) / PLACES;
      double[] early = rows.at(time);
      double[] late = rows.at(time + part);
      if (IntStream.range(0, ranges.length)
          .anyMatch(c -> Math.abs(early[c] - late[c]) > 1e-5 * ranges[c])) {
        return false;
      }
    }
    return true;
  }

  /** The runs of a search let densities and rates be negative, which those of the model do not. */
  private void requirePositive(Shot shot) {
    Census census = shot.census();
    double[] end;
    try {
      end =
          shot.chart.of(
              turns
                  .run(census, shot.period, shot.tolerance, false)
                  .censusAt(census.time() + shot.period));
    } catch (RunFailedException | BadInputException negative) {
      throw new Unresolved("it leads to an orbit on which a rate is negative");
    }
    if (!(Vectors.largest(shot.chart.sizes(Vectors.sum(end, -1, shot.end))) < 1e-5)) {
      throw new Unresolved("it leads to an orbit with negative densities");
    }
  }
}
