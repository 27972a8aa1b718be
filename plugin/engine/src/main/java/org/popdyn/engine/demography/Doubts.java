package org.popdyn.engine.demography;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.model.SparseMatrix;

/** Words what is legal in a life cycle, but is likely to be a mistake or to be misread. */
public final class Doubts {
  private static final double ROUNDING = 1e-9;

  private Doubts() {}

  /** Survival above 1 in any season, and stages in which nobody dies. */
  public static List<String> ofSurvival(LifeCycle cycle, Runnable pulse) {
    List<String> doubts = new ArrayList<>();
    if (cycle.basis().splitProblem() == null) {
      for (Transitions season : cycle.seasons()) {
        excess(cycle.stages(), season.survival(), season.name())
            .ifPresent(found -> doubts.add(found + advice(cycle.basis().splitGuessed())));
      }
      immortality(cycle.stages(), cycle.step().survival(), pulse).ifPresent(doubts::add);
    }
    return doubts;
  }

  /**
   * A sentence on the stages out of which more than all survive, which wants advice after it.
   *
   * @param season empty for a whole step
   */
  public static Optional<String> excess(List<String> stages, SparseMatrix survival, String season) {
    double[] sums = survival.sumsOut();
    int[] over = overfull(sums, 1 + ROUNDING);
    if (over.length == 0) {
      return Optional.empty();
    }
    List<String> others = IntStream.of(over).skip(1).mapToObj(stages::get).toList();
    return Optional.of(
        "Survival out of "
            + Names.quote(stages.get(over[0]))
            + (season.isEmpty() ? "" : " in " + Names.quote(season))
            + " sums to "
            + Numbers.brief(sums[over[0]])
            + ", which is more than all"
            + (others.isEmpty() ? ". " : ", as is that out of " + Names.list(others) + ". "));
  }

  /** What to do about survival above 1, given whether fertility is taken to be the first row. */
  public static String advice(boolean splitGuessed) {
    return splitGuessed
        ? "Check the rates. If some of them are fertility, name the offspring and parent stages in Matrix Model."
        : "Check the rates.";
  }

  /** A warning of the stages in which a cohort does not dwindle. */
  public static Optional<String> immortality(
      List<String> stages, SparseMatrix survival, Runnable pulse) {
    List<String> immortal = immortalStages(stages, survival, pulse);
    return immortal.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Individuals in "
                + Names.list(immortal)
                + " never die out, as survival there is 1 or more. Check the rates, and remove any"
                + " stage for the dead.");
  }

  /** Those stages, in order. */
  public static List<String> immortalStages(
      List<String> stages, SparseMatrix survival, Runnable pulse) {
    if (overfull(survival.sumsOut(), 1 - ROUNDING).length == 0) {
      return List.of();
    }
    return new BlockSolver(new Blocks(survival), 1, pulse)
        .divergentStages()
        .mapToObj(stages::get)
        .toList();
  }

  private static int[] overfull(double[] sums, double most) {
    return IntStream.range(0, sums.length).filter(stage -> sums[stage] > most).toArray();
  }

  /** The first row passes for fertility, although a rate in it may as well be staying. */
  public static Optional<String> ofFirstRow(LifeCycle cycle) {
    return cycle.basis().splitGuessed()
            && cycle.seasons().stream().anyMatch(season -> season.fertility().rate(0, 0) > 0)
        ? Optional.of(
            "The rate from "
                + Names.quote(cycle.stages().get(0))
                + " to itself counts as fertility. If it is survival, R0, generation times and life"
                + " expectancies are wrong. In Matrix Model, put the newborn first, and name the parent stages.")
        : Optional.empty();
  }

  static Optional<String> ofBroods(LifeCycle cycle) {
    return cycle.basis().splitProblem() == null && Broods.overlap(cycle.seasons())
        ? Optional.of(
            "Some young breed within the step of their birth. R0, generation_time_R0 and momentum allow for"
                + " that. The other generation times and counts of offspring take their young for their"
                + " mothers', and so depend on which season comes first.")
        : Optional.empty();
  }

  /** Lambda is that of a stage which outlives all breeding. */
  static Optional<String> ofLambda(Analysis analysis) {
    LifeCycle cycle = analysis.cycle();
    Growth growth = analysis.growth();
    return cycle.basis().splitProblem() == null
            && growth.isSimple()
            && analysis.generations().fertilityElasticity() == 0
        ? Optional.of(
            "Lambda is only the survival in "
                + Names.list(
                    growth.leadingStages().get(0).stream().map(cycle.stages()::get).toList())
                + ", and owes nothing to reproduction. Whatever breeds declines faster.")
        : Optional.empty();
  }
}
