package org.popdyn.engine.language.term;

/**
 * The operations that Java lacks, shared by the evaluator and by compiled code. A test on NaN gives
 * NaN, so that an undefined value can never pick a branch unnoticed.
 */
public final class Arithmetic {
  private static final int LARGEST_MULTIPLIED_POWER = 16;

  private Arithmetic() {}

  /** Small whole powers are multiplied out, which is several times faster than {@code pow}. */
  public static double power(double base, double exponent) {
    int whole = (int) exponent;
    if (whole != exponent || whole < 1 || whole > LARGEST_MULTIPLIED_POWER) {
      return Math.pow(base, exponent);
    }
    // Without a loop, the compiler folds all tests of a constant exponent away.
    double second = base * base;
    double fourth = second * second;
    double eighth = fourth * fourth;
    double result = (whole & 1) == 0 ? 1 : base;
    result = (whole & 2) == 0 ? result : result * second;
    result = (whole & 4) == 0 ? result : result * fourth;
    result = (whole & 8) == 0 ? result : result * eighth;
    return whole == LARGEST_MULTIPLIED_POWER ? eighth * eighth : result;
  }

  /** The remainder with the sign of the divisor, so that seasons repeat before time 0 too. */
  public static double mod(double a, double b) {
    double rest = a % b;
    return rest != 0 && (rest < 0) != (b < 0) ? rest + b : rest;
  }

  public static double less(double a, double b) {
    return a < b ? 1 : falseIfDefined(a, b);
  }

  public static double atMost(double a, double b) {
    return a <= b ? 1 : falseIfDefined(a, b);
  }

  public static double equal(double a, double b) {
    return a == b ? 1 : falseIfDefined(a, b);
  }

  /** False if either is, whatever the other, so that one test can guard another. */
  public static double and(double a, double b) {
    return a == 0 || b == 0 ? 0 : 1 - falseIfDefined(a, b);
  }

  public static double or(double a, double b) {
    return not(and(not(a), not(b)));
  }

  public static double not(double a) {
    return equal(a, 0);
  }

  public static double choose(double test, double ifTrue, double ifFalse) {
    return test == 0 ? ifFalse : Double.isNaN(test) ? test : ifTrue;
  }

  private static double falseIfDefined(double a, double b) {
    return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : 0;
  }
}
