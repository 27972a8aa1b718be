package org.popdyn.engine.language;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/**
 * Gives some parameters and inputs of model text a meaning that changes with the time. Parameters
 * that are defined by them follow, and a delay reads each at the earlier time.
 */
public final class Variations {
  static final Variations NONE = new Variations(List.of(), Map.of());

  /** The new meaning of one name. */
  public interface Variation {
    Term of(Term usual, Terms terms);
  }

  private final List<Equations.Parameter> parameters;
  private final Map<String, Variation> variations;
  private final BitSet changed = new BitSet();

  /** Variations by name, for a text with these parameters. */
  public Variations(List<Equations.Parameter> parameters, Map<String, Variation> variations) {
    this.parameters = parameters;
    this.variations = Map.copyOf(variations);
    for (int i : Dependencies.order(parameters)) {
      Equations.Parameter each = parameters.get(i);
      if (variations.containsKey(each.name()) || follows(each.definition())) {
        changed.set(i);
      }
    }
  }

  /** Whether the parameter at this place changes with the time, by itself or through another. */
  public boolean changes(int parameter) {
    return changed.get(parameter);
  }

  /**
   * Reads the text with these meanings. Its list of parameters keeps the fixed values.
   *
   * @throws ModelTextException if one of the names stands where only a fixed value can
   */
  public Equations read(String text, Attachments attachments) {
    return new Checker(text, attachments, this).equations(Map.of());
  }

  Term fixedDefinition(int parameter) {
    return parameters.get(parameter).definition();
  }

  Term meaning(String name, Term usual, Terms terms) {
    Variation variation = variations.get(name);
    return variation == null ? usual : variation.of(usual, terms);
  }

  private boolean follows(Term definition) {
    return Term.inOrder(List.of(definition)).stream()
        .anyMatch(part -> part.op() == Op.PARAMETER && changed.get(part.index()));
  }
}
