package org.popdyn.engine.sensitivity;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.measure.Measure;
import org.popdyn.engine.measure.Quiet;
import org.popdyn.engine.measure.Reading;
import org.popdyn.engine.parallel.Parallel;

/** The measure at the points of a design, which come in groups, with an account of failures. */
public final class Trials {
  private static final long MOST_RUNS = 20_000_000;

  /** So many groups are run first and looked at closely, so that a failing study ends soon. */
  private static final int PILOT = 32;

  /** How many samples failed or warned, with a sentence on the first of each. */
  private record Notes(int failed, String failure, int warned, String warning) {
    static final Notes NONE = new Notes(0, "", 0, "");

    Notes then(Notes later) {
      return later.equals(NONE)
          ? this
          : new Notes(
              failed + later.failed,
              failed > 0 ? failure : later.failure,
              warned + later.warned,
              warned > 0 ? warning : later.warning);
    }
  }

  private final Study study;
  private final IntFunction<double[][]> design;
  private final int each;
  private final double[][] values;
  private final List<String> usual;
  private Notes notes = Notes.NONE;

  /**
   * Runs the model at every point.
   *
   * @param each the points in a group
   * @param design gives a group's points, the same at every call
   * @throws RunFailedException if the model fails at any, unless the study allows for that
   */
  Trials(Study study, int groups, int each, IntFunction<double[][]> design, Monitor monitor) {
    requireFew(groups, each);
    this.study = study;
    this.design = design;
    this.each = each;
    values = new double[groups][];
    Quiet own = Quiet.at(monitor, 0);
    study.measure().reviewed(Map.of(), own);
    usual = own.warnings();
    run(0, Math.min(PILOT, groups), monitor);
    run(Math.min(PILOT, groups), groups, monitor);
    report(monitor);
  }

  static void requireFew(int groups, int each) {
    if ((long) groups * each > MOST_RUNS) {
      throw new BadInputException(
          "This would take "
              + (long) groups * each
              + " runs of the model, and the limit is 20 million. Choose fewer samples or parameters.");
    }
  }

  private void run(int from, int to, Monitor monitor) {
    if (from == to) {
      return;
    }
    Monitor part = new Quiet(monitor, (double) from / values.length, (double) to / values.length);
    for (Notes more :
        Parallel.map(to - from, study.threads(), part, (i, task) -> runGroup(from + i, task))) {
      notes = notes.then(more);
    }
    if (notes.failed > 0 && study.standIn().isEmpty() && !study.omitsFailures()) {
      throw new RunFailedException(
          "The model fails at %s of %s%s samples, and leaving those out would bias the results. Narrow the ranges, or say what to do with samples that fail (failed). %s"
              .formatted(
                  notes.failed,
                  to < values.length ? "the first " : "the ",
                  to * each,
                  notes.failure));
    }
  }

  private Notes runGroup(int group, Monitor task) {
    double[][] points = design.apply(group);
    double[] results = new double[each];
    Notes found = Notes.NONE;
    for (int i = 0; i < each; i++) {
      Map<String, Double> place = study.factors().named(points[i]);
      Quiet quiet = Quiet.at(task, (double) i / each);
      Measure measure = group < PILOT && i == 0 ? study.measure()::reviewed : study.measure();
      Reading reading = measure.at(place, quiet);
      results[i] = reading.value();
      Optional<String> warning =
          quiet.warnings().stream().filter(given -> !usual.contains(given)).findFirst();
      if (reading.failed()) {
        found = found.then(new Notes(1, example(place, reading.failure()), 0, ""));
      } else if (warning.isPresent()) {
        found = found.then(new Notes(0, "", 1, example(place, warning.get())));
      }
    }
    values[group] = results;
    return found;
  }

  private static String example(Map<String, Double> place, @Nullable String message) {
    return "The first is at " + Reading.place(place) + ": " + message;
  }

  private void report(Monitor monitor) {
    if (notes.failed == runs()) {
      throw new RunFailedException("The model fails at every sample. " + notes.failure);
    }
    if (notes.failed > 0) {
      monitor.warn(caveat() + " " + notes.failure);
    }
    if (notes.warned > 0) {
      monitor.warn(
          "At least %s of the %s samples gave a warning, and count as they are. %s"
              .formatted(notes.warned, runs(), notes.warning));
    }
  }

  /** What failures have done to the results; null if there were none. */
  public @Nullable String caveat() {
    if (notes.failed == 0) {
      return null;
    }
    return "The model fails at %s of the %s samples. ".formatted(notes.failed, runs())
        + (study.standIn().isPresent()
            ? "They count as " + Numbers.brief(study.standIn().getAsDouble()) + "."
            : "They are left out, so the results are biased: they understate the parameters that make it fail.");
  }

  public int groups() {
    return values.length;
  }

  public int runs() {
    return values.length * each;
  }

  public int failed() {
    return notes.failed;
  }

  /** The parameters' values at each point of a group. */
  public double[][] points(int group) {
    return design.apply(group);
  }

  /** The measure at one point of a group; NaN if the model fails there. */
  public double found(int group, int point) {
    return values[group][point];
  }

  /** The same with the study's stand-in for a failure. */
  double counted(int group, int point) {
    double value = values[group][point];
    return Double.isNaN(value) ? study.standIn().orElse(Double.NaN) : value;
  }
}
