package org.popdyn.nodes.port;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.popdyn.engine.fit.track.Starts;
import org.popdyn.engine.model.Model;

/** The names by which tables and settings can refer to the parts of a model. */
public final class ModelWords {
  private ModelWords() {}

  /**
   * Also those that a sweep makes up for the start, so that none is taken for a slip of another.
   */
  public static Set<String> of(ModelSpec model) {
    Set<String> words = new HashSet<>(model.parameters().keySet());
    words.addAll(model.outputs());
    words.addAll(requireNonNullElse(model.names(), List.of()));
    words.addAll(requireNonNullElse(model.inputs(), List.of()));
    for (String state : requireNonNullElse(model.states(), List.<String>of())) {
      words.addAll(List.of(state, Starts.usualParameter(state)));
    }
    words.add(Starts.usualParameter("total"));
    model.populations().forEach(name -> words.addAll(List.of(name, name + "_scale")));
    return words;
  }

  /** Those of all the members, whose stages may differ. */
  public static Set<String> of(Model model) {
    Set<String> words = of(ModelSpec.of(model));
    model.members().forEach(member -> words.addAll(member.states()));
    return words;
  }
}
