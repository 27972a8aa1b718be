package org.popdyn.nodes.census;

import java.util.Comparator;

/**
 * One of the sums from which rates are estimated.
 *
 * @param of the fate, or the position of the column, where the kind needs one
 */
record Slot(Kind kind, String stage, String of) implements Comparable<Slot> {
  private static final Comparator<Slot> ORDER =
      Comparator.comparing(Slot::kind).thenComparing(Slot::stage).thenComparing(Slot::of);

  /** What is summed. */
  enum Kind {
    /** Individuals whose fate is known. */
    FOLLOWED,
    /** Individuals with one fate. */
    FATE,
    /** Individuals whose fate is unknown. */
    LOST,
    /** Individuals with a number in one column. */
    COUNTED,
    /** The sum of those numbers. */
    YIELD,
    /** Fruits at censuses whose recruits are known. */
    SOWN,
    /** Individuals at those censuses whose fruits were not counted. */
    UNCOUNTED,
    /** Individuals in a stage after those censuses, less those who came by surviving. */
    RECRUITED
  }

  Slot(Kind kind, String stage) {
    this(kind, stage, "");
  }

  Slot(Kind kind, String stage, int column) {
    this(kind, stage, Integer.toString(column));
  }

  @Override
  public int compareTo(Slot other) {
    return ORDER.compare(this, other);
  }
}
