package org.popdyn.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Map;
import org.popdyn.cli.file.CsvSink;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.ModelFile;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Figure;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.table.RowSink;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/**
 * What a node sees of the command line: its inputs, and one output that is written while the others
 * are dropped.
 */
final class CommandExecution implements Execution {
  private final Port output;
  private final boolean svg;
  private final OutputStream result;
  private final Writer text;
  private final Monitor monitor;
  private final Map<Port, Table> tables = new HashMap<>();
  private final Map<Port, Model> models = new HashMap<>();

  CommandExecution(Port output, boolean svg, OutputStream result, Monitor monitor) {
    this.output = output;
    this.svg = svg;
    this.result = result;
    this.text = new BufferedWriter(new OutputStreamWriter(result, UTF_8));
    this.monitor = monitor;
  }

  void connect(Port input, Table table) {
    tables.put(input, table);
  }

  void connect(Port input, Model model) {
    models.put(input, model);
  }

  void finish() throws IOException {
    text.flush();
  }

  @Override
  public boolean has(Port input) {
    return tables.containsKey(input) || models.containsKey(input);
  }

  @Override
  public Table table(Port input) {
    return requireNonNull(tables.get(input));
  }

  @Override
  public Model model(Port input) {
    return requireNonNull(models.get(input));
  }

  @Override
  public boolean wants(Port port) {
    return port.equals(output);
  }

  @Override
  public RowSink openTable(Port port, TableSpec spec) {
    return new CsvSink(port.equals(output) ? text : Writer.nullWriter(), spec);
  }

  @Override
  public void setModel(Port port, Model model) {
    try {
      if (port.equals(output)) {
        text.write(ModelFile.write(model));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void setFigure(Port port, Figure figure) {
    try {
      if (port.equals(output) && svg) {
        figure.writeSvg(result);
      } else if (port.equals(output)) {
        figure.writePng(result);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A shell has no flow variables, and every headline result is in a table too. */
  @Override
  public void publish(String name, double value) {}

  @Override
  public void progress(double fraction) {
    monitor.progress(fraction);
  }

  @Override
  public void warn(String message) {
    monitor.warn(message);
  }
}
