package org.popdyn.nodes.matrixtable;

import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.nodes.table.Spellings;

/**
 * A row of a wide table as it was read.
 *
 * @param columns where its stage columns are in the table
 * @param faults what is wrong with its cells, by stage column
 * @param blanks the stage columns in which it is empty
 * @param places where its first empty and its first faulty cell are, by stage column
 */
record Line(
    String place,
    @Nullable String label,
    List<Integer> columns,
    List<Double> rates,
    NavigableMap<Integer, String> faults,
    List<Integer> blanks,
    Map<Integer, String> places) {

  /**
   * Makes a fault of an empty cell that can be no 0: its matrix writes its zeros out, and another
   * has a rate there.
   *
   * @param labelled whether rows are matched by their labels, and not by their order
   */
  static void markGaps(Collection<Map<Part, List<Line>>> matrices, boolean labelled) {
    Map<String, BitSet> filled = new HashMap<>();
    for (Map<Part, List<Line>> parts : matrices) {
      forEach(
          parts,
          labelled,
          (row, line) ->
              IntStream.range(0, line.rates.size())
                  .filter(column -> line.rates.get(column) > 0)
                  .forEach(filled.computeIfAbsent(row, unused -> new BitSet())::set));
    }
    for (Map<Part, List<Line>> parts : matrices) {
      if (parts.values().stream().flatMap(List::stream).anyMatch(Line::writesZero)) {
        forEach(
            parts,
            labelled,
            (row, line) ->
                line.blanks.stream()
                    .filter(filled.getOrDefault(row, new BitSet())::get)
                    .forEach(column -> line.faults.put(column, Cells.fault(Double.NaN, null))));
      }
    }
  }

  private static void forEach(
      Map<Part, List<Line>> parts, boolean labelled, BiConsumer<String, Line> visitor) {
    parts.forEach(
        (part, lines) -> {
          for (int i = 0; i < lines.size(); i++) {
            visitor.accept(
                part + " " + (labelled ? Spellings.key(String.valueOf(lines.get(i).label)) : i),
                lines.get(i));
          }
        });
  }

  private boolean writesZero() {
    return Collections.frequency(rates, 0.0) > blanks.size() + faults.size();
  }
}
