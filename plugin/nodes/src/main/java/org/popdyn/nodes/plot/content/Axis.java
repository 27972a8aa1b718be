package org.popdyn.nodes.plot.content;

/** An axis. Its range follows from what is drawn against it. */
public record Axis(String label, boolean log) {
  /** Beyond this, the length of a linear axis with its margins could overflow. */
  public static final double LARGEST_LINEAR = 1e300;

  /** The label as it is printed, which never lets a logarithmic axis pass for a linear one. */
  public String caption() {
    return log ? (label + " (log\u00a0scale)").strip() : label;
  }

  /** Where a value lies on an even scale; not finite if the axis has no place for it. */
  public double position(double value) {
    return log ? Math.log10(value) : value;
  }
}
