package org.popdyn.engine.equilibrium.steady;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.compile.Kernel;
import org.popdyn.engine.language.compile.Past;
import org.popdyn.engine.language.term.Rounding;
import org.popdyn.engine.language.term.Term;

/**
 * Compiled terms of a frame's slots, and bounds on their rounding, which are compiled if needed.
 */
final class Code {
  private static final double[] NO_PARAMETERS = {};

  private final Frame frame;
  private final List<Term> distinct;
  private final int[] places;
  private final double[] results;
  private final double[] bounds;
  private @Nullable Formula formula;
  private @Nullable Formula rounding;

  Code(Frame frame, List<Term> roots) {
    this.frame = frame;
    Map<Term, Integer> known = new LinkedHashMap<>();
    places =
        roots.stream().mapToInt(root -> known.computeIfAbsent(root, key -> known.size())).toArray();
    distinct = List.copyOf(known.keySet());
    results = new double[distinct.size()];
    bounds = new double[distinct.size()];
  }

  void evaluate() {
    if (formula == null) {
      formula = new Kernel(distinct).bind(NO_PARAMETERS);
    }
    formula.evaluate(frame.time, frame.values, Past.NONE, results);
  }

  double value(int root) {
    return results[places[root]];
  }

  void bound() {
    if (rounding == null) {
      rounding = new Kernel(Rounding.boundsOf(distinct)).bind(NO_PARAMETERS);
    }
    rounding.evaluate(frame.time, frame.values, Past.NONE, bounds);
  }

  /** What rounding may have done to a value, after {@link #evaluate} and {@link #bound}. */
  double error(int root) {
    double bound = bounds[places[root]];
    return Math.ulp(1.0) * Math.max(Double.isFinite(bound) ? bound : 0, Math.abs(value(root)));
  }
}
