package org.popdyn.engine.delay;

import java.util.ArrayList;
import java.util.List;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/** What a solver must look out for with some parameter values: delays, seasons and divisors. */
final class Survey {
  /**
   * Terms of the time alone, which matter for a while.
   *
   * @param until the time at which a delay has passed through the history that they stand for
   */
  record Seen(List<Switch> switches, double until) {}

  /** The fixed delays through which the solution acts on itself, shortest first. */
  final double[] delays;

  final double longestDelay;

  /** The switches in time, in the equations and in the histories that fixed delays bring in. */
  final List<Seen> foreseeable = new ArrayList<>();

  final List<Sweep> sweeps = new ArrayList<>();
  final List<Sweep> stateSweeps;
  final List<Term> divisorSigns;

  /** Whether those signs cannot change until a state has been negative. */
  final boolean polesNeedNegativeStates;

  Survey(Equations equations, Outline outline, Terms terms, Evaluator fixed) {
    delays =
        outline.actingDelays.stream()
            .mapToDouble(fixed::value)
            .filter(delay -> delay > 0)
            .distinct()
            .sorted()
            .toArray();
    longestDelay = outline.allDelays.stream().mapToDouble(fixed::value).max().orElse(0);
    for (Outline.Arrival arrival : outline.arrivals) {
      double until = fixed.value(equations.start()) + fixed.value(arrival.delay());
      foreseeable.add(new Seen(arrival.switches(), until));
      Sweep.inTime(List.of(arrival.history()), terms, fixed)
          .forEach(sweep -> sweeps.add(sweep.until(until, terms)));
    }
    foreseeable.add(new Seen(outline.switchesInTime, Double.POSITIVE_INFINITY));
    sweeps.addAll(Sweep.inTime(outline.watched, terms, fixed));
    stateSweeps = Sweep.inStates(outline.watched, terms, fixed);
    divisorSigns = Switch.changing(outline.divisorSigns, fixed, false);
    polesNeedNegativeStates =
        equations.states().stream()
                .allMatch(state -> state.history().isFixed() && fixed.value(state.history()) >= 0)
            && Switch.changing(outline.divisorSigns, fixed, true).isEmpty();
  }
}
