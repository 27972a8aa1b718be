package org.popdyn.engine.delay;

/**
 * The step that is being tried. Every {@link Method} starts from it and leaves its result in it.
 */
final class Step {
  final Rates rates;
  final Shortcut shortcut;
  final double[] state;
  final double[] rate;
  final double[] trial;
  final double[] trialRate;
  final double[] error;

  /** An explicit method's other stage at the end of the step, which tells of stiffness. */
  final double[] neighbour;

  final double[] neighbourRate;

  /** The coefficients of each state's interpolant, in the share of the step, lowest power first. */
  final double[] polynomials;

  /** The number of them for each state: 6 or 8. */
  final int denseSize;

  /** How many of them the method has used. The rest are 0. */
  int powers;

  double time;
  double end;

  private final double[] inside;
  private final double[] slope;

  Step(Rates rates, Shortcut shortcut, int denseSize, double time, double[] initial) {
    this.rates = rates;
    this.shortcut = shortcut;
    this.time = time;
    state = initial.clone();
    trial = initial.clone();
    rate = new double[initial.length];
    trialRate = new double[initial.length];
    error = new double[initial.length];
    neighbour = new double[initial.length];
    neighbourRate = new double[initial.length];
    inside = new double[initial.length];
    slope = new double[initial.length];
    this.denseSize = denseSize;
    polynomials = new double[denseSize * initial.length];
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

  /** Sets the interpolant of a state, from the first power to the fifth. */
  void interpolate(int i, double c1, double c2, double c3, double c4, double c5) {
    int place = i * denseSize;
    polynomials[place] = state[i];
    polynomials[place + 1] = c1;
    polynomials[place + 2] = c2;
    polynomials[place + 3] = c3;
    polynomials[place + 4] = c4;
    polynomials[place + 5] = c5;
    if (denseSize > 6) {
      polynomials[place + 6] = 0;
      polynomials[place + 7] = 0;
    }
  }

  /** By how much the rates exceed the slope of the interpolant, at a share of the step. */
  void defect(double share, double[] into) {
    double perTime = 1 / size();
    for (int i = 0; i < state.length; i++) {
      double value = 0;
      double change = 0;
      for (int place = (i + 1) * denseSize - 2; place >= i * denseSize; place -= 2) {
        change = (change * share + 2 * value) * share + polynomials[place + 1];
        value = (value * share + polynomials[place + 1]) * share + polynomials[place];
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
