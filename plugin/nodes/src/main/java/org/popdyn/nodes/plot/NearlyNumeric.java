package org.popdyn.nodes.plot;

import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.nodes.table.Row;

/**
 * Watches a text column that a guess passed over. One typing error makes text of a whole column,
 * whose line would then vanish without a word.
 */
final class NearlyNumeric {
  private final int column;
  private long numbers;
  private long others;
  private String firstOther = "";

  NearlyNumeric(int column) {
    this.column = column;
  }

  void visit(Row row) {
    if (!Double.isNaN(row.number(column))) {
      numbers++;
    } else if (!row.isMissing(column) && others++ == 0) {
      firstOther = ": " + row.place() + " holds " + Names.quote(String.valueOf(row.text(column)));
    }
  }

  void report(Selection selection, Monitor monitor) {
    if (numbers > 0 && numbers >= others) {
      monitor.warn(
          "Column "
              + Names.quote(selection.name(column))
              + " of "
              + selection.table()
              + " is not drawn, because it is text"
              + firstOther
              + ".");
    }
  }
}
