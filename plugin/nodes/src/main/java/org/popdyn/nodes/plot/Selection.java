package org.popdyn.nodes.plot;

import java.util.List;
import org.popdyn.nodes.table.TableSpec;

/**
 * What is drawn from one table. Columns are given by position.
 *
 * @param group the group column, or -1
 * @param passedOver the text columns that a guess would have drawn, had they been numeric
 */
record Selection(
    boolean observed,
    TableSpec spec,
    int x,
    List<Variable> ys,
    int group,
    RowFilter filter,
    List<Integer> passedOver) {

  /** A y column, and the name of the quantity whose colour and panel it takes. */
  record Variable(int column, String quantity) {}

  String name(int column) {
    return spec.column(column).name();
  }

  /** The table as a message names it. */
  String table() {
    return observed ? "the observations" : "the data";
  }
}
