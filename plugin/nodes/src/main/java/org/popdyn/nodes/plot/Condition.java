package org.popdyn.nodes.plot;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.table.CellText;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.TableSpec;

/**
 * A test of one cell, such as {@code set=4} or {@code day<=400}.
 *
 * @param number the value as a number, or NaN if it is none
 * @param days the value as a date, or NaN if it is none
 */
record Condition(
    String name, int column, String operator, String value, double number, double days) {
  private static final Pattern OPERATOR = Pattern.compile("[<>!=]=|[<>=]");

  static Condition parse(String text, TableSpec spec) {
    Matcher found = OPERATOR.matcher(text);
    if (!found.find() || found.start() == 0 || found.end() == text.length()) {
      throw new BadInputException(
          Names.quote(text)
              + " is not a condition. Write a column, one of = != < <= > >=, and a value, as in"
              + " set=4.");
    }
    String name = text.substring(0, found.start()).strip();
    String operator = found.group().replace("==", "=");
    String value = CellText.clean(text.substring(found.end()));
    Condition condition =
        new Condition(
            name, spec.require(name), operator, value, Numbers.parse(value), Cells.days(value));
    if (condition.isBound() && Double.isNaN(condition.number()) && Double.isNaN(condition.days())) {
      throw new BadInputException(
          Names.quote(value) + " is not a number, so " + operator + " cannot compare with it.");
    }
    return condition;
  }

  boolean isEquality() {
    return operator.equals("=");
  }

  boolean isBound() {
    return !isEquality() && !operator.equals("!=");
  }

  /** Whether the cell holds the value, as a number, a date or text. */
  boolean findsValue(Row row) {
    if (!Double.isNaN(number)) {
      return row.number(column) == number;
    }
    String text = row.text(column);
    return text != null
        && (Double.isNaN(days) ? text.strip().equals(value) : Cells.days(text) == days);
  }

  boolean holds(Row row) {
    if (!isBound()) {
      return findsValue(row) == isEquality();
    }
    boolean dated = !Double.isNaN(days);
    double cell = dated ? Cells.date(row, column, name) : Cells.number(row, column, name);
    double bound = dated ? days : number;
    return switch (operator) {
      case "<" -> cell < bound;
      case "<=" -> cell <= bound;
      case ">" -> cell > bound;
      default -> cell >= bound;
    };
  }
}
