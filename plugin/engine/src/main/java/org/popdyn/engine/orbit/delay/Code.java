package org.popdyn.engine.orbit.delay;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.term.Derivatives;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/**
 * Terms compiled with their partial derivatives in all that they read: the time, states now and
 * earlier, and integrals. The times of readings and the limits of integrals count as further terms.
 */
final class Code {
  /**
   * A partial derivative.
   *
   * @param slot where its value stands among the results
   * @param argument where the input's first argument does, unless that is a fixed delay
   */
  record Partial(Term input, int slot, int argument, double lag) {}

  final int size;

  private final Equations equations;
  private final List<Term> roots;
  private final Formula plain;
  private final List<List<Partial>> partials = new ArrayList<>();
  private final List<Term> extended;

  /** The results that are times of readings. */
  private final List<Integer> readingTimes = new ArrayList<>();

  private final List<Formula> compiled = new ArrayList<>();

  Code(Equations equations, List<Term> roots) {
    this.equations = equations;
    this.roots = List.copyOf(roots);
    size = roots.size();
    plain = equations.compile(roots);
    extended = new ArrayList<>(roots);
  }

  Formula plain() {
    return plain;
  }

  /** Code for the terms, then the arguments, then the partial derivatives. Made when first used. */
  Formula derived() {
    if (compiled.isEmpty()) {
      derive();
      compiled.add(equations.compile(extended));
    }
    return compiled.get(0);
  }

  /** An array for the results of {@link #derived}. */
  double[] room() {
    derived();
    return new double[extended.size()];
  }

  List<Partial> partials(int result) {
    return partials.get(result);
  }

  List<Integer> readingTimes() {
    return readingTimes;
  }

  private void derive() {
    List<Term> inputs =
        Term.inOrder(roots, Term::isFixed).stream()
            .filter(term -> term.op().isInput() && term.op() != Op.HELD)
            .toList();
    Map<Term, Integer> arguments = new HashMap<>();
    for (Term input : inputs) {
      if (input.op() == Op.PAST_AT) {
        readingTimes.add(extended.size());
      }
      if (input.op() == Op.PAST_AT || input.op() == Op.INTEGRAL) {
        arguments.put(input, extended.size());
        extended.addAll(input.arguments());
      }
    }
    extended.forEach(unused -> partials.add(new ArrayList<>()));
    Evaluator fixed = Evaluator.of(equations.parameterValues());
    for (Derivatives.Entry entry :
        Derivatives.jacobian(new Terms(), List.copyOf(extended), inputs)) {
      Term input = inputs.get(entry.column());
      double lag = input.op() == Op.PAST ? Math.max(0, fixed.value(input.argument(0))) : 0;
      partials
          .get(entry.row())
          .add(new Partial(input, extended.size(), arguments.getOrDefault(input, -1), lag));
      extended.add(entry.term());
    }
  }
}
