package org.popdyn.nodes.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.nodes.port.RunningTotals;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.table.TableSpec;

/**
 * Tells the classes of a trajectory from its totals, tallies and outputs. The table does not say
 * which is which, so a guess passes in silence only if the classes add up to its total.
 */
final class ClassGuess {
  private static final String CHOOSE =
      " To confirm or correct this, choose the " + Names.quote(AgeSettings.COLUMNS.label()) + ".";

  /** Enough for a table that was saved with seven digits. */
  private static final double ROUNDING = 1e-6;

  /** In fewer different rows, one column may be the sum of others by chance. */
  private static final int LEAST_EVIDENCE = 3;

  private ClassGuess() {}

  static List<CountColumn> classes(List<CountColumn> read, boolean guessed, Monitor monitor) {
    if (!guessed) {
      checkChosen(read, monitor);
      return read;
    }
    // Matrices that were projected side by side have empty cells under each other's stages.
    List<CountColumn> filled = read.stream().filter(column -> !column.isEmpty()).toList();
    CountColumn total = filled.stream().filter(ClassGuess::isTotal).findFirst().orElse(null);
    List<CountColumn> others = filled.stream().filter(column -> !isTotal(column)).toList();
    if (others.isEmpty()) {
      throw new BadSettingException(
          AgeSettings.COLUMNS,
          "The table has no column with the counts of a class, and a total is none.");
    }
    int before = total == null ? 0 : filled.indexOf(total);
    List<CountColumn> states = before == 0 ? others : others.subList(0, before);
    List<String> names = names(read);
    states =
        states.stream()
            .filter(column -> !RunningTotals.isNamedAsOne(column.name(), names))
            .toList();
    int parts = total == null ? 0 : partsOf(total, states, 0, 1);
    List<CountColumn> classes = parts > 0 ? states.subList(0, parts) : withoutSums(states);
    List<CountColumn> left = states.stream().filter(column -> !classes.contains(column)).toList();
    if (parts == 0
        || left.stream().anyMatch(column -> !isTally(column) && !isSum(column, classes))) {
      monitor.warn(
          "The classes are taken to be "
              + Names.list(names(classes))
              + (left.isEmpty() ? "" : ", and not " + Names.list(names(left)))
              + (parts > 0
                  ? ", as they add up to the total."
                  : ". A table does not say which of its columns are classes, and which are outputs.")
              + CHOOSE);
    }
    return classes;
  }

  private static void checkChosen(List<CountColumn> chosen, Monitor monitor) {
    if (chosen.size() > 1 && chosen.stream().anyMatch(ClassGuess::isTotal)) {
      throw new BadSettingException(
          AgeSettings.COLUMNS,
          "A total is no class: its individuals would count twice. Leave it out.");
    }
    List<CountColumn> parts = withoutSums(chosen);
    List<String> sums = names(chosen.stream().filter(column -> !parts.contains(column)).toList());
    if (!sums.isEmpty()) {
      monitor.warn(
          "Among the chosen classes are sums of others, whose individuals so count twice: "
              + Names.list(sums)
              + ".");
    }
  }

  private static boolean isTotal(CountColumn column) {
    return TableSpec.plain(column.name()).equals(AgeColumns.TOTAL);
  }

  /** A running total begins at zero, and never falls. */
  private static boolean isTally(CountColumn column) {
    double[] values = column.values();
    return values[0] == 0
        && IntStream.range(1, values.length).allMatch(i -> values[i] >= values[i - 1]);
  }

  private static List<CountColumn> withoutSums(List<CountColumn> columns) {
    List<CountColumn> kept = new ArrayList<>();
    for (CountColumn column : columns) {
      if (!isSum(column, kept)) {
        kept.add(column);
      }
    }
    return kept;
  }

  /** Whether a column is the sum of two or more neighbours among some others. */
  private static boolean isSum(CountColumn column, List<CountColumn> others) {
    return Arrays.stream(column.values())
                .filter(v -> v > 0)
                .distinct()
                .limit(LEAST_EVIDENCE)
                .count()
            == LEAST_EVIDENCE
        && IntStream.range(0, others.size())
            .anyMatch(first -> partsOf(column, others, first, 2) > 0);
  }

  /** The most columns in a row, from a first one, that add up to a sum at all times; or 0. */
  private static int partsOf(CountColumn sum, List<CountColumn> columns, int first, int fewest) {
    BitSet possible = new BitSet();
    possible.set(fewest, Math.max(fewest, columns.size() - first + 1));
    double[] sums = sum.values();
    // Backwards, as a run often starts with empty classes, which fit anything.
    for (int time = sums.length - 1; time >= 0 && !possible.isEmpty(); time--) {
      double partial = 0;
      for (int count = 1; count < possible.length(); count++) {
        partial += columns.get(first + count - 1).values()[time];
        if (partial > 2 * Math.abs(sums[time])) {
          possible.clear(count, possible.length());
        } else if (Math.abs(partial - sums[time]) > ROUNDING * Math.abs(sums[time])) {
          possible.clear(count);
        }
      }
    }
    return Math.max(0, possible.length() - 1);
  }

  private static List<String> names(List<CountColumn> columns) {
    return columns.stream().map(CountColumn::name).toList();
  }
}
