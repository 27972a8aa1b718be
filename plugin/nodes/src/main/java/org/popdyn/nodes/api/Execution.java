package org.popdyn.nodes.api;

import org.popdyn.engine.Monitor;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.table.RowSink;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** What a host offers a running node: its inputs, places for its outputs, and a monitor. */
public interface Execution extends Monitor {
  /** Whether an optional input is connected. */
  boolean has(Port input);

  Table table(Port input);

  Model model(Port input);

  /** Whether the host uses an output. A node may leave a costly table empty if it does not. */
  default boolean wants(Port output) {
    return true;
  }

  /** The most threads that the node may keep busy. */
  default int threads() {
    return Runtime.getRuntime().availableProcessors();
  }

  /** Starts an output table. The host completes it when the run ends, or drops it on failure. */
  RowSink openTable(Port output, TableSpec spec);

  void setModel(Port output, Model model);

  void setFigure(Port output, Figure figure);

  /** Offers a headline result, which KNIME pushes as a flow variable. */
  void publish(String name, double value);
}
