package org.popdyn.engine.continuation;

import org.popdyn.engine.Numbers;

/**
 * The values through which a parameter is varied. A place in the range runs from 0 to 1: evenly, or
 * by equal factors if the range spans several powers of ten.
 *
 * @param index the parameter's position among the model's
 * @param focus if it is positive, places are even only within this of 0, and then go by factors
 */
public record Range(int index, String name, double from, double to, double focus) {
  private static final double WIDE = 50;

  /** A place this near an end is that end, so that rounding cannot make a delay negative. */
  static final double SNAP = 1e-14;

  public Range {
    if (!(from < to)) {
      throw new IllegalArgumentException("A range must rise.");
    }
  }

  public Range(int index, String name, double from, double to) {
    this(index, name, from, to, 0);
  }

  /** Whether two places differ by no more than the error of a special point. */
  static boolean isSame(double one, double other) {
    return Math.abs(one - other) < 1e-10;
  }

  Range focused(double size) {
    return new Range(index, name, from, to, size);
  }

  private boolean isWide() {
    return from > 0 && to / from >= WIDE;
  }

  private double stretched(double value) {
    return Math.copySign(Math.log(Math.abs(value) / focus + Math.hypot(1, value / focus)), value);
  }

  /** The parameter's value at a place. */
  public double value(double place) {
    if (Math.abs(place - 1) < SNAP || (place <= 0 && place > -SNAP)) {
      return place <= 0 ? from : to;
    }
    if (focus > 0) {
      return focus * Math.sinh((1 - place) * stretched(from) + place * stretched(to));
    }
    return isWide() ? from * Math.pow(to / from, place) : from + place * (to - from);
  }

  /** One of several round values that span the range. */
  public double sample(int position, int count) {
    double place = count == 1 ? 0.5 : position / (count - 1.0);
    double value = value(place);
    boolean nil = !isWide() && Math.abs(value) < SNAP * (to - from);
    return Math.max(from, Math.min(to, nil ? 0 : Numbers.significant(value, 13)));
  }

  /** The derivative of the value in the place. */
  double slope(double place) {
    if (focus > 0) {
      return Math.hypot(focus, value(place)) * (stretched(to) - stretched(from));
    }
    return isWide() ? value(place) * Math.log(to / from) : to - from;
  }

  double place(double value) {
    if (focus > 0) {
      return (stretched(value) - stretched(from)) / (stretched(to) - stretched(from));
    }
    return isWide() ? Math.log(value / from) / Math.log(to / from) : (value - from) / (to - from);
  }

  String phrase(double place) {
    return saying(value(place), 6);
  }

  /** A value as in "r = 1.25", for a sentence. */
  public String saying(double value, int digits) {
    boolean nil = !isWide() && Math.abs(value) < 1e-12 * (to - from);
    return name + " = " + Numbers.brief(nil ? 0 : value, digits);
  }
}
