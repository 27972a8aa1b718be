package org.popdyn.engine.fit.track;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.delay.integral.Pastless;
import org.popdyn.engine.delay.integral.Plans;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.trajectory.Start;

/**
 * What a model reads of its own past.
 *
 * @param states the places of the states that it reads there
 * @param delays the fixed delays
 * @param open whether it also reads at times that only a run can tell
 */
record Memory(Set<Integer> states, List<Term> delays, boolean open) {
  private static final double TOLERANCE = 1e-10;

  static Memory of(Equations equations) {
    List<Term> reads = equations.pastReadings();
    return new Memory(
        reads.stream().map(Term::index).collect(Collectors.toCollection(TreeSet::new)),
        reads.stream().filter(term -> term.op() == Op.PAST).map(term -> term.argument(0)).toList(),
        reads.stream().anyMatch(term -> term.op() == Op.PAST_AT));
  }

  /** The start of a model of any kind, whose starting values and history may hold integrals. */
  static Start startOf(Equations equations, Monitor monitor) {
    return equations.kind() == ModelKind.DIFFERENTIAL
        ? new Start(
            equations, new Pastless(new Plans(equations), TOLERANCE, monitor), equations::compile)
        : new Start(equations);
  }

  boolean isEmpty() {
    return states.isEmpty();
  }

  /** The longest fixed delay under these values of the parameters. */
  double reach(Equations equations) {
    Evaluator fixed = Evaluator.of(equations.parameterValues());
    return delays.stream().mapToDouble(fixed::value).max().orElse(0);
  }
}
