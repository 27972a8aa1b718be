package org.popdyn.engine.language.term;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Interval arithmetic on terms: the caller sets bounds on the inputs, and gets bounds on all else.
 * For one thread. Once made, it allocates nothing.
 */
public final class Enclosure {
  private final Map<Term, Bounds> bounds = new HashMap<>();
  private final List<Term> inputs = new ArrayList<>();
  private final Operation[] operations;

  private record Operation(Term term, Bounds result, Bounds a, Bounds b, Bounds c) {}

  /** {@code fixed} evaluates the parts that are made of numbers and parameters. */
  public Enclosure(List<Term> roots, Evaluator fixed) {
    List<Operation> found = new ArrayList<>();
    for (Term term : Term.inOrder(roots, Term::isFixed)) {
      Bounds result = new Bounds();
      bounds.put(term, result);
      if (term.op().isInput()) {
        inputs.add(term);
      } else {
        Bounds[] own = {result, result, result};
        for (int i = 0; i < term.arguments().size(); i++) {
          own[i] = slot(term.argument(i), fixed);
        }
        found.add(new Operation(term, result, own[0], own[1], own[2]));
      }
    }
    roots.forEach(root -> slot(root, fixed));
    operations = found.toArray(new Operation[0]);
  }

  /** The terms whose bounds the caller must set: the time, states, variables and integrals. */
  public List<Term> inputs() {
    return Collections.unmodifiableList(inputs);
  }

  /** The bounds on a root or a part of one. The object stays the same, and its values change. */
  public Bounds of(Term term) {
    return requireNonNull(bounds.get(term));
  }

  /** Works out all bounds from those of the inputs. */
  public void propagate() {
    for (Operation each : operations) {
      if (each.term.op() == Op.TABLE) {
        each.term.curve().enclose(each.a.low(), each.a.high(), each.result);
      } else {
        each.result.apply(each.term.op(), each.a, each.b, each.c);
      }
    }
  }

  private Bounds slot(Term term, Evaluator fixed) {
    return bounds.computeIfAbsent(
        term,
        missing -> {
          Bounds point = new Bounds();
          point.set(fixed.value(missing));
          return point;
        });
  }
}
