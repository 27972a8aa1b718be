package org.popdyn.nodes.time;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.model.Clock;

/** A time as the user gave it. A date becomes a number only on a model's clock. */
public sealed interface Moment {
  /**
   * The model time.
   *
   * @throws BadInputException if this is a date and there is no clock
   */
  double on(@Nullable Clock clock);

  /** Text that reads back as this moment. */
  String text();

  /** A model time for a message, with its date if there is a calendar. */
  static String describe(double time, @Nullable Clock clock) {
    LocalDateTime date = clock == null ? null : Dates.at(time, clock);
    return Numbers.exact(time) + (date == null ? "" : " (" + Dates.brief(date) + ")");
  }

  /** A number on the model's clock. */
  record Time(double value) implements Moment {
    @Override
    public double on(@Nullable Clock clock) {
      return value;
    }

    @Override
    public String text() {
      return Numbers.exact(value);
    }
  }

  /** A calendar date, with a time of day. */
  record Dated(LocalDateTime date) implements Moment {
    @Override
    public double on(@Nullable Clock clock) {
      if (clock == null) {
        throw new BadInputException(
            text()
                + " is a date, but the model has no calendar. Give it one in Set Parameters, or with a line such as 'calendar years' in its text; or give the time as a number.");
      }
      return clock.timeOf(date);
    }

    @Override
    public String text() {
      return Dates.brief(date);
    }
  }
}
