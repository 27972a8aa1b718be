package org.popdyn.forms.preview;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.PopDynException;
import org.popdyn.engine.model.Model;

/**
 * What came of a preview.
 *
 * @param model what the node makes, or null if it makes nothing
 * @param notice why there is no model, or what to bear in mind about it; may be empty
 * @param fault the node's refusal, if it refused
 * @param names a model to take the names of stages from, even if the node refused; or null
 */
public record Outcome(
    @Nullable Model model,
    String notice,
    List<String> warnings,
    @Nullable PopDynException fault,
    @Nullable Model names) {
  /** No model, for this reason. */
  public static Outcome none(String reason) {
    return new Outcome(null, reason, List.of(), null, null);
  }
}
