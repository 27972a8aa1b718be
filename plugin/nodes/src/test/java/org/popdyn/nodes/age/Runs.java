package org.popdyn.nodes.age;

import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.api.Node;

/** Short ways to run nodes on age models. */
final class Runs {
  private Runs() {}

  static Model model(String... lines) {
    return Model.of(new EquationMember("model", String.join("\n", lines)));
  }

  /** Runs a node with settings, each as a key and then its value. */
  static TestRun run(Node node, Model model, Object... settings) {
    TestRun run = new TestRun(node).input(model);
    for (int i = 0; i < settings.length; i += 2) {
      run.set(settings[i].toString(), settings[i + 1].toString());
    }
    return run.run();
  }

  static Model convert(Model model, Object... settings) {
    return run(new LeslieModelNode(), model, settings).outputModel();
  }
}
