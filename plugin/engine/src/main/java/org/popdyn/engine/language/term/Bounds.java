package org.popdyn.engine.language.term;

/**
 * The values that a term can take while its inputs range over intervals. The ends are not rounded
 * outwards: the aim is to bracket what floating-point evaluation gives, not the real numbers. It is
 * changed in place, so that a solver can work out bounds in every step without allocating.
 */
public final class Bounds {
  private static final double TURN = 2 * Math.PI;

  private double low = Double.NaN;
  private double high = Double.NaN;

  public double low() {
    return low;
  }

  public double high() {
    return high;
  }

  /** Whether there is one value only, which may be NaN. */
  public boolean isPoint() {
    return !(low < high);
  }

  public boolean contains(double value) {
    return low <= value && value <= high;
  }

  /** The distance from zero of the nearest value. */
  public double leastSize() {
    return Math.max(0, Math.max(low, -high));
  }

  /** That of the farthest. */
  public double mostSize() {
    return Math.max(-low, high);
  }

  public void set(double newLow, double newHigh) {
    low = newLow;
    high = newHigh;
  }

  public void set(double point) {
    set(point, point);
  }

  /**
   * Becomes bounds on a function that bends at most once, from its values at the ends and middle.
   */
  public void setAround(double first, double middle, double last) {
    double bulge = middle - (first + last) / 2;
    // A parabola through the three values passes its ends by at most the bulge, if it turns.
    double overshoot = Math.abs(last - first) < 8 * Math.abs(bulge) ? 2 * bulge : 0;
    set(
        Math.min(first, last) + Math.min(0, overshoot),
        Math.max(first, last) + Math.max(0, overshoot));
  }

  /** Becomes bounds on an operation with arguments in those bounds, none of which is this one. */
  public void apply(Op op, Bounds a, Bounds b, Bounds c) {
    if (a.isPoint() && (op.arity() < 2 || b.isPoint()) && (op.arity() < 3 || c.isPoint())) {
      set(op.apply(a.low, b.low, c.low));
      return;
    }
    switch (op) {
      case DIVIDE -> quotient(a, b);
      case POWER -> power(a, b);
      case ABS -> {
        corners(op, a, a);
        low = a.contains(0) ? 0 : low;
      }
      case LOG, SQRT -> {
        corners(op, a, a);
        if (a.high < 0) {
          set(Double.NaN);
        }
      }
      case SIN -> wave(op, a, Math.PI / 2);
      case COS -> wave(op, a, 0);
      case MOD -> remainder(a, b);
      case EQUAL -> set(0, a.high < b.low || b.high < a.low ? 0 : 1);
      case NOT -> set(0, a.contains(0) ? 1 : 0);
      case AND, OR -> corners(op, a.leastTruth(), a.mostTruth(), b.leastTruth(), b.mostTruth());
      case CHOOSE -> choose(a, b, c);
      default -> corners(op, a, op.arity() < 2 ? a : b);
    }
  }

  /** Whether {@code mod(a, b)} can pass a multiple of b. */
  public static boolean wraps(Bounds a, Bounds b) {
    if (b.contains(0)) {
      return !b.isPoint();
    }
    double first = turns(a.low, b.low);
    return turns(a.high, b.low) != first
        || turns(a.low, b.high) != first
        || turns(a.high, b.high) != first;
  }

  /** Becomes all numbers. */
  public void setAnything() {
    set(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  private static double turns(double a, double b) {
    return Math.rint((a - Arithmetic.mod(a, b)) / b);
  }

  private boolean isUndecided() {
    return !isPoint() && contains(0);
  }

  private double leastTruth() {
    return isUndecided() ? 0 : Arithmetic.and(low, high);
  }

  private double mostTruth() {
    return isUndecided() ? 1 : Arithmetic.and(low, high);
  }

  private void span(double least, double most) {
    if (least <= most) {
      set(least, most);
    } else {
      setAnything();
    }
  }

  private void choose(Bounds test, Bounds ifTrue, Bounds ifFalse) {
    if (test.isUndecided()) {
      span(Math.min(ifTrue.low, ifFalse.low), Math.max(ifTrue.high, ifFalse.high));
    } else {
      Bounds chosen = test.contains(0) ? ifFalse : ifTrue;
      set(chosen.low, chosen.high);
    }
  }

  private void quotient(Bounds a, Bounds b) {
    if (b.contains(0)) {
      setAnything();
    } else {
      corners(Op.DIVIDE, a, b);
    }
  }

  private void remainder(Bounds a, Bounds b) {
    if (wraps(a, b)) {
      span(Math.min(b.low, 0), Math.max(b.high, 0));
    } else {
      corners(Op.MOD, a, b);
    }
  }

  private void corners(Op op, Bounds a, Bounds b) {
    corners(op, a.low, a.high, b.low, b.high);
  }

  /** Right for an operation that is monotonic in each argument. */
  private void corners(Op op, double lowA, double highA, double lowB, double highB) {
    if (Double.isNaN(lowA) || Double.isNaN(lowB)) {
      boolean test = op == Op.AND || op == Op.OR;
      set(test ? 0 : Double.NaN, test ? 1 : Double.NaN);
      return;
    }
    double p = op.apply(lowA, lowB, 0);
    double s = op.apply(highA, highB, 0);
    boolean unary = op.arity() < 2;
    double q = unary ? p : op.apply(lowA, highB, 0);
    double r = unary ? s : op.apply(highA, lowB, 0);
    span(Math.min(Math.min(p, q), Math.min(r, s)), Math.max(Math.max(p, q), Math.max(r, s)));
  }

  private void power(Bounds base, Bounds exponent) {
    corners(Op.POWER, base, exponent);
    if (base.low >= 0 || (base.high < 0 && exponent.isPoint())) {
      return;
    }
    if (exponent.isPoint() && exponent.low > 0) {
      span(Math.min(low, 0), Math.max(high, 0));
    } else {
      setAnything();
    }
  }

  private void wave(Op op, Bounds angle, double crest) {
    corners(op, angle, angle);
    span(reaches(angle, crest + Math.PI) ? -1 : low, reaches(angle, crest) ? 1 : high);
  }

  private static boolean reaches(Bounds angle, double phase) {
    return Math.ceil((angle.low - phase) / TURN) <= Math.floor((angle.high - phase) / TURN);
  }
}
