package org.popdyn.nodes.plot.content;

/**
 * One line or set of points. A point that the axes have no place for, such as NaN, breaks a line.
 *
 * @param name what the view calls it
 * @param times the time of each point, for the view; or none
 * @param label what is written beside its first point where there is room, or nothing
 * @param floor the lower edge of a {@link Mark#BAND}; any other trace has none
 */
// Traces of a million points share their arrays, and nothing changes or compares them.
@SuppressWarnings("ArrayRecordComponent")
public record Trace(
    String name, Look look, double[] x, double[] y, double[] times, String label, double[] floor) {
  private static final double[] NO_TIMES = {};

  public Trace {
    if (x.length != y.length) {
      throw new IllegalArgumentException("A trace needs as many y values as x values");
    }
    if (times.length != 0 && times.length != x.length) {
      throw new IllegalArgumentException("A trace needs a time for each point, or none");
    }
    if (floor.length != (look.mark() == Mark.BAND ? x.length : 0)) {
      throw new IllegalArgumentException("A band, and no other trace, has a floor for each point");
    }
  }

  public Trace(String name, Look look, double[] x, double[] y, double[] times, String label) {
    this(name, look, x, y, times, label, new double[0]);
  }

  public static Trace band(String name, int style, double[] x, double[] lower, double[] upper) {
    return new Trace(name, new Look(Mark.BAND, style, ""), x, upper, NO_TIMES, "", lower);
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
