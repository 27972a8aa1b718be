package org.popdyn.nodes.demography;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.popdyn.engine.Limits;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.demography.LifeCycle;
import org.popdyn.engine.demography.Quantity;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Role;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.FewWarnings;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.RowSink;

/** Matrix Analysis: growth, sensitivities, transients and life histories, matrix by matrix. */
public final class MatrixAnalysisNode implements Node {
  private static final List<Output<?>> OUTPUTS =
      List.of(
          SummaryTable.OUTPUT,
          StageTables.STAGES,
          SensitivityTables.CELLS,
          SensitivityTables.PARAMETERS,
          StageTables.AGES,
          EigenTables.VALUES,
          EigenTables.VECTORS);

  private static final Definition DEFINITION =
      new Definition(
          "matrix-analysis",
          "Matrix Analysis",
          "MatrixAnalysisNodeFactory",
          List.of(Port.MODEL),
          OUTPUTS.stream().map(Output::port).toList(),
          AnalysisSettings.ALL);

  @Override
  public Definition definition() {
    return DEFINITION;
  }

  @Override
  public Specs configure(Settings settings, Specs inputs) {
    ModelSpec model = inputs.model(Port.MODEL);
    Specs specs = Specs.NONE;
    if (model != null) {
      check(settings, model);
      for (Output<?> output : OUTPUTS) {
        specs = specs.with(output.port(), output.form().spec());
      }
    }
    return specs;
  }

  @Override
  public void run(Settings settings, Execution execution) {
    Model model = chosen(settings, execution.model(Port.MODEL), execution);
    check(settings, ModelSpec.of(model));
    Pulse pulse = new Pulse(execution);
    List<LifeCycle> cycles = Evaluation.lifeCycles(settings, model);
    checkSizes(cycles, settings, execution);
    Map<Output<?>, RowSink> sinks = new LinkedHashMap<>();
    OUTPUTS.forEach(each -> sinks.put(each, execution.openTable(each.port(), each.form().spec())));
    sinks.keySet().removeIf(output -> !execution.wants(output.port()));
    FewWarnings warnings = new FewWarnings(execution);
    int done = 0;
    for (LifeCycle cycle : cycles) {
      pulse.reached((double) done++ / cycles.size());
      String problem = cycle.problem();
      if (problem != null) {
        sinks.forEach((output, sink) -> output.writeFailed(cycle, problem, sink));
        continue;
      }
      Study study = new Study(cycle, settings, pulse);
      int written = 0;
      for (Map.Entry<Output<?>, RowSink> sink : sinks.entrySet()) {
        sink.getKey().write(study, sink.getValue());
        pulse.reached((done - 1 + (double) ++written / sinks.size()) / cycles.size());
      }
      String prefix = cycles.size() == 1 ? "" : "Matrix " + Names.quote(cycle.name()) + ": ";
      cycle.basis().warnings().forEach(warnings::warn);
      study.doubts.get().forEach(doubt -> warnings.warn(prefix + doubt));
      if (cycles.size() == 1) {
        publish(study, execution);
      }
    }
    warnings.finish("The summary has each in its note column.");
    List<String> failed =
        cycles.stream().filter(cycle -> cycle.problem() != null).map(LifeCycle::name).toList();
    if (!failed.isEmpty()) {
      execution.warn(
          "There are no results for " + Names.list(failed) + ": see the problem column.");
    }
  }

  private static Model chosen(Settings settings, Model all, Monitor monitor) {
    String name = settings.get(AnalysisSettings.MATRIX);
    if (name.isEmpty()) {
      return all;
    }
    Member member = BadSettingException.blame(AnalysisSettings.MATRIX, () -> all.member(name));
    if (all.role() == Role.SEASONS && all.members().size() > 1) {
      monitor.warn(
          "Only the season "
              + Names.quote(name)
              + " is analysed, as if it came again and again. For the whole step, choose no matrix.");
    }
    return all.only(member);
  }

  private static void check(Settings settings, ModelSpec model) {
    Evaluation.check(settings, model);
    Evaluation.requireAmong(AnalysisSettings.MATRIX, settings, model.members(), "matrix");
    Evaluation.requireAmong(AnalysisSettings.BORN_IN, settings, model.states(), "stage");
  }

  private static void checkSizes(List<LifeCycle> cycles, Settings settings, Execution execution) {
    int modes = settings.get(AnalysisSettings.MODES);
    double cells = 0;
    double elements = 0;
    int largest = 0;
    for (LifeCycle cycle : cycles) {
      int size = cycle.stages().size();
      cells += SensitivityTables.cellCount(cycle, settings);
      elements += size * Math.min(size, modes);
      largest = Math.max(largest, size);
    }
    checkSize(SensitivityTables.CELLS, cells, "List only the cells that are not 0.", execution);
    checkSize(EigenTables.VECTORS, elements, "List fewer eigenvalues.", execution);
    checkSize(
        StageTables.AGES,
        cycles.size() * settings.get(AnalysisSettings.LAST_AGE).orElse(0),
        "List fewer ages.",
        execution);
    boolean listed =
        execution.wants(EigenTables.VALUES.port()) || execution.wants(EigenTables.VECTORS.port());
    if (listed && largest > modes && modes == AnalysisSettings.MODES.defaultValue()) {
      execution.warn(
          "Of "
              + largest
              + " eigenvalues, only the "
              + modes
              + " largest are listed. For more, raise the number of eigenvalues to list.");
    }
  }

  private static void checkSize(Output<?> output, double rows, String advice, Execution execution) {
    if (execution.wants(output.port())) {
      Limits.checkOutputCells(rows, output.form().spec().size(), advice);
    }
  }

  private static void publish(Study study, Execution execution) {
    execution.publish("lambda", study.growth.lambda());
    Quantity netRate = study.ofSplit(() -> study.analysis.generations().netReproductiveRate());
    if (netRate.isDefined()) {
      execution.publish("R0", netRate.value());
    }
  }
}
