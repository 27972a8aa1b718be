package org.popdyn.engine.delay;

/**
 * Takes steps by whichever method suits: an explicit one of order 5 or 8, or an implicit one while
 * the equations are stiff. It knows nothing of delays. {@link StepControl} tells it how its steps
 * fared. It allocates only on meeting stiffness, or a new entry of the Jacobian.
 */
final class Stepper {
  private final Step step;
  private final OrderChoice orders;
  private final StiffnessChoice stiffness;
  private final int highestOrder;

  /** The method of the last attempt. */
  private Method tried;

  Stepper(
      Rates rates,
      Jacobian jacobian,
      Shortcut shortcut,
      double tolerance,
      double time,
      double[] initial) {
    step = new Step(rates, shortcut, denseSizeAt(tolerance), time, initial);
    orders = new OrderChoice(step, tolerance);
    stiffness = new StiffnessChoice(step, jacobian, tolerance);
    highestOrder = (OrderChoice.isTight(tolerance) ? Tableau.ORDER_8 : Tableau.ORDER_5).order;
    tried = orders.method();
  }

  /** The {@link #denseSize} of a stepper with this tolerance. */
  static int denseSizeAt(double tolerance) {
    return OrderChoice.isTight(tolerance) ? Tableau.ORDER_8.order : RadauTableau.STAGES + 1;
  }

  /** Begins afresh at this place, as after an event or a step that was cut short. */
  void restart(double time, double[] state) {
    step.time = time;
    System.arraycopy(state, 0, step.state, 0, state.length);
    restart();
  }

  /** Evaluates the rates afresh. This is needed at the start and after a discontinuity. */
  void restart() {
    step.rates.evaluate(step.time, step.state, step.rate);
    Radau implicit = stiffness.implicit();
    if (implicit != null) {
      implicit.restart();
    }
  }

  /** Tries a step to this time, without yet moving there. */
  void attempt(double end) {
    step.end = end;
    Radau implicit = stiffness.implicit();
    if (implicit != null) {
      tried = implicit;
      implicit.attempt();
      if (implicit.settled() || !StepControl.isShortest(step.time, end)) {
        return;
      }
      // A run ends on the explicit method's evidence, which tells an extinction from a fault.
      implicit.restart();
    }
    RungeKutta explicit = orders.method();
    tried = explicit;
    explicit.attempt();
  }

  /** Moves to the end of the step that was tried. */
  void accept() {
    step.advance();
    if (tried instanceof Radau implicit) {
      implicit.accept();
    }
  }

  /**
   * Settles the method for the next step, and gives the length that the step may have.
   *
   * @param size that length for the method of the last step
   * @param room the longest step that the discontinuities and the solver allow about here
   */
  double plan(double size, double room) {
    Radau implicit = stiffness.implicit();
    return implicit == null ? orders.choose(size, room) : Math.min(size, implicit.longest());
  }

  /** Learns that the step that was tried has passed, with this share of the allowed error. */
  void passed(double error) {
    orders.weigh(error);
    stiffness.accepted(orders.method(), error);
  }

  /** Learns that the step that was tried has failed. */
  void failed() {
    orders.weigh(Double.POSITIVE_INFINITY);
    if (tried instanceof Radau implicit) {
      implicit.reject();
    }
    stiffness.rejected();
  }

  double time() {
    return step.time;
  }

  double trialTime() {
    return step.end;
  }

  /** The state at the beginning of the step. Not a copy. */
  double[] state() {
    return step.state;
  }

  /** The state at the end of the step that was tried. Not a copy. */
  double[] trial() {
    return step.trial;
  }

  /** The rates at the beginning of the step. Not a copy. */
  double[] rates() {
    return step.rate;
  }

  double rate(int i) {
    return step.rate[i];
  }

  double trialRate(int i) {
    return step.trialRate[i];
  }

  /** The estimated error of a state, at the end of the step that was tried and within it. */
  double error(int i) {
    return Math.abs(step.error[i]);
  }

  /** Those of all states, with either sign. Not a copy. */
  double[] errors() {
    return step.error;
  }

  /**
   * What an error of 1 in a state's rate does to the state in the step that was tried. That is the
   * step's length, or far less for a stiff state.
   */
  double memory(int i) {
    return tried.memory(i);
  }

  /** The first state whose rate was not finite in the earliest such stage, or -1. */
  int firstUndefinedRate() {
    return tried.firstUndefinedRate();
  }

  /** The power of the step's length with which the last attempt's error estimate grows. */
  int order() {
    return tried.order();
  }

  /** The highest derivative of the solution whose jumps a step must end on. */
  int highestOrder() {
    return highestOrder;
  }

  /** The number of coefficients of an interpolant, the same throughout a run. */
  int denseSize() {
    return step.denseSize;
  }

  /** How many of them the step that was tried has used. */
  int powers() {
    return step.powers;
  }

  /** Each state's polynomial in the share of the step, one after the other. Not a copy. */
  double[] interpolants() {
    return step.polynomials;
  }
}
