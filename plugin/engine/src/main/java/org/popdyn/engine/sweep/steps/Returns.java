package org.popdyn.engine.sweep.steps;

import java.util.List;
import org.popdyn.engine.sweep.steps.code.Lanes;
import org.popdyn.engine.sweep.steps.code.Layout;

/** Finds after how many steps each lane first comes back to where it was. */
final class Returns {
  /** A return that is this near is worth Newton's method. */
  static final double NEAR = 1e-5;

  /** An element that may be dying out counts against this share of its peak. */
  static final double FLOOR = 1e-3;

  private static final double CREEPING = 0.03;

  private final Lanes lanes;
  private final double[][] origins;

  /** How far the first element may be from its origin; -1 once the lane needs no more looks. */
  private final double[] reaches;

  private int open;

  Returns(Lanes lanes) {
    this.lanes = lanes;
    Layout layout = lanes.course().layout();
    // A running total that a rate reads never comes back, and makes the rhythm a trend.
    boolean whole = lanes.course().rhythm().isRegular();
    origins = new double[whole ? layout.core() : layout.population()][lanes.width()];
    reaches = new double[lanes.width()];
  }

  /** Takes so many turns of the forcing, and notes each run's period and gap. */
  void watch(List<Run> tile, int turns) {
    int count = tile.size();
    for (int i = 0; i < origins.length; i++) {
      System.arraycopy(lanes.register(i), 0, origins[i], 0, count);
    }
    for (int lane = 0; lane < count; lane++) {
      Run run = tile.get(lane);
      run.period = 0;
      run.gap = Double.POSITIVE_INFINITY;
      reaches[lane] = NEAR * Math.max(Math.abs(origins[0][lane]), FLOOR * run.peaks[0]);
    }
    open = count;
    int turn = lanes.course().rhythm().turn();
    for (int taken = 1; taken <= turns; taken++) {
      lanes.advance(turn);
      if (taken == 1) {
        noteCreeping(tile);
      }
      if (open > 0) {
        look(tile, taken * turn);
      }
    }
  }

  private void noteCreeping(List<Run> tile) {
    for (int lane = 0; lane < tile.size(); lane++) {
      boolean creeps = true;
      for (int i = 0; creeps && i < origins.length; i++) {
        double origin = origins[i][lane];
        creeps = Math.abs(lanes.register(i)[lane] - origin) <= CREEPING * Math.abs(origin);
      }
      tile.get(lane).creeps = creeps;
    }
  }

  private void look(List<Run> tile, int steps) {
    double[] now = lanes.register(0);
    double[] origin = origins[0];
    for (int lane = 0; lane < tile.size(); lane++) {
      if (Math.abs(now[lane] - origin[lane]) <= reaches[lane]) {
        compare(tile.get(lane), lane, steps);
      }
    }
  }

  /** A return of every element against its own size outranks an earlier one against the floor. */
  private void compare(Run run, int lane, int steps) {
    double gap = 0;
    for (int i = 0; i < origins.length; i++) {
      double size = Math.abs(origins[i][lane]);
      double apart = Math.abs(lanes.register(i)[lane] - origins[i][lane]);
      if (!(apart <= NEAR * size || apart <= NEAR * FLOOR * run.peaks[i])) {
        return;
      }
      gap = apart > gap * size ? apart / size : gap;
    }
    if (gap <= NEAR || run.period == 0) {
      run.period = steps;
      run.gap = gap;
    }
    if (gap <= NEAR) {
      reaches[lane] = -1;
      open--;
    }
  }
}
