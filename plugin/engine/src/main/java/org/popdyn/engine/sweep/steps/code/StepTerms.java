package org.popdyn.engine.sweep.steps.code;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.term.Derivatives;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;
import org.popdyn.engine.matrix.Agenda;

/**
 * Writes the parts of a step as terms of registers, with the arithmetic of a projection in its
 * order. Each part gives a new value for every register that a point carries.
 */
final class StepTerms {
  /** As in a projection, taking all of a count may leave this share of it below zero. */
  private static final double ROUNDING = 1e-14;

  final Terms terms = new Terms();

  /** The fixed terms that differ between points. Each has a register. */
  final List<Term> constants = new ArrayList<>();

  /** The fixed terms that must not be negative for the quick seasons to be right. */
  final Set<Term> premises = new LinkedHashSet<>();

  private final Needs needs;
  private final Special special;
  private final Layout layout;
  private final Term zero = terms.constant(0);
  private final Map<Term, Term> registers = new HashMap<>();

  StepTerms(Needs needs, Layout layout) {
    this.needs = needs;
    this.layout = layout;
    special = needs.special();
  }

  /**
   * A season, or the step of a map.
   *
   * @param careful whether to pass over the rates of an empty stage, which need not be defined. The
   *     quick way gives such a point a fault.
   */
  List<Term> season(int season, boolean careful) {
    List<Term> next = unchanged();
    if (season == 0) {
      layout
          .places()
          .forEach(
              (key, place) -> {
                if (key.get(1) > 0) {
                  next.set(place, terms.state(layout.place(key.get(0), key.get(1) - 1)));
                }
              });
    }
    if (special.equations.kind() == ModelKind.MAP) {
      map(next);
    } else {
      flows(next, season, careful);
    }
    return next;
  }

  private void map(List<Term> next) {
    List<Term> updates = special.equations.updates();
    needs.kept().stream()
        .forEach(
            state -> next.set(layout.place(state, 0), read(special.of(updates.get(state)), false)));
    for (int stage = 0; stage < layout.stages(); stage++) {
      add(next, layout.doubt(0), shortfall(terms.state(stage)));
    }
  }

  private void flows(List<Term> next, int season, boolean careful) {
    Collections.fill(next.subList(0, layout.stages()), zero);
    for (Equations.Flow flow : special.equations.seasons().get(season).flows()) {
      Term given = special.of(flow.rate());
      Term rate = read(given, season > 0);
      Term count = terms.state(flow.from());
      Term moved = rate.is(1) ? count : terms.apply(Op.MULTIPLY, rate, count);
      Set<Term> proof = Signs.premises(given, layout.stages());
      if (careful && (proof == null || rate.op() != Op.CONSTANT)) {
        moved = terms.apply(Op.CHOOSE, count, moved, zero);
        add(next, layout.fault(), terms.apply(Op.CHOOSE, count, shortfall(rate), zero));
      } else if (proof == null) {
        add(next, layout.fault(), shortfall(rate));
      } else {
        premises.addAll(proof);
      }
      if (!rate.is(0)) {
        add(next, flow.to(), moved);
      }
    }
  }

  /** An event whose time has come, or one that looks at its test. */
  List<Term> event(Event event) {
    List<Term> next = unchanged();
    boolean late = Agenda.placeOf(event) != Agenda.CENSUS;
    if (!(event.plainTrigger() instanceof Event.When when)) {
      change(next, event, terms.constant(1), late);
      return next;
    }
    Term test = read(special.of(when.test()), late);
    if (when.complaint() != null) {
      add(next, when.complaint().strict() ? layout.fault() : layout.flag(event), test);
      return next;
    }
    int flag = layout.flag(event);
    Term due = terms.apply(Op.AND, test, terms.apply(Op.NOT, terms.state(flag)));
    change(next, event, due, late);
    Term after =
        terms.substitute(
            test,
            input ->
                input.op() == Op.STATE && input.index() < next.size()
                    ? next.get(input.index())
                    : input);
    next.set(flag, terms.apply(Op.NOT, terms.apply(Op.NOT, after)));
    add(next, layout.fired(), due);
    return next;
  }

  private void change(List<Term> next, Event event, Term due, boolean late) {
    for (Event.Change change : event.changes()) {
      if (needs.kept().get(change.state())) {
        Term before = terms.state(layout.place(change.state(), 0));
        Term value = read(special.of(change.value()), late);
        if (special.equations.kind() == ModelKind.MATRIX && change.state() < layout.stages()) {
          Term slack = terms.apply(Op.MULTIPLY, terms.constant(ROUNDING), before);
          add(
              next,
              layout.fault(),
              onlyIf(due, shortfall(terms.apply(Op.ADD, value, slack)), zero));
          value = terms.apply(Op.MAX, value, zero);
        }
        next.set(before.index(), onlyIf(due, value, before));
      }
    }
  }

  private Term onlyIf(Term due, Term value, Term otherwise) {
    return due.is(1) ? value : terms.apply(Op.CHOOSE, due, value, otherwise);
  }

  List<Term> quantity() {
    List<Term> next = unchanged();
    next.set(layout.quantity(), read(needs.quantity(), false));
    return next;
  }

  /** A part that also carries a disturbance of the core along. */
  List<Term> withTangents(List<Term> part) {
    List<Term> slopes =
        Derivatives.of(
            terms,
            part.subList(0, layout.core()),
            term ->
                term.op() == Op.STATE && term.index() < layout.core()
                    ? terms.state(layout.tangent(term.index()))
                    : null);
    Set<Term> values = new HashSet<>(Term.inOrder(part));
    List<Term> all = new ArrayList<>(part);
    all.addAll(terms.rewrite(slopes, (old, term) -> values.contains(old) ? old : cheaper(term)));
    return all;
  }

  /**
   * The slope of a / b is -(a / b) b' / b. With -b' / b by itself, all the rates that one crowding
   * divides share that division.
   */
  private Term cheaper(Term term) {
    if (term.op() != Op.DIVIDE || term.argument(0).op() != Op.NEGATE) {
      return term;
    }
    Term product = term.argument(0).argument(0);
    if (product.op() != Op.MULTIPLY) {
      return term;
    }
    Term fall = terms.apply(Op.NEGATE, product.argument(1));
    return terms.apply(
        Op.MULTIPLY, product.argument(0), terms.apply(Op.DIVIDE, fall, term.argument(1)));
  }

  /** 0 unless a value is negative or not finite. A comparison would not be vectorised. */
  private Term shortfall(Term value) {
    return terms.apply(Op.SUBTRACT, terms.apply(Op.ABS, value), value);
  }

  private void add(List<Term> next, int place, Term more) {
    Term sum = next.get(place);
    next.set(place, sum.is(0) ? more : terms.apply(Op.ADD, sum, more));
  }

  private List<Term> unchanged() {
    List<Term> next = new ArrayList<>();
    for (int place = 0; place < layout.carried(); place++) {
      next.add(terms.state(place));
    }
    return next;
  }

  /** A term of registers. Late in a step, the earlier counts have already moved on. */
  private Term read(Term root, boolean late) {
    Term read =
        terms
            .rewrite(
                List.of(root),
                (original, term) -> {
                  if (term.op().readsState()) {
                    int delay = term.op() == Op.PAST ? layout.delay(original) : 0;
                    return terms.state(
                        layout.place(term.index(), delay > 0 && late ? delay + 1 : delay));
                  }
                  return terms.like(
                      term, term.arguments().stream().map(this::held).toArray(Term[]::new));
                })
            .get(0);
    return held(read);
  }

  private Term held(Term term) {
    if (!term.isFixed() || term.op() == Op.CONSTANT) {
      return term;
    }
    return registers.computeIfAbsent(
        term,
        key -> {
          constants.add(key);
          return terms.state(layout.constant(constants.size() - 1));
        });
  }
}
