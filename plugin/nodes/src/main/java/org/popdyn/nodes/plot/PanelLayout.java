package org.popdyn.nodes.plot;

import org.popdyn.engine.BadInputException;
import org.popdyn.nodes.plot.content.Size;

/** How many panels stand side by side, and how far text and lines are magnified. */
record PanelLayout(int columns, Size size) {
  private static final int MOST_PANELS = 64;

  /** A larger picture is the same one, sharper, unless its panels need the room. */
  static PanelLayout of(int panels, int width, int height) {
    // Time series read best in wide panels, so there are more rows than columns.
    int columns = panels <= 3 ? 1 : (int) Math.round(Math.sqrt(panels * 0.75));
    return inColumns(panels, columns, width, height);
  }

  /** The same with so many side by side. */
  static PanelLayout inColumns(int panels, int columns, int width, int height) {
    return of(panels, columns, width, height, 800, 125);
  }

  /** The same for panels that are about as high as they are wide. */
  static PanelLayout ofPlanes(int panels, int width, int height) {
    int columns =
        Math.min(panels, (int) Math.ceil(Math.sqrt(panels * Math.max(1, 0.8 * width / height))));
    return of(panels, columns, width, height, 600, 180);
  }

  /** The same for panels that are compared at a glance, so that three make one row. */
  static PanelLayout abreast(int panels, int width, int height) {
    return panels == 3 && width >= 1.3 * height && width >= 800
        ? of(panels, panels, width, height, 600, 180)
        : ofPlanes(panels, width, height);
  }

  private static PanelLayout of(
      int panels, int columns, int width, int height, double usualWidth, double rowHeight) {
    if (panels > MOST_PANELS) {
      throw new BadInputException(
          "There would be " + panels + " panels, and the limit is " + MOST_PANELS + ".");
    }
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
            width / Math.max(usualWidth, 100 + 220 * columns),
            height / Math.max(500.0, 80 + rowHeight * rows));
    return new PanelLayout(columns, new Size(width, height, Math.max(1, scale)));
  }
}
