package org.popdyn.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import org.popdyn.engine.ModelKind;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.solve.SimulateNode;
import org.popdyn.nodes.solve.SolveAgeNode;

/** Short ways to build a model and to solve it accurately. */
public final class Simulation {
  private Simulation() {}

  /** A node with settings written as {@code key:value key:value}. */
  public static TestRun with(Node node, String settings) {
    TestRun run = new TestRun(node);
    for (String item : settings.isBlank() ? new String[0] : settings.strip().split(" +")) {
      run.set(item.split(":")[0], item.split(":")[1]);
    }
    return run;
  }

  /** The result of a run that must give no warning about itself. */
  public static TestTable of(Model model, String settings) {
    TestRun run =
        model.kind() == ModelKind.AGE
            ? with(new SolveAgeNode(), "tolerance:1e-9 " + settings)
            : with(new SimulateNode(), "tolerance:1e-11 " + settings);
    run.input(model).run();
    assertThat(run.warnings()).allMatch(text -> text.contains("The demography leaves out"));
    return run.outputTable();
  }

  public static double value(Model model, String column, double time) {
    return of(model, "times:" + time).last(column);
  }
}
