package org.popdyn.engine.delay;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.Equations;

/**
 * Follows a solution along thresholds that push it back from both sides, as a harvest {@code if(N >
 * 50, 20, 0)} does. Each rule then applies for just the share of the time that keeps the solution
 * on its threshold (Filippov, Differential Equations with Discontinuous Righthand Sides, section
 * 4).
 */
final class Sliding {
  private static final double ADDITIVE = 1e-9;

  private final DelaySystem system;
  private final Monitor monitor;
  private final List<Surface> active = new ArrayList<>();
  private final Map<Integer, Optional<Surface>> surfaces = new HashMap<>();
  private final boolean[] sliding;

  /**
   * The rates or outputs with every rule as below its surface, then with each as above, then with
   * all.
   */
  private double[][] fields = {};

  private double[][] outputs = {};

  /** The linear equations for the shares, each with its right side last. */
  private double[][] balance = {};

  private double[] shares = {};
  private boolean attracting;
  private boolean warned;

  Sliding(DelaySystem system, Monitor monitor) {
    this.system = system;
    this.monitor = monitor;
    sliding = new boolean[system.problem.outline.switches.size()];
  }

  boolean isActive() {
    return !active.isEmpty();
  }

  boolean slidesOn(int index) {
    return sliding[index];
  }

  /** Slides on a switch from now on, if it can, and as long as {@link #review} agrees. */
  void begin(int index) {
    if (!sliding[index]) {

      surfaces
          .computeIfAbsent(index, unused -> Optional.ofNullable(Surface.of(system, index)))
          .ifPresent(active::add);
      update();
    }
  }

  /** Leaves every surface, as after an event. Any that still holds is soon found again. */
  void leaveAll() {
    if (isActive()) {
      active.clear();
      update();
    }
  }

  /**
   * Leaves the surfaces that no longer hold the solution, and puts it exactly on plain thresholds.
   *
   * @return whether any was left, so that its switches must be held afresh
   */
  boolean review(double time, double[] state) {
    boolean left = false;
    while (isActive() && ends(time, state)) {
      int weakest = active.size() - 1;
      while (attracting && holds(weakest)) {
        weakest--;
      }
      active.remove(weakest);
      update();
      left = true;
    }
    for (int i = 0; i < active.size(); i++) {
      Switch.Threshold threshold = active.get(i).threshold;
      if (threshold != null) {
        state[threshold.state()] = system.problem.valueOf(threshold.level());
      }
    }
    for (int i = 0; i < active.size() && !warned; i++) {
      warned = active.get(i).hasUnreportedTwins(time, state) || (i == 1 && interact(time, state));
      if (warned) {
        monitor.warn(
            "From time "
                + Numbers.brief(time)
                + " a rule holds "
                + Names.quote(active.get(i).name)
                + " at a threshold, by applying in part. The same threshold is also tested with a delay, in other words, in an event or jointly with another, and there it counts as plainly true or false. If that matters, the result is wrong: let the rule set in over a narrow range, as in min(20, 1000 * max(0, N - 50)).");
      }
    }
    return left;
  }

  /**
   * Whether the rules together do other than the sum of each alone, so that no blend is the one.
   */
  private boolean interact(double time, double[] state) {
    double[] together = fields[active.size() + 1];
    for (int i = 0; i < active.size(); i++) {
      active.get(i).hold(true);
    }
    system.heldRates(time, state, together);
    for (int i = 0; i < together.length; i++) {
      double sum = fields[0][i];
      double size = Math.abs(sum);
      for (int surface = 1; surface <= active.size(); surface++) {
        sum += fields[surface][i] - fields[0][i];
        size += Math.abs(fields[surface][i]);
      }
      if (Math.abs(together[i] - sum) > ADDITIVE * size) {
        return true;
      }
    }
    return false;
  }

  /** Whether some surface does not hold the solution at this place. */
  boolean ends(double time, double[] state) {
    findShares(time, state);
    for (int i = 0; i < active.size(); i++) {
      if (!holds(i)) {
        return true;
      }
    }
    return !attracting;
  }

  void rates(double time, double[] state, double[] results) {
    findShares(time, state);
    blend(fields, results);
    for (int i = 0; i < active.size(); i++) {
      Switch.Threshold threshold = active.get(i).threshold;
      if (threshold != null) {
        results[threshold.state()] = 0;
      }
    }
  }

  /**
   * Takes the states that stay on plain thresholds out of a Jacobian, so that they stay exactly.
   */
  void pin(double[] rowMajor, int size) {
    for (int i = 0; i < active.size(); i++) {
      Switch.Threshold threshold = active.get(i).threshold;
      for (int other = 0; threshold != null && other < size; other++) {
        rowMajor[threshold.state() * size + other] = 0;
        rowMajor[other * size + threshold.state()] = 0;
      }
    }
  }

  /** The outputs, with each rule counting by its share. */
  void outputs(double time, double[] state, double[] results) {
    findShares(time, state);
    for (int field = 0; field <= active.size(); field++) {
      holdFor(field);
      system.formula(DelayProblem.Code.HELD_OUTPUTS).evaluate(time, state, system, outputs[field]);
    }
    blend(outputs, results);
  }

  private boolean holds(int surface) {
    return shares[surface] >= 0 && shares[surface] <= 1;
  }

  private void blend(double[][] parts, double[] results) {
    for (int i = 0; i < results.length; i++) {
      results[i] = parts[0][i];
      for (int surface = 0; surface < active.size(); surface++) {
        // Where a surface no longer attracts, the step is about to be cut.
        double share = Double.isFinite(shares[surface]) ? shares[surface] : 0;
        results[i] += share * (parts[surface + 1][i] - parts[0][i]);
      }
    }
  }

  private void holdFor(int field) {
    for (int i = 0; i < active.size(); i++) {
      active.get(i).hold(field == i + 1);
    }
  }

  private void findShares(double time, double[] state) {
    int size = active.size();
    for (int field = 0; field <= size; field++) {
      holdFor(field);
      system.heldRates(time, state, fields[field]);
    }
    for (int row = 0; row < size; row++) {
      Surface surface = active.get(row);
      surface.moveTo(time, state);
      double below = surface.ascent(fields[0]);
      balance[row][size] = -below;
      for (int column = 0; column < size; column++) {
        balance[row][column] = surface.ascent(fields[column + 1]) - below;
      }
    }
    solve(size);
  }

  /** Elimination needs no pivoting here: the surfaces attract only if every pivot is negative. */
  private void solve(int size) {
    attracting = true;
    for (int pivot = 0; pivot < size; pivot++) {
      attracting &= balance[pivot][pivot] < 0;
      for (int row = 0; row < size; row++) {
        double factor = row == pivot ? 0 : balance[row][pivot] / balance[pivot][pivot];
        for (int column = pivot; factor != 0 && column <= size; column++) {
          balance[row][column] -= factor * balance[pivot][column];
        }
      }
    }
    for (int row = 0; row < size; row++) {
      shares[row] = balance[row][size] / balance[row][row];
    }
  }

  private void update() {
    for (int index = 0; index < sliding.length; index++) {
      sliding[index] = false;
      for (Surface surface : active) {
        sliding[index] |= surface.unsettles(index);
      }
    }
    int size = active.size();
    if (shares.length < size) {
      Equations equations = system.problem.equations;
      fields = new double[size + 2][equations.states().size()];
      outputs = new double[size + 1][equations.outputs().size()];
      balance = new double[size][size + 1];
      shares = new double[size];
    }
  }
}
