package org.popdyn.knime.adapter;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.port.image.ImagePortObjectSpec;
import org.popdyn.knime.port.ModelPortObject;
import org.popdyn.knime.port.ModelPortSpec;
import org.popdyn.knime.table.Columns;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.table.TableSpec;

/** A node's ports, and what is known of their content, in KNIME's terms. */
public final class Ports {
  private Ports() {}

  static PortType[] types(List<Port> ports) {
    return ports.stream().map(Ports::type).toArray(PortType[]::new);
  }

  /** For an input that is unconnected or unknown, KNIME gives null or a table without columns. */
  public static Specs fromKnime(List<Port> ports, PortObjectSpec[] specs) {
    Specs known = Specs.NONE;
    for (int i = 0; i < ports.size(); i++) {
      if (specs[i] instanceof DataTableSpec table && table.getNumColumns() > 0) {
        known = known.with(ports.get(i), Columns.fromKnime(table));
      } else if (specs[i] instanceof ModelPortSpec model) {
        known = known.with(ports.get(i), model.spec());
      }
    }
    return known;
  }

  /** KNIME takes null for an output that is unknown. */
  static PortObjectSpec[] toKnime(List<Port> ports, Specs known) {
    return ports.stream().map(port -> spec(port, known)).toArray(PortObjectSpec[]::new);
  }

  static ImagePortObjectSpec pngSpec() {
    return new ImagePortObjectSpec(PNGImageContent.TYPE);
  }

  private static PortType type(Port port) {
    return switch (port.type()) {
      case TABLE -> port.optional() ? BufferedDataTable.TYPE_OPTIONAL : BufferedDataTable.TYPE;
      case MODEL ->
          PortTypeRegistry.getInstance().getPortType(ModelPortObject.class, port.optional());
      case IMAGE -> ImagePortObject.TYPE;
    };
  }

  private static @Nullable PortObjectSpec spec(Port port, Specs known) {
    TableSpec table = known.table(port);
    ModelSpec model = known.model(port);
    return switch (port.type()) {
      case TABLE -> table == null ? null : Columns.toKnime(table);
      case MODEL -> model == null ? null : new ModelPortSpec(model);
      case IMAGE -> pngSpec();
    };
  }
}
