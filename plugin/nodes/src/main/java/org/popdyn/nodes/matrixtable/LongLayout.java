package org.popdyn.nodes.matrixtable;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Role;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Respelled;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Spellings;
import org.popdyn.nodes.table.StageCount;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/**
 * A row for each cell: the stage from, the stage to and the rate. Cells that are not listed are 0.
 */
final class LongLayout implements Layout {
  private static final String[] FROM = {"from_stage", "from", "stage_from", "source"};
  private static final String[] TO = {"to_stage", "to", "stage_to", "fate", "target"};

  private final TableSpec spec;
  private final MatrixNames names;
  private final int fromColumn;
  private final int toColumn;
  private final PartColumn partColumn;
  private final boolean partsChosen;

  /** The columns of rates. With a part column there is one, under A. */
  private final Map<Part, Integer> rateColumns;

  private final List<String> givenStages;
  private final boolean sharedStages;
  private final boolean mayGoOn;

  /** One copy of each stage's name, as a large table would otherwise keep two for every row. */
  private final Map<String, String> spellings = new HashMap<>();

  LongLayout(Settings settings, TableSpec spec) {
    this.spec = spec;
    fromColumn =
        required(
            MatrixSettings.FROM_COLUMN, settings, "the stage that individuals come from", FROM);
    toColumn = required(MatrixSettings.TO_COLUMN, settings, "the stage that individuals go to", TO);
    if (fromColumn == toColumn) {
      throw new BadSettingException(
          MatrixSettings.TO_COLUMN, "This must be another column than the from column.");
    }
    names = MatrixNames.of(settings, spec);
    partColumn = PartColumn.of(settings, spec);
    partsChosen = !settings.get(MatrixSettings.PART_COLUMN).isEmpty();
    rateColumns = findRates(settings);
    if (partsChosen && rateColumns.size() > 1) {
      throw new BadSettingException(
          MatrixSettings.PART_COLUMN,
          "The table already has a column for each part. Leave this out.");
    }
    mayGoOn =
        names.areGiven()
            && MatrixSettings.role(settings) == Role.BATCH
            && !MatrixSettings.averages(settings);
    givenStages = settings.get(MatrixSettings.STAGES);
    BadSettingException.check(MatrixSettings.STAGES, () -> MatrixMember.checkStages(givenStages));
    sharedStages = MatrixSettings.role(settings) != Role.BATCH;
  }

  static boolean fits(Settings settings, TableSpec spec) {
    int from = ColumnName.find(MatrixSettings.FROM_COLUMN, settings, spec, FROM);
    int to = ColumnName.find(MatrixSettings.TO_COLUMN, settings, spec, TO);
    if (from < 0 || to < 0) {
      return false;
    }
    // Numbers under "source", beside names, are the rates of a source patch in a wide matrix.
    return from != spec.guess("source")
        || !settings.get(MatrixSettings.FROM_COLUMN).isEmpty()
        || !spec.column(from).isNumber()
        || spec.column(to).isNumber();
  }

  private int required(
      Setting<String> setting, Settings settings, String what, String[] usualNames) {
    int column = ColumnName.find(setting, settings, spec, usualNames);
    if (column < 0) {
      throw ColumnName.missing(setting, what, spec);
    }
    return column;
  }

  private Map<Part, Integer> findRates(Settings settings) {
    int whole =
        ColumnName.find(MatrixSettings.RATE_COLUMN, settings, spec, "A", "matA", "rate", "value");
    Map<Part, Integer> found = new EnumMap<>(Part.class);
    for (Part part : List.of(Part.U, Part.F, Part.C)) {
      // Beside A, a column such as "survival" may be a vital rate and no part.
      int column =
          whole >= 0 ? part.columnIn(spec) : spec.guess(part.words().toArray(String[]::new));
      if (column >= 0 && isFree(column)) {
        found.put(part, column);
      }
    }
    if (whole >= 0) {
      if (found.containsValue(whole)) {
        found.clear();
      }
      found.put(Part.A, whole);
      return found;
    }
    if (found.containsKey(Part.U) && found.containsKey(Part.F)) {
      return found;
    }
    int[] others = IntStream.range(0, spec.size()).filter(this::isFree).toArray();
    return Map.of(
        Part.A,
        others.length == 1
            ? others[0]
            : required(MatrixSettings.RATE_COLUMN, settings, "the rates", new String[0]));
  }

  private boolean isFree(int column) {
    return column != fromColumn
        && column != toColumn
        && column != partColumn.column()
        && !names.uses(column);
  }

  @Override
  public @Nullable List<String> stages() {
    return givenStages.isEmpty() ? null : givenStages;
  }

  @Override
  public boolean hasNames() {
    return names.areGiven();
  }

  @Override
  public List<Pieces> read(Table given, Monitor monitor) {
    StageCount.check(given, sharedStages || !hasNames() ? fromColumn : -1, monitor);
    Table table = respelled(given, monitor);
    boolean byPart =
        partsChosen || (rateColumns.size() == 1 && partColumn.isUsedIn(table, monitor));
    Map<String, CellList> matrices = new LinkedHashMap<>();
    Cells.forEachRow(
        table,
        monitor,
        row -> {
          CellList cells = matrices.computeIfAbsent(names.in(row), CellList::new);
          try {
            rateColumns.forEach(
                (part, column) -> add(row, byPart ? partColumn.in(row) : part, column, cells));
          } catch (BadInputException fault) {
            if (!mayGoOn) {
              throw fault;
            }
            cells.spoil(String.valueOf(fault.getMessage()));
          }
        });
    List<String> all = CellList.stagesOf(matrices.values());
    Map<Set<String>, List<String>> orders = new HashMap<>();
    List<Pieces> members = new ArrayList<>();
    for (CellList cells : matrices.values()) {
      List<String> own = sharedStages ? all : CellList.stagesOf(List.of(cells));
      if (givenStages.isEmpty() && !orders.containsKey(Set.copyOf(own))) {
        RowByRow.warnOf(cells, monitor);
      }
      List<String> stages =
          givenStages.isEmpty() ? orders.computeIfAbsent(Set.copyOf(own), set -> own) : givenStages;
      members.add(cells.toPieces(stages));
    }
    CellList.warnOfStrays(matrices.values(), monitor);
    if (givenStages.isEmpty()) {
      CellList.warnOfLooseEnds(matrices.values(), monitor);
    }
    return members;
  }

  private Table respelled(Table table, Monitor monitor) {
    List<Integer> ends = List.of(fromColumn, toColumn);
    List<Integer> part = partColumn.isGiven() ? List.of(partColumn.column()) : List.of();
    Table named =
        Respelled.grouped(
            table, names.columns(), Stream.concat(ends.stream(), part.stream()).toList(), monitor);
    return givenStages.isEmpty()
        ? Respelled.linked(
            named,
            fromColumn,
            toColumn,
            Stream.concat(names.columns().stream(), part.stream()).toList(),
            monitor)
        : Respelled.in(named, ends, new Spellings(givenStages)::of);
  }

  private void add(Row row, Part part, int column, CellList cells) {
    String from = stage(row, fromColumn);
    String to = stage(row, toColumn);
    double rate = Cells.rate(row, column);
    if (!Cells.isUsable(rate)) {
      cells.spoil(
          part,
          Cells.cell(from, to, row.place(column), spec.column(column).name())
              + Cells.fault(row, column));
    }
    CellList.Cell earlier = cells.add(new CellList.Cell(part, from, to, row.place(), rate));
    if (earlier != null) {
      cells.spoil(
          "The rate from "
              + Names.quote(from)
              + " to "
              + Names.quote(to)
              + " is given twice, in "
              + earlier.place()
              + " and "
              + row.place()
              + ". If these belong to different matrices, choose the matrix name columns.");
    }
  }

  private String stage(Row row, int column) {
    String stage = Cells.name(row, column, spec);
    if (!givenStages.isEmpty() && !givenStages.contains(stage)) {
      throw new BadSettingException(
          MatrixSettings.STAGES,
          "The list lacks "
              + Names.quote(stage)
              + ", which the table has in "
              + row.place()
              + ". List every stage.");
    }
    return spellings.computeIfAbsent(stage, first -> first);
  }
}
