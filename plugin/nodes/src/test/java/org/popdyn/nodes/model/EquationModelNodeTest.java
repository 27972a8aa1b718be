package org.popdyn.nodes.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Series;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.setting.ModelText;
import org.popdyn.nodes.solve.ProjectNode;
import org.popdyn.nodes.solve.SimulateNode;
import org.popdyn.nodes.solve.SolveAgeNode;

class EquationModelNodeTest {
  static Stream<String> templates() {
    return Templates.all().stream().map(ModelText.Template::text);
  }

  @ParameterizedTest
  @MethodSource("templates")
  void everyTemplateRunsWithTheDefaultsAndKeepsItsPopulation(String text) {
    Model model = new TestRun(new EquationModelNode()).set("text", text).run().outputModel();
    for (String input : model.inputs()) {
      model =
          model.withSeries(
              new Series(input, Series.Use.LINEAR_INPUT, List.of(0.0, 3e3), List.of(200.0, 300.0)));
    }
    boolean aged = model.kind() == ModelKind.AGE;
    TestRun run =
        new TestRun(
                aged
                    ? new SolveAgeNode()
                    : model.kind().movesInSteps() ? new ProjectNode() : new SimulateNode())
            .input(model)
            .run();
    assertThat(run.warnings()).isEmpty();
    assertThat(run.outputTable().last(aged ? "total_n" : model.members().get(0).states().get(0)))
        .isBetween(0.1, 1e9);
  }

  @Test
  void theSpecIsCompleteBeforeTheRun() {
    ModelSpec spec =
        new TestRun(new EquationModelNode())
            .set("text", "param a = 2, b = 3 * a\ny' = b\noutput z = y")
            .configure()
            .model(Port.MODEL);
    assertThat(spec.states()).containsExactly("y");
    assertThat(spec.parameters()).containsExactly(entry("a", 2.0), entry("b", 6.0));
    assertThat(spec.outputs()).containsExactly("z");
  }

  @Test
  void aFaultIsFoundBeforeTheRun() {
    assertThatThrownBy(
            () ->
                new TestRun(new EquationModelNode())
                    .set("text", "param rate = 1\ny' = rtae * y")
                    .configure())
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("ine 2, column 6", "'rate'");
  }
}
