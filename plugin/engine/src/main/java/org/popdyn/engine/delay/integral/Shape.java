package org.popdyn.engine.delay.integral;

/** How a function behaves over a span. Of the shapes of its parts, the last in this list counts. */
enum Shape {
  /** Its values at the Gauss nodes show all that it does. */
  SMOOTH,
  /** It may have a peak or a switch that those values miss. */
  ROUGH,
  /** A divisor may come near zero. */
  SINGULAR,
  /** It has a knot or a switch at a known place. */
  BROKEN,
  /** It reads across several steps or several rows of a table, or the span is vast. */
  CROWDED
}
