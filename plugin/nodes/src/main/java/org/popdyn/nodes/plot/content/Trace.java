package org.popdyn.nodes.plot.content;

/**
 * One line or set of points. A point that the axes have no place for, such as NaN, breaks a line.
 *
 * @param name what the view calls it
 * @param times the time of each point, for the view; or none
 * @param label what is written beside its first point where there is room, or nothing
 */
// Traces of a million points share their arrays, and nothing changes or compares them.
@SuppressWarnings("ArrayRecordComponent")
public record Trace(String name, Look look, double[] x, double[] y, double[] times, String label) {
  private static final double[] NO_TIMES = {};

  public Trace {
    if (x.length != y.length) {
      throw new IllegalArgumentException("A trace needs as many y values as x values");
    }
    if (times.length != 0 && times.length != x.length) {
      throw new IllegalArgumentException("A trace needs a time for each point, or none");
    }
  }

  public Trace(String name, Look look, double[] x, double[] y, double[] times) {
    this(name, look, x, y, times, "");
  }

  /** One point with a label. */
  public static Trace at(String name, Look look, double x, double y, String label) {
    return new Trace(name, look, new double[] {x}, new double[] {y}, NO_TIMES, label);
  }

  /** A trace without points: a guide, or an entry in the legend. */
  public static Trace of(Look look) {
    return new Trace("", look, new double[0], new double[0]);
  }

  public Trace(String name, Look look, double[] x, double[] y) {
    this(name, look, x, y, NO_TIMES);
  }

  public int size() {
    return x.length;
  }
}
