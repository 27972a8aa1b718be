package org.popdyn.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.CancelledException;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Figure;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.RowSink;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** Hosts one node in a test. Every run also checks that configure foretold the outputs. */
public final class TestRun implements Execution {
  private final Node node;
  private final Map<Port, Object> inputs = new HashMap<>();
  private final Map<Port, Object> outputs = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, Double> published = new HashMap<>();
  private Settings settings = Settings.DEFAULTS;
  private Specs inputSpecs = Specs.NONE;
  private boolean cancelled;

  public TestRun(Node node) {
    this.node = node;
  }

  public TestRun set(String key, String text) {
    Setting<?> setting =
        node.definition().settings().stream()
            .filter(s -> s.key().equals(key))
            .findAny()
            .orElseThrow();
    settings = settings.withText(setting, text);
    return this;
  }

  /** Sets several, each written key=value. */
  public TestRun also(String... assignments) {
    for (String assignment : assignments) {
      String[] parts = assignment.split("=", 2);
      set(parts[0], parts[1]);
    }
    return this;
  }

  public TestRun input(String key, Table table) {
    inputs.put(port(key), table);
    inputSpecs = inputSpecs.with(port(key), table.spec());
    return this;
  }

  public TestRun input(Model model) {
    return input(Port.MODEL.key(), model);
  }

  public TestRun input(String key, Model model) {
    inputs.put(port(key), model);
    inputSpecs = inputSpecs.with(port(key), ModelSpec.of(model));
    return this;
  }

  private Port port(String key) {
    return node.definition().inputs().stream()
        .filter(port -> port.key().equals(key))
        .findAny()
        .orElseThrow();
  }

  /** Makes the first report of progress find the run cancelled. */
  public TestRun cancelled() {
    cancelled = true;
    return this;
  }

  public Specs configure() {
    return node.configure(settings, inputSpecs);
  }

  public TestRun run() {
    node.run(settings, this);
    assertThat(outputs).containsOnlyKeys(node.definition().outputs());
    Specs foretold = configure();
    foretold
        .tables()
        .forEach((port, spec) -> assertThat(((Table) outputs.get(port)).spec()).isEqualTo(spec));
    foretold
        .models()
        .forEach((port, spec) -> assertFits(spec, ModelSpec.of((Model) outputs.get(port))));
    return this;
  }

  private static void assertFits(ModelSpec foretold, ModelSpec actual) {
    assertThat(actual)
        .usingRecursiveComparison()
        .ignoringExpectedNullFields()
        .ignoringFields("parameters")
        .isEqualTo(foretold);
    assertThat(actual.parameters().keySet())
        .containsExactlyElementsOf(foretold.parameters().keySet());
    foretold
        .parameters()
        .forEach(
            (name, value) -> assertThat(value).isIn(Double.NaN, actual.parameters().get(name)));
  }

  public TestTable outputTable() {
    return (TestTable) firstOutput();
  }

  public TestTable outputTable(String key) {
    return (TestTable) outputs.get(Port.table(key));
  }

  public Model outputModel(String key) {
    return (Model) outputs.get(new Port(key, Port.Type.MODEL, false));
  }

  public Model outputModel() {
    return (Model) firstOutput();
  }

  public Figure outputFigure() {
    return (Figure) firstOutput();
  }

  private Object firstOutput() {
    return outputs.get(node.definition().outputs().get(0));
  }

  public List<String> warnings() {
    return warnings;
  }

  public Map<String, Double> published() {
    return published;
  }

  @Override
  public boolean has(Port input) {
    return inputs.containsKey(input);
  }

  @Override
  public Table table(Port input) {
    return (Table) inputs.get(input);
  }

  @Override
  public Model model(Port input) {
    return (Model) inputs.get(input);
  }

  /** Enough that the setting of threads decides, on any machine. */
  @Override
  public int threads() {
    return 4;
  }

  @Override
  public RowSink openTable(Port output, TableSpec spec) {
    TestTable table = new TestTable(spec, new ArrayList<>());
    outputs.put(output, table);
    return new Sink(table, new ArrayList<>());
  }

  @Override
  public void setModel(Port output, Model model) {
    outputs.put(output, model);
  }

  @Override
  public void setFigure(Port output, Figure figure) {
    outputs.put(output, figure);
  }

  @Override
  public void publish(String name, double value) {
    published.put(name, value);
  }

  @Override
  public void progress(double fraction) {
    assertThat(fraction).isBetween(0.0, 1.0);
    if (cancelled) {
      throw new CancelledException();
    }
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  private record Sink(TestTable table, List<String> cells) implements RowSink {
    @Override
    public void number(double value) {
      text(Double.isNaN(value) ? null : Numbers.exact(value));
    }

    @Override
    public void text(@Nullable String value) {
      cells.add(value == null ? "" : value);
    }

    @Override
    public void flag(@Nullable Boolean value) {
      text(value == null ? null : value.toString());
    }

    @Override
    public void endRow() {
      assertThat(cells).hasSize(table.spec().size());
      table.rows().add(List.copyOf(cells));
      cells.clear();
    }
  }
}
