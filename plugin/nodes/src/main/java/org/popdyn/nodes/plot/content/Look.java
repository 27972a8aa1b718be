package org.popdyn.nodes.plot.content;

import java.util.List;

/**
 * The appearance of a trace, which is also its entry in the legend.
 *
 * @param style which colour and pattern, counted from 0
 * @param legend its text in the legend, or empty for no entry
 */
public record Look(Mark mark, int style, String legend) {
  /** Styles run through the colours, and then through them again with the next pattern. */
  public static final int COLOURS = 8;

  public static final int PATTERNS = 4;

  /** How many styles can be told apart. Beyond them, styles repeat. */
  public static final int DISTINCT_STYLES = COLOURS * PATTERNS;

  public static final int BLACK = COLOURS - 1;

  /** Black and solid, and after every group in the legend. */
  public static final int NEUTRAL = DISTINCT_STYLES + BLACK;

  /** Its place in the legend. A key that serves all groups comes after them. */
  int rank() {
    return style == NEUTRAL && List.of(Mark.BAND, Mark.START, Mark.LINE).contains(mark)
        ? Integer.MAX_VALUE
        : style;
  }

  /**
   * The style at a place in a series in which neighbours differ in pattern as well as colour. Among
   * the first eight, those with the same pattern differ in lightness, so all survive grey print.
   */
  public static int patterned(int index) {
    int pattern = (index + index / COLOURS) % PATTERNS;
    // The leading term keeps the legend in order.
    return index * DISTINCT_STYLES + pattern * COLOURS + index % COLOURS;
  }
}
