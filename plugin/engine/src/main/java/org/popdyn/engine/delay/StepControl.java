package org.popdyn.engine.delay;

/**
 * Chooses step sizes from the errors of the steps before (Hairer and Wanner, Solving ODEs II,
 * section IV.2), and tells the stepper what it needs to choose its method.
 */
final class StepControl {
  private static final double SAFETY = 0.8;
  private static final double MOST_GROWTH = 5;
  private static final double MOST_SHRINKAGE = 0.2;

  /** The weight of the error before the last, which damps swings in the size. */
  private static final double MEMORY = 0.04;

  /**
   * In a step shorter than this many units in the last place of the time, the stages run together.
   */
  private static final int SHORTEST = 64;

  private final Stepper stepper;
  private final double longest;
  private double size;
  private double lastLogError;
  private boolean justRejected;
  private double lastStop = Double.NaN;

  /** The longest step that fits between the last stop and the next. */
  private double room;

  StepControl(Stepper stepper, double first, double longest) {
    this.stepper = stepper;
    this.longest = longest;
    this.size = Math.min(first, longest);
  }

  static boolean isShortest(double from, double to) {
    return to - from <= 2 * SHORTEST * Math.ulp(from);
  }

  /** Where the next step should end. It lands on the stop, and leaves no sliver before it. */
  double propose(double time, double stop) {
    double rest = stop - time;
    if (stop != lastStop) {
      lastStop = stop;
      room = Math.min(rest, longest);
    }
    size = stepper.plan(size, room);
    double wanted = Math.max(Math.min(size, longest), SHORTEST * Math.ulp(time));
    return rest <= wanted ? stop : time + Math.min(wanted, rest / 2);
  }

  void accepted(double taken, double error) {
    double logError = Math.log(Math.max(error, 1e-10));
    double factor =
        SAFETY
            * Math.exp(MEMORY * lastLogError - (1.0 / stepper.order() - 0.75 * MEMORY) * logError);
    double next =
        taken * Math.max(MOST_SHRINKAGE, Math.min(factor, justRejected ? 1 : MOST_GROWTH));
    // A step that was cut short to land on a stop says nothing against the longer one.
    size = factor >= 1 ? Math.max(next, size) : next;
    lastLogError = Math.max(logError, -9);
    justRejected = false;
    stepper.passed(error);
  }

  void rejected(double taken, double error) {
    size = taken * Math.max(MOST_SHRINKAGE, SAFETY * Math.pow(error, -1.0 / stepper.order()));
    justRejected = true;
    stepper.failed();
  }
}
