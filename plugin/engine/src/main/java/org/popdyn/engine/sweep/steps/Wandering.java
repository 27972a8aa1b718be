package org.popdyn.engine.sweep.steps;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.popdyn.engine.Names;
import org.popdyn.engine.equilibrium.models.Totals;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.sweep.Fate;
import org.popdyn.engine.sweep.Regime;
import org.popdyn.engine.sweep.steps.code.Course;
import org.popdyn.engine.sweep.steps.code.Rhythm;

/** Labels the watched runs that have no cycle with multipliers. */
final class Wandering {
  /** A run that repeats this well needs no Newton's method. */
  private static final double REPEATS = 1e-11;

  private final Course course;
  private final Portraits portraits;
  private final Equations equations;

  Wandering(Course course, Portraits portraits, Equations equations) {
    this.course = course;
    this.portraits = portraits;
    this.equations = equations;
  }

  /** Ends the runs that are clear, and after the last round all. */
  void judge(List<Run> runs, int step, boolean last) {
    List<Run> ended = new ArrayList<>();
    for (Run run : runs) {
      Drift drift = run.drift;
      if (!run.isOpen() || !run.watched || drift == null) {
        continue;
      }
      if (run.gap <= REPEATS && drift.exponent > 1e-3) {
        run.poised = true;
      } else if (run.gap <= REPEATS && run.size > 0) {
        repeating(run, drift, step);
      }
      Regime regime =
          run.isOpen() ? regime(run, drift, step - course.rhythm().onset()) : Regime.UNDECIDED;
      if (run.isOpen() && (last || regime != Regime.UNDECIDED)) {
        run.end(fate(run, drift, regime, step));
        ended.add(run);
      }
    }
    portraits.sample(ended, step);
  }

  /** Under a forcing that never repeats, a run may only be resting: the whole round must agree. */
  private void repeating(Run run, Drift drift, int step) {
    boolean regular = course.rhythm().isRegular();
    String note = regular && course.layout().core() <= Turns.LARGEST ? Notes.UNCONFIRMED : null;
    portraits.draw(
        List.of(new Portraits.Sitter(run, run.state, false, drift.exponent, note)),
        step,
        run.period);
    Fate fate = requireNonNull(run.fate);
    double slack = 1e-8 * Math.max(Math.abs(drift.min), Math.abs(drift.max));
    if (!regular
        && (drift.shift > 1e-8
            || fate.min() > drift.min + slack
            || fate.max() < drift.max - slack)) {
      run.fate = null;
    }
  }

  private Regime regime(Run run, Drift drift, int since) {
    double spent = (double) since / course.horizon();
    Rhythm.Kind kind = course.rhythm().kind();
    if (since >= course.lasting() && drift.isChaotic()) {
      return Regime.CHAOS;
    }
    // A run that is back after a step or two creeps, and does not go round.
    boolean creeps =
        kind == Rhythm.Kind.REGULAR && run.period > 0 && run.period <= 2 * course.rhythm().turn();
    boolean driven = kind == Rhythm.Kind.IRREGULAR && drift.isDriven(spent);
    return driven || (drift.isQuasiperiodic(spent) && !creeps)
        ? Regime.QUASIPERIODIC
        : Regime.UNDECIDED;
  }

  private Fate fate(Run run, Drift drift, Regime regime, int step) {
    boolean driven = regime == Regime.QUASIPERIODIC && drift.isDriven(1);
    boolean fleeting = regime != Regime.UNDECIDED && drift.fleeting && course.code().mayDrift();
    String problem = regime == Regime.UNDECIDED ? unsettled(run, drift, step) : null;
    Fate fate =
        Double.isFinite(drift.mean) && !fleeting
            ? new Fate(
                regime,
                Double.NaN,
                drift.min,
                drift.max,
                drift.mean,
                drift.exponent,
                Fate.NO_SAMPLES,
                problem)
            : Fate.withoutRange(regime, Double.NaN, drift.exponent, problem)
                .noting(fleeting ? Notes.FLEETING : Notes.UNDEFINED);
    return driven ? fate.noting(Notes.IRREGULAR) : fate;
  }

  private String unsettled(Run run, Drift drift, int step) {
    String after = "After " + step + " steps the run ";
    for (int i = 0; drift.rise > 0.05 && i < course.layout().stages(); i++) {
      if (Math.abs(run.state[i]) > 1.5 * Math.abs(run.before[i])
          && Math.abs(run.state[i]) >= run.peaks[i]) {
        return after
            + "has not settled: "
            + Names.quote(equations.stages().get(i))
            + " is still growing, perhaps without bound."
            + Totals.advice(equations, i);
      }
    }
    return after
        + "has not settled, as happens very near a bifurcation and in a long transient. More patience may decide it.";
  }
}
