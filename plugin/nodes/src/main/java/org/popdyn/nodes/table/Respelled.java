package org.popdyn.nodes.table;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Monitor;

/** A table in which names have other spellings than they were given. */
public final class Respelled implements Table {
  private final Table table;
  private final TableSpec spec;
  private final Map<Integer, UnaryOperator<String>> changes;

  private Respelled(Table table, TableSpec spec, Map<Integer, UnaryOperator<String>> changes) {
    this.table = table;
    this.spec = spec;
    this.changes = changes;
  }

  /** The table with the text in some columns changed. */
  public static Table in(Table table, Collection<Integer> columns, UnaryOperator<String> change) {
    Map<Integer, UnaryOperator<String>> changes = new HashMap<>();
    columns.forEach(column -> changes.put(column, change));
    return new Respelled(table, table.spec(), changes);
  }

  /**
   * The table with known names spelled as they are known: in its headings, and in the columns that
   * go by these usual headings.
   */
  public static Table like(Collection<String> known, Table table, String... usualHeadings) {
    return like(new Spellings(known), table, usualHeadings);
  }

  public static Table like(Spellings spelling, Table table, String... usualHeadings) {
    List<Integer> columns = Stream.of(usualHeadings).map(table.spec()::guess).toList();
    return in(new Respelled(table, spelling.of(table.spec()), Map.of()), columns, spelling::of);
  }

  /**
   * The table with one spelling for each group that these columns name, such as a site. Names that
   * differ only in letter case, accents or punctuation are one group, with a warning, unless they
   * have a record in common, such as a count in the same year.
   *
   * @param record the columns that, with all those of the groups, tell one row from any other
   */
  public static Table grouped(
      Table table, List<Integer> groups, List<Integer> record, Monitor monitor) {
    Table joined = table;
    for (int column : groups) {
      if (column >= 0 && !table.spec().column(column).isNumber()) {
        List<Integer> others =
            Stream.concat(groups.stream(), record.stream())
                .filter(other -> other >= 0 && other != column)
                .toList();
        Map<String, String> usual = Variants.in(joined, List.of(column), others, monitor);
        joined =
            usual.isEmpty()
                ? joined
                : in(joined, List.of(column), name -> usual.getOrDefault(name, name));
      }
    }
    return joined;
  }

  /**
   * The table with one spelling for each stage in its columns of origins and of targets.
   *
   * @param record the other columns that tell one row from any other
   */
  public static Table linked(Table table, int from, int to, List<Integer> record, Monitor monitor) {
    Map<String, String> usual = Variants.in(table, List.of(from, to), record, monitor);
    return usual.isEmpty()
        ? table
        : in(table, List.of(from, to), name -> usual.getOrDefault(name, name));
  }

  @Override
  public TableSpec spec() {
    return spec;
  }

  @Override
  public long rowCount() {
    return table.rowCount();
  }

  @Override
  public void forEachRow(Consumer<Row> visitor) {
    table.forEachRow(row -> visitor.accept(new Changed(row)));
  }

  private final class Changed implements Row {
    private final Row row;

    Changed(Row row) {
      this.row = row;
    }

    @Override
    public String place() {
      return row.place();
    }

    @Override
    public String place(int column) {
      return row.place(column);
    }

    @Override
    public @Nullable String id() {
      return row.id();
    }

    @Override
    public @Nullable String text(int column) {
      String text = row.text(column);
      UnaryOperator<String> change = changes.get(column);
      return text == null || change == null ? text : change.apply(text.strip());
    }

    @Override
    public @Nullable String written(int column) {
      return row.written(column);
    }

    @Override
    public double number(int column) {
      return row.number(column);
    }
  }
}
