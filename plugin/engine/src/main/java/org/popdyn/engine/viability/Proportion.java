package org.popdyn.engine.viability;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;

/**
 * Finds whether a model is free of density: whether twice the population does just twice as much,
 * in all its rates and events. Only then has it one growth rate, and can it be rescaled.
 */
final class Proportion {
  /** The degree of the constant 0, which goes with any other. */
  private static final double ANY = Double.POSITIVE_INFINITY;

  private static final double NONE = Double.NaN;

  private final Equations equations;

  /** The power of the population's size to which each term is proportional. */
  private final Map<Term, Double> degrees = new HashMap<>();

  private Proportion(Equations equations) {
    this.equations = equations;
  }

  static boolean holds(Equations equations, Term abundance) {
    Proportion model = new Proportion(equations);
    int stages = equations.stageCount();
    List<Term> amounts = new ArrayList<>(equations.updates().stream().limit(stages).toList());
    amounts.add(abundance);
    List<Term> perHead = new ArrayList<>(equations.ages().ratesAndWeights());
    perHead.addAll(equations.flowRates());
    for (Event event : equations.events()) {
      event.changesAmong(stages).forEach(change -> amounts.add(change.value()));
      event.densities().forEach(change -> amounts.add(change.value()));
      if (event.plainTrigger() instanceof Event.When when) {
        perHead.add(when.test());
      }
    }
    return amounts.stream().allMatch(term -> common(model.degree(term), 1) == 1)
        && perHead.stream().allMatch(term -> common(model.degree(term), 0) == 0);
  }

  private double degree(Term root) {
    if (!degrees.containsKey(root)) {
      for (Term term : Term.inOrder(List.of(root), degrees::containsKey)) {
        degrees.put(term, ofParts(term));
      }
    }
    return requireNonNull(degrees.get(root));
  }

  private double ofParts(Term term) {
    double[] parts = term.arguments().stream().mapToDouble(this::degree).toArray();
    double plain = Arrays.stream(parts).reduce(0, Proportion::common);
    return switch (term.op()) {
      case CONSTANT -> term.value() == 0 ? ANY : 0;
      case STATE, PAST, PAST_AT -> equations.isTally(term) ? NONE : 1 + plain;
      case VARIABLE -> equations.kind() == ModelKind.AGE ? term.index() % 2 : 0;
      case INTEGRAL -> degree(term.body()) + plain;
      case NEGATE, ABS -> parts[0];
      case ADD, SUBTRACT, MIN, MAX -> common(parts[0], parts[1]);
      case MULTIPLY -> parts[0] + parts[1];
      case DIVIDE -> parts[1] == ANY ? NONE : parts[0] - parts[1];
      case SQRT -> parts[0] / 2;
      case POWER ->
          term.argument(1).op() == Op.CONSTANT && parts[0] != ANY
              ? parts[0] * term.argument(1).value()
              : plain;
      case LESS, AT_MOST, EQUAL -> Double.isNaN(common(parts[0], parts[1])) ? NONE : 0;
      case CHOOSE -> common(parts[0], 0) + common(parts[1], parts[2]);
      default -> plain;
    };
  }

  private static double common(double one, double other) {
    return one == ANY ? other : other == ANY || one == other ? one : NONE;
  }
}
