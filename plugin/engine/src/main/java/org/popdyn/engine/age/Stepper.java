package org.popdyn.engine.age;

import java.util.List;
import org.popdyn.engine.Monitor;

/**
 * Finds a step that meets the tolerance, and ends on the next place where the solution is not
 * smooth.
 */
final class Stepper {
  private static final double MOST_GROWTH = 3;
  private static final double SAFETY = 0.85;

  /** A step that took more iterations than this is not followed by a longer one. */
  private static final int MANY_ITERATIONS = 20;

  /** The steps that were tried, and those that were taken. */
  long attempts;

  long taken;

  private final AgeSystem system;
  private final Step step;
  private final List<Cohorts> populations;
  private final Collocation collocation;
  private final Crossings crossings;
  private final Forcing forcing;
  private final Peaks peaks;
  private final Breakdown breakdown;
  private final Accuracy accuracy;
  private final Monitor monitor;
  private final double end;
  private double proposal = Double.NaN;

  /** The length at which an earlier attempt at this step met an edge that moves. */
  private double meeting;

  Stepper(AgeRun.Parts parts, double end, Monitor monitor) {
    system = parts.system();
    step = parts.step();
    populations = parts.populations();
    collocation = parts.collocation();
    crossings = parts.crossings();
    breakdown = parts.breakdown();
    accuracy = populations.get(0).accuracy;
    forcing = new Forcing(system, step, end);
    peaks = new Peaks(system, step, populations);
    this.end = end;
    this.monitor = monitor;
  }

  /**
   * Solves the next step.
   *
   * @param due the time of the next event
   * @param order the lowest derivative of the rates that may jump at its start
   * @return the time at which it ends
   */
  double solve(double due, int order) {
    double jump = Math.min(due, forcing.nextBreak());
    double limit = Math.min(end, jump);
    double longest = collocation.longest();
    for (Cohorts cohorts : populations) {
      longest = Math.min(longest, Math.min(cohorts.vitals.lastAge, cohorts.bundles.longestStep()));
    }
    if (Double.isNaN(proposal) || accuracy.hasFixedStep()) {
      proposal = accuracy.hasFixedStep() ? accuracy.fixedStep() : firstProposal();
    }
    meeting = Double.POSITIVE_INFINITY;
    for (boolean first = true; ; first = false) {
      monitor.progress((step.start - system.start.time()) / (end - system.start.time()));
      double length = Math.max(Math.min(Math.min(proposal, longest), meeting), step.blur);
      boolean reaches = step.start + length >= limit - step.blur;
      length = crossings.shorten(reaches ? limit - step.start : length, order, step.blur);
      double to = step.start + length >= limit - step.blur ? limit : step.start + length;
      step.length = to - step.start;
      step.jumpsAtEnd = to >= jump - step.blur;
      if (attempt(first, order)) {
        taken++;
        return to;
      }
    }
  }

  private double firstProposal() {
    double life = end - step.start;
    for (Cohorts cohorts : populations) {
      life = Math.min(life, cohorts.mesh.typicalLife);
    }
    return life / 4;
  }

  private boolean attempt(boolean first, int order) {
    attempts++;
    boolean shortest = step.length <= 2 * step.blur;
    for (Cohorts cohorts : populations) {
      double age = cohorts.oldest() + step.length;
      if (!cohorts.reach(age) && !cohorts.diesOut()) {
        cohorts.reachOrRefuse(shortest ? age : 0);
        return shrink(0.5);
      }
    }

    Collocation.Outcome outcome = solveHeld();
    if (outcome != Collocation.Outcome.SOLVED) {
      if (shortest) {
        throw breakdown.of(outcome == Collocation.Outcome.UNDEFINED);
      }
      return shrink(outcome == Collocation.Outcome.DIVERGED ? 0.5 : 0.25);
    }
    double error = collocation.error();
    double met = crossings.firstMeeting(step, order);
    if (met < step.length && !shortest) {
      meeting = met;
      return false;
    }
    double factor = SAFETY * Math.pow(error, -1.0 / accuracy.degree());
    if (!(error <= 1 || shortest || accuracy.hasFixedStep())) {
      return shrink(factor > 0.2 ? factor : 0.2);
    }
    if (peaks.areHidden()) {
      return shrink(0.5);
    }
    boolean mayGrow = first && collocation.iterations <= MANY_ITERATIONS;
    double next = step.length * Math.min(factor, mayGrow ? MOST_GROWTH : 1);
    // A step that was cut short says little against a longer one.
    proposal =
        factor > MOST_GROWTH || (factor > 1 && step.length < proposal)
            ? Math.max(proposal, next)
            : next;
    return true;
  }

  /** A switch that is held beyond its threshold may be undefined, as the root of max(0, x) is. */
  private Collocation.Outcome solveHeld() {
    step.place.held[AgeSystem.HOLDING] = 1;
    Collocation.Outcome outcome = collocation.solve();
    if (outcome == Collocation.Outcome.UNDEFINED && !system.switches.isEmpty()) {
      step.place.held[AgeSystem.HOLDING] = 0;
      return collocation.solve();
    }
    return outcome;
  }

  private boolean shrink(double factor) {
    proposal = step.length * factor;
    return false;
  }
}
