package org.popdyn.nodes.plot.content;

/**
 * The size of a picture in pixels.
 *
 * @param scale how many pixels go to one unit of the layout, in which text is 12 units high
 */
public record Size(int width, int height, double scale) {
  /** The longest side. A PNG image takes three bytes a pixel while it is drawn. */
  public static final int LONGEST = 6000;

  public Size {
    int shorter = Math.min(width, height);
    if (Math.max(width, height) > LONGEST || !(scale >= 1 && scale <= shorter)) {
      throw new IllegalArgumentException("No picture has this size");
    }
  }

  public int layoutWidth() {
    return (int) Math.round(width / scale);
  }

  public int layoutHeight() {
    return (int) Math.round(height / scale);
  }
}
