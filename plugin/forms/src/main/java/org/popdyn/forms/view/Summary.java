package org.popdyn.forms.view;

import java.util.List;
import java.util.Locale;
import org.popdyn.engine.ModelKind;
import org.popdyn.nodes.port.ModelSpec;

/** Says in a sentence what a Model port holds. */
final class Summary {
  private Summary() {}

  static String of(ModelSpec spec) {
    String phrase = spec.kind().phrase();
    String kind = phrase.substring(0, 1).toUpperCase(Locale.ROOT) + phrase.substring(1);
    List<String> members = spec.members();
    if (members != null && members.size() == 1) {
      return kind + ".";
    }
    String count = members == null ? "" : members.size() + " ";
    return kind
        + switch (spec.role()) {
          case BATCH ->
              members == null
                  ? "."
                  : ": a batch of " + count + "members, each analysed on its own.";
          case SEASONS -> " of " + count + "seasons, applied in order in each time step.";
          case ENVIRONMENTS ->
              " of " + count + "environments, which are alternatives for a time step.";
        };
  }

  static String states(ModelKind kind) {
    return kind == ModelKind.MATRIX ? "Stage" : "State";
  }
}
