package org.popdyn.engine.viability;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Span;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.viability.chance.Change;

/** A management option: some parameters that are set or multiplied. The only one has no name. */
public record Scenario(String name, List<Change> changes) {
  /** The model as it is. */
  public static final Scenario PLAIN = new Scenario("", List.of());

  public Scenario {
    changes = List.copyOf(changes);
  }

  /** The model under this scenario. A multiplied parameter still follows those that define it. */
  Model applyTo(Model model) {
    return changes.isEmpty() ? model : model.map(this::applyTo);
  }

  private Member applyTo(Member member) {
    Map<String, Change> byName = new HashMap<>();
    changes.forEach(change -> byName.put(change.name(), change));
    Member.requireParameters(byName.keySet(), member.parameters().keySet(), member.states());
    EquationMember given = (EquationMember) member;
    StringBuilder text = new StringBuilder(given.text());
    List<Equations.Parameter> parameters = given.equations().parameters();
    for (int i = parameters.size() - 1; i >= 0; i--) {
      Change change = byName.get(parameters.get(i).name());
      if (change != null) {
        Span span = parameters.get(i).span();
        String factor =
            change.multiplies() ? "(" + text.substring(span.start(), span.end()) + ") * " : "";
        text.replace(span.start(), span.end(), factor + Numbers.exact(change.number()));
      }
    }
    return new EquationMember(given.name(), text.toString());
  }

  /** A fit's values under this scenario: multiplied too, and without those that it sets. */
  Map<String, Double> applyTo(Map<String, Double> estimates) {
    Map<String, Double> values = new HashMap<>(estimates);
    for (Change change : changes) {
      values.computeIfPresent(
          change.name(), (unused, value) -> change.multiplies() ? value * change.number() : null);
    }
    return values;
  }

  /** A message that names this scenario first, if it has a name. */
  public String about(String message) {
    return name.isEmpty() ? message : "In the scenario " + Names.quote(name) + ": " + message;
  }
}
