package org.popdyn.nodes.fit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Limits;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.fit.data.Group;
import org.popdyn.engine.fit.data.Observation;
import org.popdyn.engine.model.Clock;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.series.ForeignTimes;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;
import org.popdyn.nodes.time.Moment;

/** Reads the table of observations into groups, with the times as the table has them. */
final class DataTable {
  private final Settings settings;
  private final DataColumns columns;
  private final @Nullable Clock clock;
  private final List<String> fitted;
  private final double from;
  private final double to;
  private final Map<String, Rows> groups = new LinkedHashMap<>();
  private final BitSet seen = new BitSet();

  /** What has been read of one group. */
  private static final class Rows {
    final List<Observation> observations = new ArrayList<>();
    final Map<String, Double> known = new HashMap<>();
  }

  private DataTable(Settings settings, DataColumns columns, @Nullable Clock clock) {
    this.settings = settings;
    this.columns = columns;
    this.clock = clock;
    fitted = columns.fitted(settings);
    from = time(FitSettings.FROM, settings, clock, Double.NEGATIVE_INFINITY);
    to = time(FitSettings.TO, settings, clock, Double.POSITIVE_INFINITY);
  }

  /** The time that a setting gives, as the table counts it. */
  static double time(
      Setting<Optional<Moment>> setting,
      Settings settings,
      @Nullable Clock clock,
      double otherwise) {
    return BadSettingException.blame(
        setting, () -> settings.get(setting).map(moment -> moment.on(clock)).orElse(otherwise));
  }

  static List<Group> read(
      Settings settings, Table table, DataColumns columns, ModelSpec model, Monitor monitor) {
    if (table.rowCount() * columns.variables().size() > Limits.OBSERVATIONS) {
      throw new BadInputException(
          "The data have more than 1 million observations, which is the limit.");
    }
    DataTable reader = new DataTable(settings, columns, model.clock());
    table.forEachRow(
        row -> {
          monitor.progress(0);
          try {
            reader.add(row);
          } catch (BadInputException e) {
            throw new BadInputException("In the data, " + row.place() + ": " + e.getMessage());
          }
        });
    List<Group> groups =
        reader.groups.entrySet().stream()
            .map(
                each ->
                    new Group(each.getKey(), each.getValue().known, each.getValue().observations))
            .toList();
    if (groups.isEmpty()) {
      throw new BadInputException(
          "The data have no observations of "
              + Names.list(columns.names())
              + (Double.isFinite(reader.from) || Double.isFinite(reader.to)
                  ? " within the times that are to be used."
                  : "."));
    }
    reader.warnOfColumns(requireNonNull(FitSettings.observable(model)), monitor);
    reader.warnOfRepeats(groups, monitor);
    warnOfStrays(groups, monitor);
    return groups;
  }

  private void add(Row row) {
    if (columns.variables().values().stream().allMatch(row::isMissing)) {
      return;
    }
    Moment moment = FitSettings.TIME_CELLS.read(settings, row, filled(row, columns.time()));
    if (settings.get(FitSettings.TIME_UNIT) == 1) {
      ForeignTimes.refuse(moment, columns.spec().column(columns.time()).name(), clock);
    } else if (moment instanceof Moment.Dated) {
      throw new BadInputException(
          "A date needs no unit. Leave " + FitSettings.named(FitSettings.TIME_UNIT) + " at 1.");
    }
    double time = moment.on(clock) + 0.0;
    if (time < from || time > to) {
      return;
    }
    double weight = columns.weight() < 0 ? 1 : number(row, filled(row, columns.weight()));
    if (weight < 0) {
      throw new BadInputException(
          "The weight is " + Numbers.brief(weight) + ", but it cannot be negative.");
    }
    if (weight == 0) {
      return;
    }
    Rows group =
        groups.computeIfAbsent(
            columns.group() < 0 ? "" : row.label(filled(row, columns.group())), name -> new Rows());
    columns.known().forEach((parameter, column) -> addKnown(group, parameter, row, column));
    int variable = 0;
    for (Map.Entry<String, Integer> each : columns.variables().entrySet()) {
      if (!row.isMissing(each.getValue())) {
        seen.set(variable);
        group.observations.add(
            new Observation(
                variable,
                time,
                number(row, each.getValue()),
                fitted.contains(each.getKey()) ? weight : 0,
                row.place()));
      }
      variable++;
    }
  }

  private void addKnown(Rows group, String parameter, Row row, int column) {
    if (row.isMissing(column)) {
      return;
    }
    double value = number(row, column);
    Double earlier = group.known.putIfAbsent(parameter, value);
    if (earlier != null && earlier != value) {
      throw new BadInputException(
          "Column "
              + columns.quoted(column)
              + " gives "
              + Names.quote(parameter)
              + " as "
              + Numbers.brief(value)
              + ", and an earlier row of the same group as "
              + Numbers.brief(earlier)
              + ". A parameter has one value in a group: choose the group column, or make it an input series.");
    }
  }

  private int filled(Row row, int column) {
    String text = row.text(column);
    if (column == columns.group() ? text == null || text.isBlank() : row.isMissing(column)) {
      throw new BadInputException(
          "There is an observation, but nothing in column "
              + columns.quoted(column)
              + ". Fill the cell in, or remove the row.");
    }
    return column;
  }

  private double number(Row row, int column) {
    double value = row.number(column);
    if (!Double.isFinite(value)) {
      throw new BadInputException(
          "Column "
              + columns.quoted(column)
              + " holds "
              + Names.quote(String.valueOf(row.text(column)).strip())
              + ", which is not a number. Correct it, or leave the cell empty if nothing was observed.");
    }
    return value;
  }

  /** A heading with a slip in it would leave a whole variable out unnoticed. */
  private void warnOfColumns(List<String> observable, Monitor monitor) {
    List<String> lacking =
        observable.stream().filter(name -> !columns.variables().containsKey(name)).toList();
    List<String> unread = columns.unread();
    if (!unread.isEmpty() && lacking.stream().anyMatch(name -> !name.equals("total"))) {
      monitor.warn(
          "The data have no column for "
              + Names.list(lacking)
              + ", and nothing is read from "
              + Names.list(unread)
              + ". If they belong together, say so in "
              + FitSettings.named(FitSettings.COLUMNS)
              + ".");
    }
    List<String> empty =
        IntStream.range(0, columns.names().size())
            .filter(each -> !seen.get(each))
            .mapToObj(columns.names()::get)
            .toList();
    if (!empty.isEmpty()) {
      monitor.warn(
          "The data have a column for " + Names.list(empty) + ", but no observations in it.");
    }
  }

  /** A slip in a name would otherwise make a population of its own unnoticed. */
  private static void warnOfStrays(List<Group> all, Monitor monitor) {
    Map<String, Group> byLetters = new HashMap<>();
    Group longest = Collections.max(all, Comparator.comparingInt(group -> group.times().length));
    for (Group group : all) {
      boolean named = Double.isNaN(Numbers.parse(group.name()));
      Group twin = named ? byLetters.putIfAbsent(TableSpec.folded(group.name()), group) : null;
      if (twin != null) {
        monitor.warn(
            Names.quote(twin.name())
                + " and "
                + Names.quote(group.name())
                + " are read as two groups. If they are one, spell them alike.");
        return;
      } else if (group.times().length == 1 && longest.times().length > 2) {
        monitor.warn(
            "The group "
                + Names.quote(group.name())
                + " was observed at one time only ("
                + group.observations().get(0).place()
                + "). Check its spelling.");
        return;
      }
    }
  }

  private void warnOfRepeats(List<Group> all, Monitor monitor) {
    boolean averaged = FitSettings.isOneStep(settings) || FitSettings.isFromData(settings);
    if (!averaged && columns.unread().isEmpty()) {
      return;
    }
    for (Group group : all) {
      Map<List<Number>, Observation> earlier = new HashMap<>();
      for (Observation each : group.observations()) {
        Observation twin = earlier.putIfAbsent(List.of(each.variable(), each.time()), each);
        if (twin != null) {
          monitor.warn(
              "Rows with the same time, such as "
                  + twin.place()
                  + " and "
                  + each.place()
                  + ", are taken as repeated counts of one population"
                  + (averaged ? ", and the model is set to their mean" : "")
                  + ". If they are of different populations, choose the "
                  + FitSettings.named(FitSettings.GROUP)
                  + " that tells them apart.");
          return;
        }
      }
    }
  }
}
