package org.popdyn.nodes.series;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.ColumnMatches;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.TableSpec;

/**
 * The columns of a table of series, as chosen or guessed.
 *
 * @param time the position of the times
 * @param heading the name of their column
 * @param values the position of each name's values; a name without a column is left out
 */
public record SeriesColumns(int time, String heading, Map<String, Integer> values) {
  /** {@code aliases} are other headings under which the values of a single name are found. */
  static SeriesColumns find(
      Setting<String> timeSetting,
      Setting<Map<String, String>> valueSetting,
      Settings settings,
      TableSpec spec,
      List<String> names,
      List<String> aliases) {
    Map<String, Integer> values =
        BadSettingException.blame(
            valueSetting, () -> matched(settings.get(valueSetting), spec, names));
    int[] aliased = aliases.stream().mapToInt(spec::guess).filter(column -> column >= 0).toArray();
    if (values.isEmpty() && aliased.length == 1) {
      values.put(names.get(0), aliased[0]);
    }
    int time = ColumnName.find(timeSetting, settings, spec);
    if (time < 0) {
      time = guessTime(spec, values.values(), names.size());
    }
    if (time < 0) {
      throw new BadSettingException(
          timeSetting,
          "Choose the column that holds the times. The table has "
              + Names.list(spec.names())
              + ".");
    }
    if (values.isEmpty() && names.size() == 1 && spec.size() == 2) {
      values.put(names.get(0), 1 - time);
    }
    if (values.isEmpty()) {
      throw new BadSettingException(
          valueSetting,
          "No column is named after "
              + (names.size() > 1 ? "any of " : "")
              + Names.list(names)
              + ". Choose from "
              + Names.list(spec.names())
              + ".");
    }
    return new SeriesColumns(time, spec.column(time).name(), values);
  }

  /** The column of each name that has one: the chosen one, or else that with its name. */
  public static Map<String, Integer> matched(
      Map<String, String> chosen, TableSpec spec, List<String> names) {
    Map<String, Integer> columns = new LinkedHashMap<>();
    chosen.forEach((name, column) -> columns.put(known(name, column, names), spec.require(column)));
    Set<Integer> taken = Set.copyOf(columns.values());
    Map<String, List<String>> headings = byPlainName(spec.names());
    Map<String, List<String>> rivals = byPlainName(names);
    for (String name : names) {
      String plain = TableSpec.plain(name);
      List<String> alike = headings.getOrDefault(plain, List.of());
      // A model tells N from n, so letter case may be overlooked only where nothing hangs on it.
      boolean clear = alike.size() == 1 && List.of(name).equals(rivals.get(plain));
      if (clear || alike.contains(name)) {
        int column = spec.require(clear ? alike.get(0) : name);
        if (!taken.contains(column)) {
          columns.putIfAbsent(name, column);
        }
      }
    }
    return columns;
  }

  private static Map<String, List<String>> byPlainName(List<String> names) {
    return names.stream().collect(Collectors.groupingBy(TableSpec::plain));
  }

  private static String known(String name, String column, List<String> names) {
    if (name.equals(ColumnMatches.ONLY)) {
      if (names.size() > 1) {
        throw new BadInputException(
            "Say which of "
                + Names.list(names)
                + " the column is for, as in "
                + names.get(0)
                + "="
                + column
                + ".");
      }
      return names.get(0);
    }
    if (!names.contains(name)) {
      throw new BadInputException(
          Names.quote(name) + " cannot be read from this table." + Names.suggest(name, names));
    }
    return name;
  }

  /**
   * The position of the times, or -1.
   *
   * @param values the columns that hold something else
   * @param names how many names the table may hold
   */
  public static int guessTime(TableSpec spec, Collection<Integer> values, int names) {
    for (String usual : List.of("time", "datetime", "date", "t", "year", "month", "week", "day")) {
      int column = spec.guess(usual);
      // Beside dates, a column of text named 'time' holds the time of day.
      if (column >= 0 && !values.contains(column)) {
        return usual.equals("time") && !spec.column(column).isNumber() && spec.guess("date") >= 0
            ? -1
            : column;
      }
    }
    int[] free = IntStream.range(0, spec.size()).filter(i -> !values.contains(i)).toArray();
    boolean pair = values.isEmpty() && names == 1 && spec.size() == 2;
    // R writes its row numbers in a column without a name.
    if (!(free.length == 1 || pair) || spec.column(free[0]).name().isBlank()) {
      return -1;
    }
    requireHeadings(spec);
    return free[0];
  }

  /** The first row of a table without headings would otherwise be lost unseen. */
  private static void requireHeadings(TableSpec spec) {
    if (spec.names().stream()
        .allMatch(
            name ->
                !name.isEmpty()
                    && Character.isDigit(name.charAt(0))
                    && name.chars().noneMatch(Character::isLetter))) {
      throw new BadInputException(
          "The table begins with "
              + Names.list(spec.names())
              + ", which look like a row and not like column names. Add a first line with names, such as 'time'; if these are the names, choose the time column.");
    }
  }
}
