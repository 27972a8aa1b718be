package org.popdyn.engine.delay;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Switches;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/**
 * Rewrites equations so that they are smooth within a step. A switch on a state is held on its
 * side, and a varying time argument between the two discontinuities that it lies between. The
 * solver finds where either would have changed, and ends the step there.
 *
 * <p>It also says where each held number stands: the switches' sides first, then three for each
 * varying time.
 */
final class Holding {
  private static final int PER_TIME = 3;

  private final Outline outline;
  private final Survey survey;
  private final Terms terms;
  private final Evaluator fixed;
  private final Map<Term, Integer> places = new HashMap<>();

  Holding(Outline outline, Survey survey, Terms terms, Evaluator fixed) {
    this.outline = outline;
    this.survey = survey;
    this.terms = terms;
    this.fixed = fixed;
    for (int i = 0; i < outline.ownSwitches; i++) {
      if (outline.switches.get(i).canBeHeld()) {
        places.put(outline.switches.get(i).term(), i);
      }
    }
  }

  int size() {
    return earliest(outline.actingTimes);
  }

  boolean holdsSwitches() {
    return !places.isEmpty();
  }

  boolean holds(int index) {
    return places.containsKey(outline.switches.get(index).term());
  }

  int earliest(int time) {
    return outline.switches.size() + PER_TIME * time;
  }

  int latest(int time) {
    return earliest(time) + 1;
  }

  int weightOfTime(int time) {
    return earliest(time) + 2;
  }

  /**
   * The delays through which a state is read as its present value less what it has gained since;
   * see {@link Overlap}.
   *
   * @param fixed how many of the fixed delays, from the shortest
   * @param varying whether also the varying ones whose weight is held at 1
   */
  record Anchors(int fixed, boolean varying) {
    static final Anchors NONE = new Anchors(0, false);
  }

  /** Terms with all this held, and with the varying delays anchored or not. */
  List<Term> hold(List<Term> roots, boolean anchored) {
    return terms.rewrite(
        roots,
        (original, term) ->
            switch (original.op()) {
              case PAST_AT -> pastAt(term, outline.times.indexOf(original.argument(0)), anchored);
              default -> holdSwitch(original, term);
            });
  }

  /** Held terms with so many of the fixed delays anchored. */
  List<Term> anchor(List<Term> roots, int count, PastSums sums) {
    return terms.rewrite(
        roots,
        (original, term) -> {
          if (term.op() != Op.PAST || placeOf(term) >= count) {
            return term;
          }
          // The least of delays reads the draft at the present.
          Term draft = terms.past(term.index(), terms.constant(Double.MIN_VALUE));
          Term gap = terms.apply(Op.SUBTRACT, sums.present(term.index()), draft);
          return terms.apply(Op.ADD, term, gap);
        });
  }

  /** Terms with their switches held, and nothing else. */
  List<Term> holdSwitches(List<Term> roots) {
    return terms.rewrite(roots, this::holdSwitch);
  }

  private Term holdSwitch(Term original, Term term) {
    Integer place = places.get(original);
    return place == null ? term : Switches.held(term, terms.held(place), terms);
  }

  /** The place of a reading's delay among the fixed ones. */
  private int placeOf(Term past) {
    return Arrays.binarySearch(survey.delays, fixed.value(past.argument(0)));
  }

  private Term pastAt(Term past, int time, boolean anchored) {
    Term latest = terms.apply(Op.MIN, terms.held(latest(time)), terms.time());
    Term when =
        terms.apply(
            Op.MIN, terms.apply(Op.MAX, past.argument(0), terms.held(earliest(time))), latest);
    Term held = terms.like(past, when);
    return anchored ? anchor(held, weightOfTime(time)) : held;
  }

  private Term anchor(Term past, int place) {
    Term weight = terms.held(place);
    // Without weight the draft must not be read, and at no time nothing is.
    Term when = terms.apply(Op.CHOOSE, weight, terms.time(), terms.constant(Double.NaN));
    Term gap =
        terms.apply(Op.SUBTRACT, terms.state(past.index()), terms.pastAt(past.index(), when));
    return terms.apply(Op.ADD, past, terms.apply(Op.CHOOSE, weight, gap, terms.constant(0)));
  }
}
