package org.popdyn.engine.sweep.flow;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.sweep.Fate;
import org.popdyn.engine.sweep.Regime;
import org.popdyn.engine.sweep.flow.run.Stretch;

/** Tells whether a run repeats, and whether what it repeats attracts. */
final class Cycles {
  private static final int LONGEST_REPEAT = 256;

  /** In a slow run, turns that differ by less than this may be on their way. */
  private static final double ROUGHLY_ALIKE = 2e-3;

  /** How far from its cycle such a run may be, as a share of its swings: then, and in the end. */
  private static final double NEAR = 1e-3;

  private static final double IN_SIGHT = 0.03;

  /** A cycle that does not attract must be seen for so many turns not to drift. */
  private static final int NEUTRAL_TURNS = 32;

  private final Chase chase;
  private final Subject subject;
  private final Rest rest;
  private @Nullable Contraction known;
  private double knownPeriod = Double.NaN;

  Cycles(Chase chase, Rest rest) {
    this.chase = chase;
    this.rest = rest;
    subject = chase.subject;
  }

  /** Null if the window does not show that it does. */
  @Nullable Fate judge(Window window, Turns turns) {
    int repeat = turns.repeat(LONGEST_REPEAT, Turns.ALIKE);
    boolean there = repeat > 0 && turns.change(repeat, turns.reach(repeat)) < 2 * Turns.ALIKE;
    if (!there && (chase.last || chase.isSlow())) {
      repeat = repeat > 0 ? repeat : turns.repeat(LONGEST_REPEAT, ROUGHLY_ALIKE);
      return repeat > 0 ? approached(window, turns, repeat) : null;
    }
    if (!there || !keepsItsSwing(turns)) {
      return null;
    }
    Contraction found = contraction(window, turns, repeat);
    if (found == null) {
      return null;
    }
    if (found.grows()) {
      boolean stuck = found.logFactor() * turns.count() / repeat > 30 || chase.last;
      chase.poised = !stuck ? null : isFlat(turns) ? "equilibrium" : "cycle";
      return null;
    }
    if (!found.fades()) {
      return holds(window, turns, repeat) ? cycle(window, turns, repeat, found, Turns.ALIKE) : null;
    }
    int reach = turns.reach(repeat);
    double off = turns.change(repeat, reach) / -Math.expm1(found.logFactor() * reach / repeat);
    if (off * faintness(turns) < NEAR) {
      return cycle(window, turns, repeat, found, Math.max(off, Turns.ALIKE));
    }
    return chase.last ? approached(window, turns, repeat) : null;
  }

  /**
   * How many times a free swing goes into the unit of the prints, if it is smaller. All of such a
   * swing may be dying away.
   */
  private double faintness(Turns turns) {
    return subject.drive.isPeriodic() ? 1 : Math.max(1, subject.noise / Turns.ALIKE / turns.swing);
  }

  /** A faint swing repeats within the noise even as it dies away. */
  private boolean keepsItsSwing(Turns turns) {
    return subject.drive.isPeriodic() || turns.swing > 1e3 * subject.noise || chase.last;
  }

  private boolean isFlat(Turns turns) {
    return turns.swing <= 10 * subject.noise;
  }

  private boolean holds(Window window, Turns turns, int repeat) {
    int reach = turns.reach(repeat);
    return (reach >= NEUTRAL_TURNS || chase.last)
        && turns.change(repeat, reach) < 3 * subject.noise * reach
        && (subject.drive.isPeriodic()
            ? isFlat(turns) || turns.swing < 1.05 * lastSwing(window, turns, repeat)
            : !rest.circlesWeakFocus(window, turns.dying, turns.length(repeat)));
  }

  /** The swing within the last period alone, which a slow drift does not add to. */
  private double lastSwing(Window window, Turns turns, int repeat) {
    double end = window.trace.last();
    Stretch last = window.trace.between(end - turns.length(repeat), end);
    return Arrays.stream(chase.diary.living(turns.dying))
        .mapToDouble(c -> last.range(c) / last.size(c))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  /** The stable cycle that a slow run is closing in on, if its multiplier says that it is near. */
  private @Nullable Fate approached(Window window, Turns turns, int repeat) {
    double step = turns.change(repeat, repeat);
    double drift = turns.change(repeat, turns.reach(repeat));
    if (drift > 10 * IN_SIGHT || !keepsItsSwing(turns)) {
      return null;
    }
    knownPeriod = Double.NaN;
    Contraction found = contraction(window, turns, repeat);
    if (found == null || found.grows()) {
      return null;
    }
    if (!found.fades()) {
      return holds(window, turns, repeat) ? cycle(window, turns, repeat, found, drift) : null;
    }
    double pull = -Math.expm1(found.logFactor());
    double off = step / pull;
    // Near the ghost of a cycle that has just vanished, the pull is as weak as the run is long.
    if (off * faintness(turns) > (chase.last ? IN_SIGHT : NEAR)
        || -found.logFactor() * turns.count() / repeat < 2) {
      return null;
    }
    Fate fate = cycle(window, turns, repeat, found, off);
    return off < NEAR
        ? fate
        : fate.noting(
            chase.byNow()
                + " the run is still closing in, so the numbers are off by about "
                + Numbers.brief(100 * off, 1)
                + "% of the range.");
  }

  private @Nullable Contraction contraction(Window window, Turns turns, int repeat) {
    double period = turns.length(repeat);
    if (!(Math.abs(period / knownPeriod - 1) < 1e-4) || known == null) {
      knownPeriod = period;
      known = Contraction.of(chase, window, turns.dying, period, subject.drive.isFree());
    }
    return known;
  }

  /** {@code off} is how far the run may still be from the cycle. */
  private Fate cycle(Window window, Turns turns, int repeat, Contraction found, double off) {
    // A run that spirals in comes near to itself sooner after several turns than after one.
    int shortest = 1;
    while (repeat % shortest != 0
        || !(turns.change(repeat, shortest) <= 10 * off || shortest == repeat)) {
      shortest++;
    }
    boolean forced = subject.drive.isPeriodic();
    double period =
        forced ? shortest * subject.drive.period() : turns.length(repeat) * shortest / repeat;
    double exponent = forced ? found.rate(turns.length(repeat)) : 0;
    Contraction sure = found;
    if (forced && subject.view.hasAges()) {
      sure = AgeMultiplier.of(chase, window, chase.diary.living(turns.dying), period);
      exponent = sure == null ? Double.NaN : sure.rate(period);
    }
    Readout readout = new Readout(chase, window);
    Fate fate =
        isFlat(turns)
            ? readout.level(Regime.EQUILIBRIUM, Double.NaN, readout.settled(), exponent)
            : readout.cycle(period, exponent);
    Invasion invasion = new Invasion(chase, window, turns.dying, period);
    return sure == null ? invasion.addedToUnknown(fate) : invasion.added(sure.noted(fate));
  }
}
