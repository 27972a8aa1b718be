package org.popdyn.cli.file;

import java.util.BitSet;
import java.util.Locale;
import java.util.regex.Pattern;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.nodes.table.Row;

/**
 * Finds out from a table's cells which decimal mark it uses, and which of its columns hold numbers.
 */
final class NumberSurvey {
  /** A number whose mark could as well separate thousands. */
  private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  /** A number with fewer digits does not overflow. */
  private static final int SURELY_FINITE = 300;

  private final Evidence point = new Evidence(DecimalMark.POINT);
  private final Evidence comma = new Evidence(DecimalMark.COMMA);

  /** What speaks for and against one mark. */
  private static final class Evidence {
    final DecimalMark mark;
    final BitSet textColumns = new BitSet();
    String example = "";
    boolean certain;

    Evidence(DecimalMark mark) {
      this.mark = mark;
    }

    boolean seen() {
      return !example.isEmpty();
    }
  }

  void see(long line, int column, String cell) {
    boolean hasPoint = cell.indexOf('.') >= 0;
    boolean hasComma = cell.indexOf(',') >= 0;
    Evidence own = hasComma ? comma : point;
    if (!isPlainNumber(cell) && Double.isNaN(own.mark.parse(cell))) {
      if (!Row.meansMissing(cell)) {
        point.textColumns.set(column);
        comma.textColumns.set(column);
      }
    } else if (hasPoint || hasComma) {
      (hasComma ? point : comma).textColumns.set(column);
      if (!own.certain) {
        own.certain = !AMBIGUOUS.matcher(cell).matches();
        own.example =
            own.certain || !own.seen() ? Names.quote(cell) + " in line " + line : own.example;
      }
    }
  }

  /** Whether a cell is digits with at most one mark. Most are, and their values can wait. */
  private static boolean isPlainNumber(String cell) {
    int marks = 0;
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c == '.' || c == ',') {
        marks++;
      } else if (c < '0' || c > '9') {
        return false;
      }
    }
    return marks <= 1 && cell.length() > marks && cell.length() < SURELY_FINITE;
  }

  /**
   * The table's mark. Semicolons go with decimal commas, and other separators with decimal points;
   * a table that goes against its separator must leave no doubt.
   */
  DecimalMark mark(char separator, String file) {
    if (point.seen() && comma.seen()) {
      if (separator == ',') {
        return DecimalMark.POINT;
      }
      throw new BadInputException(
          file
              + " writes numbers with both a point ("
              + point.example
              + ") and a comma ("
              + comma.example
              + "). Write all decimals the same way, without separators for thousands.");
    }
    Evidence used = comma.seen() ? comma : point;
    if (used.seen() && !used.certain && (separator == ';') != comma.seen()) {
      throw new BadInputException(
          file
              + " has "
              + used.example
              + ", in which the mark may stand for decimals or for thousands. If decimals, add --decimal "
              + used.mark.name().toLowerCase(Locale.ROOT)
              + "; if thousands, remove it.");
    }
    return used.mark;
  }

  boolean isNumeric(int column, DecimalMark mark) {
    return !(mark == DecimalMark.COMMA ? comma : point).textColumns.get(column);
  }
}
