package org.popdyn.nodes.published;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.Simulation;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.model.PublishedModelNode;

/** Published models with options and parameters in one list, as {@code --set} takes them. */
final class Cases {
  static final Pattern AT_A_TIME = Pattern.compile("`?(\\w+)\\(([\\d.]+)\\)`?");

  private Cases() {}

  static Model model(String id, String overrides) {
    TestRun run = new TestRun(new PublishedModelNode()).set("id", id);
    List<String> parameters = new ArrayList<>();
    for (String item : overrides.split("[;,]")) {
      String[] parts = item.split("=");
      if (PublishedModelNode.options().stream().anyMatch(v -> v.key().equals(parts[0]))) {
        run.set(parts[0], parts[1]);
      } else if (parts.length == 2) {
        parameters.add(item);
      }
    }
    return run.set("set", String.join(",", parameters)).run().outputModel();
  }

  static double atATime(Model model, Matcher quantity) {
    return Simulation.value(model, quantity.group(1), Double.parseDouble(quantity.group(2)));
  }

  /** Where a long run ends. Only from a consistent start does every model settle within it. */
  static double equilibrium(String id, String overrides, String column) {
    return Simulation.value(model(id, overrides + ";init=consistent"), column, 4000);
  }
}
