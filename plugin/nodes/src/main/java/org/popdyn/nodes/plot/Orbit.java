package org.popdyn.nodes.plot;

import java.util.stream.DoubleStream;

/** The points of one group in a phase plot, in order of time. A point with a NaN is a gap. */
// Orbits of a million points share their arrays, and nothing changes or compares them.
@SuppressWarnings("ArrayRecordComponent")
record Orbit(double[] times, double[] x, double[] y) {
  int size() {
    return times.length;
  }

  boolean hasPoint(int i) {
    return !Double.isNaN(x[i]) && !Double.isNaN(y[i]);
  }

  /** The first point, or -1 if there is none. */
  int first() {
    for (int i = 0; i < size(); i++) {
      if (hasPoint(i)) {
        return i;
      }
    }
    return -1;
  }

  /** Collects points in their order. */
  static final class Builder {
    private final DoubleStream.Builder times = DoubleStream.builder();
    private final DoubleStream.Builder x = DoubleStream.builder();
    private final DoubleStream.Builder y = DoubleStream.builder();

    void add(double time, double across, double up) {
      times.accept(time);
      x.accept(across);
      y.accept(up);
    }

    Orbit build() {
      return new Orbit(times.build().toArray(), x.build().toArray(), y.build().toArray());
    }
  }
}
