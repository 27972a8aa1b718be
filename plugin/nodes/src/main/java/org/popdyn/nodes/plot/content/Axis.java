package org.popdyn.nodes.plot.content;

import org.popdyn.engine.Numbers;

/**
 * An axis. Its range follows from what is drawn against it.
 *
 * @param dates whether its values are {@link Days}
 */
public record Axis(String label, boolean log, boolean dates) {
  /** Beyond this, the length of a linear axis with its margins could overflow. */
  public static final double LARGEST_LINEAR = 1e300;

  public Axis(String label, boolean log) {
    this(label, log, false);
  }

  /** A value as a message or the view gives it. */
  public String text(double value) {
    return dates ? Days.text(value) : Numbers.brief(value);
  }

  /** The label as it is printed, which never lets a logarithmic axis pass for a linear one. */
  public String caption() {
    return log ? (label + " (log\u00a0scale)").strip() : label;
  }

  /** Where a value lies on an even scale; not finite if the axis has no place for it. */
  public double position(double value) {
    return log ? Math.log10(value) : value;
  }
}
