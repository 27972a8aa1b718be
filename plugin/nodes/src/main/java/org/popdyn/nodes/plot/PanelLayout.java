package org.popdyn.nodes.plot;

import org.popdyn.engine.BadInputException;
import org.popdyn.nodes.plot.content.Size;

/** How many panels stand side by side, and how far text and lines are magnified. */
record PanelLayout(int columns, Size size) {
  private static final int MOST_PANELS = 64;

  /** A larger picture is the same one, sharper, unless its panels need the room. */
  static PanelLayout of(int panels, int width, int height) {
    if (panels > MOST_PANELS) {
      throw new BadInputException(
          "There would be " + panels + " panels, and the limit is " + MOST_PANELS + ".");
    }
    // Time series read best in wide panels, so there are more rows than columns.
    int columns = panels <= 3 ? 1 : (int) Math.round(Math.sqrt(panels * 0.75));
    int rows = (panels + columns - 1) / columns;
    int leastWidth = 160 + 130 * columns;
    int leastHeight = 100 + 80 * rows;
    if (width < leastWidth || height < leastHeight) {
      throw new BadInputException(
          panels
              + " panels need a picture at least "
              + leastWidth
              + " pixels wide and "
              + leastHeight
              + " high.");
    }
    double scale =
        Math.min(
            width / Math.max(800.0, 100 + 220 * columns),
            height / Math.max(500.0, 80 + 125 * rows));
    return new PanelLayout(columns, new Size(width, height, Math.max(1, scale)));
  }
}
