package org.popdyn.nodes.matrixtable;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.nodes.matrixtable.CellList.Cell;

/**
 * Notices a sparse matrix that is listed row by row. Its first origins are its breeders, so that
 * the first stage is not the newborn's.
 */
final class RowByRow {
  private RowByRow() {}

  static void warnOf(CellList matrix, Monitor monitor) {
    Collection<Cell> cells = matrix.cells();
    List<String> taken = CellList.stagesOf(List.of(matrix));
    if (Names.areNumbers(taken)
        || cells.stream().anyMatch(cell -> cell.part() != Part.A)
        || !isSortedBy(cells, Cell::to)
        || isSortedBy(cells, Cell::from)) {
      return;
    }
    Set<String> listed =
        cells.stream().map(Cell::to).collect(Collectors.toCollection(LinkedHashSet::new));
    listed.addAll(taken);
    // A table that lists all survival and then all fertility is sorted in the same way, but is read
    // well.
    if (fitsBetter(cells, listed.iterator().next(), taken.get(0))) {
      monitor.warn(
          "The table is sorted by its to column, but the stages are taken in the order of its from column: "
              + Names.list(taken)
              + ". Starting values follow that order, and unless you say otherwise births lead into the first."
              + " Give the order of stages in Matrix Model, perhaps "
              + Names.list(listed)
              + ".");
    }
  }

  private static boolean fitsBetter(Collection<Cell> cells, String newborn, String other) {
    long fewer = overfull(cells, other) - overfull(cells, newborn);
    return fewer > 0 || (fewer == 0 && parents(cells, newborn) > parents(cells, other));
  }

  /** The number of stages out of which more than all survive, if births lead into this one. */
  private static long overfull(Collection<Cell> cells, String newborn) {
    return cells.stream()
        .filter(cell -> !cell.to().equals(newborn))
        .collect(Collectors.groupingBy(Cell::from, Collectors.summingDouble(Cell::rate)))
        .values()
        .stream()
        .filter(sum -> sum > 1)
        .count();
  }

  private static long parents(Collection<Cell> cells, String newborn) {
    return cells.stream()
        .filter(cell -> cell.to().equals(newborn) && !cell.from().equals(newborn))
        .count();
  }

  private static boolean isSortedBy(Collection<Cell> cells, Function<Cell, String> end) {
    Set<String> seen = new HashSet<>();
    String last = "";
    for (Cell cell : cells) {
      String stage = end.apply(cell);
      if (!stage.equals(last) && !seen.add(stage)) {
        return false;
      }
      last = stage;
    }
    return true;
  }
}
