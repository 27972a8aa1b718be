package org.popdyn.nodes.plot.content;

import org.jspecify.annotations.Nullable;

/**
 * What surrounds a diagram.
 *
 * @param note small print that says what was drawn, or nothing
 * @param width in pixels
 * @param height in pixels, or {@link #TO_SUIT}
 * @param print the size on paper, which takes the place of that in pixels; or null
 */
public record Paper(String title, String note, int width, int height, @Nullable Print print) {
  /** The height that leaves no empty space. */
  public static final int TO_SUIT = 0;

  public Paper {
    if (width < 1 || height < 0 || Math.max(width, height) > Size.LONGEST) {
      throw new IllegalArgumentException("No picture has this size");
    }
  }

  public Paper(String title, String note, int width, int height) {
    this(title, note, width, height, null);
  }
}
