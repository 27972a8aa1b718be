package org.popdyn.nodes.plot;

/**
 * Numbers the cells that scattered points lie in. A map of boxed numbers takes six times the room.
 */
final class DotNumbers {
  private static final long GOLDEN = 0x9e3779b97f4a7c15L;

  private final long[] cells;

  /** An open hash table of the dots, counted from 1. It is at most half full. */
  private final int[] slots;

  private int count;

  DotNumbers(int most) {
    cells = new long[most];
    slots = new int[2 * most + 1];
  }

  /** The number of a cell's dot, which is the next one if it had none. */
  int of(long cell) {
    int slot = (int) (((cell * GOLDEN) >>> Integer.SIZE) % slots.length);
    while (slots[slot] != 0 && cells[slots[slot] - 1] != cell) {
      slot = (slot + 1) % slots.length;
    }
    if (slots[slot] == 0) {
      cells[count] = cell;
      slots[slot] = ++count;
    }
    return slots[slot] - 1;
  }

  int count() {
    return count;
  }

  long cell(int dot) {
    return cells[dot];
  }
}
