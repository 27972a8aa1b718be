package org.popdyn.nodes.plot;

import java.util.Arrays;

/**
 * A row of a branch or of a curve.
 *
 * @param y its height in each panel
 * @param period the number of steps in a cycle; 1 if there is none
 * @param solid whether it is stable, or on a boundary of stability
 */
// Nothing compares vertices or changes their heights.
@SuppressWarnings("ArrayRecordComponent")
record Vertex(double x, double[] y, String kind, int period, Answer solid) {
  /** The place halfway to another, at which the answer is open. */
  Vertex halfwayTo(Vertex other) {
    double[] middle = new double[y.length];
    Arrays.setAll(middle, i -> y[i] / 2 + other.y[i] / 2);
    return new Vertex(x / 2 + other.x / 2, middle, kind, period, Answer.OPEN);
  }
}
