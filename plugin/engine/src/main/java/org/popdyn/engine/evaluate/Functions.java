package org.popdyn.engine.evaluate;

import java.util.List;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.delay.integral.Pastless;
import org.popdyn.engine.delay.integral.Plans;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.compile.Past;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.trajectory.Cause;
import org.popdyn.engine.trajectory.Undefined;

/** The terms of a {@link Section}, compiled once. For one thread. */
final class Functions {
  private static final double TOLERANCE = 1e-10;

  private final Equations equations;
  private final List<Term> terms;
  private final Formula formula;
  private final Past integrals;
  private final double[] varied = new double[1];

  /** {@code monitor} hears of integrals that miss the tolerance. */
  Functions(Equations equations, List<Term> terms, Monitor monitor) {
    this.equations = equations;
    this.terms = terms;
    formula = equations.compile(terms);
    integrals = new Pastless(new Plans(equations), TOLERANCE, monitor);
  }

  /** A section holds no time, so any will do. */
  void evaluate(double value, double[] results) {
    varied[0] = value;
    formula.evaluate(0, varied, integrals, results);
  }

  /** The likeliest reason why a result of the last evaluation is not finite. */
  String whyUndefined(int result) {
    List<Term> term = List.of(terms.get(result));
    try {
      Cause.requireNone(equations, term, 0, varied, integrals);
    } catch (BadInputException shortTable) {
      return String.valueOf(shortTable.getMessage());
    }
    boolean integrates = Term.inOrder(term).stream().anyMatch(part -> part.op() == Op.INTEGRAL);
    return Undefined.ADVICE
        + (integrates
            ? " An integral does not settle on a value if it or a limit is infinite."
            : "");
  }
}
