package org.popdyn.nodes.plot.content;

import java.util.Arrays;

/** How a heat map turns values into colours. The names of the constants are saved in files. */
public enum Shading {
  LINEAR,
  LOG,
  /** Two hues that meet at zero. */
  DIVERGING;

  /** On a linear scale, a value this many times below the largest looks like zero. */
  private static final double TOO_PALE = 100;

  /** Diverging if a value is negative, and logarithmic if a quarter would otherwise be lost. */
  public static Shading suiting(double[] values) {
    if (Arrays.stream(values).anyMatch(value -> value < 0)) {
      return DIVERGING;
    }
    double pale = Arrays.stream(values).filter(value -> value > 0).max().orElse(0) / TOO_PALE;
    long lost = Arrays.stream(values).filter(value -> value > 0 && value < pale).count();
    long all = Arrays.stream(values).filter(value -> value > 0).count();
    return lost > 0 && 4 * lost >= all ? LOG : LINEAR;
  }
}
