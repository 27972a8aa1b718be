package org.popdyn.engine.language.term;

/** {@link Bounds} as a value. */
public record Interval(double low, double high) {
  public static Interval point(double value) {
    return new Interval(value, value);
  }

  /** Whether there is one value only, which may be NaN. */
  public boolean isPoint() {
    return bounds().isPoint();
  }

  public boolean contains(double value) {
    return bounds().contains(value);
  }

  /** An interval that holds every value of an operation on arguments in these intervals. */
  public static Interval apply(Op op, Interval a, Interval b, Interval c) {
    Bounds result = new Bounds();
    result.apply(op, a.bounds(), b.bounds(), c.bounds());
    return new Interval(result.low(), result.high());
  }

  /** Whether {@code mod(a, b)} can pass a multiple of b. */
  public static boolean wraps(Interval a, Interval b) {
    return Bounds.wraps(a.bounds(), b.bounds());
  }

  private Bounds bounds() {
    Bounds bounds = new Bounds();
    bounds.set(low, high);
    return bounds;
  }
}
