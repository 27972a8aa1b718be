package org.popdyn.engine.delay;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Switches;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;
import org.popdyn.engine.trajectory.Events;

/**
 * What the form of some equations tells a solver, before a {@link Survey} puts in the parameters'
 * values. Immutable.
 */
final class Outline {
  /** A history that changes, as a fixed delay brings it into the run, and its switches in time. */
  record Arrival(Term history, Term delay, List<Switch> switches) {}

  /** The fixed delays through which the solution acts on itself, and then all fixed delays. */
  final List<Term> actingDelays;

  final List<Term> allDelays;

  /** The times at which states are read, other than by fixed delays. Those that act come first. */
  final List<Term> times;

  /** How many of those times act on the solution, rather than on outputs or events' values. */
  final int actingTimes;

  /** The states that are read at other times. */
  final int[] keptStates;

  /** Whether an integral acts on the solution. */
  final boolean hasIntegrals;

  /** Whether this holds for other values too. An integral's landmarks depend on them. */
  final boolean isGeneral;

  final boolean forced;
  final boolean testsAnInstant;

  /** The terms that act on the solution, with the histories that varying delays read. */
  final List<Term> watched;

  final List<Switch> switches;
  final List<Switch> switchesInTime;

  /** How many of the switches are the equations' own. The rest are in those histories. */
  final int ownSwitches;

  final List<Arrival> arrivals = new ArrayList<>();
  final List<Term> divisorSigns;
  final Throughflows throughflows;

  private final Equations equations;

  Outline(Equations equations, Terms terms) {
    this.equations = equations;
    List<Term> roots = new ArrayList<>(equations.updates());
    roots.addAll(Events.testsOf(equations.events()));
    List<Term> acting = Edges.with(roots, equations, terms);
    List<Term> others = new ArrayList<>(equations.outputTerms());
    equations.events().forEach(event -> event.changes().forEach(to -> others.add(to.value())));
    List<Term> actingParts = Term.inOrder(acting, Term::isFixed);
    List<Term> parts =
        Term.inOrder(
            Stream.concat(acting.stream(), Edges.with(others, equations, terms).stream()).toList(),
            Term::isFixed);

    actingDelays = argumentsOf(Op.PAST, actingParts);
    allDelays = argumentsOf(Op.PAST, parts);
    actingTimes = argumentsOf(Op.PAST_AT, actingParts).size();
    times = argumentsOf(Op.PAST_AT, parts);
    keptStates =
        parts.stream()
            .filter(term -> term.op().readsPast())
            .mapToInt(Term::index)
            .distinct()
            .toArray();
    hasIntegrals = actingParts.stream().anyMatch(term -> term.op() == Op.INTEGRAL);
    forced = acting.stream().anyMatch(Term::usesTime);

    watched = new ArrayList<>(acting);
    actingParts.forEach(term -> seeHistory(term, terms));
    switches = Switch.in(watched, terms);
    switchesInTime = inTime(switches);
    ownSwitches = (int) actingParts.stream().filter(Switches::isOne).count();
    testsAnInstant = switches.stream().anyMatch(Switch::lastsNoTime);
    divisorSigns = Switch.divisorSignsIn(equations.updates(), terms);
    throughflows = new Throughflows(keptStates.length > 0 ? equations.updates() : List.of());
    isGeneral =
        parts.stream().noneMatch(term -> term.op() == Op.INTEGRAL)
            && equations.states().stream().noneMatch(state -> state.history().usesState());
  }

  /** Whether other equations have this form. Their values must make no delay 0. */
  boolean fits(Equations other, Evaluator fixed) {
    return equations.updates().equals(other.updates())
        && equations.outputs().equals(other.outputs())
        && equations.events().equals(other.events())
        && equations.start().equals(other.start())
        && IntStream.range(0, equations.states().size()).allMatch(i -> hasHistoryOf(other, i))
        && allDelays.stream().noneMatch(delay -> fixed.value(delay) == 0);
  }

  /** Whether a step may read itself however short it is. */
  boolean hasVaryingDelays() {
    return actingTimes > 0 || hasIntegrals;
  }

  private boolean hasHistoryOf(Equations other, int state) {
    Term own = equations.states().get(state).history();
    Term theirs = other.states().get(state).history();
    return own.equals(theirs) || (own.isFixed() && theirs.isFixed());
  }

  /** Notes the history as a delay brings it into the run. */
  private void seeHistory(Term term, Terms terms) {
    if (!term.op().readsPast()) {
      return;
    }
    Term history = equations.states().get(term.index()).history();
    Term argument = term.argument(0);
    if (history.isFixed()) {
      return;
    }
    if (term.op() == Op.PAST_AT) {
      watched.add(terms.at(history, terms.apply(Op.MIN, argument, equations.start())));
      return;
    }
    Term seen = terms.delayed(history, argument);
    arrivals.add(new Arrival(seen, argument, inTime(Switch.in(List.of(seen), terms))));
  }

  private static List<Switch> inTime(List<Switch> all) {
    return all.stream().filter(each -> !each.term().usesState()).toList();
  }

  private static List<Term> argumentsOf(Op op, List<Term> parts) {
    return parts.stream()
        .filter(term -> term.op() == op)
        .map(term -> term.argument(0))
        .distinct()
        .toList();
  }
}
