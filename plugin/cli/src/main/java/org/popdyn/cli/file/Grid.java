package org.popdyn.cli.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The cells of a CSV file or of a sheet, in which a table is yet to be found. */
interface Grid {
  /** The most columns, which is just above what a spreadsheet has. */
  int MOST_COLUMNS = 20_000;

  /** The most characters in a line. */
  int LONGEST_LINE = 1 << 24;

  /** What messages call the file. */
  String name();

  /**
   * Visits the lines for as long as the visitor returns true. An empty one may stand for several.
   */
  void visit(Predicate<Line> visitor);

  /** Where the user finds a line, as it stands in a sentence. */
  String place(Line line);

  /** The same for a cell. */
  String place(Line line, int column);

  /** What separates the cells; none in a sheet, whose rows have no length. */
  Optional<Character> separator();

  /** The first lines, as many as are needed to tell how the table is laid out. */
  default List<Line> sample() {
    return sample(this::visit);
  }

  static List<Line> sample(Consumer<Predicate<Line>> lines) {
    List<Line> sample = new ArrayList<>();
    // Lines with content, their characters, and empty lines.
    long[] room = {60, 1 << 22, 100_000};
    lines.accept(
        line -> {
          if (line.filled() > 0) {
            room[0]--;
            room[1] -= line.cells().stream().mapToLong(cell -> cell.length() + 8L).sum();
          } else if (sample.isEmpty() || sample.get(sample.size() - 1).filled() == 0) {
            return --room[2] > 0;
          }
          sample.add(line);
          return room[0] > 0 && room[1] > 0;
        });
    return sample;
  }
}
