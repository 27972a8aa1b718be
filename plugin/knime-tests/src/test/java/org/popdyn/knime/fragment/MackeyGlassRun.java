package org.popdyn.knime.fragment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import javax.swing.SwingUtilities;
import org.popdyn.engine.model.Model;
import org.popdyn.forms.SettingsForm;
import org.popdyn.nodes.Nodes;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Figure;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.api.PlotNode;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.RowSink;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/**
 * Uses every library of the bundle once. It is attached to the bundle as a fragment, so it sees the
 * classes that the adapter sees and no others.
 */
public final class MackeyGlassRun implements Callable<Map<String, Object>>, Execution {
  private Model model;
  private NumberTable table;
  private Figure figure;

  @Override
  public Map<String, Object> call() throws Exception {
    Map<String, Object> results = new HashMap<>();
    String text = "y' = 0.2 * y(t - 17) / (1 + y(t - 17)^10) - 0.1 * y\ninit y = 1.2";
    run("equation-model", Map.of("text", text));
    run("simulate", Map.of("to", "300", "step", "1", "tolerance", "1e-10"));
    results.put("last row", table.rows().get(300).cells());

    PlotNode plot = (PlotNode) run("plot-series", Map.of());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    figure.save(out);
    Figure restored = plot.restore(new ByteArrayInputStream(out.toByteArray()));
    out.reset();
    restored.writePng(out);
    results.put("png", out.toByteArray());
    out.reset();
    restored.writeSvg(out);
    results.put("svg", out.toString(UTF_8));

    Node editor = Nodes.withId("equation-model").orElseThrow();
    FutureTask<Settings> form = new FutureTask<>(() -> new SettingsForm(editor).save());
    SwingUtilities.invokeLater(form);
    results.put("editor", form.get().text(editor.definition().settings().get(0)));
    return results;
  }

  private Node run(String id, Map<String, String> texts) {
    Node node = Nodes.withId(id).orElseThrow();
    Settings settings = Settings.DEFAULTS;
    for (Setting<?> setting : node.definition().settings()) {
      settings =
          settings.withText(setting, texts.getOrDefault(setting.key(), setting.defaultText()));
    }
    node.run(settings, this);
    return node;
  }

  @Override
  public boolean has(Port input) {
    return !input.optional();
  }

  @Override
  public Table table(Port input) {
    return table;
  }

  @Override
  public Model model(Port input) {
    return model;
  }

  @Override
  public RowSink openTable(Port output, TableSpec spec) {
    table = new NumberTable(spec, new ArrayList<>(), new ArrayList<>());
    return table;
  }

  @Override
  public void setModel(Port output, Model made) {
    model = made;
  }

  @Override
  public void setFigure(Port output, Figure drawn) {
    figure = drawn;
  }

  @Override
  public void publish(String name, double value) {}

  @Override
  public void progress(double fraction) {}

  @Override
  public void warn(String message) {
    throw new AssertionError(message);
  }
}
