package org.popdyn.nodes.plot.content;

/** How a trace is drawn. Saved plots hold these names, so they never change. */
public enum Mark {
  /** The points joined in their order. */
  LINE,
  /** Small filled dots. */
  DOTS,
  /** Open symbols, which stand out over a line of the same colour. */
  SYMBOLS,
  /** The points joined in their order, by a curve that may double back and cross itself. */
  ORBIT,
  /** A few arrowheads that show which way the points follow each other. */
  ARROWS,
  /** A ring that marks where an orbit begins. */
  START,
  /** The line on which y equals x, across the whole panel. It needs no points. */
  DIAGONAL,
  /** A bar up to each point. Those of a panel's traces stand side by side. */
  BARS,
  /** A bar across to each point, from where x is zero. */
  SIDE_BARS,
  /** The area between the points and the line on which x is zero. */
  SIDE_AREA,
  /** A curve that hides what lies under its gaps, so that two dashed ones never look solid. */
  BRANCH,
  /** Large filled symbols with a pale rim, which stand out on a line. */
  LANDMARKS,
  /** Large open symbols, through which others at the same place can be seen. */
  ROOTS,
  /** A pale area inside the points. A gap starts another. */
  REGION,
  /** The line on which x is zero, with shade to its right. It needs no points. */
  HALF_PLANE,
  /** The circle of radius 1 around the origin, with shade outside it. It needs no points. */
  UNIT_CIRCLE,
  /** A pale area from the trace's floor up to its points. Bands that overlap are darker. */
  BAND,
  /**
   * Specks, of which there may be millions, darker where they are dense. With any pattern but the
   * first they are pale, as a backdrop.
   */
  CLOUD,
  /** A black curve in a white casing. Its style's colour stands for a filled symbol along it. */
  BORDER,
  /** The same with open symbols. */
  OPEN_BORDER,
  /** Only in the legend: a tile of a mosaic, whose colour is the style. */
  TILE,
  /** Only in the legend: the empty cells of a mosaic. */
  HATCH;

  /** Whether it is a backdrop to other traces, and has no values to read. */
  public boolean isShade() {
    return this == REGION || this == HALF_PLANE || this == UNIT_CIRCLE;
  }

  /** The oldest format of saved plots that has it. */
  int format() {
    if (compareTo(BAND) > 0) {
      return 6;
    }
    return this == BAND ? 5 : compareTo(BRANCH) >= 0 ? 4 : isFilled() ? 3 : 1;
  }

  /** Whether it covers an area that begins at zero. */
  public boolean isFilled() {
    return this == BARS || this == SIDE_BARS || this == SIDE_AREA;
  }
}
