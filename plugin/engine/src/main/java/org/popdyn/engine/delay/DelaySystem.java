package org.popdyn.engine.delay;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.compile.Lookup;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Rounding;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;
import org.popdyn.engine.trajectory.Start;

/**
 * A model's equations, compiled and bound to their past. The rates are smooth within the present
 * stretch of time, which runs from one discontinuity to the next.
 */
final class DelaySystem {
  private final Equations equations;
  private final Start start;
  private final double end;
  private final Terms terms = new Terms();
  private final Evaluator fixed;
  private final List<Switch> switches;
  private final Formula rates;
  private final Formula outputs;
  private final History history;
  private @Nullable Formula rounding;
  private double earliest;
  private double latest;

  DelaySystem(Equations equations, Start start, double end, int denseSize) {
    this.equations = equations;
    this.start = start;
    this.end = end;
    fixed = Evaluator.of(equations.parameterValues());
    switches = Switch.in(equations.updates(), terms);
    rates = equations.compile(equations.updates());
    outputs = equations.compileOutputs();
    List<Lookup> lookups =
        Stream.concat(rates.lookups().stream(), outputs.lookups().stream())
            .filter(this::reachesTheRun)
            .toList();
    history = new History(start, equations.states().size(), lookups, denseSize);
  }

  History history() {
    return history;
  }

  /** The delays through which the solution acts on itself within the run, shortest first. */
  double[] delays() {
    return rates.lookups().stream()
        .filter(this::reachesTheRun)
        .mapToDouble(Lookup::delay)
        .distinct()
        .sorted()
        .toArray();
  }

  /**
   * Enters a stretch of time. The rates are then evaluated a margin inside it, so that each end
   * sees the limit from its own side of a jump, whichever way the times were rounded.
   */
  void enter(double from, double fromMargin, double to, double toMargin) {
    double middle = from + (to - from) / 2;
    earliest = Math.min(from + fromMargin, middle);
    latest = Math.max(to - toMargin, middle);
  }

  void rates(double time, double[] state, double[] results) {
    rates.evaluate(inside(time), state, history, results);
  }

  void outputs(double time, double[] state, double[] results) {
    outputs.evaluate(time, state, history, results);
  }

  /** Bounds on the rounding errors of the rates. Many runs never ask, so they are compiled late. */
  void rounding(double time, double[] state, double[] results) {
    if (rounding == null) {
      rounding = equations.compile(Rounding.boundsOf(equations.updates()));
    }
    rounding.evaluate(inside(time), state, history, results);
  }

  SwitchWatch watchSwitches() {
    return watch(switches.stream().map(Switch::side).toList());
  }

  HiddenSwitches watchHiddenSwitches() {
    return new HiddenSwitches(switches, fixed, this::inside);
  }

  SwitchWatch watchDivisors() {
    return watch(Switch.divisorSignsIn(equations.updates(), terms));
  }

  private SwitchWatch watch(List<Term> sides) {
    Formula formula = equations.compile(sides);
    return new SwitchWatch(
        (time, state, results) -> formula.evaluate(inside(time), state, history, results),
        sides.size());
  }

  /**
   * The discontinuities that can be foreseen: the start, and the switches in time of the rates and
   * the history.
   */
  Discontinuities discontinuities(int faintest, Monitor monitor) {
    Discontinuities found = new Discontinuities(delays(), faintest, start.time(), end, monitor);
    if (switches.stream().anyMatch(Switch::lastsNoTime)) {
      monitor.warn(
          "A test such as t == 5 holds only for an instant, so it has no effect on a differential equation. Give it a duration, as in t >= 5 and t < 5.1.");
    }
    follow(equations.updates(), end, found);
    forEachHistorySeen((seen, until) -> follow(List.of(seen), Math.min(end, until), found));
    // The history may differ from the initial value, so the solution itself is taken to jump.
    found.echo(start.time(), 0);
    return found;
  }

  /** The pace that the smooth terms of time, in the rates and the history, allow. */
  ForcingPace forcingPace() {
    List<Sweep> sweeps = new ArrayList<>(Sweep.in(equations.updates(), terms, fixed));
    forEachHistorySeen(
        (seen, until) ->
            Sweep.in(List.of(seen), terms, fixed)
                .forEach(sweep -> sweeps.add(sweep.until(until, terms))));
    return new ForcingPace(sweeps, fixed, this::inside, end - start.time());
  }

  /** Visits each history as the rates see it through a delay, with the time until which they do. */
  private void forEachHistorySeen(ObjDoubleConsumer<Term> visitor) {
    for (Term term : Term.inOrder(equations.updates(), Term::isFixed)) {
      if (term.op() == Op.PAST) {
        Term delay = term.argument(0);
        visitor.accept(
            terms.delayed(equations.states().get(term.index()).history(), delay),
            start.time() + fixed.value(delay));
      }
    }
  }

  private void follow(List<Term> roots, double until, Discontinuities found) {
    double from = start.time() + found.blur(start.time());
    for (Switch each : Switch.in(roots, terms)) {
      if (!each.term().usesState()) {
        found.follow(new SwitchSearch(each, fixed, until), from);
      }
    }
  }

  /** The nearest time at which the rates of the present stretch are evaluated. */
  double inside(double time) {
    return time < earliest ? earliest : Math.min(time, latest);
  }

  private boolean reachesTheRun(Lookup lookup) {
    return start.time() + lookup.delay() <= end;
  }
}
