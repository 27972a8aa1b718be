package org.popdyn.nodes.plot.chart;

import org.popdyn.engine.Numbers;

/**
 * The columns or rows of a heat map that are in view.
 *
 * @param first the position of the first among all
 * @param start where the first begins on the page
 * @param length the room for all of them
 */
record Band(int first, int count, double start, double length) {
  /** Beyond this many, neighbours are drawn as one, or a lone cell would be too small to see. */
  private static final int MOST_BLOCKS = 200;

  static Band of(int all, Window window, double start, double length) {
    int count = (int) Math.max(1, Math.round(all * window.length()));
    int first = (int) Math.min(all - count, Math.round(all * window.from()));
    return new Band(first, count, start, length);
  }

  int end() {
    return first + count;
  }

  double pitch() {
    return length / count;
  }

  /** Where a cell begins. */
  double edge(int index) {
    return start + (index - first) * pitch();
  }

  double middle(int index) {
    return edge(index) + pitch() / 2;
  }

  /** The cell at a place on the page, or -1. */
  int at(double place) {
    int index = first + (int) Math.floor((place - start) / pitch());
    return index >= first && index < end() ? index : -1;
  }

  /** How many cells are drawn as one. */
  int block() {
    return (count + MOST_BLOCKS - 1) / MOST_BLOCKS;
  }

  /** Every how many cells a name is written. Once some are left out, the rest get air. */
  int stride(double room) {
    return room <= pitch() ? 1 : Numbers.roundStep(Math.max(1.3 * room, 24) / pitch()).intValue();
  }
}
