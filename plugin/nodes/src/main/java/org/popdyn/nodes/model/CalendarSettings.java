package org.popdyn.nodes.model;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.model.Clock;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.trajectory.Start;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.setting.Text;
import org.popdyn.nodes.time.DateOrder;
import org.popdyn.nodes.time.Dates;

/** The settings that tie a model's time to the calendar. */
final class CalendarSettings {
  private static final String UNCHANGED = "unchanged";

  static final Setting<String> UNIT =
      Setting.of(
          "calendar",
          "Calendar",
          Choice.of(
              new Choice.Option(UNCHANGED, "As in the model"),
              new Choice.Option("years", "Time counts years"),
              new Choice.Option("months", "Time counts months"),
              new Choice.Option("weeks", "Time counts weeks"),
              new Choice.Option("days", "Time counts days")),
          UNCHANGED);
  static final Setting<String> ORIGIN =
      Setting.of(
              "origin", "Date at time 0", new Text("2020-03-31; none if time is the year itself"))
          .when(settings -> !settings.get(UNIT).equals(UNCHANGED));

  private CalendarSettings() {}

  /** The calendar of a model that has this one now, or none. A second one is refused. */
  static @Nullable Clock clock(Settings settings, @Nullable Clock present) {
    if (!settings.applies(ORIGIN)) {
      return present;
    }
    String plural = settings.get(UNIT).toUpperCase(Locale.ROOT);
    Clock.Unit unit = Clock.Unit.valueOf(plural.substring(0, plural.length() - 1));
    String origin = settings.get(ORIGIN);
    Clock given =
        origin.isBlank() && unit == Clock.Unit.YEAR
            ? Clock.YEARS
            : new Clock(BadSettingException.blame(ORIGIN, () -> day(origin)), unit);
    if (present != null && !present.equals(given)) {
      throw new BadSettingException(
          UNIT,
          "The model already has '"
              + present.statement()
              + "', on which its times are given. Keep that, or change it where the model is made.");
    }
    return given;
  }

  /** The model on its calendar. */
  static Model apply(Settings settings, Model model, Monitor monitor) {
    Clock clock = clock(settings, model.clock());
    if (clock == null || model.clock() != null) {
      return model;
    }
    boolean fromZero =
        !(model.typical() instanceof EquationMember text) || Start.timeOf(text.equations()) == 0;
    if (fromZero && clock.equals(Clock.YEARS)) {
      monitor.warn(
          "The model starts at time 0, which on this calendar is the year 0. Give the date of its start as '"
              + ORIGIN.label()
              + "' ("
              + ORIGIN.key()
              + ").");
    }
    return model.withClock(clock);
  }

  private static LocalDate day(String text) {
    LocalDateTime date = Dates.parse(text, DateOrder.UNKNOWN);
    if (date == null || !date.toLocalTime().equals(LocalTime.MIDNIGHT)) {
      throw new BadInputException(
          "Give a date with the year first and no time of day, as in 2020-03-31"
              + (text.isBlank() ? "." : ", not " + Names.quote(text) + "."));
    }
    return date.toLocalDate();
  }
}
