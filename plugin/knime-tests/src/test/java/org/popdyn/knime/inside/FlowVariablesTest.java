package org.popdyn.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.VariableType.BooleanType;

@ExtendWith(CleanLog.class)
class FlowVariablesTest {
  @Test
  void aVariableOverridesASettingAndAChangeOfItCounts() throws Exception {
    try (Workflow workflow = Example.MATRIX_PROJECTION.create()) {
      workflow.define(new FlowVariable("years", 7));
      WorkflowNode project = workflow.node("Matrix Projection").bind("steps", "years");
      workflow.execute();
      assertThat(project.rows()).hasSize(8);

      workflow.define(new FlowVariable("years", 12));
      workflow.execute();
      assertThat(project.rows()).hasSize(13);
      assertThat(project.settings().getInt("steps")).isEqualTo(30);
    }
  }

  /** Each node is put back to its defaults, so that only the variables can give the result. */
  @ParameterizedTest
  @EnumSource
  void everySettingCanComeFromAVariable(Example example) throws Exception {
    try (Workflow workflow = example.create();
        Workflow executed = example.create().execute();
        Workflow fresh = Workflow.create()) {
      for (WorkflowNode node : workflow.popDynNodes()) {
        NodeSettings values =
            executed.node(node.number()).container().getModelSettingsUsingFlowObjectStack();
        node.edit(fresh.addByFactory(node.factory()).settings()::copyTo);
        for (String key : List.copyOf(values.keySet())) {
          if (!key.endsWith("_Internals")) {
            String name = node.number() + " " + key;
            workflow.define(variable(name, values, key));
            node.bind(key, name);
          }
        }
      }
      example.assertSameAsCommandLine(workflow.execute());
    }
  }

  @Test
  void aVariableWithABadValueStopsTheNodeUntilItIsMended() throws Exception {
    try (Workflow workflow = Example.MATRIX_PROJECTION.create()) {
      workflow.define(new FlowVariable("years", -3));
      WorkflowNode project = workflow.node("Matrix Projection").bind("steps", "years");
      assertThat(workflow.manager().executeAllAndWaitUntilDone()).isFalse();
      assertThat(project.isExecuted()).isFalse();
      assertThat(project.message()).startsWith("Steps").contains("-3", "flow variable");

      workflow.define(new FlowVariable("years", 3));
      workflow.execute();
      assertThat(project.rows()).hasSize(4);
    }
  }

  /** A sine's autocorrelation first falls to zero after a quarter of its period. */
  @Test
  void aPhasePlotPushesTheLagThatItChoseAndKeepsItWhenReopened() throws Exception {
    Workflow workflow = Workflow.create();
    try (workflow) {
      WorkflowNode model = workflow.add("EquationModel");
      model.set("text", "N' = cos(2 * pi * t / 12)\ninit N = 5");
      WorkflowNode simulate = workflow.add("Simulate", model).set("to", "240").set("step", "0.1");
      WorkflowNode plot = workflow.add("PlotPhase", simulate);
      WorkflowNode later = workflow.add("Simulate", model).set("step", "100").bind("from", "lag");
      workflow.connectVariables(plot, later);
      workflow.execute().save();
      assertThat(later.rows().get(0).get(0)).isCloseTo(3, within(0.11));
    }
    try (Workflow reopened = Workflow.open(workflow.folder())) {
      WorkflowNode later = reopened.node(4);
      List<List<Double>> saved = later.rows();
      reopened.manager().resetAndConfigureNode(later.container().getID());
      reopened.execute();
      assertThat(later.rows()).isEqualTo(saved);
    }
  }

  static FlowVariable variable(String name, NodeSettings values, String key)
      throws InvalidSettingsException {
    return switch (values.getEntry(key).getType()) {
      case xboolean -> new FlowVariable(name, BooleanType.INSTANCE, values.getBoolean(key));
      case xint -> new FlowVariable(name, values.getInt(key));
      case xdouble -> new FlowVariable(name, values.getDouble(key));
      default -> new FlowVariable(name, values.getString(key));
    };
  }
}
