package org.popdyn.engine.sweep.steps;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.sweep.Fate;
import org.popdyn.engine.sweep.steps.code.Course;
import org.popdyn.engine.sweep.steps.code.Lanes;

/**
 * Finds the runs that grow without bound. Being large is not enough, as the limit may lie higher: a
 * far larger population must grow just as fast.
 */
final class Explosion {
  /** How many times its start a run must be before it is looked at, unless the model is linear. */
  private static final double LARGE = 1e12;

  /** No limit is expected beyond so many times the start. */
  static final double VAST = 1e100;

  private static final double FAR_LARGER = 0x1p200;

  private final Course course;
  private final Turns turns;
  private final @Nullable Multipliers multipliers;

  Explosion(Lanes lanes, @Nullable Multipliers multipliers) {
    course = lanes.course();
    turns = new Turns(lanes);
    this.multipliers = multipliers;
  }

  /** Whether a run is worth a look. */
  boolean suspects(Run run) {
    return run.size > run.earlierSize
        && (course.code().isLinear()
            || (run.size >= run.peak() && run.size > LARGE * run.firstSize));
  }

  /** Ends those of the suspects that grow without bound. */
  void confirm(List<Run> suspects, int step) {
    int period = course.rhythm().turn();
    for (List<Run> some : turns.groups(suspects)) {
      List<Turn> all = new ArrayList<>();
      if (multipliers != null) {
        for (Run run : some) {
          all.add(new Turn(run, scaled(run, run.size > VAST ? VAST / run.size : 1)));
          all.add(
              new Turn(run, scaled(run, run.size > VAST ? 1e20 * VAST / run.size : FAR_LARGER)));
        }
        turns.take(all, step, period, course.code().isLinear());
      }
      for (int i = 0; i < some.size(); i++) {
        Run run = some.get(i);
        double rate = multipliers == null ? Double.NaN : rate(multipliers, all, i);
        if (rate > Cycles.NEUTRAL) {
          run.end(Fate.unbounded(rate));
        } else if (run.size > VAST * run.firstSize) {
          run.end(Fate.unbounded(multipliers == null ? run.growth : Double.NaN));
        }
      }
    }
  }

  /** The rate of growth, if both populations of a suspect have the same. */
  private double rate(Multipliers rates, List<Turn> all, int suspect) {
    int period = course.rhythm().turn();
    Turn now = all.get(2 * suspect);
    Turn later = all.get(2 * suspect + 1);
    double rate = rates.ownRate(now, period, rates.rate(now, period));
    double limit = rates.ownRate(later, period, rates.rate(later, period));
    return Math.abs(rate - limit) <= 1e-6 * limit ? limit : Double.NaN;
  }

  /** The state with its growing part multiplied. Another species may well be bounded. */
  private double[] scaled(Run run, double factor) {
    double[] state = run.state.clone();
    for (int i = 0; i < course.layout().population(); i++) {
      boolean grows = course.code().isLinear() || Math.abs(state[i]) > 1e6 * run.firstSize;
      state[i] *= grows ? factor : 1;
    }
    return state;
  }
}
