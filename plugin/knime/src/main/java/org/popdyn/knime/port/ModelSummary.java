package org.popdyn.knime.port;

import java.util.ArrayList;
import java.util.List;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.port.ModelSpec;

/** The line that KNIME shows when the pointer rests on a Model port. */
final class ModelSummary {
  private ModelSummary() {}

  static String of(Model model) {
    ModelSpec spec = ModelSpec.of(model);
    List<String> parts = new ArrayList<>();
    if (model.members().size() > 1) {
      String members =
          switch (model.role()) {
            case BATCH -> "member";
            case SEASONS -> "season";
            case ENVIRONMENTS -> "environment";
          };
      parts.add(count(model.members().size(), members));
    }
    if (!spec.populations().isEmpty()) {
      parts.add(count(spec.populations().size(), "population"));
    }
    List<String> states = spec.states();
    if (states != null && !states.isEmpty()) {
      parts.add(count(states.size(), model.kind() == ModelKind.MATRIX ? "stage" : "state"));
    }
    if (!spec.parameters().isEmpty()) {
      parts.add(count(spec.parameters().size(), "parameter"));
    }
    String kind = model.kind().phrase();
    return Character.toUpperCase(kind.charAt(0))
        + kind.substring(1)
        + ": "
        + String.join(", ", parts);
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
