package org.popdyn.nodes.matrixtable;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Role;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Row;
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
  private final int rateColumn;

  /** The columns U, F and C, each -1 if it is absent. */
  private final int[] partColumns;

  private final List<String> givenStages;
  private final boolean sharedStages;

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
    int[] parts = {spec.guess("U", "matU"), spec.guess("F", "matF"), spec.guess("C", "matC")};
    boolean split =
        parts[0] >= 0
            && parts[1] >= 0
            && IntStream.of(parts)
                .noneMatch(
                    part ->
                        part >= 0
                            && spec.column(part)
                                .name()
                                .equals(settings.get(MatrixSettings.RATE_COLUMN)));
    partColumns = split ? parts : new int[0];
    rateColumn = findRates(settings);
    givenStages = settings.get(MatrixSettings.STAGES);
    BadSettingException.check(MatrixSettings.STAGES, () -> MatrixMember.checkStages(givenStages));
    sharedStages = MatrixSettings.role(settings) != Role.BATCH;
  }

  static boolean fits(Settings settings, TableSpec spec) {
    return ColumnName.find(MatrixSettings.FROM_COLUMN, settings, spec, FROM) >= 0
        && ColumnName.find(MatrixSettings.TO_COLUMN, settings, spec, TO) >= 0;
  }

  private int required(
      Setting<String> setting, Settings settings, String what, String[] usualNames) {
    int column = ColumnName.find(setting, settings, spec, usualNames);
    if (column < 0) {
      throw new BadSettingException(
          setting,
          "Choose the column with " + what + ". The table has " + Names.list(spec.names()) + ".");
    }
    return column;
  }

  /** The column of A, or -1 if A is the sum of its parts. */
  private int findRates(Settings settings) {
    int named =
        ColumnName.find(MatrixSettings.RATE_COLUMN, settings, spec, "A", "matA", "rate", "value");
    if (named >= 0 || partColumns.length > 0) {
      return named;
    }
    int[] others =
        IntStream.range(0, spec.size())
            .filter(column -> column != fromColumn && column != toColumn && !names.uses(column))
            .toArray();
    return others.length == 1
        ? others[0]
        : required(MatrixSettings.RATE_COLUMN, settings, "the rates", new String[0]);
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
  public List<MatrixMember> read(Table table, Monitor monitor) {
    Map<String, CellList> matrices = new LinkedHashMap<>();
    Cells.forEachRow(
        table, monitor, row -> add(row, matrices.computeIfAbsent(names.in(row), CellList::new)));
    List<String> all = CellList.stagesOf(matrices.values());
    Map<Set<String>, List<String>> orders = new HashMap<>();
    List<MatrixMember> members = new ArrayList<>();
    for (CellList cells : matrices.values()) {
      List<String> own = sharedStages ? all : CellList.stagesOf(List.of(cells));
      List<String> stages =
          givenStages.isEmpty() ? orders.computeIfAbsent(Set.copyOf(own), set -> own) : givenStages;
      members.add(cells.toMember(stages, partColumns.length > 0));
    }
    CellList.warnOfStrays(matrices.values(), monitor);
    if (givenStages.isEmpty()) {
      CellList.warnOfLooseEnds(matrices.values(), monitor);
    }
    return members;
  }

  private void add(Row row, CellList cells) {
    String from = stage(row, fromColumn);
    String to = stage(row, toColumn);
    double[] parts = new double[3];
    for (int part = 0; part < partColumns.length; part++) {
      int column = partColumns[part];
      parts[part] = column < 0 ? 0 : Cells.rate(row, column);
      if (rateColumn < 0 && !Cells.isUsable(parts[part])) {
        cells.spoil(
            Cells.cell(from, to, row.place(), spec.column(column).name())
                + Cells.fault(row, column));
      }
    }
    double rate = rateColumn < 0 ? parts[0] + parts[1] + parts[2] : Cells.rate(row, rateColumn);
    if (rateColumn >= 0 && !Cells.isUsable(rate)) {
      cells.spoil(
          Cells.cell(from, to, row.place(), spec.column(rateColumn).name())
              + Cells.fault(row, rateColumn));
    }
    CellList.Cell earlier =
        cells.add(new CellList.Cell(from, to, row.place(), rate, parts[0], parts[1], parts[2]));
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
    return stage;
  }
}
