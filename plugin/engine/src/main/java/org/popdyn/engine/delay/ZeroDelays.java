package org.popdyn.engine.delay;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.popdyn.engine.language.AgeStructure;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/**
 * Puts the present state where a delay is 0 for the given parameters. Thresholds and the Jacobian
 * then treat it as they would in a model without that delay.
 */
final class ZeroDelays {
  private ZeroDelays() {}

  static Equations removedFrom(Equations equations) {
    List<Term> roots = new ArrayList<>();
    mapped(
        equations,
        root -> {
          roots.add(root);
          return root;
        });
    Evaluator fixed = Evaluator.of(equations.parameterValues());
    Predicate<Term> isNow = term -> term.op() == Op.PAST && fixed.value(term.argument(0)) == 0;
    if (Term.inOrder(roots, Term::isFixed).stream().noneMatch(isNow)) {
      return equations;
    }
    Terms terms = new Terms();
    List<Term> rewritten =
        terms.rewrite(
            roots, (original, term) -> isNow.test(term) ? terms.state(term.index()) : term);
    Map<Term, Term> replaced = new HashMap<>();
    for (int i = 0; i < roots.size(); i++) {
      replaced.put(roots.get(i), rewritten.get(i));
    }
    return mapped(equations, root -> replaced.getOrDefault(root, root));
  }

  /** The equations with a change to each term that a run evaluates along the solution. */
  private static Equations mapped(Equations equations, UnaryOperator<Term> change) {
    return equations.with(
        equations.start(),
        equations.states(),
        equations.updates().stream().map(change).toList(),
        equations.outputs().stream()
            .map(output -> new Equations.Output(output.name(), change.apply(output.value())))
            .toList(),
        equations.events().stream().map(event -> mapped(event, change)).toList(),
        0,
        AgeStructure.NONE);
  }

  private static Event mapped(Event event, UnaryOperator<Term> change) {
    return new Event(
        event.trigger() instanceof Event.When when
            ? new Event.When(change.apply(when.test()), when.complaint())
            : event.trigger(),
        event.changes().stream()
            .map(each -> new Event.Change(each.state(), change.apply(each.value())))
            .toList(),
        event.line());
  }
}
