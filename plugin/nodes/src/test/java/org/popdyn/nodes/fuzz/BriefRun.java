package org.popdyn.nodes.fuzz;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.CancelledException;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.Nodes;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Figure;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.RowSink;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** Hosts a node, drops its results, and cancels it once it has done a little work. */
final class BriefRun implements Execution, RowSink {
  private static final int MOST_REPORTS = 300;

  private final Map<String, Object> inputs;
  private int reports;

  private BriefRun(Map<String, Object> inputs) {
    this.inputs = inputs;
  }

  static void of(String id, Map<String, Object> inputs, Map<String, String> texts) {
    Node node = Nodes.withId(id).orElseThrow();
    Settings settings = Settings.DEFAULTS;
    for (Setting<?> setting : node.definition().settings()) {
      String text = texts.get(setting.key());
      settings = text == null ? settings : settings.withText(setting, text);
    }
    try {
      node.run(settings, new BriefRun(inputs));
    } catch (CancelledException enough) {
      // It has run for a while without a fault.
    }
  }

  @Override
  public void progress(double fraction) {
    if (++reports > MOST_REPORTS) {
      throw new CancelledException();
    }
  }

  @Override
  public boolean has(Port input) {
    return inputs.containsKey(input.key());
  }

  @Override
  public Table table(Port input) {
    return (Table) inputs.get(input.key());
  }

  @Override
  public Model model(Port input) {
    return (Model) inputs.get(input.key());
  }

  @Override
  public int threads() {
    return 1;
  }

  @Override
  public RowSink openTable(Port output, TableSpec spec) {
    return this;
  }

  @Override
  public void setModel(Port output, Model model) {}

  @Override
  public void setFigure(Port output, Figure figure) {}

  @Override
  public void publish(String name, double value) {}

  @Override
  public void warn(String message) {}

  @Override
  public void number(double value) {}

  @Override
  public void text(@Nullable String value) {}

  @Override
  public void flag(@Nullable Boolean value) {}

  @Override
  public void endRow() {}
}
