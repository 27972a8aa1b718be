package org.popdyn.engine.age;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.DenseSolver;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.age.piecewise.Basis;

/**
 * The ordinary equations through a step, by Radau IIA collocation. Where they are stiff, as a fast
 * resource is, the iteration is Newton's.
 */
final class StateStages {
  /** The largest matrix that is factorised. Beyond it stiffness shortens the steps. */
  private static final int MOST_ROWS = 400;

  private static final double NUDGE = 1e-7;

  /** Longer steps would damp a state that grows away from an equilibrium. */
  private static final double MOST_GROWTH = 3;

  private final AgeSystem system;
  private final Step step;
  private final int count;
  private final int stages;

  /** Row i integrates the values at the stages up to stage i. */
  private final double[][] tableau;

  private final double[][] jacobian;

  /** For each state, the size of the terms that make up its rate. */
  private final double[] gross;

  private final double[] change;
  private final double[] rates;
  private final double[] nudged;
  private @Nullable DenseSolver newton;

  StateStages(AgeSystem system, Step step) {
    this.system = system;
    this.step = step;
    count = system.states;
    stages = step.nodes.size() - 1;
    jacobian = new double[count][count];
    gross = new double[count];
    change = new double[count * stages];
    rates = new double[system.rates.size()];
    nudged = new double[system.rates.size()];
    tableau = new double[stages][stages];
    Basis radau = step.nodes.withoutFirst();
    for (int j = 0; j < stages && count > 0; j++) {
      double[] unit = new double[stages];
      double[] polynomial = new double[stages];
      double[] integral = new double[stages + 1];
      unit[j] = 1;
      radau.fit(unit, polynomial);
      Basis.integrate(polynomial, 1, integral);
      for (int i = 0; i < stages; i++) {
        tableau[i][j] = Basis.valueOf(integral, radau.node(i));
      }
    }
  }

  /**
   * Differentiates the rates at the start of a step, and gives the longest step that they allow.
   */
  double linearise() {
    double[] state = step.place.state;
    step.standAtNode(0);
    step.place.read(system.rateCode, 0, rates);
    Arrays.fill(gross, 0);
    double growth = 0;
    for (int u = 0; u < state.length && count > 0; u++) {
      double value = state[u];
      double nudge = NUDGE * (Math.abs(value) > 1e-280 ? Math.abs(value) : NUDGE);
      state[u] = value + nudge;
      step.place.read(system.rateCode, 0, nudged);
      state[u] = value;
      for (int i = 0; i < count; i++) {
        double slope = (nudged[i] - rates[i]) / nudge;
        slope = Double.isFinite(slope) ? slope : 0;
        gross[i] += Math.abs(slope * value);
        if (u < count) {
          jacobian[i][u] = slope;
        }
      }
      growth = u < count && value != 0 ? Math.max(growth, jacobian[u][u]) : growth;
    }
    return MOST_GROWTH / growth;
  }

  /** How far the terms of a state's rate could move it in this step, were they not to cancel. */
  double reach(int state) {
    return step.length * gross[state] / (1 + step.length * Math.abs(jacobian[state][state]));
  }

  /** Prepares the iteration for the step's length. */
  void prepare() {
    double steepest = 0;
    for (double[] row : jacobian) {
      steepest = Math.max(steepest, Vectors.largest(row));
    }
    newton = null;
    if (step.length * steepest < 0.5 || change.length > MOST_ROWS) {
      return;
    }
    double[][] matrix = new double[change.length][change.length];
    for (int row = 0; row < change.length; row++) {
      for (int column = 0; column < change.length; column++) {
        matrix[row][column] =
            (row == column ? 1 : 0)
                - step.length
                    * tableau[row / count][column / count]
                    * jacobian[row % count][column % count];
      }
    }
    newton = new DenseSolver(matrix);
  }

  /** Improves the states at the stages, given the rates at each node. */
  void improve(double[][] ratesAtNodes) {
    for (int row = 0; row < change.length; row++) {
      int stage = row / count;
      double[] values = step.values[row % count];
      double sum = 0;
      for (int j = 0; j < stages; j++) {
        sum += tableau[stage][j] * ratesAtNodes[j + 1][row % count];
      }
      change[row] = (values[0] - values[stage + 1]) + step.length * sum;
    }
    if (newton != null) {
      newton.solve(change);
    }
    for (int row = 0; row < change.length; row++) {
      step.values[row % count][row / count + 1] += change[row];
    }
  }
}
