package org.popdyn.nodes.table.saved;

import java.util.BitSet;
import org.popdyn.engine.BadInputException;
import org.popdyn.nodes.table.CellText;
import org.popdyn.nodes.table.Row;

/** What one pass through the rows of a table shows of its columns. */
final class Body {
  final NumberSurvey numbers = new NumberSurvey();
  final DateSurvey dates = new DateSurvey();
  final BitSet used = new BitSet();
  long rowCount;

  /** By column, how many cells are numbers, and how many are words. */
  private final long[] figures;

  private final long[] words;

  Body(int width) {
    figures = new long[width];
    words = new long[width];
  }

  /** Takes a row, or refuses it. */
  void add(SavedRow row) {
    String fault = row.fault();
    if (fault != null) {
      throw new BadInputException(fault);
    }
    rowCount++;
    for (int column = 0; column < Math.min(row.size(), words.length); column++) {
      if (!row.isEmpty(column)) {
        used.set(column);
        if (!Double.isNaN(row.stored(column)) || numbers.see(row, column, row.text(column))) {
          figures[column]++;
        } else {
          dates.see(row.text(column));
          words[column] += isWord(row.text(column)) ? 1 : 0;
        }
      }
    }
  }

  /** Whether text is neither a number nor a date, nor stands for the lack of one. */
  static boolean isWord(String text) {
    return !text.isEmpty()
        && !Character.isDigit(text.charAt(0))
        && !CellText.isDash(text)
        && !Row.meansMissing(text)
        && Double.isNaN(CellText.number(text));
  }

  /** Whether the column has several numbers, and nothing else. */
  boolean hasOnlyNumbers(int column) {
    return column < words.length && words[column] == 0 && figures[column] > 1;
  }

  /** Whether the column has been used, but for no word. */
  boolean hasNoWords(int column) {
    return column < words.length && words[column] == 0 && used.get(column);
  }

  boolean hasMostlyNumbers(int column) {
    return figures[column] > 0 && figures[column] >= words[column];
  }
}
