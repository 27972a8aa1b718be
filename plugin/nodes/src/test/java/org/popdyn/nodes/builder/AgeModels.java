package org.popdyn.nodes.builder;

import org.popdyn.engine.age.linear.Demography;
import org.popdyn.engine.age.linear.FrozenRates;
import org.popdyn.engine.demography.Point;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;

/** Short ways to run Age-Structured Model. A table's lines are separated by semicolons. */
final class AgeModels {
  private AgeModels() {}

  /** The node with settings written as {@code key:value;key:value}, and tables unless null. */
  static TestRun node(String settings, String data, String counts) {
    TestRun run = new TestRun(new AgeModelNode());
    for (String item : settings == null ? new String[0] : settings.split(";")) {
      run.set(item.split(":")[0], item.split(":")[1]);
    }
    if (data != null) {
      run.input("data", TestTable.parse(data.replace(';', '\n')));
    }
    return counts == null ? run : run.input("counts", TestTable.parse(counts.replace(';', '\n')));
  }

  static Model model(String settings, String data) {
    return node(settings, data, null).run().outputModel();
  }

  static Demography demography(Model model) {
    return new Demography(
        model.equations(), 0, new FrozenRates(model.equations(), Point.DEFAULT), () -> {});
  }
}
