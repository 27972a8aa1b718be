package org.popdyn.engine.sweep.steps;

import java.util.ArrayList;
import java.util.List;
import org.popdyn.engine.sweep.steps.code.Course;
import org.popdyn.engine.sweep.steps.code.Lanes;

/** Confirms the equilibria and cycles that runs suggest, by their multipliers. */
final class Cycles {
  /** A rate that is nearer to 0 than this cannot be told from it. */
  static final double NEUTRAL = 1e-9;

  /** A double multiplier of 1 is only known to half the digits. */
  private static final double SURELY_UNSTABLE = 1e-7;

  /** On a bifurcation itself, Newton's method stops short at what seems a barely stable cycle. */
  private static final double SURELY_STABLE = 1e-6;

  private static final int MOST_ITERATIONS = 8;

  private final Course course;
  private final Turns turns;
  private final Multipliers multipliers;
  private final Portraits portraits;

  Cycles(Lanes lanes, Multipliers multipliers, Portraits portraits) {
    course = lanes.course();
    turns = new Turns(lanes);
    this.multipliers = multipliers;
    this.portraits = portraits;
  }

  /** Ends those of the runs that are bound for a cycle. All have come back after a period. */
  void confirm(List<Run> runs, int step, int period) {
    for (List<Run> group : turns.groups(runs)) {
      List<Cycle> cycles = new ArrayList<>();
      for (Run run : group) {
        cycles.add(new Cycle(run));
      }
      solve(cycles, step, period);
      List<Portraits.Sitter> reached = new ArrayList<>();
      for (Cycle cycle : cycles) {
        if (cycle.solved && cycle.clear()) {
          judge(cycle, period, reached);
        }
      }
      portraits.draw(reached, step, period);
    }
  }

  private void solve(List<Cycle> cycles, int step, int period) {
    List<Cycle> open = cycles;
    for (int iteration = 0; iteration < MOST_ITERATIONS && !open.isEmpty(); iteration++) {
      List<Turn> all = new ArrayList<>(open.size());
      for (Cycle cycle : open) {
        all.add(cycle.turn);
      }
      turns.take(all, step, period, false);
      List<Cycle> still = new ArrayList<>();
      for (Cycle cycle : open) {
        if (cycle.improve()) {
          still.add(cycle);
        }
      }
      open = still;
    }
  }

  private void judge(Cycle cycle, int period, List<Portraits.Sitter> reached) {
    double rate = multipliers.rate(cycle.turn, period);
    double own = multipliers.ownRate(cycle.turn, period, rate);
    if (cycle.exact && own > SURELY_UNSTABLE) {
      cycle.run.poised = true;
    } else if (cycle.exact
        ? own <= SURELY_UNSTABLE
        : own < -SURELY_STABLE
            && cycle.attracts(1 - Math.exp(own * period), course.code().switches())) {
      String note =
          rate > SURELY_UNSTABLE ? Notes.INVASIBLE : own < -NEUTRAL ? null : Notes.NEUTRAL;
      double exponent = Math.abs(rate) <= NEUTRAL ? 0 : rate;
      reached.add(new Portraits.Sitter(cycle.run, cycle.turn.from, false, exponent, note));
    }
  }
}
