package org.popdyn.cli.file;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Limits;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.nodes.table.CellText;
import org.popdyn.nodes.table.Spellings;
import org.popdyn.nodes.table.saved.Source;

/**
 * The headings of the table in a grid.
 *
 * @param line the line that holds them, or the first one of a matrix that has none
 * @param end the number of the last line above the rows
 * @param given whether that line holds them
 * @param shifted whether it lacks a cell above the names of the rows, as R's write.table has it
 */
record Header(Line line, long end, List<String> names, boolean given, boolean shifted) {
  private static final int LONGEST_NAME = 1000;
  private static final Pattern BRACKETED = Pattern.compile("[(\\[]\\D.*[)\\]]");

  /** Finds them below any title, of which it warns. */
  static Header of(Grid grid, List<Line> sample, Monitor monitor) {
    if (sample.isEmpty()) {
      throw new BadInputException("There is nothing in " + grid.name() + ".");
    }
    List<Line> table = Title.below(sample);
    Line line = table.get(0);
    if (line.cells().stream().anyMatch(cell -> cell.length() > LONGEST_NAME)) {
      throw new BadInputException(
          "%s is no table: a column name in %s has more than 1,000 characters, which is the limit."
              .formatted(grid.name(), grid.place(line)));
    }
    if (line.number() > sample.get(0).number()) {
      monitor.warn(
          "In %s, %s is taken as the top of the table, and what stands above it as a title."
              .formatted(grid.name(), grid.place(line)));
    }
    List<Line> body = table.subList(1, table.size());
    if (!lacksCorner(grid, line, body)) {
      return new Header(line, line.number(), line.cells(), true, false);
    }
    if (!body.stream().allMatch(row -> row.quoted() || line.cells().contains(row.cell(0)))) {
      monitor.warn(
          "In %s, the rows have one cell more than there are column names, so their first cells are taken as the names of the rows, as R writes them."
              .formatted(grid.name()));
    }
    return new Header(
        line,
        line.number(),
        Stream.concat(Stream.of(""), line.cells().stream()).toList(),
        true,
        true);
  }

  /**
   * Decimal commas between commas also add a cell, so there, plain numbers are no names of rows.
   */
  private static boolean lacksCorner(Grid grid, Line line, List<Line> body) {
    int width = line.cells().size() + 1;
    boolean commas = grid.separator().equals(Optional.of(','));
    return grid.separator().isPresent()
        && line.filled() == line.cells().size()
        && !line.cell(0).isEmpty()
        && body.stream().anyMatch(row -> row.filled() == width)
        && body.stream().map(row -> row.cell(0)).distinct().count() == body.size()
        && body.stream()
            .allMatch(
                row ->
                    row.cells().size() == width
                        && (row.quoted()
                            || !commas
                            || !Character.isDigit((row.cell(0) + " ").charAt(0))));
  }

  /**
   * These headings, or others if their line is the first row of a matrix: all is numbers in a
   * square, perhaps with names to its left.
   */
  Header orMatrix(Grid grid, List<Line> sample, Monitor monitor) {
    int first = line.used().nextSetBit(0);
    boolean labelled = !line.isFigure(first);
    int begin = labelled ? first + 1 : first;
    if (shifted || !isFigures(line, begin)) {
      return this;
    }
    List<String> labels = new ArrayList<>();
    BitSet used = new BitSet();
    grid.visit(
        row -> {
          if (row.number() < line.number() || row.filled() == 0) {
            return true;
          }
          boolean fits =
              !(labelled && row.isFigure(first)) && row.used().stream().anyMatch(row::isFigure);
          if (fits) {
            labels.add(row.cell(first));
            used.or(row.used());
          }
          return fits && labels.size() <= Limits.STATES + 1;
        });
    int left = labelled ? begin : used.nextSetBit(0);
    boolean cornered =
        left < first
            && line.used().stream().allMatch(line::isNumber)
            && (isNamedAlike(sample, left) || countsFromZero(labelsBelow(sample, left)));
    if (labels.size() != used.length() - left
        || cornered
        || (labelled && Set.copyOf(labels).size() < labels.size())
        || (labelled && labelsBelow(sample, first).equals(List.of(line.cell(begin))))) {
      return this;
    }
    List<String> stages =
        labelled
            ? labels
            : IntStream.rangeClosed(1, labels.size()).mapToObj(Integer::toString).toList();
    monitor.warn(
        "%s has no line of stage names, so %s is read as the first row of the matrix, and the stages are named %s."
            .formatted(grid.name(), grid.place(line), Names.list(stages)));
    List<String> headings = new ArrayList<>(Collections.nCopies(left, ""));
    headings.addAll(stages);
    return new Header(line, line.number() - 1, headings, false, false);
  }

  /**
   * A matrix's headings with 'from' above the names of the rows, if a line above says 'to' of the
   * columns. That line is otherwise lost as a title, and the matrix read as its transpose.
   */
  Header oriented(List<Line> sample) {
    Line above =
        sample.stream()
            .filter(row -> row.number() < line.number() && row.filled() > 0)
            .reduce((earlier, later) -> later)
            .orElse(line);
    // The names of the rows are in the first column that the last row uses.
    List<Line> rows = sample.stream().filter(row -> row.used().cardinality() > 1).toList();
    int corner = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).used().nextSetBit(0);
    if (!given
        || above.equals(line)
        || corner >= names.size()
        || above.filled() <= corner + 1
        || !List.of("to", "tostage").contains(Spellings.key(above.cell(above.filled() - 1)))
        || !List.of("", "stage").contains(Spellings.key(names.get(corner)))) {
      return this;
    }
    List<String> headings = new ArrayList<>(names);
    headings.set(corner, "from");
    return new Header(line, end, headings, true, shifted);
  }

  private static boolean isFigures(Line line, int begin) {
    return line.filled() > begin && IntStream.range(begin, line.filled()).allMatch(line::isFigure);
  }

  /** Whether a column repeats the headings, as it does where stages are numbers. */
  private boolean isNamedAlike(List<Line> sample, int column) {
    return new HashSet<>(line.cells()).containsAll(labelsBelow(sample, column));
  }

  /** A column's first cells below this line, in the rows that go on beyond it. */
  private List<String> labelsBelow(List<Line> sample, int column) {
    return sample.stream()
        .filter(row -> row.number() > line.number() && row.filled() > column + 1)
        .map(row -> row.cell(column))
        .toList();
  }

  /** Whether the cells number their rows, as pandas does. */
  private static boolean countsFromZero(List<String> cells) {
    return cells.size() > 1
        && IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(Integer.toString(i)));
  }

  /**
   * These headings with the line below them, if that holds units: words or dashes above numbers,
   * and elsewhere nothing but dashes or words in brackets.
   */
  Header withUnits(Grid grid, List<Line> sample, boolean matrix, Monitor monitor) {
    List<Line> rows =
        sample.stream().filter(row -> row.number() > end && row.filled() > 0).toList();
    if (!given || rows.size() < 2) {
      return this;
    }
    Line units = rows.get(0);
    IntPredicate numeric = column -> rows.stream().skip(1).anyMatch(row -> row.isNumber(column));
    IntPredicate dash = column -> CellText.isDash(units.cell(column));
    IntPredicate bracketed = column -> BRACKETED.matcher(units.cell(column)).matches();
    IntPredicate word =
        column ->
            numeric.test(column)
                && rows.stream()
                    .skip(1)
                    .noneMatch(row -> row.cell(column).equals(units.cell(column)))
                && !units.isFigure(column)
                && units.cell(column).chars().noneMatch(Character::isDigit);
    boolean zeros =
        matrix
            && numeric.test(rows.get(1).used().nextSetBit(0))
            && units.used().stream().allMatch(dash);
    // A stage 'seed' may stand above stages that are numbers, but so may 'years' above ages.
    IntPredicate name =
        word.and(bracketed.negate())
            .and(column -> column < names.size() && Source.headsNames(names.get(column)));
    boolean record =
        units.used().stream().anyMatch(name) && units.used().stream().allMatch(name.or(dash));
    if (zeros
        || record
        || units.used().stream().noneMatch(numeric)
        || !units.used().stream().allMatch(dash.or(bracketed).or(word))) {
      return this;
    }
    monitor.warn(
        "In %s, %s is taken to hold units, and is not read."
            .formatted(grid.name(), grid.place(units)));
    return new Header(line, units.number(), names, true, shifted);
  }

  /** Whether a line is below the headings. They may be repeated where files were joined. */
  boolean isAbove(Line other) {
    return other.number() > end
        && !(given
            && other.cells().equals(line.cells())
            && other.filled() > 1
            && line.hasOnlyWords());
  }
}
