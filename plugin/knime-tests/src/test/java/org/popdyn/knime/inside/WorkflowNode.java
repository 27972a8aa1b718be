package org.popdyn.knime.inside;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.image.png.PNGImageValue;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.NodeOutPort;
import org.knime.core.node.workflow.NodeUIInformation;

/** A node in an open workflow: its settings, its state and its outputs, by default the first. */
record WorkflowNode(NativeNodeContainer container) {
  static final String DATE = "date";

  /** A change to a tree of settings. */
  interface Edit {
    void apply(NodeSettings settings) throws InvalidSettingsException;
  }

  String name() {
    return container.getName();
  }

  String factory() {
    return container.getNode().getFactory().getClass().getName();
  }

  /** The node's own settings, without KNIME's. */
  NodeSettings settings() throws InvalidSettingsException {
    return allSettings().getNodeSettings("model");
  }

  WorkflowNode edit(Edit edit) throws InvalidSettingsException {
    return editAll(all -> edit.apply(all.getNodeSettings("model")));
  }

  WorkflowNode set(String key, String value) throws InvalidSettingsException {
    return edit(settings -> settings.addString(key, value));
  }

  WorkflowNode set(String key, int value) throws InvalidSettingsException {
    return edit(settings -> settings.addInt(key, value));
  }

  /** Sets a value of whatever type the setting has. */
  WorkflowNode type(String key, String value) throws InvalidSettingsException {
    return edit(
        settings -> {
          switch (settings.getEntry(key).getType()) {
            case xint -> settings.addInt(key, Integer.parseInt(value));
            case xdouble -> settings.addDouble(key, Double.parseDouble(value));
            case xboolean -> settings.addBoolean(key, Boolean.parseBoolean(value));
            default -> settings.addString(key, value);
          }
        });
  }

  /** Chooses a flow variable for a setting, as the Flow Variables tab does. */
  WorkflowNode bind(String key, String variable) throws InvalidSettingsException {
    return editAll(
        all -> {
          if (!all.containsKey("variables")) {
            all.addNodeSettings("variables").addString("version", "V_2019_09_13");
            all.getNodeSettings("variables").addNodeSettings("tree");
          }
          var entry = all.getNodeSettings("variables").getNodeSettings("tree").addNodeSettings(key);
          entry.addString("used_variable", variable);
          entry.addString("exposed_variable", null);
        });
  }

  /** Writes the text under the node. */
  WorkflowNode label(String text) {
    var annotation = container.getNodeAnnotation();
    var data = annotation.getData().clone();
    data.setText(text);
    annotation.copyFrom(data, false);
    return this;
  }

  WorkflowNode moveTo(int x, int y) {
    container.setUIInformation(NodeUIInformation.builder().setNodeLocation(x, y, -1, -1).build());
    return this;
  }

  int number() {
    return container.getID().getIndex();
  }

  boolean isExecuted() {
    return container.getNodeContainerState().isExecuted();
  }

  boolean isReady() {
    return container.getNodeContainerState().isConfigured();
  }

  String message() {
    return container.getNodeMessage().getMessage();
  }

  NodeOutPort port() {
    return container.getOutPort(1);
  }

  PortObject output() {
    return port().getPortObject();
  }

  List<String> columns() {
    return List.of(spec(1).getColumnNames());
  }

  DataTableSpec spec(int port) {
    return (DataTableSpec) container.getOutPort(port).getPortObjectSpec();
  }

  /** Each column's numbers, flags, dates or text, with null for a missing cell. */
  Map<String, List<@Nullable Object>> table(int port) {
    Map<String, List<@Nullable Object>> table = new LinkedHashMap<>();
    String[] names = spec(port).getColumnNames();
    for (String name : names) {
      table.put(name, new ArrayList<>());
    }
    for (DataRow row : (BufferedDataTable) container.getOutPort(port).getPortObject()) {
      for (int column = 0; column < names.length; column++) {
        table.get(names[column]).add(content(names[column], row.getCell(column)));
      }
    }
    return table;
  }

  /** The output's numbers, with null for a missing cell, and without a last column of dates. */
  List<List<Double>> rows() {
    List<List<Double>> rows = new ArrayList<>();
    int width = columns().size() - (columns().contains(DATE) ? 1 : 0);
    for (DataRow row : (BufferedDataTable) output()) {
      rows.add(row.stream().limit(width).map(WorkflowNode::value).toList());
    }
    return rows;
  }

  List<LocalDateTime> dates() {
    List<LocalDateTime> dates = new ArrayList<>();
    int column = columns().indexOf(DATE);
    if (column >= 0) {
      for (DataRow row : (BufferedDataTable) output()) {
        dates.add(LocalDateTime.parse(row.getCell(column).toString()));
      }
    }
    return dates;
  }

  byte[] png() {
    return ((PNGImageValue) ((ImagePortObject) output()).toDataCell())
        .getImageContent()
        .getByteArray();
  }

  private static @Nullable Double value(DataCell cell) {
    return cell.isMissing() ? null : ((DoubleValue) cell).getDoubleValue();
  }

  private static @Nullable Object content(String column, DataCell cell) {
    if (cell instanceof BooleanValue flag) {
      return flag.getBooleanValue();
    }
    if (cell.isMissing() || cell instanceof DoubleValue) {
      return value(cell);
    }
    return DATE.equals(column) ? LocalDateTime.parse(cell.toString()) : cell.toString();
  }

  private NodeSettings allSettings() {
    NodeSettings all = new NodeSettings("node");
    container.getParent().saveNodeSettings(container.getID(), all);
    // KNIME holds no settings for a node that has never been set up.
    if (!all.containsKey("model")) {
      NodeContext.pushContext(container);
      try {
        container.getNode().saveModelSettingsTo(all.addNodeSettings("model"));
      } finally {
        NodeContext.removeLastContext();
      }
    }
    return all;
  }

  private WorkflowNode editAll(Edit edit) throws InvalidSettingsException {
    NodeSettings all = allSettings();
    edit.apply(all);
    container.getParent().loadNodeSettings(container.getID(), all);
    return this;
  }
}
