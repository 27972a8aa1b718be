package org.popdyn.nodes.matrixtable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.SparseMatrix;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.CellText;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/**
 * A row for each matrix, with its rates row by row in one cell, as Rcompadre's cdb_flatten writes
 * them.
 */
final class FlatLayout implements Layout {
  private final TableSpec spec;
  private final MatrixNames names;
  private final int stageColumn;
  private final List<String> givenStages;
  private final Map<Part, Integer> parts = new EnumMap<>(Part.class);

  FlatLayout(Settings settings, TableSpec spec) {
    this.spec = spec;
    for (Part part : Part.values()) {
      if (part.columnIn(spec) >= 0) {
        parts.put(part, part.columnIn(spec));
      }
    }
    if (!parts.containsKey(Part.A) && !parts.containsKey(Part.U)) {
      throw new BadSettingException(
          MatrixSettings.LAYOUT,
          "A row for each matrix needs a column 'matA', or 'matU' and 'matF'. The table has "
              + Names.list(spec.names())
              + ".");
    }
    int id = spec.guess("MatrixID");
    names =
        id >= 0 && settings.get(MatrixSettings.MATRIX_COLUMN).isEmpty()
            ? new MatrixNames(spec, List.of(id))
            : MatrixNames.of(settings, spec);
    stageColumn = spec.guess("MatrixClassAuthor", "stages");
    givenStages = settings.get(MatrixSettings.STAGES);
    BadSettingException.check(MatrixSettings.STAGES, () -> MatrixMember.checkStages(givenStages));
  }

  static boolean fits(TableSpec spec) {
    int column = spec.guess("matA", "matU");
    return column >= 0 && !spec.column(column).isNumber();
  }

  @Override
  public @Nullable List<String> stages() {
    return givenStages.isEmpty() ? null : givenStages;
  }

  @Override
  public boolean hasNames() {
    return true;
  }

  @Override
  public List<Pieces> read(Table table, Monitor monitor) {
    List<Pieces> matrices = new ArrayList<>();
    Map<String, Integer> seen = new HashMap<>();
    Cells.forEachRow(
        table,
        monitor,
        row -> {
          String name = names.areGiven() ? names.in(row) : Integer.toString(matrices.size() + 1);
          int repeat = seen.merge(name, 1, Integer::sum);
          matrices.add(matrix(repeat == 1 ? name : name + " (" + repeat + ")", row));
        });
    return matrices;
  }

  private Pieces matrix(String name, Row row) {
    List<String> stages = givenStages;
    try {
      stages = stagesIn(row);
      MatrixMember.checkStages(stages);
    } catch (BadInputException problem) {
      return Pieces.spoilt(name, stages, String.valueOf(problem.getMessage()));
    }
    List<String> own = stages;
    Pieces pieces = new Pieces(name, own);
    parts.forEach((part, column) -> pieces.read(part, () -> rates(row, column, own)));
    return pieces;
  }

  /**
   * The database sometimes gives two stages one name; they are then told apart by their numbers.
   */
  private List<String> stagesIn(Row row) {
    if (!givenStages.isEmpty()) {
      return givenStages;
    }
    if (stageColumn < 0 || row.isMissing(stageColumn)) {
      int size = (int) Math.round(Math.sqrt(numbers(row, parts.values().iterator().next()).size()));
      return IntStream.rangeClosed(1, size).mapToObj(Integer::toString).toList();
    }
    List<String> labels = items(row, stageColumn, "\\|\\|");
    boolean distinct = Set.copyOf(labels).size() == labels.size() && !labels.contains("");
    return distinct
        ? labels
        : IntStream.range(0, labels.size())
            .mapToObj(i -> ((i + 1) + " " + labels.get(i)).strip())
            .toList();
  }

  private List<String> items(Row row, int column, String separator) {
    if (row.isMissing(column)) {
      throw new BadInputException("The cell in " + place(row, column) + " is missing.");
    }
    String text = Cells.name(row, column, spec).replaceAll("^\\[|]$", "").strip();
    return Arrays.stream(text.split(separator, -1)).map(String::strip).toList();
  }

  private List<String> numbers(Row row, int column) {
    return items(row, column, "[\\s;]+");
  }

  private String place(Row row, int column) {
    return row.place(column) + ", column " + Names.quote(spec.column(column).name());
  }

  private SparseMatrix rates(Row row, int column, List<String> stages) {
    List<String> numbers = numbers(row, column);
    int size = stages.size();
    if (numbers.size() != size * size) {
      throw new BadInputException(
          "The cell in "
              + place(row, column)
              + " has "
              + numbers.size()
              + " rates, but needs "
              + size * size
              + ", separated by spaces, for the stages "
              + Names.list(stages)
              + ".");
    }
    return SparseMatrix.of(
        size,
        cells -> {
          for (int i = 0; i < numbers.size(); i++) {
            double rate = CellText.isDash(numbers.get(i)) ? 0 : CellText.number(numbers.get(i));
            if (!Cells.isUsable(rate)) {
              throw new BadInputException(
                  Cells.cell(
                          stages.get(i % size),
                          stages.get(i / size),
                          row.place(column),
                          spec.column(column).name())
                      + Cells.fault(rate, numbers.get(i)));
            }
            cells.visit(i % size, i / size, rate);
          }
        });
  }
}
