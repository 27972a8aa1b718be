package org.popdyn.engine.delay;

/**
 * The step that is being tried. Every {@link Method} starts from it and leaves its result in it.
 */
final class Step {
  final Rates rates;
  final double[] state;
  final double[] rate;
  final double[] trial;
  final double[] trialRate;
  final double[] error;

  /** The interpolant's coefficients, by power of the share of the step and then by state. */
  final double[][] powers;

  double time;
  double end;

  private final double[] inside;
  private final double[] slope;

  Step(Rates rates, int denseSize, double time, double[] initial) {
    this.rates = rates;
    this.time = time;
    state = initial.clone();
    trial = initial.clone();
    rate = new double[initial.length];
    trialRate = new double[initial.length];
    error = new double[initial.length];
    inside = new double[initial.length];
    slope = new double[initial.length];
    powers = new double[denseSize][initial.length];
    powers[0] = state;
  }

  double size() {
    return end - time;
  }

  /** The time at a share of the step; at 1, exactly its end. */
  double timeAt(double share) {
    return share == 1 ? end : time + share * (end - time);
  }

  /** Moves to the end. */
  void advance() {
    time = end;
    for (int i = 0; i < state.length; i++) {
      state[i] = trial[i];
      rate[i] = trialRate[i];
    }
  }

  /** By how much the rates exceed the slope of an interpolant of this degree, at a share of it. */
  void defect(int degree, double share, double[] into) {
    double perTime = 1 / size();
    for (int i = 0; i < state.length; i++) {
      double value = powers[degree][i];
      double change = 0;
      for (int power = degree - 1; power >= 0; power--) {
        change = change * share + value;
        value = value * share + powers[power][i];
      }
      inside[i] = value;
      slope[i] = change * perTime;
    }
    rates.evaluate(timeAt(share), inside, into);
    for (int i = 0; i < state.length; i++) {
      into[i] -= slope[i];
    }
  }

  /** The first state whose rate is not finite in the first such of these stages, or -1. */
  static int firstUndefined(double[][] stages) {
    for (double[] stage : stages) {
      for (int i = 0; i < stage.length; i++) {
        if (!Double.isFinite(stage[i])) {
          return i;
        }
      }
    }
    return -1;
  }
}
