package org.popdyn.nodes.matrixtable;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.popdyn.engine.Monitor;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Spellings;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;
import org.popdyn.nodes.table.UnreadColumns;

/**
 * The stage columns of a wide table, and its column of stage names.
 *
 * @param labels -1 if there is none
 * @param guessed whether that column is known only by being the first, and by holding text
 */
record WideColumns(int labels, boolean guessed, List<Integer> stages) {
  /** What KNIME's readers and R call a column without a heading. */
  private static final Pattern NAMELESS =
      Pattern.compile(
          "|\\(column \\d+\\)|Column ?\\d+|Col\\d+|empty_[A-Z]+|X(\\.\\d+)?|\\.\\.\\.\\d+|Unnamed: \\d+");

  /** What the headings and the types tell. {@code free} are the columns that have no other use. */
  static WideColumns of(Settings settings, TableSpec spec, List<Integer> free) {
    int named =
        ColumnName.find(
            MatrixSettings.STAGE_COLUMN,
            settings,
            spec,
            "to_stage",
            "from_stage",
            "to",
            "from",
            "stage",
            "stages",
            "class",
            "age",
            "age_class",
            "");
    boolean guessed = named < 0 && !free.isEmpty() && !spec.column(free.get(0)).isNumber();
    int labels = guessed ? free.get(0) : named;
    return new WideColumns(
        labels, guessed, free.stream().filter(column -> column != labels).toList());
  }

  /** Whether only the cells can tell which the stages are. */
  boolean areInDoubt(TableSpec spec) {
    return (guessed && stages.stream().anyMatch(column -> !spec.column(column).isNumber()))
        || (labels >= 0 && stages.stream().anyMatch(column -> isSpare(spec, column)));
  }

  private static boolean isSpare(TableSpec spec, int column) {
    String name = spec.column(column).name();
    return NAMELESS.matcher(name).matches() || UnreadColumns.isRemark(name);
  }

  /**
   * The columns as the cells show them to be, if that makes the matrices square: without empty ones
   * and remarks at the end, with a first column of rates that was taken for names, or with one of
   * numbers that are the stages' names.
   *
   * @param block the name of the matrix and the part to which a row belongs
   */
  WideColumns fitted(Table table, Function<Row, String> block, Monitor monitor) {
    TableSpec spec = table.spec();
    int first = labels >= 0 || stages.isEmpty() ? labels : stages.get(0);
    if (first < 0) {
      return this;
    }
    Spellings headings = new Spellings(spec.names());
    Set<String> names = Set.copyOf(spec.names());
    Map<String, Integer> heights = new HashMap<>();
    BitSet filled = new BitSet();
    boolean[] rates = {true};
    boolean[] repeats = {true};
    List<Integer> spare = stages.stream().filter(column -> isSpare(spec, column)).toList();
    Cells.forEachRow(
        table,
        monitor,
        row -> {
          heights.merge(block.apply(row), 1, Integer::sum);
          spare.stream().filter(column -> !row.isMissing(column)).forEach(filled::set);
          rates[0] &= Cells.isBlank(row, first) || !Double.isNaN(Cells.rate(row, first));
          repeats[0] &= names.contains(headings.of(String.valueOf(row.text(first))));
        });
    int height = heights.values().stream().mapToInt(rows -> rows).max().orElse(0);
    List<Integer> kept = new ArrayList<>(stages);
    boolean unlabelled = guessed && rates[0] && !repeats[0] && height > 1;
    boolean labelled = labels < 0 && repeats[0];
    int wanted = height + (unlabelled ? -1 : labelled ? 1 : 0);
    while (kept.size() > Math.max(1, wanted) && isIdle(spec, kept.get(kept.size() - 1), filled)) {
      kept.remove(kept.size() - 1);
    }
    if (kept.size() != wanted) {
      return this;
    }
    if (unlabelled) {
      kept.add(0, labels);
    }
    return labelled
        ? new WideColumns(first, false, kept.subList(1, kept.size()))
        : new WideColumns(unlabelled ? -1 : labels, false, kept);
  }

  private static boolean isIdle(TableSpec spec, int column, BitSet filled) {
    String name = spec.column(column).name();
    return isSpare(spec, column)
        && (!filled.get(column)
            || (!spec.column(column).isNumber()
                && (UnreadColumns.isRemark(name) || name.startsWith("("))));
  }
}
