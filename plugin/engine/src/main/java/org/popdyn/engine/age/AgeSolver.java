package org.popdyn.engine.age;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Numbers;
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

  /** Rows are kept until they are known to be good. Beyond so many numbers they are made again. */
  private static final int MOST_KEPT = 1 << 19;

  private static final double[] NO_AGES = {};

  /**
   * What a run achieved, and what it cost over all passes.
   *
   * @param error the estimated relative error of the worst result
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

  /** Solves the model, and gives the densities at some ages, in rising order, as well. */
  public Report solve(double tolerance, Sink sink, double[] ages, DensitySink densities) {
    double tightest = 30 * Accuracy.TIGHTEST;
    double local = Math.max(Math.min(tolerance, 1e-3), tightest);
    double previous = Double.POSITIVE_INFINITY;
    for (int pass = 1; ; pass++) {
      Remarks remarks = new Remarks(monitor);
      List<double[]> kept = new ArrayList<>();
      Comparison runs = new Comparison(system, Accuracy.of(local), times.last(), ages, remarks);
      boolean keeps = (long) runs.width() * times.count() <= MOST_KEPT;
      pass(runs, (time, row) -> kept.add(row.clone()), keeps);
      boolean stalls = runs.error > previous / 2 && runs.error < 1e-3;
      if (runs.error <= tolerance || local <= tightest || stalls || pass == MOST_PASSES) {
        remarks.release();
        Rows rows = writer(sink, ages, densities);
        for (int row = 0; row < kept.size(); row++) {
          rows.accept(times.time(row), kept.get(row));
        }
        if (!keeps) {
          pass(
              new Comparison(system, Accuracy.of(local), times.last(), ages, new Remarks(monitor)),
              rows,
              true);
        }
        warnIfMissed(runs, tolerance);
        return new Report(runs.error, steps, attempts, mostCells);
      }
      previous = runs.error;
      local = Math.max(tightest, local * Math.max(1e-4, 0.1 * tolerance / runs.error));
    }
  }

  private interface Rows {
    void accept(double time, double[] row);
  }

  private void pass(Comparison runs, Rows rows, boolean wanted) {
    double[] row = new double[runs.width()];
    for (int i = 0; i < times.count(); i++) {
      runs.row(times.time(i), row);
      if (wanted) {
        rows.accept(times.time(i), row);
      }
    }
    for (AgeRun run : List.of(runs.fine, runs.coarse)) {
      steps += run.stepper.taken;
      attempts += run.stepper.attempts;
      mostCells = Math.max(mostCells, run.mostCells);
    }
  }

  private Rows writer(Sink sink, double[] ages, DensitySink densities) {
    int first = system.states + system.outputs.size();
    double[] shown = new double[first + 1];
    double[] atAge = new double[system.populations.size()];
    Recorder recorder =
        new Recorder(
            system.equations.outputNames(),
            (time, states, outputs) ->
                System.arraycopy(shown, system.states, outputs, 0, outputs.length),
            (time, states, outputs) -> sink.accept(time, states, outputs, shown[first]),
            monitor);
    return (time, row) -> {
      System.arraycopy(row, 0, shown, 0, shown.length);
      recorder.record(time, Arrays.copyOf(row, system.states));
      for (int i = 0; i < ages.length; i++) {
        for (int p = 0; p < atAge.length; p++) {
          atAge[p] = row[first + 1 + p * ages.length + i];
        }
        densities.accept(time, ages[i], atAge);
      }
    };
  }

  private void warnIfMissed(Comparison runs, double tolerance) {
    if (runs.error > tolerance && runs.worst.isEmpty()) {
      monitor.warn(
          "The tolerance of "
              + Numbers.brief(tolerance)
              + " could not be met: at every age and time, rounding may cause errors of "
              + Numbers.brief(runs.error)
              + ".");
    } else if (runs.error > tolerance) {
      monitor.warn(
          "The tolerance of "
              + Numbers.brief(tolerance)
              + " could not be met: "
              + runs.worst
              + " may be wrong by a share of "
              + Numbers.brief(
                  new BigDecimal(runs.error, new MathContext(2, RoundingMode.UP)).doubleValue())
              + ". The column estimated_error shows how long the results hold. The model may magnify small errors, as it does near a threshold or in chaos: end the run earlier, or loosen the tolerance.");
    }
  }
}
