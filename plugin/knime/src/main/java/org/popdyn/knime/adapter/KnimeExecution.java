package org.popdyn.knime.adapter;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.image.ImagePortObject;
import org.popdyn.engine.model.Model;
import org.popdyn.knime.port.ModelPortObject;
import org.popdyn.knime.table.InputTable;
import org.popdyn.knime.table.OutputTable;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Figure;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.table.RowSink;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** One run of a node: it hands out KNIME's inputs and gathers the outputs. */
final class KnimeExecution implements Execution {
  private final Definition node;
  private final PortObject[] inputs;
  private final ExecutionContext context;
  private final KnimeMonitor monitor;
  private final Map<Port, Table> tables = new HashMap<>();
  private final Map<Port, Supplier<PortObject>> outputs = new HashMap<>();
  private final Map<String, Double> published = new LinkedHashMap<>();
  private @Nullable Figure figure;

  KnimeExecution(
      Definition node, PortObject[] inputs, ExecutionContext context, KnimeMonitor monitor) {
    this.node = node;
    this.inputs = inputs;
    this.context = context;
    this.monitor = monitor;
  }

  @Override
  public boolean has(Port input) {
    return content(input) != null;
  }

  @Override
  public Table table(Port input) {
    return tables.computeIfAbsent(
        input,
        port ->
            new InputTable(
                (BufferedDataTable) content(port),
                "the " + port.key() + " table",
                monitor::checkCancelled,
                this::warn));
  }

  @Override
  public Model model(Port input) {
    return ((ModelPortObject) content(input)).model();
  }

  @Override
  public int threads() {
    return Math.min(Execution.super.threads(), KNIMEConstants.GLOBAL_THREAD_POOL.getMaxThreads());
  }

  @Override
  public RowSink openTable(Port output, TableSpec spec) {
    OutputTable table = new OutputTable(spec, context, monitor::checkCancelled);
    outputs.put(output, table::finish);
    return table;
  }

  @Override
  public void setModel(Port output, Model model) {
    outputs.put(output, () -> new ModelPortObject(model));
  }

  @Override
  public void setFigure(Port output, Figure drawn) {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try {
      drawn.writePng(png);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    figure = drawn;
    outputs.put(
        output, () -> new ImagePortObject(new PNGImageContent(png.toByteArray()), Ports.pngSpec()));
  }

  @Override
  public void publish(String name, double value) {
    published.put(name, value);
  }

  @Override
  public void progress(double fraction) {
    monitor.progress(fraction);
  }

  @Override
  public void warn(String message) {
    monitor.warn(message);
  }

  /** Completes the outputs of a run that has succeeded. */
  PortObject[] finish() {
    return node.outputs().stream()
        .map(port -> requireNonNull(outputs.get(port), "Nothing came out at " + port.key()).get())
        .toArray(PortObject[]::new);
  }

  Map<String, Double> published() {
    return published;
  }

  @Nullable Figure figure() {
    return figure;
  }

  private PortObject content(Port input) {
    return inputs[node.inputs().indexOf(input)];
  }
}
