package org.popdyn.engine.delay;

/**
 * Takes Runge-Kutta steps. It knows nothing of delays or of step size control, and allocates
 * nothing.
 */
final class Stepper {
  private final Tableau tableau;
  private final Rates rates;
  private final double[][] stages;
  private final double[] state;
  private final double[] trial;
  private final int last;
  private double time;
  private double trialTime;

  @SuppressWarnings("UnusedVariable")
  Stepper(Rates rates, Jacobian jacobian, double tolerance, double time, double[] initial) {
    tableau = methodFor(tolerance);
    this.rates = rates;
    this.time = time;
    state = initial.clone();
    trial = initial.clone();
    stages = new double[tableau.nodes.length][initial.length];
    last = stages.length - 1;
  }

  /** The {@link #denseSize} of a stepper with this tolerance. */
  static int denseSizeAt(double tolerance) {
    return methodFor(tolerance).denseWeights.length + 1;
  }

  @SuppressWarnings("UnusedVariable")
  private static Tableau methodFor(double tolerance) {
    return Tableau.DORMAND_PRINCE;
  }

  /** Begins afresh at this place, as after an event or a step that was cut short. */
  void restart(double time, double[] state) {
    this.time = time;
    System.arraycopy(state, 0, this.state, 0, state.length);
    restart();
  }

  /** Evaluates the rates afresh. This is needed at the start and after a discontinuity. */
  void restart() {
    rates.evaluate(time, state, stages[0]);
  }

  /** Tries a step to this time, without yet moving there. */
  void attempt(double end) {
    trialTime = end;
    double size = end - time;
    for (int stage = 1; stage <= last; stage++) {
      double[] weights = tableau.weights[stage];
      for (int i = 0; i < state.length; i++) {
        trial[i] = state[i] + size * combine(weights, i);
      }
      rates.evaluate(time + tableau.nodes[stage] * size, trial, stages[stage]);
    }
  }

  /** Moves to the end of the step that was tried. */
  void accept() {
    time = trialTime;
    System.arraycopy(trial, 0, state, 0, state.length);
    double[] first = stages[0];
    stages[0] = stages[last];
    stages[last] = first;
  }

  double time() {
    return time;
  }

  double trialTime() {
    return trialTime;
  }

  /** The state at the beginning of the step. Not a copy. */
  double[] state() {
    return state;
  }

  /** The state at the end of the step that was tried. Not a copy. */
  double[] trial() {
    return trial;
  }

  double rate(int i) {
    return stages[0][i];
  }

  double trialRate(int i) {
    return stages[last][i];
  }

  /** The estimated error of a state in the step that was tried. */
  double error(int i) {
    return Math.abs((trialTime - time) * combine(tableau.errorWeights, i));
  }

  /** The first state whose rate was not finite in the earliest such stage, or -1. */
  int firstUndefinedRate() {
    for (double[] stage : stages) {
      for (int i = 0; i < stage.length; i++) {
        if (!Double.isFinite(stage[i])) {
          return i;
        }
      }
    }
    return -1;
  }

  /** The power of the step's length with which the present method's error estimate grows. */
  int order() {
    return tableau.order;
  }

  /** The highest derivative of the solution whose jumps a step must end on. */
  int highestOrder() {
    return tableau.order;
  }

  /** The number of coefficients of an interpolant, the same throughout a run. */
  int denseSize() {
    return tableau.denseWeights.length + 1;
  }

  /**
   * Writes a state's interpolant over the step that was tried, as a polynomial in the share of the
   * step.
   */
  void writeInterpolant(int i, double[] into, int offset) {
    into[offset] = state[i];
    for (int power = 1; power < denseSize(); power++) {
      into[offset + power] = (trialTime - time) * combine(tableau.denseWeights[power - 1], i);
    }
  }

  private double combine(double[] weights, int i) {
    double sum = 0;
    for (int stage = 0; stage < weights.length; stage++) {
      sum += weights[stage] * stages[stage][i];
    }
    return sum;
  }
}
