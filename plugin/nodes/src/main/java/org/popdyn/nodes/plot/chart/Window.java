package org.popdyn.nodes.plot.chart;

/** The part of a diagram that a view shows in one direction, in shares of the whole. */
record Window(double from, double to) {
  static final Window ALL = new Window(0, 1);

  double length() {
    return to - from;
  }

  /** The stretch between two shares of this one, kept within the whole and to a least length. */
  Window part(double start, double end, double least) {
    double length = Math.min(1, Math.max(least, (end - start) * length()));
    double middle = from + (start + end) / 2 * length();
    double first = Math.max(0, Math.min(1 - length, middle - length / 2));
    return new Window(first, first + length);
  }
}
