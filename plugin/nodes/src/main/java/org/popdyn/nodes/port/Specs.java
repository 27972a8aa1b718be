package org.popdyn.nodes.port;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.popdyn.nodes.table.TableSpec;

/**
 * What is known of a node's inputs, or of its outputs, before it runs. A port without an entry is
 * unconnected, or its content is unknown.
 */
public record Specs(Map<Port, TableSpec> tables, Map<Port, ModelSpec> models) {
  public static final Specs NONE = new Specs(Map.of(), Map.of());

  public Specs {
    tables = Map.copyOf(tables);
    models = Map.copyOf(models);
  }

  public @Nullable TableSpec table(Port port) {
    return tables.get(port);
  }

  public @Nullable ModelSpec model(Port port) {
    return models.get(port);
  }

  /** The model of any node that takes one, whether it needs it or can do without. */
  public @Nullable ModelSpec anyModel() {
    return models.entrySet().stream()
        .filter(entry -> entry.getKey().matches(Port.MODEL))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(null);
  }

  public Specs with(Port port, TableSpec spec) {
    Map<Port, TableSpec> more = new HashMap<>(tables);
    more.put(port, spec);
    return new Specs(more, models);
  }

  public Specs with(Port port, ModelSpec spec) {
    Map<Port, ModelSpec> more = new HashMap<>(models);
    more.put(port, spec);
    return new Specs(tables, more);
  }
}
