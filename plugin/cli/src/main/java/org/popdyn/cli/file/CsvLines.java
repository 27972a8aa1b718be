package org.popdyn.cli.file;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.popdyn.engine.BadInputException;

/** The lines of a CSV file that hold anything, split at the separator that the file uses. */
final class CsvLines {
  /** In the order in which a tie is decided: a comma beside one of the others is a decimal mark. */
  private static final String SEPARATORS = "\t;,|";

  private static final int LINES_SAMPLED = 30;

  /** A line, with the space around its cells removed. Its number counts from 1. */
  record Line(long number, List<String> cells) {
    /** The number of cells up to the last one that is not empty. */
    int filled() {
      int count = cells.size();
      while (count > 0 && cells.get(count - 1).isEmpty()) {
        count--;
      }
      return count;
    }
  }

  private final TextFile file;
  private final char separator;

  CsvLines(TextFile file) {
    this.file = file;
    char best = ',';
    double bestScore = 0;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      double score = score(SEPARATORS.charAt(i));
      if (score > bestScore) {
        best = SEPARATORS.charAt(i);
        bestScore = score;
      }
    }
    separator = best;
  }

  char separator() {
    return separator;
  }

  /** Visits the lines for as long as the visitor returns true. */
  void visit(Predicate<Line> visitor) {
    try {
      visit(separator, visitor);
    } catch (CsvParseException e) {
      throw new BadInputException(
          file.name()
              + " is not a CSV table: a line or a cell is too long. Look for a double quote that is not closed.");
    }
  }

  private void visit(char at, Predicate<Line> visitor) {
    try (BufferedReader text = file.open();
        CsvReader<CsvRecord> csv =
            CsvReader.builder()
                .fieldSeparator(at)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(true)
                .build(CsvRecordHandler.of(), text)) {
      for (CsvRecord record : csv) {
        String[] cells = new String[record.getFieldCount()];
        for (int i = 0; i < cells.length; i++) {
          cells[i] = trim(record.getField(i));
        }
        Line line = new Line(record.getStartingLineNumber(), Arrays.asList(cells));
        if (line.filled() > 0 && !visitor.test(line)) {
          return;
        }
      }
    } catch (IOException e) {
      throw file.unreadable(e);
    } catch (UncheckedIOException e) {
      throw file.unreadable(requireNonNull(e.getCause()));
    }
  }

  /** The share of the first lines that this separator splits into the same number of cells. */
  private double score(char at) {
    List<Integer> widths = new ArrayList<>();
    try {
      visit(at, line -> widths.add(line.cells().size()) && widths.size() < LINES_SAMPLED);
    } catch (CsvParseException wrongSeparator) {
      return 0;
    }
    // A single column with decimal commas has no comma in its heading.
    boolean split = widths.stream().filter(width -> width > 1).count() * 2 > widths.size();
    return split
        ? widths.stream()
            .filter(width -> width > 1)
            .mapToDouble(width -> (double) Collections.frequency(widths, width) / widths.size())
            .max()
            .orElse(0)
        : 0;
  }

  private static String trim(String cell) {
    return cell.replace('\u00a0', ' ').strip();
  }
}
