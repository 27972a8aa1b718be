package org.popdyn.engine.delay;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.compile.Past;
import org.popdyn.engine.language.term.Derivatives;

/**
 * The code of the rates for one choice of anchors, and of their Jacobian once that is asked for.
 */
final class HeldRates {
  final Formula formula;
  final Holding.Anchors anchors;

  private final DelayProblem problem;
  private @Nullable Formula jacobian;
  private int[] places = {};
  private double[] slopes = {};

  HeldRates(DelayProblem problem, Holding.Anchors anchors) {
    this.problem = problem;
    this.anchors = anchors;
    formula = problem.rates(anchors);
  }

  void jacobian(double time, double[] state, Past past, double[] rowMajor) {
    if (jacobian == null) {
      List<Derivatives.Entry> entries = problem.jacobian(anchors);
      jacobian =
          problem.ownFormula(entries, () -> entries.stream().map(Derivatives.Entry::term).toList());
      places =
          entries.stream().mapToInt(entry -> entry.row() * state.length + entry.column()).toArray();
      slopes = new double[places.length];
    }
    jacobian.evaluate(time, state, past, slopes);
    for (int i = 0; i < slopes.length; i++) {
      rowMajor[places[i]] = slopes[i];
    }
  }
}
