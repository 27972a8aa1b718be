package org.popdyn.nodes.lifetable;

import java.util.List;

/** Which column of a table holds what. */
interface Columns {
  /** The position of a column, or -1. */
  int position(Heading heading);

  /** What the heading of a column in use says. */
  Caption caption(Heading heading);

  /** The columns that tell several models apart. */
  List<Integer> years();

  default boolean has(Heading heading) {
    return position(heading) >= 0;
  }

  /** The heading as the table has it, in quotes. */
  default String quoted(Heading heading) {
    return caption(heading).quoted();
  }
}
