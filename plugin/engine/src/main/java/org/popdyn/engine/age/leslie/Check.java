package org.popdyn.engine.age.leslie;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.matrix.Projection;
import org.popdyn.engine.model.Model;

/** Holds the projection of a converted model against the solver, over the first generations. */
final class Check {
  /** A population that has fallen below this share of its peak is measured against that. */
  private static final double FEW = 0.01;

  private static final int FEWEST_STEPS = 4;
  private static final int USUAL_STEPS = 100;
  private static final int MOST_STEPS = 2000;
  private static final int MOST_CENSUSES = 100;

  /**
   * The largest relative difference in the number of individuals.
   *
   * @param account a sentence that says where it is
   */
  record Gap(double size, String account) {}

  private final Source source;
  private final Reference reference;

  /** The time between two comparisons. */
  private final double interval;

  private final int censuses;

  /** Runs the age model, for matrices whose width is this one or a whole fraction of it. */
  Check(Source source, double span, double width) {
    this.source = source;
    double wanted = Double.isNaN(span) ? USUAL_STEPS : Math.ceil(span / width);
    int steps = (int) Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, wanted));
    int stride = (steps + MOST_CENSUSES - 1) / MOST_CENSUSES;
    interval = stride * width;
    censuses = steps / stride;
    double[] times =
        IntStream.rangeClosed(0, censuses).mapToDouble(i -> source.start + i * interval).toArray();
    reference = new Reference(source.equations, times, source.pulse);
  }

  boolean isPossible() {
    return reference.rows().size() > 1;
  }

  /** Warns if the solver gave out within the first generation, or its share of the check. */
  void warnIfShort(Consumer<String> warnings) {
    int reached = reference.rows().size() - 1;
    if (reached * Reference.GENERATIONS < censuses) {
      warnings.accept(
          "The matrix model could not be checked against Age-Structured Solver"
              + (isPossible()
                  ? " beyond time " + Numbers.brief(reference.rows().get(reached).time())
                  : "")
              + ", so compare it with one of narrower classes. "
              + reference.fault());
    }
  }

  Gap gap(Model converted, List<AgeClasses> classes) {
    int stride = (int) Math.round(interval / classes.get(0).width());
    List<double[]> counts = new ArrayList<>();
    try {
      Projection.run(
          converted,
          stride * (reference.rows().size() - 1),
          (time, stages, outputs) -> counts.add(counts(stages, classes)),
          // Whoever projects the model gets its warnings then.
          Monitor.silent(source.pulse));
    } catch (BadInputException | RunFailedException failure) {
      return new Gap(
          Double.POSITIVE_INFINITY,
          "the projection fails where the age model does not: " + failure.getMessage());
    }
    Gap worst = new Gap(0, "");
    for (int p = 0; p < classes.size(); p++) {
      double peak = 0;
      for (int i = 0; i < reference.rows().size(); i++) {
        Reference.Row row = reference.rows().get(i);
        double truth = row.totals().get(source.equations.ages().count(p));
        double count = counts.get(i * stride)[p];
        peak = Math.max(peak, truth);
        double size = Math.abs(count - truth) / Math.max(truth, FEW * peak);
        if (size > worst.size) {
          worst = new Gap(size, account(p, row.time(), count, truth));
        }
      }
    }
    return worst;
  }

  private String account(int population, double time, double count, double truth) {
    return "the projection of %s is off by %s%%: at time %s it has %s individuals, and the age model %s."
        .formatted(
            Names.quote(source.equations.ages().names().get(population)),
            Numbers.brief(Numbers.significant(100 * Math.abs(count / truth - 1), 2)),
            Numbers.brief(time),
            Numbers.brief(Numbers.significant(count, 4)),
            Numbers.brief(Numbers.significant(truth, 4)));
  }

  private static double[] counts(double[] stages, List<AgeClasses> classes) {
    double[] counts = new double[classes.size()];
    int first = 0;
    for (int p = 0; p < counts.length; p++) {
      counts[p] = Arrays.stream(stages, first, first + classes.get(p).count()).sum();
      first += classes.get(p).count();
    }
    return counts;
  }
}
