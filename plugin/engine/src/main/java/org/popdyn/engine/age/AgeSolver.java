package org.popdyn.engine.age;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.trajectory.OutputTimes;
import org.popdyn.engine.trajectory.Recorder;
import org.popdyn.engine.trajectory.TrajectorySink;

/**
 * Solves models with continuous age, with order 6 to 10.
 *
 * <p>The tolerance bounds the relative error of the results themselves, not that of a step: two
 * runs of different accuracy must agree within it at every output time, and the finer is returned.
 * If they do not, both are repeated more finely. Where that does not help, a warning gives the
 * estimated error and its place. A density is measured against the highest at its time.
 *
 * <p>With a last age, the work grows in proportion to the time span, and the memory not at all.
 */
public final class AgeSolver {
  private static final int MOST_PASSES = 4;

  /** The range of the coarser run's local tolerance. */
  private static final double LOOSEST = 1e-3;

  private static final double TIGHTEST = Accuracy.FINER * Accuracy.TIGHTEST;

  /** Rows are kept until they are known to be good. Beyond so many numbers they are made again. */
  private static final int MOST_KEPT = 1 << 20;

  private static final double[] NO_AGES = {};

  /**
   * What a run achieved, and what it cost over all passes.
   *
   * @param error the estimated relative error of the worst state or output
   * @param mostCells the most cells that a population has had, which is what memory depends on
   */
  public record Report(double error, long steps, long attempts, int mostCells) {}

  private final AgeSystem system;
  private final OutputTimes times;
  private final Monitor monitor;
  private long steps;
  private long attempts;
  private int mostCells;

  /**
   * Prepares to give rows at these times, none of which is before the model's start.
   *
   * @throws BadInputException if the model is of another kind, or has no sound start
   */
  public AgeSolver(Equations equations, OutputTimes times, Monitor monitor) {
    if (equations.kind() != ModelKind.AGE) {
      throw new BadInputException("The model is " + equations.kind().phrase() + ", without ages.");
    }
    equations.warnings().forEach(monitor::warn);
    system = new AgeSystem(equations);
    this.times = times;
    this.monitor = monitor;
  }

  /** Solves a model for its states and outputs alone. */
  public static Report solve(
      Equations equations,
      OutputTimes times,
      double tolerance,
      TrajectorySink sink,
      Monitor monitor) {
    Sink rows = (time, states, outputs, error) -> sink.accept(time, states, outputs);
    return new AgeSolver(equations, times, monitor)
        .solve(tolerance, rows, NO_AGES, (time, age, densities) -> {});
  }

  /** Takes the rows of a trajectory. */
  public interface Sink {
    /** As {@link TrajectorySink}, with the estimated relative error of the worst result so far. */
    void accept(double time, double[] states, double[] outputs, double error);
  }

  /** The highest of the populations' last ages; infinite if one has none. */
  public double lastAge() {
    return system.populations.stream().mapToDouble(each -> each.lastAge).max().orElse(0);
  }

  /**
   * The oldest age that is worth showing: the last, or without one the age that all but 1 in 10,000
   * stay below at every output time, by a rough run.
   */
  public double oldestAge() {
    if (Double.isFinite(lastAge())) {
      return lastAge();
    }
    AgeRun run = new AgeRun(system, Accuracy.of(1e-5), times.last(), new Remarks(monitor));
    double oldest = 0;
    for (int row = 0; row < times.count(); row++) {
      run.moveTo(times.time(row));
      for (int p = 0; p < system.populations.size(); p++) {
        double own = system.populations.get(p).lastAge;
        oldest = Math.max(oldest, Double.isFinite(own) ? own : run.oldest(p));
      }
    }
    return oldest > 0 ? oldest : 1;
  }

  /** Some rising ages, with more between them where the death rate by age is too steep for them. */
  public double[] withSteepAges(double[] ages) {
    double[] finer = ages;
    for (Vitals vitals : system.populations) {
      double top = Math.min(vitals.lastAge, ages[ages.length - 1]);
      finer = SteepAges.refine(finer, Mesh.baselineOf(vitals, system.newPlace(), top));
    }
    return finer;
  }

  /**
   * Solves the model, and gives the densities at some ages, in rising order, as well. These may
   * take further passes, but never change the trajectory.
   */
  public Report solve(double tolerance, Sink sink, double[] ages, DensitySink densities) {
    Pass first = new Pass(Math.max(Math.min(tolerance, LOOSEST), TIGHTEST), ages);
    Pass good = refine(first, runs -> runs.ofColumns, tolerance);
    good.remarks.release();
    good.write(trajectoryWriter(sink));
    good.runs.ofColumns.warnIfAbove(tolerance, monitor);
    if (ages.length > 0) {
      Pass dense = refine(good, runs -> runs.ofDensities, tolerance);
      dense.write(densityWriter(ages, densities));
      if (good.runs.ofColumns.error <= tolerance) {
        dense.runs.ofDensities.warnIfAbove(tolerance, monitor);
      }
    }
    return new Report(good.runs.ofColumns.error, steps, attempts, mostCells);
  }

  /** The first pass whose estimate meets the tolerance, or after which none would. */
  private Pass refine(Pass first, Function<Comparison, Estimate> estimate, double tolerance) {
    Pass pass = first;
    double previous = Double.POSITIVE_INFINITY;
    for (int count = 1; count < MOST_PASSES && pass.local > TIGHTEST; count++) {
      double error = estimate.apply(pass.runs).error;
      if (error <= tolerance || (error > previous / 2 && error < LOOSEST)) {
        break;
      }
      previous = error;
      double factor = Math.max(1e-4, 0.1 * tolerance / error);
      pass = new Pass(Math.max(TIGHTEST, pass.local * factor), pass.ages);
    }
    return pass;
  }

  private interface Rows {
    void accept(double time, double[] row);
  }

  /** Two runs to the end, at one local tolerance. */
  private final class Pass {
    final double local;
    final double[] ages;
    final Remarks remarks = new Remarks(monitor);
    final List<double[]> kept = new ArrayList<>();
    final Comparison runs;

    Pass(double local, double[] ages) {
      this.local = local;
      this.ages = ages;
      runs =
          run(
              remarks,
              (time, row) -> {
                if ((long) row.length * times.count() <= MOST_KEPT) {
                  kept.add(row.clone());
                }
              });
    }

    void write(Rows rows) {
      if (kept.isEmpty()) {
        run(new Remarks(monitor), rows);
      }
      for (int row = 0; row < kept.size(); row++) {
        rows.accept(times.time(row), kept.get(row));
      }
    }

    private Comparison run(Monitor listener, Rows rows) {
      Comparison both = new Comparison(system, Accuracy.of(local), times.last(), ages, listener);
      double[] row = new double[both.width()];
      for (int i = 0; i < times.count(); i++) {
        listener.progress(0);
        both.row(times.time(i), row);
        rows.accept(times.time(i), row);
      }
      for (AgeRun run : List.of(both.fine, both.coarse)) {
        steps += run.stepper.taken;
        attempts += run.stepper.attempts;
        mostCells = Math.max(mostCells, run.mostCells);
      }
      return both;
    }
  }

  private Rows trajectoryWriter(Sink sink) {
    double[] shown = new double[system.states + system.outputs.size() + 1];
    Recorder recorder =
        new Recorder(
            system.equations.outputNames(),
            (time, states, outputs) ->
                System.arraycopy(shown, system.states, outputs, 0, outputs.length),
            (time, states, outputs) -> sink.accept(time, states, outputs, shown[shown.length - 1]),
            monitor);
    return (time, row) -> {
      System.arraycopy(row, 0, shown, 0, shown.length);
      recorder.record(time, Arrays.copyOf(row, system.states));
    };
  }

  private Rows densityWriter(double[] ages, DensitySink densities) {
    double[] atAge = new double[system.populations.size()];
    return (time, row) -> {
      int first = row.length - atAge.length * ages.length;
      for (int i = 0; i < ages.length; i++) {
        for (int p = 0; p < atAge.length; p++) {
          atAge[p] = row[first + p * ages.length + i];
        }
        densities.accept(time, ages[i], atAge);
      }
    };
  }
}
