package org.popdyn.forms.preview;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.CancelledException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.PopDynException;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Figure;
import org.popdyn.nodes.api.InputData;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.api.NodeDescription;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.setting.ColumnMatches;
import org.popdyn.nodes.setting.ModelText;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.RowSink;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** One run of a node for its preview. The node runs as in a workflow, but within bounds. */
public final class Trial {
  private static final Duration PATIENCE = Duration.ofSeconds(10);
  private static final int MOST_WARNINGS = 20;

  private final Node node;
  private final InputData inputs;
  private final Map<String, Optional<String>> variables;
  private final BooleanSupplier cancelled;
  private final long deadline;

  Trial(
      Node node,
      InputData inputs,
      Map<String, Optional<String>> variables,
      BooleanSupplier cancelled) {
    this.node = node;
    this.inputs = inputs;
    this.variables = variables;
    this.cancelled = cancelled;
    deadline = System.nanoTime() + PATIENCE.toNanos();
  }

  /** Whether a node's main result is a model, and one that its dialog does not show as it is. */
  public static boolean suits(Definition node) {
    return node.outputs().indexOf(Port.MODEL) == 0
        && node.settings().stream().noneMatch(setting -> setting.type() instanceof ModelText);
  }

  Outcome run(Settings settings) {
    String obstacle = obstacle();
    if (!obstacle.isEmpty()) {
      return Outcome.none(obstacle);
    }
    try {
      Run run = made(withVariables(settings));
      return new Outcome(
          run.made,
          (replacedNote() + leftOut()).strip(),
          List.copyOf(run.warnings),
          null,
          run.made);
    } catch (CancelledException e) {
      return Outcome.none(
          "The model takes too long to make for a preview. Execute the node, and look at its Model port.");
    } catch (PopDynException e) {
      return new Outcome(null, "", List.of(), e, withoutPicks(settings));
    } catch (RuntimeException e) {
      // A fault of ours, or a table that the host has taken away, must not end the dialog.
      return Outcome.none("The preview could not be made: " + e);
    }
  }

  private List<Setting<?>> replaced() {
    return node.definition().settings().stream()
        .filter(setting -> variables.containsKey(setting.key()))
        .toList();
  }

  private Settings withVariables(Settings typed) {
    Settings settings = typed;
    for (Setting<?> setting : replaced()) {
      settings =
          settings.withText(setting, requireNonNull(variables.get(setting.key())).orElseThrow());
    }
    return settings;
  }

  private String replacedNote() {
    return variables.isEmpty()
        ? ""
        : "Flow variables give "
            + Names.list(replaced().stream().map(Setting::label).toList())
            + ". ";
  }

  private Run made(Settings settings) {
    Run run = new Run();
    run.progress(0);
    node.configure(settings, inputs.specs());
    node.run(settings, run);
    return run;
  }

  /** A wrong name of a stage must not take away the list in which the right one is found. */
  private @Nullable Model withoutPicks(Settings settings) {
    Settings plain = settings;
    for (Setting<?> setting : node.definition().settings()) {
      if (setting.picks() != null
          && setting.defaultText().isEmpty()
          && !(setting.type() instanceof ColumnMatches)) {
        plain = plain.withText(setting, "");
      }
    }
    try {
      return made(plain).made;
    } catch (RuntimeException e) {
      return null;
    }
  }

  private String obstacle() {
    if (!inputs.huge().isEmpty()) {
      return "The table has over 2 million cells, which is too many for a preview. Execute the node, and look at its Model port.";
    }
    if (variables.containsValue(Optional.<String>empty())) {
      return replacedNote() + "Execute the nodes that make them, and open this dialog again.";
    }
    for (Port port : node.definition().inputs()) {
      boolean known = inputs.specs().table(port) != null || inputs.specs().model(port) != null;
      if (!inputs.has(port) && (known || !port.optional())) {
        return "The preview needs the %s at the input %s. %s the node that gives it, and open this dialog again."
            .formatted(
                port.type() == Port.Type.MODEL ? "model" : "table",
                Names.quote(name(port)),
                known ? "Execute" : "Connect and execute");
      }
    }
    return "";
  }

  /** A host may not tell an input that is unconnected from one that has not been computed. */
  private String leftOut() {
    List<String> absent =
        node.definition().inputs().stream()
            .filter(port -> !inputs.has(port))
            .map(this::name)
            .toList();
    return absent.isEmpty()
        ? ""
        : "Made without " + Names.list(absent) + ": not connected, or not executed.";
  }

  private String name(Port input) {
    Definition definition = node.definition();
    return NodeDescription.of(definition).inputs().get(definition.inputs().indexOf(input)).name();
  }

  private final class Run implements Execution {
    private final Set<String> warnings = new LinkedHashSet<>();
    private @Nullable Model made;

    @Override
    public boolean has(Port input) {
      return inputs.has(input);
    }

    @Override
    public Table table(Port input) {
      return new Watched(requireNonNull(inputs.tables().get(input)), this);
    }

    @Override
    public Model model(Port input) {
      return requireNonNull(inputs.model());
    }

    @Override
    public boolean wants(Port output) {
      return output.equals(Port.MODEL);
    }

    @Override
    public int threads() {
      return 1;
    }

    @Override
    public RowSink openTable(Port output, TableSpec spec) {
      return new Dropped(this);
    }

    @Override
    public void setModel(Port output, Model model) {
      made = model;
    }

    @Override
    public void setFigure(Port output, Figure figure) {
      // Only the model is shown.
    }

    @Override
    public void publish(String name, double value) {
      // A dialog has no flow variables to set.
    }

    @Override
    public void progress(double fraction) {
      if (cancelled.getAsBoolean() || System.nanoTime() - deadline >= 0) {
        throw new CancelledException();
      }
    }

    @Override
    public synchronized void warn(String message) {
      if (warnings.size() < MOST_WARNINGS) {
        warnings.add(message);
      }
    }
  }

  /** A table whose reading can be stopped at any row. */
  private record Watched(Table table, Monitor monitor) implements Table {
    @Override
    public TableSpec spec() {
      return table.spec();
    }

    @Override
    public long rowCount() {
      return table.rowCount();
    }

    @Override
    public void forEachRow(Consumer<Row> visitor) {
      table.forEachRow(
          row -> {
            monitor.progress(0);
            visitor.accept(row);
          });
    }
  }

  /** An output table that nobody will see. */
  private record Dropped(Monitor monitor) implements RowSink {
    @Override
    public void number(double value) {}

    @Override
    public void text(@Nullable String value) {}

    @Override
    public void flag(@Nullable Boolean value) {}

    @Override
    public void endRow() {
      monitor.progress(0);
    }
  }
}
