package org.popdyn.nodes.plot.content;

/**
 * One line or set of points. A point that the axes have no place for, such as NaN, breaks a line.
 *
 * @param name what the view calls it
 */
// Traces of a million points share their arrays, and nothing changes or compares them.
@SuppressWarnings("ArrayRecordComponent")
public record Trace(String name, Look look, double[] x, double[] y) {
  public Trace {
    if (x.length != y.length) {
      throw new IllegalArgumentException("A trace needs as many y values as x values");
    }
  }

  public int size() {
    return x.length;
  }
}
