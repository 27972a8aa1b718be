package org.popdyn.engine.age.leslie;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.age.AgeSolver;
import org.popdyn.engine.age.linear.Demography;
import org.popdyn.engine.age.linear.Simplifier;
import org.popdyn.engine.age.linear.StableAges;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Terms;
import org.popdyn.engine.trajectory.OutputTimes;

/**
 * A rough run of the age model itself, with bounded work. If it fails or takes too long, it holds
 * the earlier times only, or none.
 */
final class Reference {
  static final int GENERATIONS = 4;
  private static final double TOLERANCE = 2e-3;
  private static final int MOST_TRIES = 3;

  /** Steps are counted, not seconds, so that every computer chooses the same classes. */
  private static final int MOST_STEPS = 3000;

  /** A rate that tangles the age with the time or a size makes each step far dearer. */
  private static final int MOST_TANGLED_STEPS = 200;

  /** The values of the model's totals at a time. */
  record Row(double time, List<Double> totals) {}

  private final List<Row> rows = new ArrayList<>();
  private String fault = "";

  /** Runs a model to some rising times, of which the first is its start. */
  Reference(Equations equations, double[] times, Runnable pulse) {
    Equations shown = showingTotals(equations);
    int most = isTangled(equations) ? MOST_TANGLED_STEPS : MOST_STEPS;
    int count = times.length;
    for (int tries = 1; count > 0; tries++) {
      Budget budget = new Budget(most, pulse);
      if (solve(shown, OutputTimes.of(count, row -> times[row]), budget)) {
        return;
      }
      rows.clear();
      double share = budget.reached < 1 && budget.left >= 0 ? 0.9 : 0.5;
      int fewer = tries < MOST_TRIES ? (int) ((count - 1) * share * budget.reached) : 0;
      count = count == 1 ? 0 : 1 + fewer;
    }
  }

  /** The time that some generations of the slowest population take; NaN if none is known. */
  static double span(Equations equations, Runnable pulse) {
    return GENERATIONS
        * IntStream.range(0, equations.ages().populations().size())
            .mapToDouble(p -> generation(equations, p, pulse))
            .filter(Double::isFinite)
            .max()
            .orElse(Double.NaN);
  }

  private static double generation(Equations equations, int population, Runnable pulse) {
    try {
      Demography own = StableAges.demography(equations, population, pulse);
      return own.cohortGenerationTime().isDefined()
          ? own.cohortGenerationTime().value()
          : own.lastAge() / 2;
    } catch (BadInputException noneAtZeroDensity) {
      return Double.NaN;
    }
  }

  private static boolean isTangled(Equations equations) {
    Simplifier simple = new Simplifier(new Terms());
    return equations.ages().ratesAndWeights().stream()
        .flatMap(rate -> Product.of(rate, simple).stream())
        .anyMatch(part -> Product.moves(part.shape()));
  }

  List<Row> rows() {
    return rows;
  }

  /** Why there are fewer rows than times, as a sentence. */
  String fault() {
    return fault;
  }

  private boolean solve(Equations equations, OutputTimes times, Budget budget) {
    try {
      AgeSolver.Report report =
          AgeSolver.solve(
              equations,
              times,
              TOLERANCE,
              (time, states, totals) ->
                  rows.add(new Row(time, Arrays.stream(totals).boxed().toList())),
              budget);
      if (report.error() <= 2 * TOLERANCE) {
        return true;
      }
      fault = "The model magnifies the smallest errors.";
    } catch (BadInputException | RunFailedException failure) {
      fault = fault.isEmpty() ? String.valueOf(failure.getMessage()) : fault;
    }
    return false;
  }

  /** The model with its totals as outputs. Its events can change nothing but tallies. */
  private static Equations showingTotals(Equations model) {
    Terms terms = new Terms();
    List<Equations.Output> totals =
        IntStream.range(0, model.ages().totals().size())
            .mapToObj(
                k -> new Equations.Output("total " + k, terms.state(model.states().size() + k)))
            .toList();
    return model.with(
        model.start(),
        model.states(),
        model.updates(),
        totals,
        List.of(),
        model.tallies(),
        model.ages());
  }

  private static final class Budget implements Monitor {
    private final Runnable pulse;
    private int left;
    private double reached;

    Budget(int steps, Runnable pulse) {
      left = steps;
      this.pulse = pulse;
    }

    @Override
    public void progress(double fraction) {
      pulse.run();
      reached = fraction > reached ? fraction : reached;
      if (--left < 0) {
        throw new RunFailedException("The model takes too long to solve.");
      }
    }

    @Override
    public void warn(String message) {
      // The user did not ask for this run.
    }
  }
}
