package org.popdyn.nodes.matrixtable;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Limits;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Role;
import org.popdyn.engine.model.SparseMatrix;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Respelled;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Spellings;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/**
 * A column for each stage and a row for each stage. Several matrices stand one below the other, and
 * so may their parts, or else side by side.
 */
final class WideLayout implements Layout {
  private final Settings settings;
  private final TableSpec spec;
  private final WideColumns columns;
  private final MatrixNames names;
  private final int labelColumn;
  private final PartColumn partColumn;
  private final StageColumns blocks;
  private final List<String> stages;
  private final boolean guessesOrientation;
  private final boolean rowsFrom;

  /** Whether the matrices are of one kind, as seasons are not. */
  private final boolean alike;

  WideLayout(Settings settings, TableSpec spec) {
    this(settings, spec, null);
  }

  /** {@code fitted} are the columns as the cells show them, once those are known. */
  private WideLayout(Settings settings, TableSpec spec, @Nullable WideColumns fitted) {
    this.settings = settings;
    this.spec = spec;
    names = MatrixNames.of(settings, spec);
    partColumn = PartColumn.of(settings, spec);
    columns =
        fitted != null
            ? fitted
            : WideColumns.of(
                settings,
                spec,
                IntStream.range(0, spec.size()).filter(column -> !isKey(column)).boxed().toList());
    labelColumn = columns.labels();
    alike = MatrixSettings.role(settings) != Role.SEASONS;
    List<Integer> stageColumns = columns.stages();
    blocks = StageColumns.of(spec, stageColumns);
    stages = blocks.stages();
    if (blocks.areSideBySide() && partColumn.isGiven()) {
      throw new BadInputException(
          "The table names its parts both in its headings and in the column "
              + Names.quote(spec.column(partColumn.column()).name())
              + ". Keep one of the two.");
    }
    if (stages.isEmpty()) {
      throw new BadInputException(
          "The table has no column for any stage. It has " + Names.list(spec.names()) + ".");
    }
    if (stages.contains("") && (fitted != null || !columns.areInDoubt(spec))) {
      throw new BadInputException(
          "Column "
              + (stageColumns.get(stages.indexOf("")) + 1)
              + " has no heading. Give it the name of its stage.");
    }
    MatrixMember.checkStages(stages);

    String orientation = settings.get(MatrixSettings.ORIENTATION);
    guessesOrientation = orientation.equals(MatrixSettings.AUTO);
    rowsFrom =
        guessesOrientation
            ? labelColumn >= 0 && headsOrigins(spec.column(labelColumn).name())
            : orientation.equals(MatrixSettings.ROWS_FROM);
  }

  /** Whether the heading of the row names says that they are the stages that individuals leave. */
  private static boolean headsOrigins(String heading) {
    String plain = TableSpec.plain(heading);
    if (List.of("from", "fromstage", "stagefrom").contains(plain)) {
      return true;
    }
    if (plain.contains("from")) {
      throw new BadSettingException(
          MatrixSettings.ORIENTATION,
          "The heading "
              + Names.quote(heading)
              + " leaves open whether individuals move from columns to rows, or from rows to columns. Choose the orientation.");
    }
    return false;
  }

  private boolean isKey(int column) {
    return names.uses(column) || column == partColumn.column();
  }

  @Override
  public @Nullable List<String> stages() {
    return columns.areInDoubt(spec) ? null : stages;
  }

  @Override
  public boolean hasNames() {
    return names.areGiven();
  }

  @Override
  public List<Pieces> read(Table table, Monitor monitor) {
    if (!hasNames() && table.rowCount() > 10L * Limits.STATES) {
      throw new BadInputException(notSquare(table.rowCount()));
    }
    Table named =
        labelColumn < 0
            ? table
            : Respelled.grouped(
                table, names.columns(), List.of(labelColumn, partColumn.column()), monitor);
    WideColumns fitted =
        blocks.areSideBySide() ? columns : columns.fitted(named, this::blockOf, monitor);
    return new WideLayout(settings, spec, fitted).matrices(named, monitor);
  }

  private String blockOf(Row row) {
    return names.in(row) + "/" + (partColumn.isGiven() ? row.text(partColumn.column()) : "");
  }

  private List<Pieces> matrices(Table table, Monitor monitor) {
    Map<String, Map<Part, List<Line>>> matrices = new LinkedHashMap<>();
    Map<String, String> problems = new HashMap<>();
    Cells.forEachRow(
        table,
        monitor,
        row -> {
          String name = names.in(row);
          Map<Part, List<Line>> parts =
              matrices.computeIfAbsent(name, unused -> new EnumMap<>(Part.class));
          try {
            blocks
                .columns()
                .forEach(
                    (part, own) ->
                        parts
                            .computeIfAbsent(
                                blocks.areSideBySide() ? part : partColumn.in(row),
                                unused -> new ArrayList<>())
                            .add(line(row, own)));
          } catch (BadInputException problem) {
            problems.putIfAbsent(name, String.valueOf(problem.getMessage()));
          }
        });
    if (alike && matrices.size() > 1) {
      Line.markGaps(matrices.values(), labelColumn >= 0);
    }
    List<Pieces> all = new ArrayList<>();
    matrices.forEach(
        (name, parts) -> {
          String problem = problems.get(name);
          Pieces pieces =
              problem == null ? new Pieces(name, stages) : Pieces.spoilt(name, stages, problem);
          if (problem == null) {
            parts.forEach((part, lines) -> pieces.read(part, () -> matrix(lines, monitor)));
          }
          all.add(pieces);
        });
    return all;
  }

  private Line line(Row row, List<Integer> own) {
    Line line =
        new Line(
            row.place(),
            labelColumn < 0 ? row.id() : Cells.name(row, labelColumn, spec),
            own,
            new ArrayList<>(),
            new TreeMap<>(),
            new ArrayList<>(),
            new HashMap<>());
    for (int stage = 0; stage < own.size(); stage++) {
      double rate = Cells.rate(row, own.get(stage));
      boolean blank = Double.isNaN(rate) && Cells.isBlank(row, own.get(stage));
      if (!Cells.isUsable(rate) && (blank ? line.blanks().isEmpty() : line.faults().isEmpty())) {
        line.places().put(stage, row.place(own.get(stage)));
      }
      if (blank) {
        line.blanks().add(stage);
      } else if (!Cells.isUsable(rate)) {
        line.faults().put(stage, Cells.fault(row, own.get(stage)));
      }
      line.rates().add(Cells.isUsable(rate) ? rate : 0);
    }
    return line;
  }

  private SparseMatrix matrix(List<Line> lines, Monitor monitor) {
    if (lines.size() != stages.size()) {
      throw new BadInputException(
          misreadLabels(lines).orElse(notSquare(lines.size()) + unmatched(lines)));
    }
    boolean namedByIds =
        labelColumn < 0
            && lines.stream().map(Line::label).anyMatch(id -> id != null && !Row.isDefaultId(id));
    int[] rowStages =
        RowLabels.match(
            lines.stream().map(Line::label).toList(),
            lines.stream().map(Line::place).toList(),
            stages,
            labelColumn >= 0 || namedByIds,
            monitor);
    if (namedByIds && guessesOrientation && couldBeTransposed(lines)) {
      monitor.warn(
          "The row IDs do not say which way the matrix runs, so individuals are taken to move from columns to rows. Choose the orientation to confirm or change this.");
    }
    int blanks = lines.stream().mapToInt(line -> line.blanks().size()).sum();
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      Map.Entry<Integer, String> fault = line.faults().firstEntry();
      if (fault != null) {
        throw new BadInputException(cell(line, rowStages[i], fault.getKey()) + fault.getValue());
      }
      if (blanks > 0 && !line.blanks().isEmpty()) {
        monitor.warn(
            cell(line, rowStages[i], line.blanks().get(0))
                + "is empty and was read as 0"
                + (blanks > 1 ? ", as were " + (blanks - 1) + " more" : "")
                + ". If a rate is unknown rather than zero, the results are wrong.");
        blanks = 0;
      }
    }
    return SparseMatrix.of(
        stages.size(),
        cells -> {
          for (int i = 0; i < lines.size(); i++) {
            for (int column = 0; column < stages.size(); column++) {
              cells.visit(
                  rowsFrom ? rowStages[i] : column,
                  rowsFrom ? column : rowStages[i],
                  lines.get(i).rates().get(column));
            }
          }
        });
  }

  /** Whether survival stays within 1 if the rows are the stages that individuals leave. */
  private static boolean couldBeTransposed(List<Line> lines) {
    return lines.size() > 1
        && lines.stream()
            .allMatch(
                line -> line.rates().stream().skip(1).mapToDouble(rate -> rate).sum() <= 1.01);
  }

  private String cell(Line line, int rowStage, int column) {
    return Cells.cell(
        stages.get(rowsFrom ? rowStage : column),
        stages.get(rowsFrom ? column : rowStage),
        line.places().getOrDefault(column, line.place()),
        spec.column(line.columns().get(column)).name().strip());
  }

  /**
   * One word in the first column of a matrix without stage names makes that column look like the
   * names.
   */
  private Optional<String> misreadLabels(List<Line> lines) {
    List<Line> words =
        lines.stream()
            .filter(line -> Double.isNaN(Numbers.parse(String.valueOf(line.label()))))
            .toList();
    if (labelColumn < 0 || lines.size() != stages.size() + 1 || words.size() != 1) {
      return Optional.empty();
    }
    return Optional.of(
        "The cell in "
            + words.get(0).place()
            + ", column "
            + Names.quote(spec.column(labelColumn).name())
            + " is "
            + Names.quote(String.valueOf(words.get(0).label()))
            + ", which is not a number.");
  }

  /** Names the rows or columns that are left over, such as notes or sums, if the others match. */
  private String unmatched(List<Line> lines) {
    List<String> labels =
        new Spellings(stages).of(lines.stream().map(line -> String.valueOf(line.label())).toList());
    List<String> rowless = stages.stream().filter(stage -> !labels.contains(stage)).toList();
    List<String> rows = labels.stream().filter(label -> !stages.contains(label)).toList();
    if (rowless.isEmpty() == rows.isEmpty()) {
      return "";
    }
    return (rows.isEmpty()
            ? " There is no row for " + Names.list(rowless)
            : " There is no column for " + Names.list(rows))
        + ". Remove what is not a stage.";
  }

  private String notSquare(long rows) {
    String advice =
        labelColumn < 0 && rows == stages.size() - 1
            ? " The first line must hold the stage names. If the first column holds them too, choose it as the stage name column."
            : rows > stages.size() && rows % stages.size() == 0 && !hasNames()
                ? " If the table holds several matrices, it needs a column 'matrix' with their names; if U, F and C, a column 'part'."
                : " It needs one row and one column for each stage.";
    return "The matrix is not square: it has "
        + rows
        + (rows == 1 ? " row" : " rows")
        + " and "
        + stages.size()
        + (stages.size() == 1 ? " stage column (" : " stage columns (")
        + Names.list(stages)
        + ")."
        + advice;
  }
}
