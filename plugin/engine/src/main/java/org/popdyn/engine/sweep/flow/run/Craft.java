package org.popdyn.engine.sweep.flow.run;

import java.util.List;
import org.popdyn.engine.Limits;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.delay.DelayProblem;
import org.popdyn.engine.delay.Family;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.orbit.Landmarks;

/** What the flights at all points of a sweep share. Safe to share between threads. */
public final class Craft {
  private static final double TOLERANCE = 1e-9;
  private static final double INTEGRAL_TOLERANCE = 1e-8;

  /** The age solver's estimate is cautious: its errors are some hundred times smaller. */
  private static final double AGE_TOLERANCE = 2e-6;

  /** The steps of a small model that make up the usual allowance. */
  private static final double STEPS = 1_000_000;

  /** The share of it that one value of an integrand takes. */
  static final double INTEGRAND_COST = 5e-3 / STEPS;

  /**
   * The solvers need an end, and refuse a run that would have too many events before it. So a run
   * is given one at this multiple of the time that it is first asked for.
   */
  private static final double ROOM = 512;

  final View view;
  final double tolerance;

  /** The share of the usual allowance that a step of differential equations takes. */
  final double stepCost;

  final Family singles = new Family();
  private final Family pairs = new Family();
  private final Equations own;

  /** Made once, as a family knows its equations by their very terms. */
  private final Equations doubled;

  /** {@code own} has the view's columns. */
  public Craft(Equations own, View view) {
    this.view = view;
    this.own = own;
    doubled = view.hasAges() ? own : Doubling.of(own);
    boolean integrates =
        Term.inOrder(own.updates()).stream().anyMatch(part -> part.op() == Op.INTEGRAL);
    tolerance = view.hasAges() ? AGE_TOLERANCE : integrates ? INTEGRAL_TOLERANCE : TOLERANCE;
    stepCost = Math.max(1, own.states().size() / 12.0) / STEPS;
  }

  /** The relative differences between rows that mean nothing. */
  public double noise() {
    return view.hasAges() ? tolerance / 2 : 100 * tolerance;
  }

  /** The {@link Doubling} of a point's differential equations. */
  DelayProblem pairOf(Equations point) {
    boolean alike =
        point.updates().equals(own.updates())
            && point.events().equals(own.events())
            && point.states().equals(own.states());
    return pairs.prepare(
        alike ? doubled.with(point.parameters(), doubled.outputs(), 0) : Doubling.of(point));
  }

  /** A run from the start of some equations that have the view's columns. */
  public Flight launch(Equations equations, Landmarks landmarks, Budget budget, Monitor monitor) {
    List<Landmarks.Pulse> pulses = landmarks.pulses();
    double shortest =
        pulses.stream().mapToDouble(Landmarks.Pulse::period).min().orElse(Double.MAX_VALUE / 1e9);
    Voyage voyage =
        new Voyage(
            this, equations, landmarks.start(), 0.9 * Limits.SWITCHES * shortest, budget, monitor);
    return view.hasAges() ? new AgeFlight(voyage) : new DelayFlight(voyage);
  }

  /**
   * What the flights at one point share.
   *
   * @param longest the span that no run may pass
   */
  record Voyage(
      Craft craft,
      Equations equations,
      double start,
      double longest,
      Budget budget,
      Monitor monitor) {

    /** The same for a disturbed copy, of which no warning concerns the user. */
    Voyage muted() {
      return new Voyage(
          craft, equations, start, longest, budget, Monitor.silent(() -> monitor.progress(0)));
    }

    /** The end for a run that is wanted up to a time. */
    double endFor(double time) {
      return start + Math.min(longest, ROOM * (time - start));
    }
  }
}
