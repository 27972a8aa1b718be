package org.popdyn.engine.language.term;

/**
 * The values that a term can take while its inputs range over intervals. The ends are not rounded
 * outwards: the aim is to bracket what floating-point evaluation gives, not the real numbers.
 */
public record Interval(double low, double high) {
  private static final Interval ANYTHING =
      new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  private static final Interval TRUE_OR_FALSE = new Interval(0, 1);
  private static final Interval ZERO = point(0);
  private static final double TURN = 2 * Math.PI;

  public static Interval point(double value) {
    return new Interval(value, value);
  }

  /** Whether there is one value only, which may be NaN. */
  public boolean isPoint() {
    return !(low < high);
  }

  public boolean contains(double value) {
    return low <= value && value <= high;
  }

  /** An interval that holds every value of an operation on arguments in these intervals. */
  public static Interval apply(Op op, Interval a, Interval b, Interval c) {
    if (a.isPoint() && (op.arity() < 2 || b.isPoint()) && (op.arity() < 3 || c.isPoint())) {
      return point(op.apply(a.low, b.low, c.low));
    }
    return switch (op) {
      case DIVIDE -> b.contains(0) ? ANYTHING : corners(op, a, b);
      case POWER -> power(a, b);
      case ABS -> a.contains(0) ? corners(op, a, a).join(ZERO) : corners(op, a, a);
      case LOG, SQRT -> a.high < 0 ? point(Double.NaN) : corners(op, a, a);
      case SIN -> wave(op, a, Math.PI / 2);
      case COS -> wave(op, a, 0);
      case MOD -> wraps(a, b) ? b.join(ZERO) : corners(op, a, b);
      case EQUAL -> a.high < b.low || b.high < a.low ? ZERO : TRUE_OR_FALSE;
      case NOT -> a.contains(0) ? TRUE_OR_FALSE : ZERO;
      case AND, OR -> corners(op, a.truth(), b.truth());
      case CHOOSE -> a.truth().isPoint() ? (a.contains(0) ? c : b) : b.join(c);
      default -> corners(op, a, op.arity() < 2 ? a : b);
    };
  }

  /** Whether {@code mod(a, b)} can pass a multiple of b. */
  public static boolean wraps(Interval a, Interval b) {
    if (b.contains(0)) {
      return !b.isPoint();
    }
    double first = quotient(a.low, b.low);
    return quotient(a.high, b.low) != first
        || quotient(a.low, b.high) != first
        || quotient(a.high, b.high) != first;
  }

  private static double quotient(double a, double b) {
    return Math.rint((a - Arithmetic.mod(a, b)) / b);
  }

  private Interval truth() {
    return isPoint() || !contains(0) ? point(Arithmetic.and(low, high)) : TRUE_OR_FALSE;
  }

  private Interval join(Interval other) {
    return spanning(Math.min(low, other.low), Math.max(high, other.high));
  }

  private static Interval spanning(double low, double high) {
    return low <= high ? new Interval(low, high) : ANYTHING;
  }

  /** Right for an operation that is monotonic in each argument. */
  private static Interval corners(Op op, Interval a, Interval b) {
    double p = op.apply(a.low, b.low, 0);
    double q = op.apply(a.low, b.high, 0);
    double r = op.apply(a.high, b.low, 0);
    double s = op.apply(a.high, b.high, 0);
    if (Double.isNaN(a.low) || Double.isNaN(b.low)) {
      return op == Op.AND || op == Op.OR ? TRUE_OR_FALSE : point(Double.NaN);
    }
    return spanning(
        Math.min(Math.min(p, q), Math.min(r, s)), Math.max(Math.max(p, q), Math.max(r, s)));
  }

  private static Interval power(Interval base, Interval exponent) {
    if (base.low >= 0 || (base.high < 0 && exponent.isPoint())) {
      return corners(Op.POWER, base, exponent);
    }
    boolean finiteAtZero = exponent.isPoint() && exponent.low > 0;
    return finiteAtZero ? corners(Op.POWER, base, exponent).join(ZERO) : ANYTHING;
  }

  private static Interval wave(Op op, Interval angle, double crest) {
    double low = reaches(angle, crest + Math.PI) ? -1 : corners(op, angle, angle).low;
    double high = reaches(angle, crest) ? 1 : corners(op, angle, angle).high;
    return spanning(low, high);
  }

  private static boolean reaches(Interval angle, double phase) {
    return Math.ceil((angle.low - phase) / TURN) <= Math.floor((angle.high - phase) / TURN);
  }
}
