package org.popdyn.nodes.plot.content;

/**
 * One line or set of points. A point that the axes have no place for, such as NaN, breaks a line.
 *
 * @param name what the view calls it
 * @param times the time of each point, for the view; or none
 */
// Traces of a million points share their arrays, and nothing changes or compares them.
@SuppressWarnings("ArrayRecordComponent")
public record Trace(String name, Look look, double[] x, double[] y, double[] times) {
  private static final double[] NO_TIMES = {};

  public Trace {
    if (x.length != y.length) {
      throw new IllegalArgumentException("A trace needs as many y values as x values");
    }
    if (times.length != 0 && times.length != x.length) {
      throw new IllegalArgumentException("A trace needs a time for each point, or none");
    }
  }

  public Trace(String name, Look look, double[] x, double[] y) {
    this(name, look, x, y, NO_TIMES);
  }

  public int size() {
    return x.length;
  }
}
