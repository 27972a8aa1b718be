package org.popdyn.engine.delay.integral;

import org.popdyn.engine.GaussRule;

/**
 * A part of an integral's window, and what is known of the integral over it. Its ends are kept both
 * as times and as ages, because neither can be had exactly from the other: at time 1990 no
 * difference of times gives an age of 1e-20.
 */
final class Span {
  /** A span of fewer units in the last place than this is not searched for switches and peaks. */
  private static final int GRAIN = 256;

  private static final double SMALLEST_GRAIN = 1e-30;
  private static final double VAST = 1e4;
  private static final double NARROWEST = 1e-200;

  /** What to do with a span whose estimate is not good enough. */
  enum Next {
    /** Split it, if its error matters beside the whole integral. */
    SPLIT_IF_NEEDED,
    /** Split it at once, because it holds a knot or a switch, unless it is negligible. */
    SPLIT,
    /** Nothing, because its error is rounding noise. */
    KEEP
  }

  /** The value of {@link #cut} that asks for halves or parts that are blocks. */
  static final double AT_BLOCK_END = -1;

  double from;
  double to;
  double oldest;
  double youngest;

  /** Whether this is, or is a part of, the grain next to a divisor's zero. */
  boolean singular;

  /** Whether it was split from the next span at a switch or a knot. */
  boolean endsAtSwitch;

  double value;

  /** An estimate from below of the integral of the integrand's size. */
  double size;

  double error;
  Next next = Next.KEEP;

  /** The share of the span at which to split it. */
  double cut;

  /** The terms of the Gauss sum, which add up to the value unless a block gave that. */
  final double[] terms = new double[GaussRule.SIZE];

  void set(double from, double to, double oldest, double youngest) {
    this.from = from;
    this.to = to;
    this.oldest = oldest;
    this.youngest = youngest;
    singular = false;
    endsAtSwitch = false;
  }

  void estimate(double value, double size, double error) {
    this.value = value;
    this.size = size;
    this.error = error;
  }

  /** Multiplies the estimate by a number that is not negative. */
  void scale(double factor) {
    estimate(factor * value, factor * size, Double.isFinite(error) ? factor * error : error);
    for (int i = 0; i < terms.length; i++) {
      terms[i] *= factor;
    }
  }

  double time(double share) {
    return between(from, to, share);
  }

  double age(double share) {
    return between(oldest, youngest, share);
  }

  double width() {
    return largestTime() <= largestAge() ? to - from : oldest - youngest;
  }

  /** The distance within which rounding blurs a time or an age here. */
  double blur() {
    return Math.ulp(Math.max(largestTime(), largestAge()));
  }

  boolean isGrain() {
    return width() <= Math.max(GRAIN * blur(), SMALLEST_GRAIN);
  }

  /** Whether it is so long that rounding at one end would blur what happens at the other. */
  boolean isVast() {
    double nearest = Math.max(Math.max(from, -to), Math.max(youngest, -oldest));
    return width() > VAST * Math.max(1, nearest);
  }

  /** Whether its length is a power of two, and its ends are multiples of that. */
  boolean isBlock() {
    double length = to - from;
    return length == Math.scalb(1.0, Math.getExponent(length))
        && from / length == Math.rint(from / length)
        && !isGrain();
  }

  boolean canSplit() {
    return width() > Math.max(NARROWEST, 2 * Math.ulp(Math.min(largestTime(), largestAge())));
  }

  /** Keeps the part before the cut, and makes another span the part after it. */
  void splitOff(Span later) {
    double time = cut == AT_BLOCK_END ? roundestTime() : time(cut);
    double age = cut == AT_BLOCK_END ? ageAt(time) : age(cut);
    later.set(time, to, age, youngest);
    later.singular = singular;
    later.endsAtSwitch = endsAtSwitch;
    endsAtSwitch = next == Next.SPLIT && cut != AT_BLOCK_END;
    to = time;
    youngest = later.oldest;
  }

  /** Measured from the nearer end, so that a place close to it is as exact as that end is. */
  private static double between(double first, double last, double share) {
    return share <= 0.5 ? first + share * (last - first) : last - (1 - share) * (last - first);
  }

  private double ageAt(double time) {
    return time - from < to - time ? oldest - (time - from) : youngest + (to - time);
  }

  /** The time inside that is a multiple of the highest power of two. */
  private double roundestTime() {
    double unit = Math.scalb(1.0, Math.getExponent(to - from) + 1);
    while ((Math.floor(from / unit) + 1) * unit >= to) {
      unit /= 2;
    }
    return (Math.floor(from / unit) + 1) * unit;
  }

  private double largestTime() {
    return Math.max(-from, to);
  }

  private double largestAge() {
    return Math.max(oldest, -youngest);
  }
}
