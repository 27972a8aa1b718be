package org.popdyn.engine.delay;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Switches;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;
import org.popdyn.engine.trajectory.Events;

/** What a solver must look out for in a model: its delays, switches, seasons and divisors. */
final class Survey {
  /**
   * Terms of the time alone, which matter for a while.
   *
   * @param until the time at which a delay has passed through the history that they stand for
   */
  record Seen(List<Switch> switches, double until) {}

  /** The fixed delays through which the solution acts on itself, shortest first. */
  final double[] delays;

  /** The times at which states are read, other than by fixed delays. Those that act come first. */
  final List<Term> times;

  /** How many of those times act on the solution, rather than on outputs or events' values. */
  final int actingTimes;

  /** The states that are read at other times. */
  final int[] keptStates;

  final double longestDelay;
  final boolean hasIntegrals;
  final boolean forced;
  final boolean testsAnInstant;
  final List<Switch> switches;

  /**
   * How many of those are the equations' own. The rest are in histories that varying delays read.
   */
  final int ownSwitches;

  /** The switches in time, in the equations and in the histories that fixed delays bring in. */
  final List<Seen> foreseeable = new ArrayList<>();

  final List<Sweep> sweeps = new ArrayList<>();
  final List<Sweep> stateSweeps;
  final List<Term> divisorSigns;

  /** Whether those signs cannot change until a state has been negative. */
  final boolean polesNeedNegativeStates;

  private final Equations equations;
  private final Terms terms;
  private final Evaluator fixed;

  Survey(Equations equations, Terms terms) {
    this.equations = equations;
    this.terms = terms;
    fixed = Evaluator.of(equations.parameterValues());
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

    delays = delaysIn(actingParts).filter(delay -> delay > 0).distinct().sorted().toArray();
    longestDelay = delaysIn(parts).max().orElse(0);
    actingTimes = (int) timesIn(actingParts).count();
    times = Stream.concat(timesIn(actingParts), timesIn(parts)).distinct().toList();
    keptStates =
        parts.stream()
            .filter(term -> term.op().readsPast())
            .mapToInt(Term::index)
            .distinct()
            .toArray();
    hasIntegrals = actingParts.stream().anyMatch(term -> term.op() == Op.INTEGRAL);
    forced = acting.stream().anyMatch(Term::usesTime);

    List<Term> watched = new ArrayList<>(acting);
    actingParts.forEach(term -> seeHistory(term, watched));
    switches = Switch.in(watched, terms);
    ownSwitches = (int) actingParts.stream().filter(Switches::isOne).count();
    testsAnInstant = switches.stream().anyMatch(Switch::lastsNoTime);
    foreseeable.add(new Seen(inTime(switches), Double.POSITIVE_INFINITY));
    sweeps.addAll(Sweep.inTime(watched, terms, fixed));
    stateSweeps = Sweep.inStates(watched, terms, fixed);
    divisorSigns = Switch.divisorSignsIn(equations.updates(), terms, fixed, false);
    polesNeedNegativeStates =
        equations.states().stream()
                .allMatch(state -> state.history().isFixed() && fixed.value(state.history()) >= 0)
            && Switch.divisorSignsIn(equations.updates(), terms, fixed, true).isEmpty();
  }

  /** Whether a step may read itself however short it is. */
  boolean hasVaryingDelays() {
    return actingTimes > 0 || hasIntegrals;
  }

  /** Notes the history as a delay brings it into the run. */
  private void seeHistory(Term term, List<Term> watched) {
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
    List<Term> seen = List.of(terms.delayed(history, argument));
    double until = fixed.value(equations.start()) + fixed.value(argument);
    foreseeable.add(new Seen(inTime(Switch.in(seen, terms)), until));
    Sweep.inTime(seen, terms, fixed).forEach(sweep -> sweeps.add(sweep.until(until, terms)));
  }

  private static List<Switch> inTime(List<Switch> all) {
    return all.stream().filter(each -> !each.term().usesState()).toList();
  }

  private DoubleStream delaysIn(List<Term> parts) {
    return parts.stream()
        .filter(term -> term.op() == Op.PAST)
        .mapToDouble(term -> fixed.value(term.argument(0)));
  }

  private static Stream<Term> timesIn(List<Term> parts) {
    return parts.stream()
        .filter(term -> term.op() == Op.PAST_AT)
        .map(term -> term.argument(0))
        .distinct();
  }
}
