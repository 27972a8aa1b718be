package org.popdyn.nodes.table.saved;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/**
 * A saved table without its empty rows and its footer, and with its numbers and dates as a clean
 * table has them. It is read anew for each visit, so it need not fit in memory.
 */
public final class TidyTable implements Table {
  private final Source source;
  private final Body body;
  private final Notation notation;
  private final TableSpec spec;

  /** Where each of its columns is in the source. */
  private final int[] columns;

  private TidyTable(Source source, Body body, Notation notation, TableSpec spec, int[] columns) {
    this.source = source;
    this.body = body;
    this.notation = notation;
    this.spec = spec;
    this.columns = columns;
  }

  /** A table whose columns are settled, as KNIME's are. */
  public static Table of(Source source, TableSpec spec, Consumer<String> warnings) {
    Body body = survey(source, warnings);
    return new TidyTable(
        source, body, body.numbers.ofText(), spec, IntStream.range(0, spec.size()).toArray());
  }

  /**
   * A table whose columns have the types that their cells show. One with neither a name nor content
   * is left out.
   *
   * @param choice chooses the notation, or refuses the table
   * @param naming makes the spec of the columns, or refuses them
   */
  public static Table of(
      Source source,
      Function<NumberSurvey, Notation> choice,
      Function<List<Column>, TableSpec> naming,
      Consumer<String> warnings) {
    Body body = survey(source, warnings);
    Notation notation = choice.apply(body.numbers);
    int[] columns =
        IntStream.range(0, source.headings().size())
            .filter(column -> body.used.get(column) || !source.headings().get(column).isEmpty())
            .toArray();
    List<Column> typed = new ArrayList<>();
    for (int column : columns) {
      String heading = source.headings().get(column);
      String name = notation == Notation.COMMA ? notation.plain(heading) : heading;
      typed.add(body.numbers.isNumeric(column, notation) ? Column.number(name) : Column.text(name));
    }
    return new TidyTable(source, body, notation, naming.apply(typed), columns);
  }

  private static Body survey(Source source, Consumer<String> warnings) {
    Body body = new Body(source.headings().size());
    Footer footer = new Footer(source, body);
    source
        .rows()
        .accept(
            row -> {
              int lead = row.lead();
              if (lead >= 0 || isStage(row, source)) {
                footer.see(row, lead);
              } else {
                footer.seeEmptyRow();
              }
            });
    footer.finish(warnings);
    return body;
  }

  /** Whether the row's ID is a heading, which makes it a row of a matrix even if it is empty. */
  private static boolean isStage(SavedRow row, Source source) {
    String id = row.id();
    return id != null && !Row.isDefaultId(id) && source.headings().contains(id);
  }

  /** Visits so many of the rows that are not empty. */
  static void visit(Source source, long count, Consumer<SavedRow> visitor) {
    long[] seen = {0};
    source
        .rows()
        .accept(
            row -> {
              if ((row.lead() >= 0 || isStage(row, source)) && seen[0]++ < count) {
                visitor.accept(row);
              }
            });
  }

  @Override
  public TableSpec spec() {
    return spec;
  }

  @Override
  public long rowCount() {
    return body.rowCount;
  }

  @Override
  public void forEachRow(Consumer<Row> visitor) {
    visit(source, body.rowCount, row -> visitor.accept(new TidyRow(row)));
  }

  private final class TidyRow implements Row {
    private final SavedRow row;

    TidyRow(SavedRow row) {
      this.row = row;
    }

    /** A message about a row with a word among numbers is most likely about that cell. */
    @Override
    public String place() {
      for (int column = 0; column < columns.length; column++) {
        if (!spec.column(column).isNumber()
            && body.hasMostlyNumbers(columns[column])
            && Body.isWord(row.text(columns[column]))) {
          return place(column);
        }
      }
      return row.place();
    }

    @Override
    public String place(int column) {
      return row.place(columns[column]);
    }

    @Override
    public @Nullable String id() {
      return row.id();
    }

    @Override
    public @Nullable String text(int column) {
      String text = written(column);
      return text == null || !Double.isNaN(row.stored(columns[column]))
          ? text
          : body.dates.plain(notation.plain(text));
    }

    @Override
    public @Nullable String written(int column) {
      String text = row.text(columns[column]);
      return text.isEmpty() ? null : text;
    }

    @Override
    public double number(int column) {
      return notation.number(row, columns[column]);
    }
  }
}
