package org.popdyn.nodes.plot;

import java.util.List;
import org.popdyn.nodes.table.TableSpec;

/**
 * Knows the columns that say which matrix a row belongs to. Read from a file, names such as years
 * are numbers, and would pass for a population.
 */
final class ProjectionLabels {
  private ProjectionLabels() {}

  /** A state named matrix would stand after the time, and not first. */
  static boolean include(TableSpec spec, int column) {
    List<String> names = spec.names();
    boolean several = names.get(0).equals("matrix");
    return switch (names.get(column)) {
      case "matrix" -> column == 0;
      case "after_matrix" -> true;
      case "problem" -> several;
      case "season" -> several || names.contains("after_matrix");
      default -> false;
    };
  }

  /** The column of names in a table that follows several matrices through time or age, or -1. */
  static int sideBySide(TableSpec spec, RowFilter filter) {
    List<String> names = spec.names();
    return names.size() > 2
            && names.get(0).equals("matrix")
            && List.of("time", "age").contains(names.get(1))
            && !filter.fixes(1)
        ? 0
        : -1;
  }
}
