package org.popdyn.engine.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.age.AgeRuns;
import org.popdyn.engine.age.Census;
import org.popdyn.engine.delay.DelayProblem;
import org.popdyn.engine.delay.DelaySolver;
import org.popdyn.engine.delay.StepTimes;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.trajectory.TrajectorySink;

/** Runs of a model in continuous time from its start, each giving the rows of its last part. */
public final class LongRun {
  private static final double TOLERANCE = 1e-10;
  private static final double INTEGRAL_TOLERANCE = 1e-8;

  /** That of a run with continuous age. */
  public static final double AGE_TOLERANCE = 1e-7;

  private static final int ROWS_IN_A_STEP = 6;

  /** The steps that the usual effort allows to one run. */
  private static final double STEPS = 100_000;

  /** The same with continuous age, in steps of one cell of cohorts. */
  private static final double AGE_STEPS = 1_000_000;

  private static final long MOST_AGE_STEPS = 4_000_000;

  /** The plain steps that one with an integral counts for. */
  private static final double INTEGRAL_COST = 8;

  /** The work after which a trial of the unit of time is given up. */
  private static final int PILOT_ROWS = 10_000;

  private static final long PILOT_AGE_STEPS = 50_000;

  /** The memory for the rows of one run. */
  private static final long MOST_NUMBERS = 25_000_000;

  private final Equations equations;
  private final @Nullable DelayProblem problem;
  private final @Nullable AgeRuns ages;
  private final Runnable pulse;
  private Quiet quiet;
  private long steps;
  private boolean cutShort;

  /** 0 without integrals in the rates, 1 with, and 2 if they are nested. */
  private final int depth;

  private final double tolerance;

  /** With continuous age, where the runs begin if not at the model's start, and where one ended. */
  private final @Nullable Census first;

  private @Nullable Census latest;

  public LongRun(Equations equations, Runnable pulse) {
    this(equations, null, pulse);
  }

  /** Runs of a model with continuous age may begin with a census at the time of its start. */
  public LongRun(Equations equations, @Nullable Census first, Runnable pulse) {
    this.first = first;
    this.equations = equations;
    this.pulse = pulse;
    quiet = new Quiet(pulse);
    ages = equations.kind() == ModelKind.AGE ? new AgeRuns(equations) : null;
    problem = ages != null ? null : DelaySolver.prepare(equations);
    depth =
        Term.withIntegrands(equations.updates()).stream()
            .filter(part -> part.op() == Op.INTEGRAL)
            .mapToInt(part -> part.hasFreeVariables() ? 2 : 1)
            .max()
            .orElse(0);
    tolerance = problem == null ? AGE_TOLERANCE : depth > 0 ? INTEGRAL_TOLERANCE : TOLERANCE;
  }

  /** The states without the tallies, and the outputs, from about one time up to another. */
  public Samples rows(double from, double to) {
    if (ages != null) {
      AgeRuns.Run run = goingOn(ages, from, to);
      Samples rows = rows(run, from, to);
      cutShort = run.work() >= MOST_AGE_STEPS;
      latest = cutShort ? latest : run.censusAt(to);
      steps += run.work();
      return rows;
    }
    quiet = new Quiet(pulse);
    Rows rows = new Rows();
    int stages = equations.stageCount();
    TrajectorySink sink =
        (time, states, outputs) -> {
          double[] row = Arrays.copyOf(states, stages + outputs.length);
          System.arraycopy(outputs, 0, row, stages, outputs.length);
          rows.add(time, row);
        };
    steps =
        Objects.requireNonNull(problem)
            .solve(new StepTimes(from, to), tolerance, sink, quiet)
            .acceptedSteps();
    return new Samples(rows.times, rows.values);
  }

  /**
   * A span that is quickly run from the start: the unit of time, or less if the model is too fast
   * for that. It is never less than the model's memory.
   */
  double unit() {
    Landmarks landmarks = new Landmarks(equations);
    double start = landmarks.start();
    double span = 1;
    if (landmarks.memory() >= span) {
      return landmarks.memory();
    }
    double[] reached = {start};
    int[] count = {0};
    DoubleConsumer step =
        time -> {
          reached[0] = time;
          if (++count[0] > PILOT_ROWS) {
            throw tooFast(time);
          }
        };
    try {
      if (ages != null) {
        goingOn(ages, start, start + span)
            .follow(start, start + span, PILOT_AGE_STEPS, stride -> step.accept(stride.end()));
      } else {
        Objects.requireNonNull(problem)
            .solve(
                new StepTimes(start, start + span),
                tolerance,
                (time, states, outputs) -> step.accept(time),
                Monitor.silent(pulse));
      }
    } catch (RunFailedException ended) {
      // The run itself will tell of any fault.
      pulse.run();
    }
    double covered = reached[0] - start;
    return covered > 0 && covered < 0.9 * span ? Math.max(landmarks.memory(), covered / 8) : span;
  }

  private AgeRuns.Run goingOn(AgeRuns runs, double from, double to) {
    Census known = latest != null && latest.time() <= from + 1e-12 * (to - from) ? latest : first;
    return known == null
        ? runs.fromStart(to, tolerance, quiet)
        : runs.from(known, to, tolerance, false, quiet);
  }

  /**
   * The census of a model with continuous age, at the first time after the last run that is a whole
   * number of periods from a given one.
   */
  public Census census(double time, double period) {
    Census known = Objects.requireNonNull(latest);
    double then = time + period * (Math.floor((known.time() - time) / period + 1e-6) + 1);
    return goingOn(Objects.requireNonNull(ages), known.time(), then + period / 100).censusAt(then);
  }

  /** The rows of any run of a model with continuous age, as far as it gets with much work. */
  public static Samples rows(AgeRuns.Run run, double from, double to) {
    Rows rows = new Rows();
    run.follow(
        from,
        to,
        MOST_AGE_STEPS,
        stride -> {
          double begin = Math.max(from, stride.begin());
          int first = rows.times.isEmpty() || !stride.beginsSmoothly() ? 0 : 1;
          for (int i = first; i <= ROWS_IN_A_STEP; i++) {
            double time =
                i == ROWS_IN_A_STEP
                    ? stride.end()
                    : begin + (stride.end() - begin) * i / ROWS_IN_A_STEP;
            rows.add(time, stride.at(time));
          }
        });
    return new Samples(rows.times, rows.values);
  }

  /** The rows between two times, or an error if that takes too much work. */
  Samples allRows(double from, double to) {
    Samples rows = rows(from, to);
    if (cutShort) {
      throw tooFast(rows.size() == 0 ? from : rows.last());
    }
    return rows;
  }

  private static RunFailedException tooFast(double time) {
    return new RunFailedException(
        "By time "
            + Numbers.brief(time)
            + " the model changes so fast beside the length of its run that it cannot be followed further.");
  }

  private static final class Rows {
    final List<Double> times = new ArrayList<>();
    final List<double[]> values = new ArrayList<>();

    void add(double time, double[] row) {
      if ((long) values.size() * (row.length + 8) > MOST_NUMBERS) {
        throw tooFast(time);
      }
      times.add(time);
      values.add(row);
    }
  }

  /** The share of the usual effort that it took to reach the end of the last run. */
  double effort() {
    double size = Math.max(1, (equations.states().size() + equations.outputs().size()) / 20.0);
    return steps * size * Math.pow(INTEGRAL_COST, depth) / (problem == null ? AGE_STEPS : STEPS);
  }

  /** The relative differences between rows that mean nothing. */
  double noise() {
    return 100 * tolerance;
  }

  /** Those of the last run. */
  List<String> warnings() {
    return quiet.warnings();
  }
}
