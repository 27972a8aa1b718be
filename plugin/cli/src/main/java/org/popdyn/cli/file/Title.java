package org.popdyn.cli.file;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Tells the lines of a title from those of the table below it. */
final class Title {
  private static final int MOST_LINES = 30;

  /** The first lines that hold anything. */
  private final List<Line> lines = new ArrayList<>();

  /** Those of them that follow an empty line. */
  private final BitSet setOff = new BitSet();

  private Title(List<Line> sample) {
    for (Line line : sample) {
      if (line.filled() > 0) {
        lines.add(line);
      } else {
        setOff.set(lines.size());
      }
    }
  }

  /** The lines of a sample that hold anything, from the top of the table on. */
  static List<Line> below(List<Line> sample) {
    Title title = new Title(sample);
    int top = 0;
    while (top + 1 < Math.min(title.lines.size(), MOST_LINES) && title.includes(top)) {
      top++;
    }
    return title.from(top);
  }

  private List<Line> from(int index) {
    return lines.subList(index, lines.size());
  }

  private boolean includes(int index) {
    Line line = lines.get(index);
    Line next = lines.get(index + 1);
    BitSet usual = Line.columns(from(index + 1), (each, column) -> !each.cell(column).isEmpty());
    if (line.cell(0).startsWith("# ") && (line.filled() != usual.length() || next.hasOnlyWords())) {
      return true;
    }
    if (line.used().cardinality() > 1) {
      return hasBetterBelow(index, usual);
    }
    if (usual.isEmpty()) {
      // In a single column, the heading is the last word above the numbers.
      List<Line> rows = from(index + 2);
      return line.hasOnlyWords()
          && next.hasOnlyWords()
          && line.cell(line.filled() - 1).contains(" ")
          && !rows.isEmpty()
          && rows.stream().noneMatch(Line::hasOnlyWords);
    }
    // It may head the one column beside the names of the rows, which R leaves without a cell if in
    // quotes.
    boolean heads = usual.cardinality() <= 2 && (line.filled() == usual.length() || line.quoted());
    return !heads || next.hasOnlyWords();
  }

  /** A title of several cells shows in a later line that makes better headings. */
  private boolean hasBetterBelow(int index, BitSet usual) {
    Line line = lines.get(index);
    int width = line.used().cardinality();
    for (int later = index + 1; later + 1 < Math.min(lines.size(), MOST_LINES); later++) {
      Line rival = lines.get(later);
      boolean wider = rival.used().cardinality() > width + 1;
      boolean stray =
          line.spaced()
              && line.cells().size() + 1 < rival.cells().size()
              && !rival.isFigure(rival.used().nextSetBit(0));
      if (stray
          || (wider
              && (setOff.get(later)
                  || (rival.hasOnlyWords() && rival.used().cardinality() >= 2 * width)))) {
        return true;
      }
      if (rival.hasOnlyWords()) {
        BitSet numeric = Line.columns(from(later + 1), Line::isNumber);
        boolean unfit =
            !covers(line, numeric)
                || (line.spaced() && !rival.spaced())
                || (line.spaced() && line.cells().size() != rival.cells().size())
                || line.filled() > rival.cells().size();
        if (!numeric.isEmpty() && covers(rival, numeric) && (unfit || setOff.get(later))) {
          return true;
        }
      } else if (rival.filled() >= usual.length() && usual.cardinality() > 2) {
        return false;
      }
    }
    return false;
  }

  /** Whether a line has a name for each of these columns. The first may do without. */
  private static boolean covers(Line line, BitSet columns) {
    return columns.stream().allMatch(column -> column == 0 || !line.cell(column).isEmpty());
  }
}
