package org.popdyn.engine.evaluate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/** Writes a stage model as a map: the counts after all seasons, as terms of those before. */
final class NextCounts {
  private NextCounts() {}

  /** A rate that would end a projection, being negative, makes the count undefined. */
  static List<Term> of(Equations equations, Terms terms) {
    Term zero = terms.constant(0);
    int stages = equations.states().size();
    List<Term> counts = IntStream.range(0, stages).mapToObj(terms::state).toList();
    for (Equations.Season season : equations.seasons()) {
      List<Term> rates = rates(season, counts, terms);
      List<Term> next = new ArrayList<>(Collections.nCopies(stages, zero));
      for (int i = 0; i < rates.size(); i++) {
        Equations.Flow flow = season.flows().get(i);
        Term count = counts.get(flow.from());
        Term moved =
            terms.apply(
                Op.CHOOSE,
                terms.apply(Op.LESS, rates.get(i), zero),
                terms.constant(Double.NaN),
                terms.apply(Op.MULTIPLY, rates.get(i), count));
        // A rate per head, such as a sex ratio, need not be defined for an empty stage.
        moved = terms.apply(Op.CHOOSE, count, moved, zero);
        next.set(flow.to(), terms.apply(Op.ADD, next.get(flow.to()), moved));
      }
      counts = next;
    }
    return counts;
  }

  /** Rates see the counts at the beginning of their season, but earlier ones at a census. */
  private static List<Term> rates(Equations.Season season, List<Term> counts, Terms terms) {
    return terms.rewrite(
        season.flows().stream().map(Equations.Flow::rate).toList(),
        (original, rebuilt) ->
            switch (original.op()) {
              case STATE -> counts.get(original.index());
              case PAST ->
                  terms.apply(
                      Op.CHOOSE, original.argument(0), rebuilt, counts.get(original.index()));
              default -> rebuilt;
            });
  }
}
