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

  /** How fast the memory of steps that the solver cut short fades, with each step. */
  private static final double RECOVERY = 1.02;

  private static final double LEAST_ERROR = 1e-10;

  /** The bits of a double's fraction, and how far its logarithm bends away from a straight line. */
  private static final long FRACTION = (1L << 52) - 1;

  private static final double BEND = 0.343;

  private final Stepper stepper;
  private final double longest;
  private double size;
  private double lastLogError;
  private boolean justRejected;
  private double lastStop = Double.NaN;

  /** The longest step that fits between the last stop and the next. */
  private double room;

  /** The length to which the solver has lately cut the steps that were proposed. */
  private double granted = Double.POSITIVE_INFINITY;

  private double proposed;
  private double lastCut;

  StepControl(Stepper stepper, double first, double longest) {
    this.stepper = stepper;
    this.longest = longest;
    this.size = Math.min(first, longest);
  }

  static boolean isShortest(double from, double to) {
    return to - from <= 2 * SHORTEST * Resolution.ulp(from);
  }

  /** Where the next step should end. It lands on the stop, and leaves no sliver before it. */
  double propose(double time, double stop) {
    double rest = stop - time;
    if (stop != lastStop) {
      lastStop = stop;
      room = Math.min(rest, longest);
    }
    size = stepper.plan(size, room < granted ? room : granted);
    double wanted = Math.max(Math.min(size, longest), SHORTEST * Resolution.ulp(time));
    proposed = rest <= wanted ? rest : Math.min(wanted, rest / 2);
    return rest <= wanted ? stop : time + proposed;
  }

  void accepted(double taken, double error) {
    double logError = log2(error > LEAST_ERROR ? error : LEAST_ERROR);
    double factor =
        SAFETY * exp2(MEMORY * lastLogError - (1.0 / stepper.order() - 0.75 * MEMORY) * logError);
    double next =
        taken * Math.max(MOST_SHRINKAGE, Math.min(factor, justRejected ? 1 : MOST_GROWTH));
    // A step that was cut short to land on a stop says nothing against the longer one.
    size = factor >= 1 ? Math.max(next, size) : next;
    lastLogError = Math.max(logError, -13);
    justRejected = false;
    // One short step may be aimed at a switch. Two in a row show a limit, such as a delay.
    boolean cut = taken < 0.9 * proposed;
    granted = cut && lastCut > 0 ? Math.max(taken, lastCut) : granted * RECOVERY;
    lastCut = cut ? taken : 0;
    stepper.passed(error);
  }

  void rejected(double taken, double error) {
    size = taken * Math.max(MOST_SHRINKAGE, SAFETY * Math.pow(error, -1.0 / stepper.order()));
    justRejected = true;
    stepper.failed();
  }

  /**
   * Right to 0.01, which is enough here. The exact logarithm and exponential would take a tenth of
   * the time of a small model's step.
   */
  private static double log2(double value) {
    long bits = Double.doubleToRawLongBits(value);
    double part = (bits & FRACTION) * 0x1p-52;
    return (bits >> 52) - Double.MAX_EXPONENT + part + BEND * part * (1 - part);
  }

  /** Right to 0.3%. */
  private static double exp2(double power) {
    int biased = (int) (power + Double.MAX_EXPONENT);
    double part = power + Double.MAX_EXPONENT - biased;
    return Double.longBitsToDouble((long) biased << 52) * (1 + part - BEND * part * (1 - part));
  }
}
