package org.popdyn.engine.sweep.flow;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.sweep.Fate;
import org.popdyn.engine.sweep.Regime;
import org.popdyn.engine.sweep.flow.run.Stretch;

/**
 * Tells chaos from quasiperiodicity, and both from a slow approach, in a run that never repeats.
 */
final class Wandering {
  /** Half the turns that a run must make, so that a transient has had its time. */
  private static final int TURNS = 512;

  private static final int AGE_TURNS = 128;

  /** Those that will do when the work is spent. */
  private static final int FEWEST_TURNS = 24;

  private static final int BLOCKS = 8;

  /** The e-foldings of a disturbance within a window that make chaos, and those that shear may. */
  private static final double CHAOTIC = 10;

  private static final double SHEAR = 1.2;

  /** Chaos that is quickly run is followed until its exponent has this relative error. */
  private static final double PRECISE = 0.01;

  private final Chase chase;
  private final Subject subject;
  private final int wanted;
  private BitSet dying = new BitSet();
  private double earlierSwing;
  private int turnsSeen;
  private long allTurns;

  /** The last window's exponent and its standard error. */
  private double exponent = Double.NaN;

  private double error;

  /** The sums over the last windows, as far back as a disturbance has grown in each. */
  private double chaoticGain;

  private double chaoticTime;

  Wandering(Chase chase) {
    this.chase = chase;
    subject = chase.subject;
    wanted = subject.view.hasAges() ? AGE_TURNS : TURNS;
  }

  /** The last estimate, or NaN. */
  double exponent() {
    return exponent;
  }

  /** Null if the window shows neither. */
  @Nullable Fate judge(Window window, Turns turns) {
    turnsSeen = turns.count();
    allTurns += turnsSeen;
    boolean calms = turns.swing < 0.8 * earlierSwing;
    earlierSwing = turns.swing;
    Divergence twin = chase.divergence();
    Divergence.Look[] course = chase.course().toArray(Divergence.Look[]::new);
    boolean measured = course.length >= 2 * BLOCKS;
    exponent = Double.NaN;
    Fate fate = measured ? measured(window, turns, course) : null;
    boolean due =
        turns.count() >= wanted / 4
            || (turns.count() >= FEWEST_TURNS / 4
                && chase.spent() > subject.inquiry.patience() / 16);
    if (fate == null && !chase.last && turns.count() > 0) {
      if (twin == null
          ? due && !calms && !turns.drift()
          : !dying.equals(turns.dying) || !measured) {
        twin = chase.paired();
        dying = turns.dying;
        twin.restart(chase, window, dying, window.length() / turns.count());
        chase.follow(twin);
      }
    }
    return fate;
  }

  private @Nullable Fate measured(Window window, Turns turns, Divergence.Look[] course) {
    double[] rises = rises(course);
    double block = (course[course.length - 1].time() - course[0].time()) / BLOCKS;
    double gain = Arrays.stream(rises).sum();
    boolean again = chaoticGain > 0 || (chase.last && gain > 2 * CHAOTIC);
    chaoticGain = gain > CHAOTIC / 4 ? chaoticGain + gain : 0;
    chaoticTime = gain > CHAOTIC / 4 ? chaoticTime + block * rises.length : 0;
    exponent = gain / (block * rises.length);
    double mean = gain / rises.length;
    double squares = Arrays.stream(rises).map(rise -> (rise - mean) * (rise - mean)).sum();
    error = Math.sqrt(squares / (rises.length - 1) / rises.length) / block;
    boolean enough = allTurns >= 2 * wanted * Math.max(1, subject.inquiry.patience());
    if (turns.count() < FEWEST_TURNS || !(enough || chase.last) || !isStationary(window, turns)) {
      return null;
    }
    boolean lasts = rises[rises.length - 1] > 0.2 * mean;
    if (gain > CHAOTIC && exponent > 4 * error && lasts && again) {
      boolean cheap = !chase.last && chase.spent() < subject.inquiry.patience() / 10;
      if (cheap && error > PRECISE * exponent) {
        return null;
      }
      Fate fate = fate(window, turns, Regime.CHAOS, chaoticGain / chaoticTime);
      return allTurns >= wanted / 2
          ? fate
          : fate.noting("It was followed for only " + allTurns + " turns, so it may be transient.");
    }
    return Math.abs(gain) < SHEAR
            && turns.count() >= wanted / 2
            && !spirals(window, turns)
            && new Filling(turns).holds()
        ? fate(window, turns, Regime.QUASIPERIODIC, exponent)
        : null;
  }

  private Fate fate(Window window, Turns turns, Regime regime, double largest) {
    Fate fate = new Readout(chase, window).throughout(regime, largest);
    return new Invasion(chase, window, turns.dying, Double.NaN).added(fate);
  }

  /** From the mean logarithm of the disturbance in each block of time to that in the next. */
  private static double[] rises(Divergence.Look[] course) {
    double begin = course[0].time();
    double block = (course[course.length - 1].time() - begin) / BLOCKS;
    double[] means = new double[BLOCKS];
    for (int i = 1; i < course.length; i++) {
      double log = (course[i - 1].log() + course[i].log()) / 2 - course[0].log();
      double from = (course[i - 1].time() - begin) / block;
      double to = (course[i].time() - begin) / block;
      for (int b = (int) from; b < Math.min(BLOCKS, to); b++) {
        means[b] += log * (Math.min(to, b + 1) - Math.max(from, b));
      }
    }
    return IntStream.range(1, BLOCKS).mapToDouble(b -> means[b] - means[b - 1]).toArray();
  }

  /** Whether no column has a trend beneath its swings. */
  private boolean isStationary(Window window, Turns turns) {
    Stretch first = window.quarters[0];
    Stretch end = window.quarters[3];
    return Arrays.stream(chase.diary.living(turns.dying))
        .filter(c -> !chase.isJitter(window, c))
        .allMatch(
            c ->
                Math.abs(end.mean(c) - first.mean(c))
                        <= 0.25 * window.all.range(c) + 100 * subject.noise * end.size(c)
                    && end.size(c) >= 0.3 * first.size(c));
  }

  /** Whether the swings of some column shrink, or grow, from each quarter to the next. */
  private boolean spirals(Window window, Turns turns) {
    for (int column : chase.diary.living(turns.dying)) {
      double[] ranges = Arrays.stream(window.quarters).mapToDouble(q -> q.range(column)).toArray();
      double change = ranges[3] - ranges[0];
      if (Math.abs(change) > 1e-4 * ranges[3] + 10 * subject.noise * window.all.size(column)
          && !chase.isJitter(window, column)
          && IntStream.range(0, 3).allMatch(i -> (ranges[i + 1] - ranges[i]) / change > 0.1)) {
        return true;
      }
    }
    return false;
  }

  /** Why the last window has decided nothing. */
  String reason(Window window) {
    String state;
    if (turnsSeen < FEWEST_TURNS) {
      int column =
          Arrays.stream(chase.diary.living(chase.dying(window)))
              .reduce((one, other) -> window.swing(other) > window.swing(one) ? other : one)
              .orElse(0);
      state = " the run has not settled: " + subject.view.name(column) + " is still changing.";
    } else if (Double.isNaN(exponent)) {
      state = " the run has not settled, and does not repeat.";
    } else {
      state =
          " the run has not settled, and does not repeat. Its Lyapunov exponent has a standard error of "
              + Numbers.brief(error, 2)
              + ".";
    }
    return chase.byNow() + state + " More patience may decide it.";
  }
}
