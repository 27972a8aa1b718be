package org.popdyn.nodes.plot;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.nodes.table.Row;

/**
 * Watches a column of ages that is read as classes only because it is text. One typing error would
 * otherwise turn a density into counts, and its own row into the oldest class.
 */
final class StrayAges {
  private final int column;
  private final Map<String, String> firstPlaces = new LinkedHashMap<>();
  private final Set<String> repeated = new HashSet<>();
  private long numbers;
  private long others;

  StrayAges(int column) {
    this.column = column;
  }

  void visit(Row row) {
    if (!Double.isNaN(row.number(column))) {
      numbers++;
      return;
    }
    others++;
    String label = Cells.label(row, column);
    if (firstPlaces.containsKey(label)) {
      repeated.add(label);
    } else {
      firstPlaces.put(label, row.place());
    }
  }

  /**
   * A word such as "calf" may stand among numbers, if it is there at more than one of the times.
   */
  void refuse(String name, int times) {
    firstPlaces.forEach(
        (label, place) -> {
          boolean lone = times > 1 && !repeated.contains(label);
          boolean digits = label.chars().anyMatch(Character::isDigit);
          if (numbers > others && (lone || digits) && AgeRanges.parse(label) == null) {
            throw new BadInputException(
                "Column "
                    + Names.quote(name)
                    + " holds "
                    + Names.quote(label)
                    + " in "
                    + place
                    + ", which is no age. Mend the cell. If it names a class, choose a row for each class as the layout of the data.");
          }
        });
  }
}
