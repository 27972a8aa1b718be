package org.popdyn.engine.evaluate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.compile.Kernel;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.trajectory.Undefined;

/** The terms of a {@link Section}, compiled once. For one thread. */
final class Functions {
  static final double[] NO_PARAMETERS = {};

  private final List<Term> terms;
  private final Formula formula;
  private final Scope scope;

  /** {@code pulse} is run often during long integrals, and may throw to stop them. */
  Functions(List<Term> terms, Runnable pulse) {
    this.terms = terms;
    formula = new Kernel(terms).bind(NO_PARAMETERS);
    scope = new Scope(pulse);
  }

  void evaluate(double varied, double[] results) {
    scope.begin(varied);
    scope.evaluate(formula, results);
  }

  /** The likeliest reason why a result of the last evaluation is not finite. */
  String whyUndefined(int result) {
    List<Term> parts = Term.withIntegrands(List.of(terms.get(result)));
    // Within an integral, a table that is too short is too short at one of the limits.
    for (int limit = 0; limit < 2; limit++) {
      Map<Integer, Double> variables = new HashMap<>();
      Evaluator evaluator =
          new Evaluator(
              input ->
                  switch (input.op()) {
                    case STATE -> scope.varied();
                    case VARIABLE -> variables.getOrDefault(input.index(), Double.NaN);
                    default -> Double.NaN;
                  });
      for (Term part : parts) {
        if (part.op() == Op.INTEGRAL) {
          variables.put(part.index(), evaluator.value(part.argument(limit)));
        } else if (part.op() == Op.TABLE) {
          double time = evaluator.value(part.argument(0));
          if (Double.isFinite(time) && Double.isNaN(part.curve().value(time))) {
            return part.curve().complaint(time);
          }
        }
      }
    }
    return parts.stream().anyMatch(scope::diverged)
        ? "An integral does not settle on a value: its limits or its integrand may be infinite."
        : Undefined.ADVICE;
  }
}
