package org.popdyn.nodes.plot;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.nodes.plot.MatrixValues.ByCell;
import org.popdyn.nodes.plot.content.StageGraph;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.StageCount;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** Takes the values to draw from a table with a row for each cell. */
final class TableValues {
  private final TableSpec spec;
  private final CellColumns columns;
  private final List<String> stages;
  private final Map<String, Integer> positions = new HashMap<>();
  private final @Nullable CellMeasure quantity;
  private final int rateColumn;

  /** The columns of survival, fertility and cloning; the last is -1 if it is absent. */
  private final int[] partColumns;

  private final BitSet listed = new BitSet();
  private final BitSet occurring = new BitSet();
  private final double[] values;

  /** Both are empty if they are unknown, or the stages too many for a graph. */
  private final double[] survival;

  private final double[] fertility;

  /** What the first row without a value says of that. */
  private @Nullable String problem;

  private TableValues(TableSpec spec, CellColumns columns, List<String> stages) {
    this.spec = spec;
    this.columns = columns;
    this.stages = stages;
    stages.forEach(stage -> positions.put(stage, positions.size()));
    quantity = CellMeasure.in(spec, columns.value());
    rateColumn = CellMeasure.RATE.column(spec);
    partColumns =
        new int[] {
          CellMeasure.SURVIVAL.column(spec),
          CellMeasure.FERTILITY.column(spec),
          spec.guess("C", "matC")
        };
    values = new double[stages.size() * stages.size()];
    // A transition that does not occur has no rate and contributes nothing, but has a sensitivity.
    boolean sparse =
        quantity == null
            ? Stream.of(CellColumns.CONTRIBUTION, "difference", "variance", "C", "matC")
                .anyMatch(name -> spec.guess(name) == columns.value())
            : quantity != CellMeasure.SENSITIVITY;
    Arrays.fill(values, sparse ? 0 : Double.NaN);
    boolean split = partColumns[0] >= 0 && partColumns[1] >= 0 && stages.size() <= StageGraph.MOST;
    survival = new double[split ? values.length : 0];
    fertility = new double[survival.length];
  }

  static MatrixValues read(Settings settings, Table table, Monitor monitor) {
    TableSpec spec = table.spec();
    CellColumns columns = CellColumns.select(settings, spec);
    StageCount.check(table, columns.from(), monitor);
    CellRows rows = new CellRows(table, columns, settings, monitor);
    StageOrder order = new StageOrder();
    rows.forEach(
        row -> order.add(stage(row, spec, columns.from()), stage(row, spec, columns.to())));
    List<String> all = order.stages();
    order.warnOfMisspelling(monitor);
    int[] chosen = MatrixValues.chosen(all, settings);
    TableValues cells =
        new TableValues(spec, columns, Arrays.stream(chosen).mapToObj(all::get).toList());
    rows.forEach(cells::add);
    return cells.finish(rows.note() + MatrixValues.noteOn(chosen, all));
  }

  /** Why an analysis left the row's cells empty, after a space; or nothing. */
  private static String problem(Row row, TableSpec spec) {
    int column = spec.guess("problem");
    return column < 0 || row.isMissing(column) ? "" : " " + row.text(column);
  }

  private static String stage(Row row, TableSpec spec, int column) {
    String text = row.text(column);
    if (text == null || Row.meansMissing(text)) {
      throw new BadInputException(
          "Column "
              + Names.quote(spec.column(column).name())
              + " names no stage in "
              + row.place()
              + "."
              + problem(row, spec));
    }
    return text.strip();
  }

  private void add(Row row) {
    Integer from = positions.get(stage(row, spec, columns.from()));
    Integer to = positions.get(stage(row, spec, columns.to()));
    if (from == null || to == null) {
      return;
    }
    int cell = from * stages.size() + to;
    if (listed.get(cell)) {
      throw new BadInputException(
          "The cell from "
              + Names.quote(stages.get(from))
              + " to "
              + Names.quote(stages.get(to))
              + " comes a second time in "
              + row.place()
              + ". If the table holds several matrices, choose one with '"
              + LifeCycleSettings.FILTER.label()
              + "'.");
    }
    listed.set(cell);
    values[cell] = number(row, columns.value());
    if (problem == null && Double.isNaN(values[cell])) {
      problem = problem(row, spec);
    }
    // A contribution can come from a cell that only the other matrix has.
    boolean byRate = rateColumn >= 0 && quantity != null;
    occurring.set(cell, (byRate ? number(row, rateColumn) : values[cell]) != 0);
    if (survival.length > 0) {
      survival[cell] = number(row, partColumns[0]);
      fertility[cell] =
          number(row, partColumns[1]) + (partColumns[2] < 0 ? 0 : number(row, partColumns[2]));
    }
  }

  private double number(Row row, int column) {
    String name = spec.column(column).name();
    double value = Cells.number(row, column, name);
    if (Double.isInfinite(value)) {
      throw new BadInputException(
          "Column "
              + Names.quote(name)
              + " is infinite in "
              + row.place()
              + ", which cannot be drawn.");
    }
    return value;
  }

  private MatrixValues finish(String note) {
    String name = spec.column(columns.value()).name();
    if (problem != null && listed.stream().allMatch(cell -> Double.isNaN(values[cell]))) {
      throw new BadInputException(
          "Column "
              + Names.quote(name)
              + " has no value for this matrix, so there is nothing to draw."
              + problem);
    }
    String label =
        columns.value() == spec.guess(CellColumns.CONTRIBUTION) ? MatrixValues.CONTRIBUTION : name;
    return new MatrixValues(
        stages,
        quantity,
        quantity == null ? label : quantity.label(),
        byCell(values),
        (from, to) -> occurring.get(from * stages.size() + to),
        split(),
        note);
  }

  private MatrixValues.Split split() {
    // Matrix Analysis writes the first row as fertility where the model has no split.
    if (Arrays.stream(survival).anyMatch(rate -> rate > ModelValues.MOST_SURVIVAL)) {
      return new MatrixValues.Unknown(
          "Column "
              + Names.quote(spec.column(partColumns[0]).name())
              + " has rates above 1, so it must hold reproduction too.");
    }
    return survival.length == 0
        ? new MatrixValues.Unknown(null)
        : new MatrixValues.Parts(byCell(survival), byCell(fertility), "");
  }

  private ByCell byCell(double[] cells) {
    int size = stages.size();
    return (from, to) -> cells[from * size + to];
  }
}
