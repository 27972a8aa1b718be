package org.popdyn.nodes.api;

import java.util.HashMap;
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
 */
public record InputData(
    Specs specs,
    Map<Port, Table> tables,
    @Nullable Model model,
    Map<Port, Map<String, List<String>>> listed) {
  private static final int MOST_ROWS = 50_000;
  private static final int MOST_VALUES = 2_000;

  public InputData {
    tables = Map.copyOf(tables);
    listed = Map.copyOf(listed);
  }

  /** Inputs of which only the specs are known. */
  public static InputData of(Specs specs) {
    return new InputData(specs, Map.of(), null, Map.of());
  }

  public InputData with(Port port, Table table) {
    Map<Port, Table> more = new HashMap<>(tables);
    more.put(port, table);
    return new InputData(specs.with(port, table.spec()), more, model, listed);
  }

  public InputData with(Port port, Model content) {
    return new InputData(specs.with(port, ModelSpec.of(content)), tables, content, listed);
  }

  public InputData listing(Port port, Map<String, List<String>> values) {
    Map<Port, Map<String, List<String>>> more = new HashMap<>(listed);
    more.put(port, values);
    return new InputData(specs, tables, model, more);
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
