package org.popdyn.nodes.plot.content;

import java.util.List;
import org.popdyn.engine.Numbers;

/**
 * An axis. Where it has no limits, its range follows from what is drawn against it.
 *
 * @param dates whether its values are {@link Days}
 * @param names the classes that stand at 0, 1, 2 and so on; none if it is an axis of numbers
 * @param mirrored whether it counts up on both sides of zero, with the left side held as negative
 */
public record Axis(
    String label, boolean log, boolean dates, List<String> names, boolean mirrored, Limits limits) {
  /** Beyond this, the length of a linear axis with its margins could overflow. */
  public static final double LARGEST_LINEAR = 1e300;

  public Axis {
    names = List.copyOf(names);
    if (log && (limits.least() <= 0 || limits.most() <= 0)) {
      throw new IllegalArgumentException("A logarithmic axis needs positive limits");
    }
  }

  public Axis(String label, boolean log, boolean dates, List<String> names, boolean mirrored) {
    this(label, log, dates, names, mirrored, Limits.NONE);
  }

  public Axis(String label, boolean log, Limits limits) {
    this(label, log, false, List.of(), false, limits);
  }

  public Axis(String label, boolean log, boolean dates) {
    this(label, log, dates, List.of(), false);
  }

  public Axis(String label, boolean log) {
    this(label, log, false);
  }

  public static Axis ofClasses(String label, List<String> names) {
    return new Axis(label, false, false, names, false);
  }

  public Axis withLabel(String other) {
    return new Axis(other, log, dates, names, mirrored, limits);
  }

  public Axis within(Limits other) {
    return new Axis(label, log, dates, names, mirrored, other);
  }

  public boolean hasClasses() {
    return !names.isEmpty();
  }

  /** A value as a message or the view gives it. */
  public String text(double value) {
    if (hasClasses()) {
      return names.get((int) Math.max(0, Math.min(names.size() - 1, Math.round(value))));
    }
    return dates ? Days.text(value) : Numbers.brief(mirrored ? Math.abs(value) : value);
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
