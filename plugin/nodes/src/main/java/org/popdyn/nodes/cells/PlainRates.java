package org.popdyn.nodes.cells;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Rewriting;
import org.popdyn.engine.language.Span;
import org.popdyn.engine.language.Spelling;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.port.ModelSpec;

/**
 * Gives the names of {@link CellParameters} to the rates that a stage model's text has as plain
 * numbers, as that of a managed matrix has.
 */
public final class PlainRates {
  private PlainRates() {}

  /** Whether a name that is no parameter of a model may be that of such a rate. */
  public static boolean mayName(ModelSpec model, String name) {
    return model.kind() == ModelKind.MATRIX
        && !model.parameters().containsKey(name)
        && name.matches("(?s)(survive|breed)_.+_to_.+");
  }

  /** The names of the rates in a model's text that are plain numbers other than 0. */
  public static Set<String> names(Model model) {
    return model.typical() instanceof EquationMember text ? plain(text).keySet() : Set.of();
  }

  /** The same rates with their values, or with NaN where there are several texts. */
  static Map<String, Double> values(Model model) {
    Map<String, Double> values = new LinkedHashMap<>();
    if (model.typical() instanceof EquationMember member) {
      plain(member)
          .forEach(
              (name, span) ->
                  values.put(
                      name,
                      model.members().size() > 1
                          ? Double.NaN
                          : Numbers.parse(member.text().substring(span.start(), span.end()))));
    }
    return values;
  }

  /** A model of one text, with parameters for those of the names that are among its plain rates. */
  public static Model named(Model model, Collection<String> names) {
    if (!(model.typical() instanceof EquationMember member)) {
      return model;
    }
    Map<String, Span> spans = plain(member);
    spans.keySet().retainAll(Set.copyOf(names));
    Map<Span, String> edits = new HashMap<>();
    StringBuilder added = new StringBuilder();
    spans.forEach(
        (rate, span) -> {
          edits.put(span, Spelling.of(rate));
          added.append("param ").append(Spelling.of(rate)).append(" = ");
          added.append(member.text(), span.start(), span.end()).append('\n');
        });
    String text = Rewriting.apply(member.text(), edits, added.toString());
    return spans.isEmpty() ? model : model.only(new EquationMember(member.name(), text));
  }

  /** In the order of the text. A name that is taken, or would fit two rates, is given to none. */
  private static Map<String, Span> plain(EquationMember member) {
    Equations equations = member.equations();
    Map<String, Span> spans = new LinkedHashMap<>();
    Set<String> seen = new HashSet<>(equations.names());
    for (Equations.Season season : equations.seasons()) {
      for (Equations.Flow flow : season.flows()) {
        String name =
            new Rate(flow.breeds(), flow.from(), flow.to(), 0).name(equations.stages())
                + (equations.seasons().size() > 1 ? "_in_" + season.name() : "");
        if (!seen.add(name)) {
          spans.remove(name);
        } else if (Numbers.parse(member.text().substring(flow.span().start(), flow.span().end()))
            > 0) {
          spans.put(name, flow.span());
        }
      }
    }
    return spans;
  }
}
