package org.popdyn.cli.file;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldModifier;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.popdyn.engine.BadInputException;
import org.popdyn.nodes.table.CellText;

/** The lines of a CSV file, split at the separator that the file uses. */
final class CsvLines implements Grid {
  /** In the order in which a tie is decided: a comma beside one of the others is a decimal mark. */
  private static final String SEPARATORS = "\t;,|";

  /** Stands for the separator of a file with one column. */
  private static final char NONE = '\u001f';

  /** A last line of our own. It is swallowed by a cell whose quote is not closed. */
  private static final String END = "\uffff";

  private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([\t;,| ])\"?[\t;,| ]*");

  /** Text that a separator cannot split at all counts against it as so many lines. */
  private static final int FAULT = 100;

  private static final BitSet NO_NUMBERS = new BitSet();

  private final TextFile file;
  private final boolean declared;
  private final char separator;

  CsvLines(TextFile file) {
    this.file = file;
    Matcher declaration = DECLARATION.matcher(firstLine());
    declared = declaration.matches();
    separator = declared ? declaration.group(1).charAt(0) : guess();
  }

  private String firstLine() {
    try (BufferedReader text = file.open()) {
      char[] head = new char[256];
      return new String(head, 0, Math.max(0, text.read(head))).lines().findFirst().orElse("");
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }

  @Override
  public String name() {
    return file.name();
  }

  @Override
  public String place(Line line) {
    return "line " + line.number();
  }

  @Override
  public String place(Line line, int column) {
    return place(line);
  }

  @Override
  public Optional<Character> separator() {
    return Optional.of(separator);
  }

  @Override
  public void visit(Predicate<Line> visitor) {
    long[] latest = {0};
    try {
      visit(
          separator,
          line -> {
            latest[0] = line.number();
            return (declared && line.number() == 1) || visitor.test(line);
          });
    } catch (CsvParseException e) {
      throw new BadInputException(
          "%s is not a CSV table from line %d on. Look for a double quote that is not closed, or that has text after it. A line may have up to 20,000 cells and 16 million characters."
              .formatted(file.name(), latest[0] + 1));
    }
  }

  private void visit(char at, Predicate<Line> visitor) {
    Trimming trimming = new Trimming();
    try (Reader text = new Ended(file.open());
        CsvReader<CsvRecord> csv =
            CsvReader.builder()
                .fieldSeparator(at)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .skipEmptyLines(false)
                .trimWhitespacesAroundQuotes(at != ' ')
                .build(
                    CsvRecordHandler.of(
                        cells ->
                            cells
                                .maxFields(MOST_COLUMNS)
                                .maxFieldSize(LONGEST_LINE)
                                .maxRecordSize(LONGEST_LINE)
                                .fieldModifier(trimming)),
                    text)) {
      for (CsvRecord record : csv) {
        List<String> cells = record.getFields();
        String last = cells.get(cells.size() - 1);
        if (last.endsWith(END)) {
          if (cells.size() > 1 || trimming.quoted) {
            throw new BadInputException(
                "%s: a double quote is not closed, in line %d or below. Close it, or remove it."
                    .formatted(file.name(), record.getStartingLineNumber()));
          }
          continue;
        }
        if (at == ' ') {
          cells = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        }
        if (!visitor.test(
            new Line(
                record.getStartingLineNumber(),
                cells,
                NO_NUMBERS,
                trimming.quoted,
                trimming.spaced))) {
          return;
        }
      }
    } catch (IOException e) {
      throw file.unreadable(e);
    } catch (UncheckedIOException e) {
      throw file.unreadable(requireNonNull(e.getCause()));
    }
  }

  private char guess() {
    char best = NONE;
    double bestScore = 0;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      double score = score(SEPARATORS.charAt(i));
      if (score > bestScore) {
        best = SEPARATORS.charAt(i);
        bestScore = score;
      }
    }
    if (best == NONE) {
      return isSpaced(sampleWith(' ')) ? ' ' : ',';
    }
    return best == ',' && isOneColumn(sampleWith(NONE)) ? NONE : best;
  }

  /** The first lines that hold anything, as far as they can be read with this separator. */
  private List<Line> sampleWith(char at) {
    return sampleWith(at, () -> {});
  }

  private List<Line> sampleWith(char at, Runnable onFault) {
    return Grid.sample(
            visitor -> {
              try {
                visit(at, visitor);
              } catch (CsvParseException | BadInputException wrongSeparator) {
                // Should it be the right one, the fault is met again when the table is read.
                onFault.run();
              }
            })
        .stream()
        .filter(line -> line.filled() > 0)
        .toList();
  }

  /** The share of the first lines that this separator splits into the same number of cells. */
  private double score(char at) {
    boolean[] faulty = {false};
    List<Line> lines =
        sampleWith(at, () -> faulty[0] = true).stream()
            .filter(line -> !line.cell(0).startsWith("# "))
            .toList();
    List<Integer> widths = lines.stream().map(line -> line.cells().size()).toList();
    int most =
        widths.stream()
            .filter(width -> width > 1)
            .mapToInt(width -> Collections.frequency(widths, width))
            .max()
            .orElse(0);
    // Lines of words alone are titles and notes, and do not speak against a separator.
    long against =
        lines.stream()
            .filter(
                line -> line.cells().size() == 1 && (line.isNumber(0) || hasFigures(line.cell(0))))
            .count();
    return widths.stream().filter(width -> width > 1).count() > against
        ? (double) most / (widths.size() + (faulty[0] ? FAULT : 0))
        : 0;
  }

  /** Whether another separator would find a number in the line. */
  private static boolean hasFigures(String line) {
    return IntStream.range(1, line.length())
        .anyMatch(
            i -> Character.isDigit(line.charAt(i)) && SEPARATORS.indexOf(line.charAt(i - 1)) >= 0);
  }

  /** A single column with decimal commas has no comma in its heading. */
  private static boolean isOneColumn(List<Line> lines) {
    return lines.size() > 1
        && !lines.get(0).cell(0).contains(",")
        && lines.stream()
            .skip(1)
            .allMatch(line -> line.isFigure(0) && !line.cell(0).contains(".") && !line.quoted());
  }

  /** R's write.table and many numerical programs put spaces between the cells. */
  private static boolean isSpaced(List<Line> lines) {
    int width = lines.size() > 1 ? lines.get(1).cells().size() : 0;
    return width > 1
        && lines.get(0).cells().size() >= Math.max(lines.get(1).quoted() ? 1 : 2, width - 1)
        && lines.stream().skip(1).allMatch(line -> line.cells().size() == width)
        && lines.stream().skip(1).allMatch(line -> line.quoted() || line.isFigure(width - 1));
  }

  /** Cleans the cells, and notes how the latest line was written. */
  private static final class Trimming implements FieldModifier {
    boolean quoted;
    boolean spaced;

    @Override
    public String modify(long line, int column, boolean inQuotes, String cell) {
      quoted = column == 0 ? inQuotes : quoted;
      spaced = column == 1 ? cell.startsWith(" ") : column > 0 && spaced;
      return CsvSink.unguard(CellText.clean(cell));
    }
  }

  /** The text with our own last line after it. */
  private static final class Ended extends Reader {
    private final Reader text;
    private final Reader end = new StringReader("\n" + END);

    Ended(Reader text) {
      this.text = text;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      int count = text.read(into, offset, length);
      return count < 0 ? end.read(into, offset, length) : count;
    }

    @Override
    public void close() throws IOException {
      text.close();
    }
  }
}
