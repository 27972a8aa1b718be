package org.popdyn.knime.inside;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.workflow.FlowVariable;

/** One node of an example, which can be added to a workflow or run as a command. */
final class Step {
  /** A wire into a port, which KNIME knows by its number and the command line by its name. */
  record Input(int port, String option, Step source) {}

  private final int number;
  private final String node;
  private final String label;
  private final @Nullable String csv;
  private final List<Input> inputs = new ArrayList<>();
  private final Map<String, String> settings = new LinkedHashMap<>();
  private final Map<String, FlowVariable> variables = new LinkedHashMap<>();

  /** With a table, the node is KNIME's Table Creator. */
  Step(int number, String node, String label, @Nullable String csv) {
    this.number = number;
    this.node = node;
    this.label = label;
    this.csv = csv;
  }

  Step input(int port, String option, Step source) {
    inputs.add(new Input(port, option, source));
    return this;
  }

  Step set(String key, String value) {
    settings.put(key, value);
    return this;
  }

  Step bind(String key, FlowVariable variable) {
    variables.put(key, variable);
    return this;
  }

  List<Input> inputs() {
    return inputs;
  }

  boolean drawsAPlot() {
    return node.startsWith("Plot");
  }

  boolean computesATable() {
    return List.of("Project", "Simulate", "Evaluate").contains(node);
  }

  /** Where the command leaves its result. */
  String file() {
    return number + (drawsAPlot() ? ".png" : computesATable() || csv != null ? ".csv" : ".pop");
  }

  WorkflowNode in(Workflow workflow) {
    return workflow.node(number);
  }

  WorkflowNode addTo(Workflow workflow) throws Exception {
    WorkflowNode added = csv == null ? workflow.add(node) : TableCreator.add(workflow, csv);
    for (Input input : inputs) {
      workflow.connect(input.source().in(workflow), added, input.port());
    }
    for (var setting : settings.entrySet()) {
      added.type(setting.getKey(), setting.getValue());
    }
    for (var bound : variables.entrySet()) {
      workflow.define(bound.getValue());
      added.bind(bound.getKey(), bound.getValue().getName());
    }
    return added.label(label);
  }

  void run(CommandLine popdyn) throws Exception {
    if (csv != null) {
      popdyn.write(file(), csv);
      return;
    }
    List<String> options = new ArrayList<>(List.of(drawsAPlot() ? "--image" : "--save", file()));
    inputs.forEach(input -> options.add("--" + input.option() + "=" + input.source().file()));
    settings.forEach((key, value) -> options.add("--" + key + "=" + value));
    variables.forEach(
        (key, variable) -> options.add("--" + key + "=" + variable.getValueAsString()));
    String command = node.replaceAll("(?<=.)[A-Z]", "-$0").toLowerCase(Locale.ROOT);
    popdyn.run(command, options.toArray(String[]::new));
  }
}
