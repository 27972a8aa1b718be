package org.popdyn.engine.sweep.steps;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.popdyn.engine.DenseSolver;

/** Newton's method for the cycle near the state of one run, and whether the run is bound for it. */
final class Cycle {
  /** A run that repeats this well is on its cycle, as far as rounding can tell. */
  static final double EXACT = 1e-13;

  private static final double SOLVED = 1e-10;

  /** An element that is less than this share of its scale is lost in the rounding of the others. */
  private static final double LOST = 1e-12;

  /** Newton's method is given up beyond this distance. */
  private static final double FAR = 0.1;

  /** The farthest from its cycle that a run may be. A threshold could lie between the two. */
  private static final double NEAR = 3e-3;

  private static final double NEAR_A_SWITCH = 1e-7;

  /** How much of the cycle's attraction the terms beyond the linear ones may cancel. */
  private static final double MARGIN = 0.1;

  final Run run;

  /** From the present guess. */
  final Turn turn;

  boolean exact;
  boolean solved;

  private final double[] scales;

  /** Where the run itself is after one period. */
  private double @Nullable [] reached;

  Cycle(Run run) {
    this.run = run;
    turn = new Turn(run, run.state.clone());
    scales = new double[turn.to.length];
    double floor = run.gap <= Returns.NEAR ? 0 : Returns.FLOOR;
    for (int i = 0; i < scales.length; i++) {
      double own = Math.abs(run.state[i]);
      own = own > floor * run.peaks[i] ? own : floor * run.peaks[i];
      scales[i] = own > 0 ? own : run.peak();
    }
  }

  /** Improves the guess after a turn from it. True if it needs another. */
  boolean improve() {
    double[] guess = turn.from;
    boolean closed = true;
    for (int i = 0; i < scales.length; i++) {
      closed &= Math.abs(turn.to[i] - guess[i]) <= EXACT * Math.abs(guess[i]);
    }
    if (reached == null) {
      exact = closed;
      reached = closed ? turn.to : turn.to.clone();
    }
    if (closed) {
      solved = true;
      return false;
    }
    double[] change = change();
    boolean small = true;
    for (int i = 0; i < scales.length; i++) {
      guess[i] += change[i] * scales[i];
      if (!(Math.abs(guess[i] - run.state[i]) <= FAR * scales[i] + 2 * Math.abs(faded(i)))) {
        return false;
      }
      small &=
          Math.abs(change[i] * scales[i]) <= SOLVED * Math.abs(guess[i])
              || (isLost(i) && Math.abs(change[i]) <= SOLVED);
    }
    solved = small;
    return !small;
  }

  /** An element of the run if it is far below its peak, and so may be on its way to 0. */
  private double faded(int i) {
    return Math.abs(run.state[i]) <= Returns.FLOOR * run.peaks[i] ? run.state[i] : 0;
  }

  private boolean isLost(int i) {
    return Math.abs(turn.from[i]) <= LOST * scales[i];
  }

  /** Newton's step, in units of the scales. */
  private double[] change() {
    int size = scales.length;
    double[][] system = new double[size][];
    double[] change = new double[size];
    double unit = Math.scalb(1.0, turn.exponent);
    for (int row = 0; row < size; row++) {
      system[row] = new double[size];
      double factor = -unit / scales[row];
      for (int column = 0; column < size; column++) {
        system[row][column] = factor * turn.matrix[row][column] * scales[column];
      }
      system[row][row] += 1;
      change[row] = (turn.to[row] - turn.from[row]) / scales[row];
    }
    new DenseSolver(system).solve(change);
    return change;
  }

  /** Sets what dies out to 0. False if nothing is left, which is for {@link Extinction}. */
  boolean clear() {
    boolean alive = false;
    for (int i = 0; i < run.layout.population(); i++) {
      alive |= !isLost(i);
      if (isLost(i) && Math.abs(turn.from[i]) <= 1e-3 * Math.abs(run.state[i])) {
        turn.from[i] = 0;
      }
      turn.from[i] = run.state[i] == 0 && isLost(i) ? 0 : turn.from[i];
    }
    return alive;
  }

  /**
   * Whether the run will reach this stable cycle, and no other attractor nearby. It must be close,
   * and either move as the linear terms say, or have come much closer in the last round.
   *
   * @param attraction the share of a disturbance that one period takes away
   */
  boolean attracts(double attraction, boolean switches) {
    double[] offset = new double[scales.length];
    for (int i = 0; i < offset.length; i++) {
      offset[i] = run.state[i] - turn.from[i];
    }
    double distance = 0;
    double earlier = 0;
    double defect = 0;
    for (int i = 0; i < offset.length; i++) {
      double at = turn.from[i];
      double miss = Math.abs(requireNonNull(reached)[i] - at - turn.times(i, offset));
      if (!isLost(i)) {
        double unit = 1 / Math.abs(at);
        distance = Math.max(distance, Math.abs(offset[i]) * unit);
        earlier = Math.max(earlier, Math.abs(run.before[i] - at) * unit);
        defect = Math.max(defect, miss * unit);
      } else if (Math.abs(offset[i]) > LOST * scales[i]
          && (switches || miss > MARGIN * attraction * Math.abs(offset[i]))) {
        return false;
      }
    }
    return distance <= (switches ? NEAR_A_SWITCH : NEAR)
        && (defect <= MARGIN * attraction * distance + EXACT || distance <= 0.8 * earlier);
  }
}
