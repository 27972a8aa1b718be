package org.popdyn.nodes.demography;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.popdyn.engine.Names;
import org.popdyn.engine.demography.Durations;
import org.popdyn.engine.demography.LifeCycle;

/** Says where a matrix is too coarse for the ages that are worked out from it. */
final class Maturing {
  private static final String ADVICE =
      "Let the durations become single ages in Leslie/Usher Builder.";

  private Maturing() {}

  /** Why the matrix does not show when breeding begins, if a stage with a duration comes before. */
  static Optional<String> obstacle(LifeCycle cycle) {
    List<String> timed = Durations.among(cycle.stages(), cycle.parameters());
    if (timed.isEmpty()) {
      return Optional.empty();
    }
    BitSet leading = leadingToMoreOffspring(cycle);
    return timed.stream()
        .filter(stage -> leading.get(cycle.stages().indexOf(stage)))
        .findFirst()
        .map(
            stage ->
                "the matrix has only the mean of the time spent in "
                    + Names.quote(stage)
                    + ". "
                    + ADVICE);
  }

  /** A remark for the summary. */
  static Optional<String> note(LifeCycle cycle) {
    List<String> timed = Durations.among(cycle.stages(), cycle.parameters());
    if (!timed.isEmpty()) {
      return Optional.of(
          "The matrix has only the mean of the time spent in "
              + Names.list(timed)
              + ", so generation times, rates by age and transients are rough. "
              + ADVICE);
    }
    double[] offspring = cycle.step().fertility().sumsOut();
    return leadingToMoreOffspring(cycle).stream()
        .filter(stage -> offspring[stage] > 0 && cycle.step().survival().rate(stage, stage) > 0)
        .mapToObj(
            stage ->
                "Maturity counts from entering "
                    + Names.quote(cycle.stages().get(stage))
                    + ", as that stage has some offspring.")
        .findFirst()
        .filter(unused -> cycle.basis().splitProblem() == null);
  }

  /** The stages up to the first with offspring, as far as they lead on to a stage with more. */
  private static BitSet leadingToMoreOffspring(LifeCycle cycle) {
    double[] offspring = cycle.step().fertility().sumsOut();
    BitSet entered = new BitSet();
    BitSet leading = new BitSet();
    cycle.step().fertility().forEach((from, to, rate) -> entered.set(to));
    cycle
        .step()
        .survival()
        .forEach(
            (from, to, rate) -> {
              if (offspring[from] == 0) {
                entered.set(to);
              }
              if (from != to && (offspring[from] == 0 || offspring[to] > offspring[from])) {
                leading.set(from);
              }
            });
    leading.and(entered);
    return leading;
  }
}
