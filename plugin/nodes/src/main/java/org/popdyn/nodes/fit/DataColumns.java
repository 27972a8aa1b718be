package org.popdyn.nodes.fit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.popdyn.engine.Names;
import org.popdyn.nodes.series.SeriesColumns;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.ColumnMatches;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.TableSpec;
import org.popdyn.nodes.table.UnreadColumns;

/**
 * The columns of the table of observations, as chosen or guessed. One that is not there is -1.
 *
 * @param variables the column of each observed state or output
 * @param known that of each parameter whose value the table gives
 */
record DataColumns(
    TableSpec spec,
    int time,
    int group,
    int weight,
    Map<String, Integer> variables,
    Map<String, Integer> known) {

  /** {@code names} are the model's states and outputs. */
  static DataColumns find(
      Settings settings, TableSpec spec, List<String> names, Collection<String> parameters) {
    Map<String, Integer> found =
        BadSettingException.blame(
            FitSettings.COLUMNS,
            () -> SeriesColumns.matched(settings.get(FitSettings.COLUMNS), spec, names));
    int group = ColumnName.find(FitSettings.GROUP, settings, spec, "group");
    int weight = ColumnName.find(FitSettings.WEIGHT, settings, spec);
    Map<String, Integer> known = known(settings, spec, parameters);
    int time = ColumnName.find(FitSettings.TIME, settings, spec);
    Set<Integer> others = new HashSet<>(known.values());
    others.addAll(List.of(group, weight, time));
    Map<String, Integer> variables = new LinkedHashMap<>();
    names.stream()
        .filter(name -> found.containsKey(name) && !others.contains(found.get(name)))
        .forEach(name -> variables.put(name, found.get(name)));
    if (variables.isEmpty()) {
      throw new BadSettingException(
          FitSettings.COLUMNS,
          "No column is named after a state or an output of the model, which has "
              + Names.list(names)
              + ". The table has "
              + Names.list(spec.names())
              + ". Say which column holds what, as in "
              + names.get(0)
              + "="
              + (spec.size() == 0 ? "count" : spec.column(spec.size() - 1).name())
              + ".");
    }
    others.addAll(variables.values());
    time = time >= 0 ? time : SeriesColumns.guessTime(spec, others, 0);
    if (time < 0) {
      throw ColumnName.missing(FitSettings.TIME, "the times", spec);
    }
    for (String name : settings.get(FitSettings.ONLY)) {
      if (!variables.containsKey(name)) {
        throw new BadSettingException(
            FitSettings.ONLY,
            "The table has no observations of "
                + Names.quote(name)
                + "."
                + Names.suggest(name, variables.keySet()));
      }
    }
    if (group < 0 && !settings.get(FitSettings.SEPARATE).isEmpty()) {
      throw ColumnName.missing(
          FitSettings.GROUP, "the groups that have estimates of their own", spec);
    }
    return new DataColumns(spec, time, group, weight, variables, known);
  }

  private static Map<String, Integer> known(
      Settings settings, TableSpec spec, Collection<String> parameters) {
    Map<String, Integer> columns = new LinkedHashMap<>();
    settings
        .get(FitSettings.KNOWN)
        .forEach(
            (name, column) ->
                BadSettingException.check(
                    FitSettings.KNOWN,
                    () -> {
                      String parameter = name.equals(ColumnMatches.ONLY) ? column : name;
                      Names.require("parameter", parameter, parameters);
                      columns.put(parameter, spec.require(column));
                    }));
    return columns;
  }

  List<String> names() {
    return List.copyOf(variables.keySet());
  }

  /** The variables that are fitted. The others only tell the model where the population stands. */
  List<String> fitted(Settings settings) {
    List<String> only = settings.get(FitSettings.ONLY);
    return names().stream().filter(name -> only.isEmpty() || only.contains(name)).toList();
  }

  List<String> unread() {
    List<Integer> read = new ArrayList<>(List.of(time, group, weight));
    read.addAll(variables.values());
    read.addAll(known.values());
    return UnreadColumns.of(spec, read);
  }

  String quoted(int column) {
    return Names.quote(spec.column(column).name());
  }
}
