package org.popdyn.nodes.table.saved;

import static java.util.Objects.requireNonNull;

import org.popdyn.engine.BadInputException;
import org.popdyn.nodes.time.DateOrder;
import org.popdyn.nodes.time.Dates;

/** Finds out from a table's dates whether they begin with the day or with the month. */
final class DateSurvey {
  private boolean dayFirst;
  private boolean monthFirst;

  void see(String cell) {
    if (mayBeDate(cell)) {
      DateOrder order = Dates.evidentOrder(cell);
      dayFirst |= order == DateOrder.DAY_FIRST;
      monthFirst |= order == DateOrder.MONTH_FIRST;
    }
  }

  /**
   * A date such as 03/04/2020 with its year first, if the table shows how; any other text as it is.
   */
  String plain(String cell) {
    if (dayFirst == monthFirst || !mayBeDate(cell) || !Dates.needsOrder(cell)) {
      return cell;
    }
    try {
      return Dates.brief(
          requireNonNull(
              Dates.parse(cell, dayFirst ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST)));
    } catch (BadInputException noSuchDate) {
      return cell;
    }
  }

  private static boolean mayBeDate(String cell) {
    return cell.length() >= "1/1/2000".length()
        && Character.isDigit(cell.charAt(0))
        && !(Character.isDigit(cell.charAt(1)) && Character.isDigit(cell.charAt(2)));
  }
}
