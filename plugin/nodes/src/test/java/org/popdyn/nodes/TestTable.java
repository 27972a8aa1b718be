package org.popdyn.nodes;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** A table in memory, for both the inputs and the outputs of a node under test. */
public record TestTable(TableSpec spec, List<List<String>> rows, List<String> ids)
    implements Table {
  /** A table without row IDs. */
  public TestTable(TableSpec spec, List<List<String>> rows) {
    this(spec, rows, List.of());
  }

  /** Reads plain comma-separated lines. Quotes are dropped; they cannot protect a comma. */
  public static TestTable parse(String text) {
    List<List<String>> lines =
        text.lines().map(line -> List.of(line.replace("\"", "").split(",", -1))).toList();
    List<List<String>> rows = lines.subList(1, lines.size());
    List<Column> columns = new ArrayList<>();
    for (String name : lines.get(0)) {
      int index = columns.size();
      boolean numeric =
          rows.stream()
              .map(row -> row.get(index))
              .allMatch(cell -> Row.meansMissing(cell) || !Double.isNaN(Numbers.parse(cell)));
      columns.add(numeric ? Column.number(name) : Column.text(name));
    }
    return new TestTable(new TableSpec(columns), rows);
  }

  /** Reads public field data from beside the checkout, or skips the test where it is absent. */
  public static TestTable shared(String file) {
    Path path = Path.of(System.getProperty("popdyn.shared"), "data", file);
    assumeTrue(Files.exists(path), "The field data in ../shared/data is absent");
    try {
      return parse(Files.readString(path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** This table as KNIME's readers give it when told that it has row IDs. */
  public TestTable withFirstColumnAsIds() {
    return new TestTable(
        new TableSpec(spec.columns().subList(1, spec.size())),
        rows.stream().map(row -> row.subList(1, row.size())).toList(),
        rows.stream().map(row -> row.get(0)).toList());
  }

  public double[] numbers(String column) {
    int index = spec.require(column);
    return rows.stream().mapToDouble(row -> Numbers.parse(row.get(index))).toArray();
  }

  public double last(String column) {
    return numbers(column)[rows.size() - 1];
  }

  @Override
  public long rowCount() {
    return rows.size();
  }

  @Override
  public void forEachRow(Consumer<Row> visitor) {
    for (int i = 0; i < rows.size(); i++) {
      visitor.accept(new Line("line " + (i + 2), ids.isEmpty() ? null : ids.get(i), rows.get(i)));
    }
  }

  private record Line(String place, @Nullable String id, List<String> cells) implements Row {

    @Override
    public @Nullable String text(int column) {
      return cells.get(column).isEmpty() ? null : cells.get(column);
    }

    @Override
    public double number(int column) {
      return Numbers.parse(cells.get(column));
    }
  }
}
