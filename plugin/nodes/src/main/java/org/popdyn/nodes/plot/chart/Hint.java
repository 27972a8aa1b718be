package org.popdyn.nodes.plot.chart;

import java.awt.Graphics2D;
import java.awt.RenderingHints;

/** A number that the drawing and an SVG file tell each other, and that other devices ignore. */
final class Hint extends RenderingHints.Key {
  /** The share of a text that lies before the point to which it is tied. */
  static final Hint ANCHOR = new Hint(0);

  /** The pixels of a raster in one unit of the layout. Only SVG, which has no pixels, sets it. */
  static final Hint FINENESS = new Hint(1);

  private Hint(int number) {
    super(number);
  }

  @Override
  public boolean isCompatibleValue(Object value) {
    return value instanceof Double;
  }

  void set(Graphics2D g, double value) {
    g.setRenderingHint(this, value);
  }

  double of(Graphics2D g, double otherwise) {
    return g.getRenderingHint(this) instanceof Double value ? value : otherwise;
  }
}
