package org.popdyn.nodes.plot.content;

/** The values at which an axis ends. NaN leaves an end to what is drawn. */
public record Limits(double least, double most) {
  public static final Limits NONE = new Limits(Double.NaN, Double.NaN);

  public Limits {
    if (least >= most
        || Math.abs(least) > Axis.LARGEST_LINEAR
        || Math.abs(most) > Axis.LARGEST_LINEAR) {
      throw new IllegalArgumentException("No axis has these limits");
    }
  }

  public boolean hold(double value) {
    return !(value < least || value > most);
  }
}
