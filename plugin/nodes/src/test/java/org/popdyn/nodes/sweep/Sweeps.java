package org.popdyn.nodes.sweep;

import java.util.ArrayList;
import java.util.List;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.measure.Models;
import org.popdyn.nodes.model.PublishedModelNode;

/** Runs sweeps for the tests. */
final class Sweeps {
  static final String RICKER = "param r = 1; next x = x * exp(r * (1 - x / 10)); init x = 3";

  private Sweeps() {}

  /** A semicolon stands for a line break. */
  static Model model(String text) {
    return Models.text(text.replace(';', '\n'));
  }

  static Model usher(int stages) {
    return new TestRun(new PublishedModelNode())
        .also("id=usher-two-adult", "n=" + stages)
        .run()
        .outputModel();
  }

  /** With the least patience, which large sweeps have, and without trajectories. */
  static TestRun host(Model model, String... settings) {
    return Models.host(new SweepNode(), model, "patience=1", "trajectory-points=0").also(settings);
  }

  static TestTable regimes(Model model, String... settings) {
    return host(model, "attractor-points=0").also(settings).run().outputTable("regimes");
  }

  /** Each point's regime, with the period of a cycle in steps. */
  static List<String> labels(TestTable table) {
    List<String> labels = new ArrayList<>(Models.texts(table, "regime"));
    double[] periods = table.numbers("period");
    for (int i = 0; i < periods.length; i++) {
      labels.set(i, labels.get(i) + (periods[i] > 1 ? " " + Numbers.brief(periods[i], 5) : ""));
    }
    return labels;
  }
}
