package org.popdyn.nodes.plot;

import org.popdyn.nodes.plot.content.Look;

/** Whether a state is stable, or a curve a boundary of stability. */
enum Answer {
  YES,
  NO,
  OPEN;

  /** The answer between two neighbours that do not contradict each other. */
  Answer or(Answer other) {
    return this == OPEN ? other : this;
  }

  boolean contradicts(Answer other) {
    return this != OPEN && other != OPEN && this != other;
  }

  /** Solid, dashed or dotted, in a colour. The rank orders the legend. */
  int style(int rank, int colour) {
    int pattern = this == YES ? 0 : this == NO ? 1 : 2;
    return rank * Look.DISTINCT_STYLES + pattern * Look.COLOURS + colour;
  }
}
