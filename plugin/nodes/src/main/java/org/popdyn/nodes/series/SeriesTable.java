package org.popdyn.nodes.series;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.model.Clock;
import org.popdyn.engine.model.Series;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.ColumnMatches;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.Flag;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;
import org.popdyn.nodes.table.UnreadColumns;
import org.popdyn.nodes.time.Moment;

/**
 * A table port from which series are read, with the settings that say how. For a port with the key
 * K they are {@code K-time}, {@code K-columns}, {@code K-gaps} and {@code K-dates}, and for inputs
 * also {@code K-shape}, {@code K-before} and {@code K-after}. A node lists {@link #settings} among
 * its own, and describes each under its label.
 */
public final class SeriesTable {
  private static final String LINEAR = "linear";
  private static final String STEPWISE = "stepwise";

  private final Port port;
  private final String what;
  private final Function<Specs, @Nullable List<String>> names;
  private final List<String> aliases;
  private final boolean history;
  private final boolean stepwise;
  private final Predicate<Settings> applies;

  private final Setting<String> time;
  private final Setting<Map<String, String>> columns;
  private final Setting<String> shape;
  private final Setting<String> before;
  private final Setting<String> after;
  private final Setting<Boolean> gaps;
  private final TimeCells cells;

  private SeriesTable(
      Port port,
      String what,
      Function<Specs, @Nullable List<String>> names,
      List<String> aliases,
      boolean history,
      boolean stepwise,
      Predicate<Settings> applies) {
    this.port = port;
    this.what = what;
    this.names = names;
    this.aliases = aliases;
    this.history = history;
    this.stepwise = stepwise;
    this.applies = applies;
    String key = port.key();
    time =
        Setting.of(key + "-time", what + " time column", new ColumnName(port, false, "guessed"))
            .when(applies);
    columns =
        Setting.of(key + "-columns", what + " values", new ColumnMatches(port, names, "guessed"))
            .when(applies);
    Choice shapes =
        Choice.of(
            new Choice.Option(LINEAR, "A straight line from each value to the next"),
            new Choice.Option(STEPWISE, "Each value holds until the next"));
    shape =
        Setting.of(key + "-shape", what + " between times", shapes, stepwise ? STEPWISE : LINEAR)
            .when(applies);
    before = extension(key + "-before", what + " before the table").when(applies);
    after = extension(key + "-after", what + " after the table").when(applies);
    gaps =
        Setting.of(
                key + "-gaps",
                "Bridge gaps in the " + what.toLowerCase(Locale.ROOT) + " table",
                new Flag(),
                false)
            .when(applies)
            .asAdvanced();
    cells = new TimeCells(TimeCells.of(port, what).dateOrder().when(applies));
  }

  private static Setting<String> extension(String key, String label) {
    return Setting.of(
        key,
        label,
        Choice.of(
            new Choice.Option("none", "Unknown: stop if it is needed"),
            new Choice.Option("mean", "The mean of the table"),
            new Choice.Option("repeat", "The table, repeated")),
        "none");
  }

  /**
   * A table of a model's inputs.
   *
   * @param what the first word of each label, such as "Hunting"
   * @param names the inputs that the table may hold, or null while they are unknown
   */
  public static SeriesTable ofInputs(
      Port port, String what, Function<Specs, @Nullable List<String>> names) {
    return new SeriesTable(port, what, names, List.of(), false, false, settings -> true);
  }

  /** A table of the one input of this name, whose column may also go by these aliases. */
  public static SeriesTable ofInput(Port port, String what, String name, List<String> aliases) {
    return new SeriesTable(
        port, what, inputs -> List.of(name), aliases, false, false, settings -> true);
  }

  /** A table of the history of these states, which is linear and never extended. */
  public static SeriesTable ofHistory(
      Port port, String what, Function<Specs, @Nullable List<String>> states) {
    return new SeriesTable(port, what, states, List.of(), true, false, settings -> true);
  }

  /** This table with settings that apply only under a condition. */
  public SeriesTable when(Predicate<Settings> condition) {
    return new SeriesTable(port, what, names, aliases, history, stepwise, condition);
  }

  /** This table with values that hold until the next by default, as yearly quotas do. */
  public SeriesTable stepwiseByDefault() {
    return new SeriesTable(port, what, names, aliases, history, true, applies);
  }

  public Port port() {
    return port;
  }

  /** The settings, in the order of a dialog. */
  public List<Setting<?>> settings() {
    return history
        ? List.of(time.asAdvanced(), columns.asAdvanced(), gaps, cells.dateOrder())
        : List.of(time, columns, shape, before, after, gaps, cells.dateOrder());
  }

  /** The same, with those that a builder rarely needs folded away. */
  public List<Setting<?>> foldedSettings() {
    return settings().stream()
        .<Setting<?>>map(
            each -> each.equals(shape) || each.equals(after) ? each : each.asAdvanced())
        .toList();
  }

  /** Whether the series has values before its first row. */
  public boolean extendsBack(Settings settings) {
    return !settings.get(before).equals(before.defaultValue());
  }

  /** Checks the choice of columns, as far as the table and the names are known. */
  public void check(Settings settings, Specs inputs) {
    TableSpec spec = inputs.table(port);
    List<String> wanted = names.apply(inputs);
    if (spec != null && wanted != null) {
      find(settings, spec, wanted);
    }
  }

  /** The position of the column from which this name, the table's only one, is read. */
  public int columnOf(String name, Settings settings, TableSpec spec) {
    return requireNonNull(find(settings, spec, List.of(name)).values().get(name));
  }

  /**
   * A series for each name that has a column, which at least one must; none if the port is not
   * connected.
   *
   * @param clock the model's calendar, without which dates are refused
   */
  public List<Series> read(
      Settings settings, Execution execution, List<String> wanted, @Nullable Clock clock) {
    if (!execution.has(port)) {
      warnOfIdleSettings(settings, execution);
      return List.of();
    }
    Table table = execution.table(port);
    SeriesColumns found = find(settings, table.spec(), wanted);
    warnOfLeftovers(found, table.spec(), wanted, execution);
    Map<String, Points> all = new LinkedHashMap<>();
    found.values().keySet().forEach(name -> all.put(name, new Points(place(), name)));
    table.forEachRow(
        row -> {
          try {
            readRow(settings, row, found, clock, all);
          } catch (BadInputException e) {
            throw new BadInputException(place() + ", " + row.place() + ": " + e.getMessage());
          }
        });
    List<Series> read =
        all.entrySet().stream()
            .map(entry -> series(settings, entry.getKey(), entry.getValue()))
            .toList();
    read.forEach(series -> series.doubt(clock).ifPresent(execution::warn));
    return read;
  }

  /** Warns of a choice that was made for this table, in a run that has none. */
  public void warnOfIdleSettings(Settings settings, Monitor monitor) {
    settings().stream()
        .filter(setting -> !setting.defaultValue().equals(settings.get(setting)))
        .findFirst()
        .ifPresent(
            setting ->
                monitor.warn(
                    Names.quote(setting.label())
                        + " has no effect, because this node is given no "
                        + port.key()
                        + " table."));
  }

  private SeriesColumns find(Settings settings, TableSpec spec, List<String> wanted) {
    if (wanted.isEmpty()) {
      throw new BadInputException(
          place()
              + " cannot be used, because the model has no inputs. Declare one in its text, with a line such as: input rain");
    }
    return SeriesColumns.find(time, columns, settings, spec, wanted, aliases);
  }

  /** A name without a column beside a column without a name is most often a slip in a heading. */
  private void warnOfLeftovers(
      SeriesColumns found, TableSpec spec, List<String> wanted, Monitor monitor) {
    List<String> lacking = wanted.stream().filter(n -> !found.values().containsKey(n)).toList();
    List<Integer> read = new ArrayList<>(found.values().values());
    read.add(found.time());
    List<String> unused = UnreadColumns.of(spec, read);
    if (!lacking.isEmpty() && !unused.isEmpty()) {
      monitor.warn(
          place()
              + " has no column for "
              + Names.list(lacking)
              + ", and nothing is read from "
              + Names.list(unused)
              + ". If they belong together, say so in '"
              + columns.label()
              + "' ("
              + columns.key()
              + ").");
    }
  }

  private void readRow(
      Settings settings,
      Row row,
      SeriesColumns found,
      @Nullable Clock clock,
      Map<String, Points> all) {
    if (row.isMissing(found.time())) {
      if (found.values().values().stream().allMatch(row::isMissing)) {
        return;
      }
      throw new BadInputException("The time of " + Names.list(all.keySet()) + " is missing.");
    }
    Moment moment = cells.read(settings, row, found.time());
    ForeignTimes.refuse(moment, found.heading(), clock);
    double when = moment.on(clock);
    all.forEach(
        (name, points) -> {
          int column = requireNonNull(found.values().get(name));
          if (!row.isMissing(column)) {
            points.add(moment, when, row, column);
          } else if (!settings.get(gaps)) {
            throw new BadInputException(
                "The value of "
                    + Names.quote(name)
                    + " at time "
                    + moment.text()
                    + " is missing. Fill it in, "
                    + bridgeAdvice());
          }
        });
  }

  private Series series(Settings settings, String name, Points points) {
    points.requireSpan();
    if (!settings.get(gaps)) {
      points.requireNoHole(bridgeAdvice());
    }
    if (history) {
      return new Series(name, Series.Use.HISTORY, points.times(), points.values());
    }
    return new Series(
        name,
        settings.get(shape).equals(LINEAR) ? Series.Use.LINEAR_INPUT : Series.Use.STEPWISE_INPUT,
        points.times(),
        points.values(),
        Series.Extension.valueOf(settings.get(before).toUpperCase(Locale.ROOT)),
        Series.Extension.valueOf(settings.get(after).toUpperCase(Locale.ROOT)));
  }

  private String bridgeAdvice() {
    return "or turn on '" + gaps.label() + "' (" + gaps.key() + ").";
  }

  private String place() {
    return "The " + port.key() + " table";
  }
}
