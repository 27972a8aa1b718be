package org.popdyn.engine.evaluate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;
import org.popdyn.engine.trajectory.Events;
import org.popdyn.engine.trajectory.EveryStep;

/**
 * Writes a step as a map: the counts after all seasons, and after the events that come in every
 * step, as terms of the counts before.
 */
public final class NextCounts {
  private final Equations equations;
  private final Terms terms;
  private final List<String> warnings = new ArrayList<>();
  private final Predicate<Event> everyStep;
  private List<Term> counts;

  NextCounts(Equations equations, Terms terms) {
    this(equations, terms, event -> EveryStep.always(equations, event));
  }

  /** With the events that pass a test. */
  public NextCounts(Equations equations, Terms terms, Predicate<Event> everyStep) {
    this.equations = equations;
    this.everyStep = everyStep;
    this.terms = terms;
    counts =
        equations.kind() == ModelKind.MAP
            ? equations.updates()
            : IntStream.range(0, equations.states().size()).mapToObj(terms::state).toList();
    for (int season = 0; season < equations.seasons().size(); season++) {
      pass(equations.seasons().get(season));
      for (Event event : equations.events()) {
        if (event.trigger() instanceof Event.AfterSeason after && after.season() == season) {
          fire(event, false);
        }
      }
    }
    equations.events().stream()
        .filter(event -> !(event.trigger() instanceof Event.AfterSeason))
        .forEach(event -> fire(event, true));
  }

  public Term count(int state) {
    return counts.get(state);
  }

  /** One for each event that is left out. */
  List<String> warnings() {
    return warnings;
  }

  /** A rate that would end a projection, being negative, makes the count undefined. */
  private void pass(Equations.Season season) {
    Term zero = terms.constant(0);
    List<Term> rates = now(season.rates(), false);
    List<Term> next = new ArrayList<>(counts);
    Collections.fill(next.subList(0, equations.stageCount()), zero);
    for (int i = 0; i < rates.size(); i++) {
      Equations.Flow flow = season.flows().get(i);
      Term count = counts.get(flow.from());
      Term moved = unlessNegative(rates.get(i), terms.apply(Op.MULTIPLY, rates.get(i), count));
      // A rate per head, such as a sex ratio, need not be defined for an empty stage.
      moved = terms.apply(Op.CHOOSE, count, moved, zero);
      next.set(flow.to(), terms.apply(Op.ADD, next.get(flow.to()), moved));
    }
    counts = next;
  }

  private void fire(Event event, boolean atCensus) {
    if (event.changes().isEmpty()) {
      return;
    }
    if (!everyStep.test(event)) {
      warnings.add(
          Events.subject(event) + " does not come in every step, so the next values leave it out.");
      return;
    }
    List<Term> values = now(event.changes().stream().map(Event.Change::value).toList(), atCensus);
    List<Term> next = new ArrayList<>(counts);
    for (int i = 0; i < values.size(); i++) {
      int state = event.changes().get(i).state();
      boolean count = equations.kind() == ModelKind.MATRIX && state < equations.stageCount();
      next.set(state, count ? unlessNegative(values.get(i), values.get(i)) : values.get(i));
    }
    counts = next;
  }

  private Term unlessNegative(Term tested, Term value) {
    Term negative = terms.apply(Op.LESS, tested, terms.constant(0));
    return terms.apply(Op.CHOOSE, negative, terms.constant(Double.NaN), value);
  }

  /** Terms see the counts so far, but earlier ones at a census. A step ends at the next time. */
  private List<Term> now(List<Term> roots, boolean atCensus) {
    return terms.rewrite(
        roots,
        (original, rebuilt) ->
            switch (original.op()) {
              case STATE -> counts.get(original.index());
              case TIME -> atCensus ? terms.apply(Op.ADD, rebuilt, terms.constant(1)) : rebuilt;
              case PAST ->
                  terms.apply(
                      Op.CHOOSE,
                      original.argument(0),
                      atCensus ? stepLater(rebuilt) : rebuilt,
                      counts.get(original.index()));
              default -> rebuilt;
            });
  }

  /** A delay that is counted from the end of the step is one shorter from its beginning. */
  private Term stepLater(Term past) {
    Term shorter = terms.apply(Op.SUBTRACT, past.argument(0), terms.constant(1));
    return terms.past(past.index(), terms.apply(Op.MAX, shorter, terms.constant(0)));
  }
}
