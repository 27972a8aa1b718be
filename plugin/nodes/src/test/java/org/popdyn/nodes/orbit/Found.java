package org.popdyn.nodes.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.Simulation;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;

/** The results of Periodic Orbit for a model whose lines are written with semicolons. */
record Found(TestRun run) {
  static Model model(String text) {
    return Model.of(new EquationMember("model", text.replace(';', '\n')));
  }

  static TestRun prepare(String text, String settings) {
    return Simulation.with(new PeriodicOrbitNode(), settings).input(model(text));
  }

  static Found of(String text) {
    return of(text, "");
  }

  static Found of(String text, String settings) {
    return new Found(prepare(text, settings).run());
  }

  static Found near(String text, String settings, String guesses) {
    TestTable table = TestTable.parse(guesses.replace(';', '\n'));
    return new Found(prepare(text, settings).input("guesses", table).run());
  }

  static void assertNear(double found, double truth, double share) {
    assertThat(found).isCloseTo(truth, within(share * Math.abs(truth)));
  }

  /** A cell in the row of the first state. */
  double first(String column) {
    return run.outputTable().numbers(column)[0];
  }

  double number(String variable, String column) {
    TestTable table = run.outputTable();
    List<String> names = table.rows().stream().map(row -> row.get(0)).toList();
    return table.numbers(column)[names.indexOf(variable)];
  }

  String text(String column) {
    return run.outputTable().rows().get(0).get(run.outputTable().spec().require(column));
  }

  double period() {
    return first("period");
  }

  double leading() {
    return first("leading_modulus");
  }

  double[] multipliers(String column) {
    return run.outputTable("multipliers").numbers(column);
  }

  TestTable orbit() {
    return run.outputTable("orbit");
  }

  String warnings() {
    return String.join("\n", run.warnings());
  }
}
