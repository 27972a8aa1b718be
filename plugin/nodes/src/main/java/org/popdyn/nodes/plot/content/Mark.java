package org.popdyn.nodes.plot.content;

/** How a trace is drawn. Saved plots hold these names, so they never change. */
public enum Mark {
  /** The points joined in their order. */
  LINE,
  /** Small filled dots. */
  DOTS,
  /** Open symbols, which stand out over a line of the same colour. */
  SYMBOLS
}
