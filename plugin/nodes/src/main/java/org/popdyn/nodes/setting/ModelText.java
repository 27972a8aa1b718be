package org.popdyn.nodes.setting;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.popdyn.engine.language.Diagnostic;

/**
 * Text in the model language. Faulty text is a valid value, so that unfinished work can be saved;
 * the node refuses it when it is configured.
 *
 * @param checker the faults in a text, for an editor to mark
 * @param templates complete models that an editor offers as starting points
 */
public record ModelText(
    Function<String, List<Diagnostic>> checker, Supplier<List<Template>> templates)
    implements TextType {
  /** A model to start from. */
  public record Template(String title, String text) {}
}
