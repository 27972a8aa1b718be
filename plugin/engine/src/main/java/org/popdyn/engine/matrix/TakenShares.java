package org.popdyn.engine.matrix;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.term.Summand;
import org.popdyn.engine.language.term.Term;

/**
 * Lets an event that takes a share of a stage take each individual by chance. If it takes k of them
 * with the chance q, it is applied to k / q individuals and leaves the others alone. So a running
 * total, or a stage to which they move, gains just those that were taken.
 */
final class TakenShares {
  private static final double ROUNDING = 1e-12;
  private static final int CURVED = 2;

  private final Fates fates;
  private final StepHost host;
  private final int stages;

  /** The values of each event that is linear in the counts. */
  private final IdentityHashMap<Event, Optional<Formula>> formulas = new IdentityHashMap<>();

  TakenShares(Fates fates, StepHost host) {
    this.fates = fates;
    this.host = host;
    stages = host.equations().stageCount();
  }

  /** Replaces the mean values of an event by drawn ones, if it takes a share. */
  void draw(Event event, double time, double[] values, double[] state) {
    Formula formula = formulas.computeIfAbsent(event, this::linear).orElse(null);
    if (formula == null) {
      return;
    }
    double[] exposed = state.clone();
    double[] doubled = state.clone();
    double[] results = new double[values.length];
    boolean drawn = false;
    for (int i = 0; i < values.length; i++) {
      int stage = event.changes().get(i).state();
      double count = state[stage];
      if (stage < stages && count > 0) {
        doubled[stage] = 2 * count;
        formula.evaluate(time, doubled, host.past(), results);
        doubled[stage] = count;
        double share = 1 - (results[i] - values[i]) / count;
        if (share > ROUNDING && share < 1 - ROUNDING) {
          double whole = Math.floor(count);
          exposed[stage] = fates.binomial(whole, share) / share + (count - whole);
          drawn = true;
        }
      }
    }
    if (drawn) {
      formula.evaluate(time, exposed, host.past(), results);
      for (int i = 0; i < values.length; i++) {
        int stage = event.changes().get(i).state();
        double value = results[i] + (state[stage] - exposed[stage]);
        double slack = ROUNDING * Math.max(Math.abs(value), Math.max(state[stage], exposed[stage]));
        values[i] = Math.abs(value - Math.rint(value)) <= slack ? Math.rint(value) + 0.0 : value;
      }
    }
  }

  private Optional<Formula> linear(Event event) {
    List<Term> values = event.changes().stream().map(Event.Change::value).toList();
    Map<Term, Integer> degrees = new HashMap<>();
    for (Term term : Term.inOrder(values)) {
      int[] parts =
          term.arguments().stream().mapToInt(part -> degrees.getOrDefault(part, 0)).toArray();
      degrees.put(term, Math.min(CURVED, degree(term, parts)));
    }
    // An event that also subtracts a number could overdraw what chance has left.
    boolean linear =
        !degrees.containsValue(CURVED)
            && values.stream().noneMatch(value -> subtractsNumber(value, degrees));
    return linear ? Optional.of(host.compile(values)) : Optional.empty();
  }

  private static boolean subtractsNumber(Term value, Map<Term, Integer> degrees) {
    return Summand.allOf(value).stream()
        .anyMatch(each -> !each.added() && degrees.getOrDefault(each.term(), 0) == 0);
  }

  /** 0 for a term that reads no count, and 1 for one that is linear in them. */
  private int degree(Term term, int[] parts) {
    return switch (term.op()) {
      case STATE -> term.index() < stages ? 1 : 0;
      case INTEGRAL -> CURVED;
      case NEGATE -> parts[0];
      case ADD, SUBTRACT -> Math.max(parts[0], parts[1]);
      case MULTIPLY -> parts[0] + parts[1];
      case DIVIDE -> parts[0] + CURVED * parts[1];
      case CHOOSE -> CURVED * parts[0] + Math.max(parts[1], parts[2]);
      default -> term.op().readsPast() ? CURVED : CURVED * Arrays.stream(parts).sum();
    };
  }
}
