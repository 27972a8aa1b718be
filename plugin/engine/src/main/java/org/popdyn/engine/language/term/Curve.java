package org.popdyn.engine.language.term;

/** A function of one number that a table gives, piece by piece. Immutable. */
public interface Curve {
  /** The value, or NaN where the table gives none. */
  double value(double time);

  /** Sets bounds on the values between two times. */
  void enclose(double from, double to, Bounds into);

  /** The first time after this one at which a piece ends; infinity if there is none. */
  double nextKnot(double time);

  /** The slope, as a curve. */
  Curve slope();

  /** A curve that is constant on each piece and rises from one to the next. */
  Curve pieces();

  /** For each value of {@link #pieces}, the first time of that piece. */
  Curve firstTimes();

  /** Likewise its last time. */
  Curve lastTimes();

  /** Why there is no value at this time, and what to do about it. */
  String complaint(double time);
}
