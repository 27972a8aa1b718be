package org.popdyn.nodes.builder;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.model.Clock;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Series;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.biology.Parameter;
import org.popdyn.nodes.biology.Regions;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.series.SeriesTable;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.OptionalMoment;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.TableSpec;
import org.popdyn.nodes.time.Moment;

/**
 * When a built model starts, and the series that drives it. A date, as the start or in the table,
 * makes the time the calendar year.
 *
 * @param provisional whether the start is only a stand-in for a table's first time
 */
record Timeline(double start, @Nullable Clock clock, @Nullable Series series, boolean provisional) {
  /** The start of a node without a table of series. */
  static final Setting<Optional<Moment>> START = start("0");

  static final Setting<Optional<Moment>> START_OR_TABLE = start("0, or the table's first time");

  private static Setting<Optional<Moment>> start(String hint) {
    return Setting.of("start", "Time or date at the start", new OptionalMoment(hint));
  }

  static Timeline of(Settings settings) {
    Moment start = settings.get(START).orElse(new Moment.Time(0));
    Clock clock = start instanceof Moment.Dated ? Clock.YEARS : null;
    return new Timeline(start.on(clock), clock, null, false);
  }

  /** What can be told before the table is read, or null if it may bring a calendar. */
  static @Nullable Timeline foresee(Settings settings, SeriesTable table, Specs inputs) {
    table.check(settings, inputs);
    TableSpec spec = inputs.table(table.port());
    Timeline typed = of(settings);
    if (spec == null || (typed.clock == null && mayHoldDates(spec))) {
      return null;
    }
    return new Timeline(typed.start, typed.clock, null, settings.get(START).isEmpty());
  }

  /** Reads the series of an input, whose values must lie between 0 and a limit. */
  static Timeline read(
      Settings settings, SeriesTable table, String input, double most, Execution execution) {
    Timeline typed = of(settings);
    Clock clock = typed.clock;
    Series series;
    try {
      series = table.read(settings, execution, List.of(input), clock).get(0);
    } catch (BadInputException perhapsForLackOfCalendar) {
      if (!mayHoldDates(execution.table(table.port()).spec())) {
        throw perhapsForLackOfCalendar;
      }
      // Any other fault shows again.
      clock = Clock.YEARS;
      series = table.read(settings, execution, List.of(input), clock).get(0);
    }
    requireRange(series, most, table.port());
    if (settings.get(START).isEmpty()) {
      return new Timeline(series.times().get(0), clock, series, false);
    }
    if (Double.isNaN(series.curve(clock).value(typed.start))) {
      throw new BadSettingException(START, series.curve(clock).complaint(typed.start));
    }
    return new Timeline(typed.start, clock, series, false);
  }

  /** The timeline of a run that reads no table. Choices made for one get a warning. */
  static Timeline without(SeriesTable table, Settings settings, Execution execution) {
    if (!execution.has(table.port())) {
      table.warnOfIdleSettings(settings, execution);
    }
    return of(settings);
  }

  private static boolean mayHoldDates(TableSpec spec) {
    return !spec.columns().stream().allMatch(Column::isNumber);
  }

  private static void requireRange(Series series, double most, Port port) {
    for (int i = 0; i < series.times().size(); i++) {
      double value = series.values().get(i);
      if (value < 0 || value > most) {
        throw new BadInputException(
            "The "
                + port.key()
                + " table has "
                + Numbers.brief(value)
                + " at time "
                + Numbers.brief(series.times().get(i))
                + (value < 0
                    ? ". No value may be negative."
                    : ". Give shares from 0 to 1, not counts or percentages."));
      }
    }
  }

  /** The time at which something begins, as a parameter that by default follows the start. */
  Parameter onset(String name, Setting<Optional<Moment>> setting, Settings settings) {
    Optional<Moment> given = settings.get(setting);
    if (given.isEmpty()) {
      return new Parameter(name, Parameter.start(start).name());
    }
    if (given.get() instanceof Moment.Dated && clock == null) {
      throw new BadSettingException(
          setting,
          "A date needs a calendar. Give " + Names.quote(START.label()) + " as a date too.");
    }
    double time = given.get().on(clock);
    if (time < start && !provisional) {
      throw new BadSettingException(
          setting,
          "This is before the start, at time "
              + Numbers.brief(start)
              + ". Give a later time, or leave it empty to begin at the start.");
    }
    return Parameter.of(name, time);
  }

  /** The first time of a table as a parameter, or null if the table is to be extended back. */
  @Nullable Parameter firstRecord(SeriesTable table, Settings settings) {
    return table.extendsBack(settings)
        ? null
        : Parameter.of(Regions.FIRST_RECORD, series == null ? 0 : series.times().get(0));
  }

  /** The model of a text, with the calendar and the series. */
  Model model(String text) {
    Model model = Model.of(new EquationMember(EquationMember.UNNAMED, text));
    model = clock == null ? model : model.withClock(clock);
    return series == null ? model : model.withSeries(series);
  }

  /** What is known of that model. */
  Specs foretell(String text) {
    ModelSpec spec = ModelSpec.of(model(text));
    Map<String, Double> values = new LinkedHashMap<>(spec.parameters());
    values.replaceAll((name, value) -> provisional && name.startsWith("t_") ? Double.NaN : value);
    values.replace(Regions.FIRST_RECORD, Double.NaN);
    return Specs.NONE.with(Port.MODEL, spec.withParameters(values));
  }
}
