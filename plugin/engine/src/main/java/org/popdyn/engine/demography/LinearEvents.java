package org.popdyn.engine.demography;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.Span;
import org.popdyn.engine.language.term.Derivatives;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/**
 * Writes an event that acts in proportion to the counts, as a harvest of a share does, as rates.
 */
final class LinearEvents {
  private final Terms terms = new Terms();
  private final int stages;
  private final Evaluator empty;

  /** For events that see this time. */
  LinearEvents(Equations equations, double time) {
    stages = equations.stageCount();
    double[] parameters = equations.parameterValues();
    empty =
        new Evaluator(
            input ->
                switch (input.op()) {
                  case PARAMETER -> parameters[input.index()];
                  case TIME -> time;
                  default -> 0;
                });
  }

  /** The event as a season of rates per head, or null if it is not linear. */
  Equations.@Nullable Season asSeason(Event event) {
    List<Event.Change> changes = event.changesAmong(stages);
    List<Term> values = changes.stream().map(Event.Change::value).toList();
    List<Term> parts = Term.inOrder(values);
    if (values.stream().anyMatch(value -> empty.value(value) != 0)
        || parts.stream().anyMatch(this::isNeverLinear)) {
      return null;
    }
    List<Term> counts = parts.stream().filter(part -> part.op() == Op.STATE).toList();
    Span span = new Span(0, 0, event.line(), 1);
    List<Equations.Flow> flows = new ArrayList<>();
    for (Derivatives.Entry entry : Derivatives.jacobian(terms, values, counts)) {
      if (entry.term().usesState()) {
        return null;
      }
      int from = counts.get(entry.column()).index();
      flows.add(
          new Equations.Flow(false, from, changes.get(entry.row()).state(), entry.term(), span));
    }
    IntStream.range(0, stages)
        .filter(stage -> changes.stream().noneMatch(change -> change.state() == stage))
        .forEach(
            stage -> flows.add(new Equations.Flow(false, stage, stage, terms.constant(1), span)));
    return new Equations.Season("event on line " + event.line(), flows);
  }

  private boolean isNeverLinear(Term part) {
    return part.op().readsPast()
        || (part.op().jumps() && part.usesState())
        || (part.op() == Op.STATE && part.index() >= stages);
  }
}
