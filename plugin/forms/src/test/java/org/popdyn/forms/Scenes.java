package org.popdyn.forms;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Figure;
import org.popdyn.nodes.api.InputData;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.RowSink;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** Real inputs for dialogs: the example files, and what nodes make of them. */
final class Scenes {
  private Scenes() {}

  static String example(String file) {
    try {
      return Files.readString(Path.of(System.getProperty("popdyn.root"), "examples", file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Model text(String text) {
    return Model.of(new EquationMember(EquationMember.UNNAMED, text));
  }

  /** Inputs of a node: a key, and then a model, a table or the text of one, and so on. */
  static InputData inputs(String id, Object... keysAndContent) {
    InputData data = InputData.of(Specs.NONE);
    for (int i = 0; i < keysAndContent.length; i += 2) {
      Object key = keysAndContent[i];
      Object content = keysAndContent[i + 1];
      Port port =
          Samples.node(id).definition().inputs().stream()
              .filter(each -> each.key().equals(key))
              .findFirst()
              .orElseThrow();
      if (content instanceof Model model) {
        data = data.with(port, model);
      } else {
        Table table = content instanceof Table given ? given : table((String) content);
        data = data.with(port, table, table.rowCount());
      }
    }
    return data;
  }

  /** A table of comma-separated lines, without quoting. */
  static Table table(String text) {
    List<List<String>> lines = text.lines().map(line -> List.of(line.split(",", -1))).toList();
    List<List<String>> rows = lines.subList(1, lines.size());
    List<Column> columns = new ArrayList<>();
    for (String name : lines.get(0)) {
      int place = columns.size();
      boolean numeric =
          rows.stream()
              .map(row -> row.get(place))
              .allMatch(cell -> cell.isEmpty() || !Double.isNaN(Numbers.parse(cell)));
      columns.add(numeric ? Column.number(name) : Column.text(name));
    }
    return new Lines(new TableSpec(columns), rows);
  }

  record Lines(TableSpec spec, List<List<String>> rows) implements Table {
    @Override
    public long rowCount() {
      return rows.size();
    }

    @Override
    public void forEachRow(Consumer<Row> visitor) {
      rows.forEach(cells -> visitor.accept(new Line(cells)));
    }
  }

  private record Line(List<String> cells) implements Row {
    @Override
    public String place() {
      return "a row";
    }

    @Override
    public String id() {
      return null;
    }

    @Override
    public String text(int column) {
      return cells.get(column).isEmpty() ? null : cells.get(column);
    }

    @Override
    public double number(int column) {
      return Numbers.parse(cells.get(column));
    }
  }

  /** Runs a node as a workflow does, without any dialog, and gives the model that it puts out. */
  static Model run(String id, InputData inputs, Map<String, String> texts) {
    Node node = Samples.node(id);
    Settings settings = Samples.settings(node, texts);
    Host host = new Host(inputs, new AtomicReference<>());
    node.configure(settings, inputs.specs());
    node.run(settings, host);
    return host.made().get();
  }

  private record Host(InputData inputs, AtomicReference<Model> made) implements Execution, RowSink {
    @Override
    public boolean has(Port input) {
      return inputs.has(input);
    }

    @Override
    public Table table(Port input) {
      return inputs.tables().get(input);
    }

    @Override
    public Model model(Port input) {
      return inputs.model();
    }

    @Override
    public RowSink openTable(Port output, TableSpec spec) {
      return this;
    }

    @Override
    public void setModel(Port output, Model model) {
      made.set(model);
    }

    @Override
    public void setFigure(Port output, Figure figure) {}

    @Override
    public void publish(String name, double value) {}

    @Override
    public void progress(double fraction) {}

    @Override
    public void warn(String message) {}

    @Override
    public void number(double value) {}

    @Override
    public void text(String value) {}

    @Override
    public void flag(Boolean value) {}

    @Override
    public void endRow() {}
  }

  static Model iguana() {
    return run(
        "matrix-model", inputs("matrix-model", "data", example("iguana-matrix.csv")), Map.of());
  }

  /** The iguana's matrix after Management Actions, which makes text of it. */
  static Model managed() {
    return run(
        "manage",
        inputs("manage", "model", iguana()),
        Map.of("action", "quota", "state", "juvenile", "amount", "2"));
  }

  /** Inputs such as a user would give each node. */
  static InputData usual(String id) {
    return switch (id) {
      case "matrix-model" -> inputs(id, "data", example("iguana-matrix.csv"));
      case "life-table-model" -> inputs(id, "data", example("made-up-vital-rates.csv"));
      case "census-model" -> inputs(id, "data", example("made-up-census.csv"));
      case "count-viability" -> inputs(id, "data", example("made-up-counts.csv"));
      case "leslie-model", "solve-age" -> inputs(id, "model", text(example("senescence.pop")));
      case "fit" ->
          inputs(
              id,
              "model",
              text(example("made-up-voles.pop")),
              "data",
              example("made-up-voles.csv"));
      case "project",
          "matrix-analysis",
          "ltre",
          "manage",
          "sensitivity",
          "viability",
          "plot-life-cycle" ->
          inputs(id, "model", iguana());
      case "solve-target" -> inputs(id, "model", managed());
      case "plot-spectrum" ->
          inputs(id, "data", "equilibrium,kind,re,im\n1,extinct,0.2,0\n2,interior,-1,2");
      default -> {
        List<Port> ports = Samples.node(id).definition().inputs();
        if (ports.isEmpty() || ports.get(0).optional()) {
          yield inputs(id);
        }
        yield ports.contains(Port.MODEL)
            ? inputs(id, "model", text(example("blowflies.pop")))
            : inputs(id, "data", "time,age,regime,N,M\n0,0,cycle,1,2\n1,1,chaos,2,3");
      }
    };
  }
}
