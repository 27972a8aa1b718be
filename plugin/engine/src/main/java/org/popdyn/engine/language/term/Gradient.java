package org.popdyn.engine.language.term;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The derivatives of a weighted sum of terms in all its inputs at one point, in one backward pass.
 * An input that acts through a bend or a jump at that very point gets NaN, as it has no one slope.
 */
public final class Gradient {
  private final Evaluator values;
  private final Map<Term, Double> weights;

  private Gradient(Map<Term, Double> weights, Evaluator values) {
    this.weights = new HashMap<>(weights);
    this.values = values;
  }

  /** The slope in each input that the sum depends on. */
  public static Map<Term, Double> of(Map<Term, Double> weights, Evaluator values) {
    Gradient pass = new Gradient(weights, values);
    List<Term> order = Term.inOrder(weights.keySet());
    Map<Term, Double> slopes = new LinkedHashMap<>();
    for (int i = order.size() - 1; i >= 0; i--) {
      Term term = order.get(i);
      Double weight = pass.weights.get(term);
      if (weight != null && term.op().isInput()) {
        slopes.put(term, weight);
      } else if (weight != null) {
        pass.passOn(term, weight);
      }
    }
    return slopes;
  }

  private void passOn(Term term, double weight) {
    Op op = term.op();
    // Tests have no slope. They get the weight 0, which marks them as in force.
    if (op == Op.AND || op == Op.OR || op == Op.NOT) {
      term.arguments().forEach(test -> add(test, 0));
    } else if ((op.jumps() || (op.bends() && weight != 0)) && isAtEdge(term)) {
      term.arguments().forEach(argument -> add(argument, Double.NaN));
    } else if (weight != 0) {
      if (op == Op.CHOOSE) {
        add(term.argument(0), 0);
      }
      List<Term> arguments = term.arguments().stream().distinct().toList();
      for (Derivatives.Entry entry : Derivatives.jacobian(new Terms(), List.of(term), arguments)) {
        double slope = values.value(entry.term());
        if (slope != 0) {
          add(arguments.get(entry.column()), weight * slope);
        }
      }
    }
  }

  private boolean isAtEdge(Term term) {
    double first = values.value(term.argument(0));
    return switch (term.op()) {
      case ABS -> first == 0;
      case FLOOR -> first == Math.floor(first);
      case MOD -> values.value(term) == 0;
      default -> first == values.value(term.argument(1));
    };
  }

  private void add(Term term, double weight) {
    weights.merge(term, weight, Double::sum);
  }
}
