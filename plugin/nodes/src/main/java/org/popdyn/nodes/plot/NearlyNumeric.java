package org.popdyn.nodes.plot;

import java.util.regex.Pattern;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.TableSpec;

/**
 * Watches a text column that a guess passed over. One typing error makes text of a whole column,
 * whose line would then vanish without a word.
 */
final class NearlyNumeric {
  private static final Pattern MARKED = Pattern.compile("\\h*+\\d[\\d.,'%\\h]*+");

  private final int column;
  private long numbers;
  private long others;

  /** Of the others, those that are numbers with marks in them, such as 1,500.5. */
  private long marked;

  private String firstOther = "";

  NearlyNumeric(int column) {
    this.column = column;
  }

  void visit(Row row) {
    if (!Double.isNaN(row.number(column))) {
      numbers++;
    } else if (!row.isMissing(column)) {
      String text = String.valueOf(row.text(column));
      marked += MARKED.matcher(text).matches() ? 1 : 0;
      if (others++ == 0) {
        firstOther = ": " + row.place() + " holds " + Names.quote(text);
      }
    }
  }

  /** Where a lost column would change the shares of the others, a warning is not enough. */
  void refuse(TableSpec spec) {
    if (others > 0 && numbers + marked >= others - marked) {
      throw new BadInputException(
          "Column "
              + Names.quote(spec.column(column).name())
              + " of the data has text in place of a number"
              + firstOther
              + ". Mend the cell, or choose the columns to draw.");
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
