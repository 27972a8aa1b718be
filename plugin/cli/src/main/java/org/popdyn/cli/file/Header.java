package org.popdyn.cli.file;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Limits;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;

/**
 * The headings of the table in a grid.
 *
 * @param line the line that holds them, or the first one of a matrix that has none
 * @param given whether that line holds them
 * @param shifted whether it lacks a cell above the names of the rows, as R's write.table has it
 */
record Header(Line line, List<String> names, boolean given, boolean shifted) {
  private static final int MOST_TITLE_LINES = 30;

  /** Finds them below any title, of which it warns. */
  static Header of(Grid grid, Monitor monitor) {
    List<Line> sample = grid.sample();
    if (sample.isEmpty()) {
      throw new BadInputException("There is nothing in " + grid.name() + ".");
    }
    int start = 0;
    for (int next = after(sample, 0);
        next < Math.min(sample.size(), 2 * MOST_TITLE_LINES);
        next = after(sample, next)) {
      if (!isTitle(sample, start, next)) {
        break;
      }
      start = next;
    }
    // Below a single name, lines that hold several cells have too many.
    if (sample.get(start).used().cardinality() == 1 && !namesOneStage(sample, start)) {
      start = 0;
    }
    Line line = sample.get(start);
    if (start > 0) {
      monitor.warn(
          "In %s, %s is taken as the top of the table, and what stands above it as a title."
              .formatted(grid.name(), grid.place(line)));
    }
    List<Line> body = sample.stream().skip(start + 1L).filter(each -> each.filled() > 0).toList();
    if (!lacksCorner(grid, line, body)) {
      return new Header(line, line.cells(), true, false);
    }
    if (!body.stream().allMatch(row -> row.quoted() || line.cells().contains(row.cell(0)))) {
      monitor.warn(
          "In %s, the rows have one cell more than there are column names, so their first cells are taken as the names of the rows, as R writes them."
              .formatted(grid.name()));
    }
    return new Header(
        line, Stream.concat(Stream.of(""), line.cells().stream()).toList(), true, true);
  }

  private static int after(List<Line> sample, int index) {
    return index + 1 < sample.size() && sample.get(index + 1).filled() == 0 ? index + 2 : index + 1;
  }

  /** Whether the line is the heading of one column beside names of rows. */
  private static boolean namesOneStage(List<Line> sample, int index) {
    int next = after(sample, index);
    BitSet used = sample.get(index).used();
    return next < sample.size()
        && used.length() == sample.get(next).filled()
        && sample.get(next).used().cardinality() <= 2;
  }

  private static boolean isTitle(List<Line> sample, int index, int next) {
    Line line = sample.get(index);
    Line below = sample.get(next);
    List<Line> body = sample.stream().skip(next).filter(each -> each.filled() > 0).toList();
    BitSet usual = columns(body, (each, column) -> !each.cell(column).isEmpty());
    if (line.cell(0).startsWith("# ") && (line.filled() != usual.length() || hasNoFigures(below))) {
      return true;
    }
    if (line.used().cardinality() == 1) {
      return body.stream().anyMatch(each -> each.used().cardinality() > 1)
          ? !(namesOneStage(sample, index) && !hasNoFigures(below) && usual.cardinality() <= 2)
          : !line.isNumber(line.filled() - 1)
              && hasNoFigures(below)
              && body.size() > 1
              && body.stream().skip(1).allMatch(each -> each.isFigure(below.filled() - 1));
    }
    // A title of several cells shows in a later line that makes better headings.
    for (int later = next;
        later < Math.min(sample.size(), MOST_TITLE_LINES);
        later = after(sample, later)) {
      List<Line> rows = sample.stream().skip(later + 1L).filter(each -> each.filled() > 0).toList();
      Line rival = sample.get(later);
      BitSet numeric = columns(rows, Line::isNumber);
      boolean setOff = sample.get(later - 1).filled() == 0;
      boolean wider = rival.used().cardinality() > line.used().cardinality() + 1;
      boolean heads = !numeric.isEmpty() && hasNoFigures(rival) && covers(rival, numeric);
      if ((heads
              && (setOff
                  || !covers(line, numeric)
                  || (line.spaced() && !rival.spaced())
                  || line.filled() > rival.filled()))
          || (wider && setOff && !rows.isEmpty())) {
        return true;
      }
      if (rival.filled() >= usual.length() && !hasNoFigures(rival) && usual.cardinality() > 2) {
        break;
      }
    }
    return false;
  }

  private static boolean covers(Line line, BitSet columns) {
    int first = columns.nextSetBit(0);
    return columns.stream()
        .allMatch(column -> !line.cell(column).isEmpty() || (column == first && first == 0));
  }

  private static boolean hasNoFigures(Line line) {
    return line.used().stream().noneMatch(line::isFigure);
  }

  /** The columns of which something holds in most of the lines that have several cells. */
  private static BitSet columns(List<Line> all, BiPredicate<Line, Integer> test) {
    List<Line> lines = all.stream().filter(line -> line.used().cardinality() > 1).toList();
    BitSet found = new BitSet();
    int width = lines.stream().mapToInt(Line::filled).max().orElse(0);
    for (int i = 0; i < width; i++) {
      int column = i;
      found.set(
          column,
          2 * lines.stream().filter(line -> test.test(line, column)).count() > lines.size());
    }
    return found;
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
  Header orMatrix(Grid grid, Monitor monitor) {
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
              labelled
                  ? !row.isFigure(first) && row.used().stream().anyMatch(row::isFigure)
                  : row.used().stream().anyMatch(row::isFigure);
          if (fits) {
            labels.add(row.cell(first));
            used.or(row.used());
          }
          return fits && labels.size() <= Limits.STATES + 1;
        });
    int left = labelled ? begin : used.nextSetBit(0);
    boolean cornered =
        left < first && line.used().stream().allMatch(line::isNumber) && isNamedAlike(grid, left);
    if (labels.size() != used.length() - left
        || cornered
        || (labelled && Set.copyOf(labels).size() < labels.size())) {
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
    return new Header(line, headings, false, false);
  }

  private static boolean isFigures(Line line, int begin) {
    return line.filled() > begin && IntStream.range(begin, line.filled()).allMatch(line::isFigure);
  }

  /** Whether a column repeats the headings, as it does where stages are numbers. */
  private boolean isNamedAlike(Grid grid, int column) {
    Set<String> headings = new HashSet<>(line.cells());
    return grid.sample().stream()
        .filter(row -> row.number() > line.number() && row.filled() > column + 1)
        .allMatch(row -> headings.contains(row.cell(column)));
  }

  /** Whether a line is below the headings. They may be repeated where files were joined. */
  boolean isAbove(Line other) {
    return given
        ? other.number() > line.number()
            && !(other.cells().equals(line.cells()) && other.filled() > 1 && hasNoFigures(line))
        : other.number() >= line.number();
  }
}
