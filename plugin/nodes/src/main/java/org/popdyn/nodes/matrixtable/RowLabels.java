package org.popdyn.nodes.matrixtable;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.nodes.table.Spellings;

/** Tells which stage each row of a wide matrix stands for. */
final class RowLabels {
  private RowLabels() {}

  /**
   * Each row's stage. Rows go by their names, in any order; if none is named like a column, by
   * their order.
   *
   * @param meant whether the labels are meant as names, as KNIME's default row IDs are not
   */
  static int[] match(
      List<@Nullable String> labels,
      List<String> places,
      List<String> stages,
      boolean meant,
      Monitor monitor) {
    Map<String, Integer> positions = new HashMap<>();
    stages.forEach(stage -> positions.put(stage, positions.size()));
    Spellings spelling = new Spellings(stages);
    int[] found =
        labels.stream()
            .mapToInt(label -> label == null ? -1 : positions.getOrDefault(spelling.of(label), -1))
            .toArray();
    if (Arrays.stream(found).allMatch(stage -> stage < 0)) {
      if (meant) {
        monitor.warn(
            "No row is named like a column, so the rows are taken to be in the order of the columns: "
                + Names.list(stages)
                + ".");
      }
      return IntStream.range(0, found.length).toArray();
    }
    Map<Integer, String> seen = new HashMap<>();
    for (int row = 0; row < found.length; row++) {
      String label = String.valueOf(labels.get(row));
      if (found[row] < 0) {
        throw new BadInputException(
            "The stage "
                + Names.quote(label)
                + " ("
                + places.get(row)
                + ") has no column."
                + Names.suggest(label, stages));
      }
      String earlier = seen.put(found[row], places.get(row));
      if (earlier != null) {
        throw new BadInputException(
            "The stage "
                + Names.quote(label)
                + " has two rows: "
                + earlier
                + " and "
                + places.get(row)
                + ".");
      }
    }
    return found;
  }
}
