package org.popdyn.nodes.series;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.model.Clock;
import org.popdyn.nodes.table.TableSpec;
import org.popdyn.nodes.time.Moment;

/** Recognises numbers in a table that count time in another way than the model does. */
public final class ForeignTimes {
  /** The day on which spreadsheets begin to count. */
  private static final Clock SPREADSHEET = new Clock(LocalDate.of(1899, 12, 30), Clock.Unit.DAY);

  private static final String REMEDY = " Write dates such as 2020-03-31.";

  private ForeignTimes() {}

  /** Refuses such a number under this heading. The caller adds the place to the message. */
  public static void refuse(Moment moment, String heading, @Nullable Clock clock) {
    if (!(moment instanceof Moment.Time time)) {
      return;
    }
    String name = TableSpec.plain(heading);
    boolean serial = time.value() > 10_000 && time.value() < 80_000;
    if (serial
        && !name.equals("time")
        && !SPREADSHEET.equals(clock)
        && (name.startsWith("date") || Clock.YEARS.equals(clock))) {
      throw new BadInputException(
          time.text() + " looks like a date that a spreadsheet saved as a number." + REMEDY);
    }
    if (clock != null && isOtherCount(name, time.value(), clock)) {
      throw new BadInputException(
          "The "
              + name
              + " "
              + time.text()
              + " is not a time on the model's clock, which is '"
              + clock.statement()
              + "'."
              + REMEDY
              + " If it is meant as such a time, name the column 'time'.");
    }
  }

  private static boolean isOtherCount(String name, double time, Clock clock) {
    for (Clock.Unit unit : Clock.Unit.values()) {
      if (name.equalsIgnoreCase(unit.name())) {
        boolean calendarYear = unit == Clock.Unit.YEAR && time > 1500;
        return unit != clock.unit() || (calendarYear && !clock.equals(Clock.YEARS));
      }
    }
    return false;
  }
}
