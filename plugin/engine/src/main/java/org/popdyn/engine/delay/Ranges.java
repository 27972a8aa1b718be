package org.popdyn.engine.delay;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Interval;
import org.popdyn.engine.language.term.Term;

/**
 * Encloses the values that terms take over a stretch of time. For the time that is exact; a state
 * is taken to bend at most once, as it does within a step.
 */
final class Ranges {
  private final List<Term> parts;
  private final Map<Term, Integer> slots = new HashMap<>();
  private final int[][] arguments;
  private final List<Interval> ranges = new ArrayList<>();

  Ranges(List<Term> roots, Evaluator fixed) {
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
  void cover(double from, double to, Course course) {
    for (int i = 0; i < arguments.length; i++) {
      Term part = parts.get(i);
      int[] own = arguments[i];
      ranges.set(
          i,
          switch (part.op()) {
            case TIME -> new Interval(from, to);
            case STATE -> follow(course, part.index(), 0, from, to);
            case PAST -> follow(course, part.index(), ranges.get(own[0]).low(), from, to);
            default ->
                Interval.apply(
                    part.op(), ranges.get(own[0]), ranges.get(own[1]), ranges.get(own[2]));
          });
    }
  }

  /** The range of a root, or of any part of one, over the stretch last covered. */
  Interval of(Term term) {
    return ranges.get(slot(term));
  }

  private static Interval follow(Course course, int state, double delay, double from, double to) {
    double first = course.value(state, delay, from);
    if (from == to) {
      return Interval.point(first);
    }
    double last = course.value(state, delay, to);
    double bulge = course.value(state, delay, from + (to - from) / 2) - (first + last) / 2;
    // A parabola through the three values passes its ends by at most the bulge, if it turns at all.
    double overshoot = Math.abs(last - first) < 8 * Math.abs(bulge) ? 2 * bulge : 0;
    return new Interval(
        Math.min(first, last) + Math.min(0, overshoot),
        Math.max(first, last) + Math.max(0, overshoot));
  }

  private void add(Term term, Interval range) {
    slots.put(term, ranges.size());
    ranges.add(range);
  }

  private int slot(Term term) {
    return requireNonNull(slots.get(term));
  }
}
