package org.popdyn.nodes.setting;

import java.time.LocalDateTime;
import java.util.Optional;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.Typography;
import org.popdyn.nodes.time.DateOrder;
import org.popdyn.nodes.time.Dates;
import org.popdyn.nodes.time.Moment;

/** A time, as a number or a date, that may be left empty. */
public record OptionalMoment(String hint) implements SettingType<Optional<Moment>> {
  @Override
  public Optional<Moment> parse(String text) {
    return text.isBlank() ? Optional.empty() : Optional.of(moment(text));
  }

  @Override
  public String format(Optional<Moment> value) {
    return value.map(Moment::text).orElse("");
  }

  static Moment moment(String text) {
    double number = Typography.number(text);
    if (!Double.isNaN(number)) {
      return new Moment.Time(number);
    }
    LocalDateTime date = Dates.parse(text, DateOrder.UNKNOWN);
    if (date != null) {
      return new Moment.Dated(date);
    }
    throw new BadInputException(
        Names.quote(text)
            + (Dates.needsOrder(text)
                ? " may begin with the day or with the month. Write the year first, as in 2020-03-31."
                : " is not a number or a date such as 2020-03-31.")
            + (text.contains(",") ? " Write decimals with a point, as in 0.5." : ""));
  }
}
