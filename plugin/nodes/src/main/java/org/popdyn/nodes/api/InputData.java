package org.popdyn.nodes.api;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.CancelledException;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.table.Table;

/**
 * What a host can give a dialog of its node's inputs: their specs, and the content of those that
 * have been computed.
 *
 * @param listed the values of some columns, where the host knows them without reading the rows
 * @param huge the tables that are left out, being too large for a dialog to read
 */
public record InputData(
    Specs specs,
    Map<Port, Table> tables,
    @Nullable Model model,
    Map<Port, Map<String, List<String>>> listed,
    Set<Port> huge) {
  private static final long MOST_CELLS = 2_000_000;
  private static final int MOST_ROWS = 50_000;
  private static final int MOST_VALUES = 2_000;

  public InputData {
    tables = Map.copyOf(tables);
    listed = Map.copyOf(listed);
    huge = Set.copyOf(huge);
  }

  /** Inputs of which only the specs are known. */
  public static InputData of(Specs specs) {
    return new InputData(specs, Map.of(), null, Map.of(), Set.of());
  }

  /** With a table of about so many rows. The host says that, as a table may have to count them. */
  public InputData with(Port port, Table table, long rows) {
    if (rows * table.spec().size() > MOST_CELLS) {
      Set<Port> larger = new HashSet<>(huge);
      larger.add(port);
      return new InputData(specs.with(port, table.spec()), tables, model, listed, larger);
    }
    Map<Port, Table> more = new HashMap<>(tables);
    more.put(port, table);
    return new InputData(specs.with(port, table.spec()), more, model, listed, huge);
  }

  public InputData with(Port port, Model content) {
    return new InputData(specs.with(port, ModelSpec.of(content)), tables, content, listed, huge);
  }

  public InputData listing(Port port, Map<String, List<String>> values) {
    Map<Port, Map<String, List<String>>> more = new HashMap<>(listed);
    more.put(port, values);
    return new InputData(specs, tables, model, more, huge);
  }

  /** Whether an input's content is at hand. */
  public boolean has(Port port) {
    return port.type() == Port.Type.MODEL ? model != null : tables.containsKey(port);
  }

  /** A column's distinct values, in order. Of a long table, only the first rows are read. */
  public List<String> values(Port port, String name) {
    Table table = tables.get(port);
    int column = table == null ? -1 : table.spec().names().indexOf(name);
    if (table == null || column < 0) {
      return listed.getOrDefault(port, Map.of()).getOrDefault(name, List.of());
    }
    Set<String> values = new LinkedHashSet<>();
    AtomicInteger read = new AtomicInteger();
    try {
      table.forEachRow(
          row -> {
            if (read.incrementAndGet() > MOST_ROWS || values.size() == MOST_VALUES) {
              throw new CancelledException();
            }
            if (!row.isMissing(column)) {
              values.add(row.label(column));
            }
          });
    } catch (CancelledException enough) {
      // A table has no other way to stop early.
    }
    return List.copyOf(values);
  }
}
