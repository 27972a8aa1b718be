package org.popdyn.engine.run;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.age.AgeSolver;
import org.popdyn.engine.delay.Family;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Variants;
import org.popdyn.engine.matrix.Projection;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.trajectory.OutputTimes;
import org.popdyn.engine.trajectory.Start;
import org.popdyn.engine.trajectory.TrajectorySink;

/**
 * One model text of any kind, to be run with many sets of parameter values. A run gives the numbers
 * that the kind's own solver gives for the text with those values typed in, but the text is read
 * once and its compiled code is used again. Safe to share between threads.
 */
public final class Runs {
  /** A time within this share of a step from a census is that census. */
  private static final double NEAR = 1e-6;

  private final Variants variants;
  private final Equations equations;
  private final Family family = new Family();

  private Runs(Variants variants) {
    this.variants = variants;
    equations = variants.with(Map.of());
  }

  /**
   * Prepares the first usable member, which must be model text. Stages without any starting value
   * start at 1, with a warning.
   */
  public static Runs of(Model model, Monitor monitor) {
    return new Runs(model.variants(Projection.started((EquationMember) model.typical(), monitor)));
  }

  /** The equations with the text's own values. */
  public Equations equations() {
    return equations;
  }

  /**
   * The equations with other values for some parameters.
   *
   * @throws BadInputException if the text refuses them, as by a require line or a negative delay
   */
  public Equations with(Map<String, Double> values) {
    return variants.with(values);
  }

  public Allowed allowed() {
    return new Allowed(variants);
  }

  /** The names of the states and then of the outputs, among which are an age model's sizes. */
  public List<String> columns() {
    return Stream.concat(equations.stateNames().stream(), equations.outputNames().stream())
        .toList();
  }

  /** The columns' values, with a row for each time. An output that is undefined is NaN. */
  public double[][] table(
      Map<String, Double> values, OutputTimes times, double tolerance, Monitor monitor) {
    double[][] rows = new double[times.count()][];
    int[] next = {0};
    TrajectorySink sink =
        (time, states, outputs) -> {
          double[] row = Arrays.copyOf(states, states.length + outputs.length);
          System.arraycopy(outputs, 0, row, states.length, outputs.length);
          rows[next[0]++] = row;
        };
    run(with(values), family, times, tolerance, sink, monitor);
    return rows;
  }

  /**
   * Gives a row for each time. The tolerance is that of the kind's solver, if it has one.
   *
   * @throws BadInputException if a time is before the start, or is no census of a model in steps
   */
  public static void run(
      Equations equations,
      OutputTimes times,
      double tolerance,
      TrajectorySink sink,
      Monitor monitor) {
    run(equations, new Family(), times, tolerance, sink, monitor);
  }

  /** The same for one of many runs of a text, whose differential equations share their code. */
  public static void run(
      Equations equations,
      Family family,
      OutputTimes times,
      double tolerance,
      TrajectorySink sink,
      Monitor monitor) {
    double start = Start.timeOf(equations);
    if (equations.kind().movesInSteps()) {
      project(equations, start, times, sink, monitor);
    } else if (times.time(0) < start) {
      throw early(times.time(0), start);
    } else if (equations.kind() == ModelKind.AGE) {
      AgeSolver.solve(equations, times, tolerance, sink, monitor);
    } else {
      family.prepare(equations).solve(times, tolerance, sink, monitor);
    }
  }

  /** Whether a model that moves in steps from this start has a census at a time. */
  private static boolean isCensus(double time, double start) {
    return Math.abs(time - start - Math.rint(time - start)) <= NEAR;
  }

  /** Refuses times at which a model that moves in steps from this start has no census. */
  public static void requireCensuses(OutputTimes times, double start) {
    if (times.time(0) < start - NEAR) {
      throw early(times.time(0), start);
    }
    for (int row = 0; row < times.count(); row++) {
      if (!isCensus(times.time(row), start) || times.time(row) - start > Integer.MAX_VALUE) {
        throw new BadInputException(
            "The model moves in whole steps from time "
                + Numbers.brief(start)
                + ", so it has no census at time "
                + Numbers.exact(times.time(row))
                + ".");
      }
    }
  }

  private static void project(
      Equations equations, double start, OutputTimes times, TrajectorySink sink, Monitor monitor) {
    requireCensuses(times, start);
    int[] next = {0};
    TrajectorySink wanted =
        (time, states, outputs) -> {
          while (next[0] < times.count() && times.time(next[0]) < time + 0.5) {
            sink.accept(times.time(next[0]++), states, outputs);
          }
        };
    Projection.run(equations, (int) Math.round(times.last() - start), wanted, monitor);
  }

  private static BadInputException early(double time, double start) {
    return new BadInputException(
        "The time "
            + Numbers.brief(time)
            + " is before the model's start, at "
            + Numbers.brief(start)
            + ".");
  }
}
