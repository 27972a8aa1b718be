package org.popdyn.engine.fit.track;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.fit.data.Errors;
import org.popdyn.engine.fit.data.Observation;
import org.popdyn.engine.fit.data.Plan;
import org.popdyn.engine.language.Spelling;
import org.popdyn.engine.model.Shock;

/** Writes the scatter that a fit has found one step ahead as events, for stochastic runs. */
final class Shocks {
  private Shocks() {}

  /** One for each fitted state, and for each fitted sum of states that have none. */
  static List<Shock> of(
      Plan plan,
      List<Observation> scored,
      Anchors anchors,
      Collection<String> taken,
      IntToDoubleFunction scatter) {
    List<Integer> statesFirst = new ArrayList<>(anchors.inOrder());
    statesFirst.sort(Comparator.comparing(variable -> !anchors.isState(variable)));
    double interval = Steps.usualGap(plan);
    Set<String> shaken = new HashSet<>();
    List<Shock> shocks = new ArrayList<>();
    for (int variable : statesFirst) {
      double[] weights =
          scored.stream()
              .filter(each -> each.variable() == variable)
              .mapToDouble(Observation::weight)
              .sorted()
              .toArray();
      if (weights.length > 0 && Collections.disjoint(shaken, anchors.changedBy(variable))) {
        shaken.addAll(anchors.changedBy(variable));
        String score = Anchors.freeName("scatter_" + plan.variables().get(variable), taken);
        UnaryOperator<String> value =
            now ->
                strayed(
                    now,
                    Spelling.of(score),
                    plan.errors(),
                    scatter.applyAsDouble(variable),
                    weights[weights.length / 2]);
        shocks.add(new Shock(interval, score, anchors.changing(variable, value)));
      }
    }
    return shocks;
  }

  /** Counts stray by a lognormal factor with their mean and variance. Nobody comes from nothing. */
  private static String strayed(
      String now, String score, Errors errors, double scatter, double weight) {
    String by = Numbers.brief(Math.sqrt(scatter / weight)) + " * " + score;
    String offset = Numbers.exact(errors.offset());
    String spread =
        "log(1 + (1 / %s + %s) / %s)".formatted(now, Numbers.brief(scatter), Numbers.brief(weight));
    String value =
        switch (errors.kind()) {
          case LINEAR -> "max(0, %s + %s)".formatted(now, by);
          case LOG -> "max(0, (%1$s + %2$s) * exp(%3$s) - %2$s)".formatted(now, offset, by);
          case SQRT -> "max(0, sqrt(%s) + %s)^2".formatted(now, by);
          case POISSON, NEGATIVE_BINOMIAL ->
              "%1$s * exp(sqrt(%2$s) * %3$s - %2$s / 2)".formatted(now, spread, score);
        };
    return "if(%1$s > 1e-300, %2$s, %1$s)".formatted(now, value);
  }
}
