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
  record Input(int port, String option, Output source) {}

  /** One of a step's output ports, which count from 1. */
  record Output(Step step, int port) {
    /** Where the command leaves it. */
    String file() {
      return step.number + "-" + port + (isTable() ? ".csv" : step.drawsAPlot() ? ".png" : ".pop");
    }

    /** Whether the rows lie where a solver's steps fell, which a better one may place otherwise. */
    boolean followsTheSolver() {
      return step.chaotic || List.of("branches", "curves", "orbit").contains(key());
    }

    private boolean isTable() {
      return step.csv != null || !List.of("model", "image").contains(key());
    }

    private String key() {
      return step.keys().get(port - 1);
    }
  }

  static final String CONCATENATE =
      "org.knime.base.node.preproc.append.row.AppendedRowsNodeFactory";

  private final int number;
  private final String node;
  private final String label;
  private final @Nullable String csv;
  private final List<Input> inputs = new ArrayList<>();
  private final Map<String, String> settings = new LinkedHashMap<>();
  private final Map<String, FlowVariable> variables = new LinkedHashMap<>();
  private List<String> empty = List.of();
  private boolean chaotic;

  /** With a table, the node is KNIME's Table Creator. */
  Step(int number, String node, String label, @Nullable String csv) {
    this.number = number;
    this.node = node;
    this.label = label;
    this.csv = csv;
  }

  Step input(int port, String option, Step source) {
    return input(port, option, new Output(source, 1));
  }

  Step input(int port, String option, Output source) {
    inputs.add(new Input(port, option, source));
    return this;
  }

  /** The output that the command line calls so. */
  Output at(String key) {
    return new Output(this, keys().indexOf(key) + 1);
  }

  Step set(String key, String value) {
    settings.put(key, value);
    return this;
  }

  Step bind(String key, FlowVariable variable) {
    variables.put(key, variable);
    return this;
  }

  /** Names the tables that KNIME leaves empty, and a command fills if it is asked for them. */
  Step leavesEmpty(String... keys) {
    empty = List.of(keys);
    return this;
  }

  /** Says that its numbers hang on the last bit, which another processor may round otherwise. */
  Step chaotic() {
    chaotic = true;
    return this;
  }

  String label() {
    return label;
  }

  List<Input> inputs() {
    return inputs;
  }

  boolean drawsAPlot() {
    return node.startsWith("Plot");
  }

  /**
   * The tables that a PopDyn node computes. Parts are judged by what is merged from them: they hold
   * a digest of the model's text, to which a file adds its version line.
   */
  List<Output> tables() {
    boolean ours = csv == null && !node.equals(CONCATENATE);
    return outputs().stream()
        .filter(output -> ours && output.isTable() && !output.key().equals("parts"))
        .toList();
  }

  WorkflowNode in(Workflow workflow) {
    return workflow.node(number);
  }

  WorkflowNode addTo(Workflow workflow) throws Exception {
    WorkflowNode added =
        csv != null
            ? TableCreator.add(workflow, csv)
            : node.equals(CONCATENATE) ? workflow.addByFactory(node) : workflow.add(node);
    for (Input input : inputs) {
      Output source = input.source();
      workflow.connect(source.step().in(workflow), source.port(), added, input.port());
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

  /** A command writes one output, so it runs once for each. */
  void run(CommandLine popdyn) throws Exception {
    if (csv != null) {
      popdyn.write(new Output(this, 1).file(), csv);
      return;
    }
    if (node.equals(CONCATENATE)) {
      popdyn.concatenate(
          at("rows").file(), inputs.get(0).source().file(), inputs.get(1).source().file());
      return;
    }
    String command = node.replaceAll("(?<=.)[A-Z]", "-$0").toLowerCase(Locale.ROOT);
    for (Output output : outputs()) {
      List<String> options = new ArrayList<>(List.of("--output", output.key()));
      options.addAll(List.of(drawsAPlot() ? "--image" : "--save", output.file()));
      inputs.forEach(input -> options.add("--" + input.option() + "=" + input.source().file()));
      settings.forEach((key, value) -> options.add("--" + key + "=" + value));
      variables.forEach(
          (key, variable) -> options.add("--" + key + "=" + variable.getValueAsString()));
      popdyn.run(command, options.toArray(String[]::new));
    }
  }

  private List<Output> outputs() {
    return keys().stream().filter(key -> !empty.contains(key)).map(this::at).toList();
  }

  /** The command line's names for the outputs, in the order of the ports. */
  private List<String> keys() {
    return switch (node) {
      case "Project", "Simulate" -> List.of("trajectory");
      case "SolveAge" -> List.of("trajectory", "density", "demography", "ages");
      case "Stability" -> List.of("equilibria", "spectrum", "eigenvector", "criteria");
      case "PeriodicOrbit" -> List.of("summary", "multipliers", "orbit");
      case "Bifurcation" -> List.of("branches", "points", "envelope", "curves");
      case "CountViability" -> List.of("risk", "summary", "changes");
      case "Viability" ->
          List.of("risk", "summary", "differences", "elasticities", "parameters", "parts");
      case "Fit" ->
          List.of("estimates", "summary", "residuals", "prediction", "correlations", "model");
      case "SolveTarget" -> List.of("solutions", "model", "curve", "draws");
      case "Sensitivity" -> List.of("indices", "summary", "samples");
      case "Sweep" -> List.of("regimes", "attractor", "trajectories");
      case CONCATENATE -> List.of("rows");
      case "Evaluate" -> List.of("values");
      case "CensusModel" -> List.of("model", "lambda", "counts", "cells");
      case "Ltre" -> List.of("cells", "parameters", "summary", "pairs");
      case "MatrixAnalysis" ->
          List.of(
              "summary", "stages", "cells", "parameters", "ages", "eigenvalues", "eigenvectors");
      default -> List.of(drawsAPlot() ? "image" : "model");
    };
  }
}
