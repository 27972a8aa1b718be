package org.popdyn.nodes.table.saved;

import java.util.BitSet;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.nodes.table.CellText;
import org.popdyn.nodes.table.Row;

/**
 * Finds out from a table's cells which decimal mark it uses, and which of its columns hold numbers.
 */
public final class NumberSurvey {
  /** A number with fewer digits does not overflow. */
  private static final int SURELY_FINITE = 300;

  private final Evidence point = new Evidence('.', "point");
  private final Evidence comma = new Evidence(',', "comma");

  /** The columns that have a whole number of three digits. */
  private final BitSet hundreds = new BitSet();

  /** Those that have one whose mark could as well separate thousands. */
  private final BitSet inDoubt = new BitSet();

  /** What speaks for and against one mark. */
  private static final class Evidence {
    final char mark;
    final String word;
    final BitSet textColumns = new BitSet();

    /** A number that needs this mark. */
    String certain = "";

    /** One in which it could as well separate thousands. */
    String doubtful = "";

    /** Whether some number shows that the other mark separates thousands. */
    boolean groups;

    Evidence(char mark, String word) {
      this.mark = mark;
      this.word = word;
    }

    boolean isCertain() {
      return !certain.isEmpty();
    }

    String example() {
      return isCertain() ? certain : doubtful;
    }
  }

  NumberSurvey() {}

  /**
   * Takes note of a cell that is held as text, and tells whether it is a number with either mark.
   */
  boolean see(SavedRow row, int column, String cell) {
    boolean hasPoint = cell.indexOf('.') >= 0;
    boolean hasComma = cell.indexOf(',') >= 0;
    Evidence own = hasComma ? comma : point;
    Evidence other = hasComma ? point : comma;
    boolean plain = isPlainNumber(cell);
    if (plain && !hasPoint && !hasComma) {
      if (cell.length() == "100".length()) {
        hundreds.set(column);
      }
      return true;
    }
    if (cell.length() <= "-100,000".length() && CellText.mayHoldThousands(cell)) {
      own.doubtful = own.doubtful.isEmpty() ? example(row, column) : own.doubtful;
      inDoubt.set(column);
      return true;
    }
    boolean asOwn = plain || !Double.isNaN(CellText.number(cell, own.mark));
    boolean asOther = !plain && !Double.isNaN(CellText.number(cell, other.mark));
    if (asOwn != asOther) {
      Evidence needed = asOwn ? own : other;
      (asOwn ? other : own).textColumns.set(column);
      needed.certain = needed.isCertain() ? needed.certain : example(row, column);
      needed.groups |= asOther || (hasPoint && hasComma);
    } else if (!asOwn && !Row.meansMissing(cell)) {
      point.textColumns.set(column);
      comma.textColumns.set(column);
    }
    return asOwn || asOther;
  }

  private static String example(SavedRow row, int column) {
    return Names.quote(row.text(column)) + " in " + row.place(column);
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
   * The mark of a file. Semicolons go with decimal commas, and other separators with decimal
   * points; a table that goes against its separator must leave no doubt.
   */
  public Notation ofFile(char separator, String file, Monitor monitor) {
    if (point.isCertain() && comma.isCertain() && separator == ',') {
      return Notation.PLAIN;
    }
    if (point.isCertain() && !comma.isCertain()) {
      if (!point.groups && !comma.doubtful.isEmpty()) {
        if (separator != ',') {
          throw mixed(file);
        }
        monitor.warn(
            "In "
                + file
                + ", the comma in numbers such as "
                + comma.doubtful
                + " is taken to separate thousands, as other numbers have a decimal point.");
      }
      return Notation.POINT;
    }
    if (comma.isCertain() && !point.isCertain() && (comma.groups || point.doubtful.isEmpty())) {
      return Notation.COMMA;
    }
    if (!point.example().isEmpty() && !comma.example().isEmpty()) {
      throw mixed(file);
    }
    Evidence used = comma.doubtful.isEmpty() ? point : comma;
    if (!used.doubtful.isEmpty() && (separator == ';') != (used == comma)) {
      throw new BadInputException(
          "%s has %s, in which the mark may stand for decimals or for thousands. If decimals, add --decimal %s; if thousands, add --decimal %s."
              .formatted(file, used.doubtful, used.word, (used == comma ? point : comma).word));
    }
    if (separator != ',' && hundreds.intersects(inDoubt)) {
      monitor.warn(
          "In %s, the %s in numbers such as %s is taken for a decimal mark, though others in that column are in the hundreds. If it separates thousands, add --decimal %s."
              .formatted(file, used.word, used.doubtful, (used == comma ? point : comma).word));
    }
    return used == comma ? Notation.COMMA : Notation.POINT;
  }

  private BadInputException mixed(String file) {
    return new BadInputException(
        "%s writes numbers with both a point (%s) and a comma (%s). Write all decimals the same way. If one of the two separates thousands, name the other with --decimal point or --decimal comma."
            .formatted(file, point.example(), comma.example()));
  }

  /**
   * The mark of the text cells in a table that holds its numbers as such. Nothing is refused, as
   * the text may be of no concern: what is in doubt is just no number.
   */
  public Notation ofText() {
    if (comma.isCertain() && !point.isCertain() && (comma.groups || point.doubtful.isEmpty())) {
      return Notation.COMMA;
    }
    return point.groups && !comma.isCertain() ? Notation.POINT : Notation.PLAIN;
  }

  boolean isNumeric(int column, Notation notation) {
    return !(notation == Notation.COMMA ? comma : point).textColumns.get(column);
  }
}
