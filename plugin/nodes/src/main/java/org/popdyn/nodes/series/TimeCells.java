package org.popdyn.nodes.series;

import java.time.LocalDateTime;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.time.DateOrder;
import org.popdyn.nodes.time.Dates;
import org.popdyn.nodes.time.Moment;

/** Reads cells that hold times: numbers on the model's clock, or dates. */
public record TimeCells(Setting<String> dateOrder) {
  /** Declares the setting {@code KEY-dates} for a port. */
  public static TimeCells of(Port port, String what) {
    return new TimeCells(
        Setting.of(
                port.key() + "-dates",
                what + " date order",
                Choice.of(
                    new Choice.Option("ymd", "Year first: 2020-03-31"),
                    new Choice.Option("dmy", "Day first: 31/03/2020"),
                    new Choice.Option("mdy", "Month first: 03/31/2020")),
                "ymd")
            .asAdvanced());
  }

  /** The time in a cell that is not missing. The caller adds the place to any message. */
  public Moment read(Settings settings, Row row, int column) {
    // An order that the user gives goes before that which the table suggests.
    String text =
        String.valueOf(
            order(settings) == DateOrder.UNKNOWN ? row.text(column) : row.written(column));
    double number = row.number(column);
    if (!Double.isNaN(number)) {
      return new Moment.Time(number);
    }
    LocalDateTime date = Dates.parse(text, order(settings));
    if (date != null) {
      return new Moment.Dated(date);
    }
    throw new BadInputException(
        Names.quote(text)
            + (Dates.needsOrder(text)
                ? " may begin with the day or with the month. Say which in the setting '"
                    + dateOrder.label()
                    + "' ("
                    + dateOrder.key()
                    + "), or write the year first, as in 2020-03-31."
                : " is not a number or a date such as 2020-03-31."
                    + (Dates.lacksCentury(text)
                        ? " Write the year with four digits, as two leave open which number it is, and of which century."
                        : "")));
  }

  /** Whether it is a number such as 20200331. */
  public static boolean isPackedDate(Moment moment) {
    return moment instanceof Moment.Time time
        && time.value() > 1e7
        && time.text().matches("(1[89]|20)\\d\\d(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])");
  }

  private DateOrder order(Settings settings) {
    return switch (settings.get(dateOrder)) {
      case "dmy" -> DateOrder.DAY_FIRST;
      case "mdy" -> DateOrder.MONTH_FIRST;
      default -> DateOrder.UNKNOWN;
    };
  }
}
