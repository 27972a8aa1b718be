package org.popdyn.engine.age.leslie;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A population's classes of one width. The last ends at the last age, and so may be narrower, or
 * wider if it is open.
 *
 * @param open whether the last class keeps its survivors
 */
record AgeClasses(double width, int count, double lastAge, boolean open) {
  /** Births within a step are made up for with the second and third class. */
  static final int FEWEST = 3;

  /** The number of widths that it takes to reach an age. */
  static double needed(double age, double width) {
    return Math.ceil(age / width - 1e-9);
  }

  /** The first age of a class, or the end of the last. It is the decimal that a user would type. */
  double edge(int place) {
    return place == count
        ? lastAge
        : BigDecimal.valueOf(width).multiply(BigDecimal.valueOf(place)).doubleValue();
  }

  boolean isOpen(int place) {
    return open && place == count - 1;
  }

  /** The time that it takes to pass through a class, or to stay a step in an open one. */
  double span(int place) {
    return open || place < count - 1 ? width : Math.min(width, lastAge - edge(place));
  }

  String name(int place) {
    return label(edge(place)) + (isOpen(place) ? "+" : "-" + label(edge(place + 1)));
  }

  private static String label(double age) {
    return BigDecimal.valueOf(age).round(new MathContext(7)).stripTrailingZeros().toPlainString();
  }
}
