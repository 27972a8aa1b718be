package org.popdyn.engine.sweep.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.sweep.steps.code.Course;
import org.popdyn.engine.sweep.steps.code.Lanes;
import org.popdyn.engine.sweep.steps.code.Layout;
import org.popdyn.engine.sweep.steps.code.StepCode;

/**
 * Finds the runs that are bound for 0. Being small is not enough: a very small population must
 * shrink, and the run must already shrink as that does.
 */
final class Extinction {
  /**
   * The share of its own peak below which every state must be. A crowded population may shrink just
   * as a sparse one does, and still stop in between.
   */
  private static final double GONE = 1e-12;

  /** The same for a run that is too slow for that. The sizes in between are then tried. */
  private static final double LOW = 1e-3;

  private static final int RUNGS = 64;

  private static final double MARGIN = 0.1;

  private final Lanes lanes;
  private final Course course;
  private final Layout layout;
  private final Turns turns;
  private final @Nullable Multipliers multipliers;
  private final Portraits portraits;

  Extinction(Lanes lanes, @Nullable Multipliers multipliers, Portraits portraits) {
    this.lanes = lanes;
    this.multipliers = multipliers;
    this.portraits = portraits;
    course = lanes.course();
    layout = course.layout();
    turns = new Turns(lanes);
  }

  /** Whether a run is worth a look, perhaps after its last round. */
  boolean suspects(Run run, boolean last) {
    StepCode code = course.code();
    return run.size == 0
        || (run.size < run.earlierSize
            && (code.isLinear() || isBelow(run, last && !code.switches() ? LOW : GONE)));
  }

  private boolean isBelow(Run run, double share) {
    for (int i = 0; i < layout.population(); i++) {
      if (Math.abs(run.state[i]) > share * run.peaks[i]) {
        return false;
      }
    }
    return true;
  }

  /** Ends those of the suspects that die out. */
  void confirm(List<Run> suspects, int step) {
    List<Run> unclear = new ArrayList<>();
    List<Portraits.Sitter> dead = new ArrayList<>();
    for (List<Run> group : turns.groups(suspects)) {
      List<Run> some = staysEmpty(group, step);
      if (multipliers == null) {
        unclear.addAll(some);
      } else {
        byMultipliers(some, step, multipliers, dead, unclear);
      }
    }
    unclear.removeIf(run -> !isBelow(run, GONE));
    double[] rates = Rarity.rates(unclear, lanes, step);
    for (int i = 0; i < rates.length; i++) {
      if (rates[i] < 0 || unclear.get(i).size == 0) {
        dead.add(dead(unclear.get(i), rates[i], rates[i]));
      }
    }
    portraits.draw(dead, step, course.rhythm().turn());
  }

  /** Leaves out the runs that are empty only until a release comes. */
  private List<Run> staysEmpty(List<Run> runs, int step) {
    List<Run> kept = new ArrayList<>();
    int span = course.rhythm().span();
    for (int first = 0; first < runs.size(); first += lanes.width()) {
      List<Run> tile = Run.tile(runs, first, lanes, step);
      for (int i = 0; i < layout.population(); i++) {
        Arrays.fill(lanes.register(i), 0);
      }
      boolean[] revives = new boolean[tile.size()];
      for (int taken = 0; taken < span; taken++) {
        lanes.advance(1);
        for (int i = 0; i < layout.stages(); i++) {
          for (int lane = 0; lane < revives.length; lane++) {
            revives[lane] |= Math.abs(lanes.register(i)[lane]) > 0;
          }
        }
      }
      for (int lane = 0; lane < revives.length; lane++) {
        if (!revives[lane]) {
          kept.add(tile.get(lane));
        }
      }
    }
    return kept;
  }

  private void byMultipliers(
      List<Run> runs, int step, Multipliers rates, List<Portraits.Sitter> dead, List<Run> unclear) {
    int period = course.rhythm().turn();
    List<Turn> small = new ArrayList<>();
    for (Run run : runs) {
      double[] other = Rarity.seed(run);
      for (int i = 0; i < layout.population(); i++) {
        other[i] *= Run.uneven(i);
      }
      small.add(new Turn(run, Rarity.seed(run)));
      small.add(new Turn(run, other));
    }
    turns.take(small, step, period, true);
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      Turn turn = small.get(2 * i);
      double rate = rates.rate(turn, period);
      double own = rates.ownRate(turn, period, rate);
      boolean proportional = !isAlike(turn, small.get(2 * i + 1));
      if (Double.isNaN(rate) || (proportional && !hasSettledShape(turn))) {
        unclear.add(run);
      } else if (run.size == 0 || (own < -Cycles.NEUTRAL && follows(turn, step, own * period))) {
        dead.add(dead(run, proportional ? own : rate, own));
      }
    }
  }

  /** Whether the derivatives are the same for other proportions. */
  private static boolean isAlike(Turn one, Turn other) {
    double unit = Math.scalb(1.0, other.exponent - one.exponent);
    for (int row = 0; row < one.matrix.length; row++) {
      for (int column = 0; column < one.matrix.length; column++) {
        double cell = one.matrix[row][column];
        double gap = Math.abs(cell - unit * other.matrix[row][column]);
        if (!(gap <= 1e-10 * Math.abs(cell) + 1e-20)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether a turn leaves the proportions as they were. */
  private boolean hasSettledShape(Turn turn) {
    double before = Run.largest(turn.from, layout.population());
    double after = Run.largest(turn.to, layout.population());
    for (int i = 0; i < layout.population(); i++) {
      if (!(Math.abs(turn.to[i] / after - turn.from[i] / before) <= 1e-9)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether the run, and each smaller copy of it, takes the turn of the very small population,
   * within a share of its fall.
   */
  private boolean follows(Turn small, int step, double logarithm) {
    Run run = small.run;
    if (course.code().isLinear() || isBelow(run, GONE * GONE)) {
      return true;
    }
    List<Turn> ladder = new ArrayList<>();
    for (int rung = 0; rung < (isBelow(run, GONE) ? 1 : RUNGS); rung++) {
      double[] state = run.state.clone();
      for (int i = 0; i < layout.population(); i++) {
        state[i] = Math.scalb(state[i], -rung);
      }
      ladder.add(new Turn(run, state));
    }
    turns.take(ladder, step, course.rhythm().turn(), false);
    for (Turn own : ladder) {
      if (!agrees(own, small, MARGIN * (1 - Math.exp(logarithm)))) {
        return false;
      }
    }
    return true;
  }

  private boolean agrees(Turn own, Turn small, double slack) {
    double[] population = Arrays.copyOf(own.from, layout.core());
    Arrays.fill(population, layout.population(), population.length, 0);
    double size = Run.largest(population, population.length);
    for (int i = 0; i < layout.population(); i++) {
      double scale = Math.max(Math.abs(population[i]), size / own.run.peak() * own.run.peaks[i]);
      if (!(Math.abs(own.to[i] - small.times(i, population))
          <= slack * Math.max(scale, Math.abs(own.to[i])) + Turns.NOTHING * size)) {
        return false;
      }
    }
    return true;
  }

  private Portraits.Sitter dead(Run run, double rate, double own) {
    double[] empty = run.state.clone();
    Arrays.fill(empty, 0, layout.population(), 0);
    String note = null;
    if (own > Cycles.NEUTRAL) {
      note = run.firstSize == 0 ? Notes.EMPTY : Notes.CRASH;
    } else if (rate > Cycles.NEUTRAL) {
      note = Notes.INVASIBLE;
    }
    return new Portraits.Sitter(run, empty, true, rate, note);
  }
}
