package org.popdyn.engine.language.term;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Evaluates terms without compiling them, for values that are needed once. */
public final class Evaluator {
  private final ToDoubleFunction<Term> inputs;
  private final Map<Term, Double> known = new HashMap<>();

  /** An evaluator that asks for the value of each input other than a constant, at most once. */
  public Evaluator(ToDoubleFunction<Term> inputs) {
    this.inputs = inputs;
  }

  /** An evaluator of fixed terms. */
  public static Evaluator of(double[] parameters) {
    return at(Double.NaN, parameters);
  }

  /** An evaluator of terms without states. */
  public static Evaluator at(double time, double[] parameters) {
    return new Evaluator(input -> input.op() == Op.TIME ? time : parameters[input.index()]);
  }

  public double value(Term root) {
    if (root.op() == Op.CONSTANT) {
      return root.value();
    }
    Double already = known.get(root);
    if (already != null) {
      return already;
    }
    if (root.op() == Op.PARAMETER) {
      double value = inputs.applyAsDouble(root);
      known.put(root, value);
      return value;
    }
    double[] values = new double[3];
    for (Term term : Term.inOrder(List.of(root), known::containsKey)) {
      if (term.op().isInput()) {
        known.put(term, term.op() == Op.CONSTANT ? term.value() : inputs.applyAsDouble(term));
      } else {
        for (int i = 0; i < term.op().arity(); i++) {
          values[i] = requireNonNull(known.get(term.argument(i)));
        }
        known.put(term, term.apply(values[0], values[1], values[2]));
      }
    }
    return requireNonNull(known.get(root));
  }
}
