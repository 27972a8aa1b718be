package org.popdyn.cli.file;

import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import org.popdyn.nodes.table.CellText;
import org.popdyn.nodes.table.Row;

/**
 * A line of a file or a row of a sheet, without the space round its cells.
 *
 * @param number counts from 1
 * @param stored the cells that a workbook holds as numbers; their text has a decimal point
 * @param quoted whether the first cell stands in quotes
 * @param spaced whether a space follows the first separator, as one does in a sentence
 */
record Line(long number, List<String> cells, BitSet stored, boolean quoted, boolean spaced) {
  private static final Pattern FACTOR = Pattern.compile("[x*\\u00d7] ?\\d*+[.,]\\d++");

  /** The number of cells up to the last one that is not empty. */
  int filled() {
    int count = cells.size();
    while (count > 0 && cells.get(count - 1).isEmpty()) {
      count--;
    }
    return count;
  }

  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** The positions of the cells that are not empty. */
  BitSet used() {
    BitSet used = new BitSet();
    for (int column = 0; column < cells.size(); column++) {
      used.set(column, !cells.get(column).isEmpty());
    }
    return used;
  }

  /** Whether a cell is a number, whatever the decimal mark. */
  boolean isNumber(int column) {
    String cell = cell(column);
    return !cell.isEmpty()
        && !Character.isLetter(cell.charAt(0))
        && !(Double.isNaN(CellText.number(cell, '.')) && Double.isNaN(CellText.number(cell, ',')));
  }

  /** Whether a cell is a number, or stands where one could. */
  boolean isFigure(int column) {
    return isNumber(column) || CellText.isDash(cell(column)) || Row.meansMissing(cell(column));
  }

  /** Whether all could be headings. A scenario's factor such as x1.5 is none. */
  boolean hasOnlyWords() {
    return used().stream()
        .noneMatch(column -> isFigure(column) || FACTOR.matcher(cell(column)).matches());
  }

  /** The columns of which something holds in most of the lines that have several cells. */
  static BitSet columns(List<Line> all, BiPredicate<Line, Integer> test) {
    List<Line> lines = all.stream().filter(line -> line.used().cardinality() > 1).toList();
    BitSet found = new BitSet();
    int width = lines.stream().mapToInt(Line::filled).max().orElse(0);
    for (int i = 0; i < width; i++) {
      int column = i;
      found.set(
          column,
          2 * lines.stream().filter(line -> test.test(line, column)).count() > lines.size());
    }
    return found;
  }
}
