package org.popdyn.nodes.viability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.model.MatrixModelNode;

/** Models and runs for the tests of this package. */
final class Trials {
  static final String TWO_YEARS = "matrix,from_stage,to_stage,A\ngood,all,all,1.8\nbad,all,all,0.5";

  static final String STAGES =
      """
      param s = 0.4, p = 0.8, f = 0.6
      stages young, adult
      survive young -> adult = s
      survive adult -> adult = p
      breed adult -> young = f
      init young = 10, adult = 20
      """;

  private Trials() {}

  static Model text(String text) {
    return Model.of(new EquationMember(EquationMember.UNNAMED, text));
  }

  static Model matrices(String table) {
    return matrices(TestTable.parse(table));
  }

  static Model matrices(TestTable table) {
    MatrixModelNode node = new MatrixModelNode();
    return new TestRun(node)
        .set("role", "environments")
        .input(node.definition().inputs().get(0).key(), table)
        .run()
        .outputModel();
  }

  /** A run with settings such as "steps 5". It makes no long runs unless they are asked for. */
  static TestRun of(Model model, String... settings) {
    TestRun run = new TestRun(new ViabilityNode()).input(model).set("growth-runs", "0");
    for (String setting : settings) {
      run.set(setting.split(" ", 2)[0], setting.split(" ", 2)[1]);
    }
    return run;
  }

  static TestRun of(String text, String... settings) {
    return of(text(text), settings);
  }

  static double summary(TestRun run, String column) {
    return run.outputTable("summary").last(column);
  }

  static String note(TestRun run) {
    List<String> row = run.outputTable("summary").rows().get(0);
    return row.get(row.size() - 1);
  }

  /**
   * Asserts that an estimate of the summary lies within four of its standard errors of the truth.
   */
  static void assertEstimates(TestRun run, String column, double truth) {
    assertThat(summary(run, column))
        .isCloseTo(truth, within(4 * summary(run, column + "_se") + 1e-12));
  }
}
