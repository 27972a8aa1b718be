package org.popdyn.nodes.plot.content;

/** How the two axes of a plot relate. Saved plots hold these names, so they never change. */
public enum Aspect {
  /** Values against time. Each panel has its own range in y. */
  SERIES,
  /** One quantity against another, over the same ranges in all panels. */
  PLANE,
  /** A quantity against itself, in square panels with one range for both axes. */
  SQUARE,
  /** Square panels in which a unit is as long upwards as across, however they are zoomed. */
  EQUAL
}
