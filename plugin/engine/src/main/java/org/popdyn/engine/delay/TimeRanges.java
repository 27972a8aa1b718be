package org.popdyn.engine.delay;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Interval;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;

/** Encloses the values that terms of the time alone take over a stretch of time. */
final class TimeRanges {
  private final List<Term> parts;
  private final Map<Term, Integer> slots = new HashMap<>();
  private final int[][] arguments;
  private final List<Interval> ranges = new ArrayList<>();

  TimeRanges(List<Term> roots, Evaluator fixed) {
    parts = Term.inOrder(roots, Term::isFixed);
    parts.forEach(part -> add(part, Interval.point(Double.NaN)));
    arguments = new int[parts.size()][3];
    for (int i = 0; i < parts.size(); i++) {
      List<Term> own = parts.get(i).arguments();
      for (int position = 0; position < own.size(); position++) {
        Term argument = own.get(position);
        if (!slots.containsKey(argument)) {
          add(argument, Interval.point(fixed.value(argument)));
        }
        arguments[i][position] = slot(argument);
      }
    }
  }

  /** Works out every range for this stretch. */
  void cover(double from, double to) {
    for (int i = 0; i < arguments.length; i++) {
      Op op = parts.get(i).op();
      int[] own = arguments[i];
      ranges.set(
          i,
          op == Op.TIME
              ? new Interval(from, to)
              : Interval.apply(op, ranges.get(own[0]), ranges.get(own[1]), ranges.get(own[2])));
    }
  }

  /** The range of a root, or of any part of one, over the stretch last covered. */
  Interval of(Term term) {
    return ranges.get(slot(term));
  }

  private void add(Term term, Interval range) {
    slots.put(term, ranges.size());
    ranges.add(range);
  }

  private int slot(Term term) {
    return requireNonNull(slots.get(term));
  }
}
