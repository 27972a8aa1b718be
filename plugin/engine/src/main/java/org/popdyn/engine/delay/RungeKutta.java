package org.popdyn.engine.delay;

import static org.popdyn.engine.delay.Tableau.ERROR_PER_DEFECT;
import static org.popdyn.engine.delay.Tableau.PROBES;

import org.jspecify.annotations.Nullable;

/** Takes the steps of an explicit method, and notices when stiffness may be holding them back. */
final class RungeKutta implements Method {
  /** The rates of a smooth solution change by about the reach in a step, not this much less. */
  private static final double CALM = 10;

  private final Tableau tableau;
  private final Step step;
  private final double[][] stages;
  private final Blend[] arguments;
  private final @Nullable Blend estimate;
  private final Blend[] bulges;
  private final double[] argument;

  /** Whether the last attempt took the shortcut, and so left the stages as they were. */
  private boolean cut;

  RungeKutta(Tableau tableau, Step step) {
    this.tableau = tableau;
    this.step = step;
    int states = step.state.length;
    stages = new double[tableau.nodes.length][states];
    stages[0] = step.rate;
    stages[tableau.solution] = step.trialRate;
    stages[tableau.solution - 1] = step.neighbourRate;
    arguments = blends(tableau.weights);
    bulges = blends(tableau.bulgeWeights);
    estimate = tableau.errorWeights.length == 0 ? null : new Blend(tableau.errorWeights, stages);
    argument = new double[states];
  }

  private Blend[] blends(double[][] weights) {
    Blend[] blends = new Blend[weights.length];
    for (int row = 0; row < blends.length; row++) {
      blends[row] = new Blend(weights[row], stages);
    }
    return blends;
  }

  @Override
  public void attempt() {
    step.powers = 4 + tableau.bulgeWeights.length;
    cut = step.shortcut.attempt(tableau, step);
    if (!cut) {
      attemptByStages();
    }
  }

  private void attemptByStages() {
    double size = step.size();
    int solution = tableau.solution;
    for (int stage = 1; stage < stages.length; stage++) {
      double[] at =
          stage == solution ? step.trial : stage == solution - 1 ? step.neighbour : argument;
      arguments[stage].add(step.state, size, at);
      step.rates.evaluate(step.timeAt(tableau.nodes[stage]), at, stages[stage]);
    }
    if (estimate == null) {
      interpolateClosely(size);
      estimateFromDefect(size);
      return;
    }
    Blend bulge = bulges[0];
    for (int i = 0; i < argument.length; i++) {
      step.error[i] = size * estimate.sum(i);
      interpolate(i, size, size * bulge.sum(i), 0, 0, 0);
    }
  }

  private void interpolateClosely(double size) {
    for (int i = 0; i < argument.length; i++) {
      double q2 = size * bulges[2].sum(i);
      double q3 = size * bulges[3].sum(i);
      interpolate(i, size, size * bulges[0].sum(i), size * bulges[1].sum(i), q2, q3);
      step.polynomials[i * step.denseSize + 6] = q2 - 2 * q3;
      step.polynomials[i * step.denseSize + 7] = q3;
    }
  }

  /** Hermite's cubic, plus x^2 (1 - x)^2 times the cubic q, up to the fifth power. */
  private void interpolate(int i, double size, double q0, double q1, double q2, double q3) {
    double change = step.trial[i] - step.state[i];
    double first = size * step.rate[i];
    double third = first + size * step.trialRate[i] - 2 * change;
    step.interpolate(
        i,
        first,
        change - first - third + q0,
        third - 2 * q0 + q1,
        q0 - 2 * q1 + q2,
        q1 - 2 * q2 + q3);
  }

  /** One sample could vanish by chance, so there are two. */
  private void estimateFromDefect(double size) {
    double[] error = step.error;
    step.defect(PROBES[0], error);
    step.defect(PROBES[1], argument);
    for (int i = 0; i < error.length; i++) {
      double first = ERROR_PER_DEFECT[0] * Math.abs(error[i]);
      error[i] = size * Math.max(first, ERROR_PER_DEFECT[1] * Math.abs(argument[i]));
    }
  }

  /**
   * Whether the last step looks stiff. Its reach, which is its length times the fastest rate of
   * decay (Hairer and Wanner, Solving ODEs II, section IV.2), is near the limit of stability; or,
   * as happens at tight tolerances, it is far more than the change in the rates accounts for.
   */
  boolean looksStiff(double tolerance) {
    double[] near = step.neighbourRate;
    double response = 0;
    double offset = 0;
    double turn = 0;
    double speed = 0;
    for (int i = 0; i < near.length; i++) {
      double size = Math.abs(step.state[i]) + Math.abs(step.trial[i]) + Double.MIN_NORMAL;
      // A state that has passed with a larger error is mere noise, and would drown the others.
      double weight = Math.abs(step.error[i]) <= tolerance * size ? 1 / size : 0;
      response += weight * Math.abs(step.trialRate[i] - near[i]);
      offset += weight * Math.abs(step.trial[i] - step.neighbour[i]);
      turn += weight * Math.abs(step.trialRate[i] - step.rate[i]);
      speed += weight * Math.abs(step.rate[i]);
    }
    double reach = step.size() * response / offset;
    return reach > tableau.stableReach / 2 || reach * speed > CALM * turn;
  }

  @Override
  public double memory(int state) {
    return step.size();
  }

  @Override
  public int order() {
    return tableau.order;
  }

  @Override
  public double cost() {
    return stages.length - 1 + (estimate == null ? PROBES.length : 0);
  }

  @Override
  public int firstUndefinedRate() {
    return cut ? -1 : Step.firstUndefined(stages);
  }
}
