package org.popdyn.nodes.port;

import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The states in which Management Actions adds up what is taken and released. They are no
 * populations.
 */
public final class RunningTotals {
  private static final Pattern NAME =
      Pattern.compile("(.+)_(taken|released)(_\\d+)?", Pattern.DOTALL);

  private RunningTotals() {}

  /** The name of a state's total, to which a number is added if it is in use. */
  public static String name(String state, boolean released) {
    return state + (released ? "_released" : "_taken");
  }

  /** Whether a column is named as the total of another one. */
  public static boolean isNamedAsOne(String name, List<String> all) {
    Matcher parts = NAME.matcher(name);
    return parts.matches() && all.contains(parts.group(1));
  }

  /**
   * A model's totals, by their {@link #name}. The size of an action tells one from a population
   * that happens to have such a name.
   */
  public static Map<String, String> of(ModelSpec model) {
    Map<String, String> totals = new HashMap<>();
    List<String> states = requireNonNullElse(model.states(), List.of());
    for (String state : states) {
      Matcher parts = NAME.matcher(state);
      if (parts.matches()
          && (states.contains(parts.group(1)) || model.populations().contains(parts.group(1)))) {
        boolean released = parts.group(2).equals("released");
        String size =
            (released ? "release_" : "(quota|harvest)_")
                + Pattern.quote(parts.group(1))
                + "(_\\d+)?";
        if (model.parameters().keySet().stream().anyMatch(name -> name.matches(size))) {
          totals.put(name(parts.group(1), released), state);
        }
      }
    }
    return totals;
  }

  /**
   * The populations with continuous age, and the states that are neither these nor tallies; null if
   * they are unknown.
   */
  public static @Nullable List<String> populations(ModelSpec model) {
    List<String> states = model.states();
    Collection<String> totals = of(model).values();
    return states == null
        ? null
        : Stream.concat(model.populations().stream(), states.stream())
            .filter(state -> !totals.contains(state) && !model.tallies().contains(state))
            .toList();
  }
}
