package org.popdyn.nodes.sweep;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Names;
import org.popdyn.engine.fit.track.Starts;
import org.popdyn.nodes.cells.CellParameters;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.setting.Known;
import org.popdyn.nodes.setting.Pick;
import org.popdyn.nodes.setting.Picks;

/**
 * What a name stands for that a sweep varies.
 *
 * @param name the state or population, or the parameter itself
 * @param parameter that which the model gets for it, and so the name of its column
 */
record Varied(Kind kind, String name, String parameter) {
  private static final String TOTAL = "total";
  private static final String SCALE = "_scale";

  enum Kind {
    PARAMETER,
    /** A state's starting value. */
    START,
    /** The sum of all starting values, which keep their proportions. */
    TOTAL_START,
    /** A factor on the starting density of a population with continuous age. */
    DENSITY
  }

  /** The names for a dialog, or null if they are not known. */
  static @Nullable List<String> offered(ModelSpec model) {
    return CellParameters.mayBeNumeric(model) || model.states() == null
        ? null
        : known(model).values().stream().distinct().map(Varied::parameter).toList();
  }

  /** The same names, each with the beginning of a range. */
  static List<Pick> ranges(Known known) {
    return Picks.assigned(Picks.join(known.parameters(), known.ofModel(Varied::offered, "start")));
  }

  private static Map<String, Varied> known(ModelSpec model) {
    Map<String, Varied> known = new LinkedHashMap<>();
    model
        .parameters()
        .keySet()
        .forEach(own -> known.put(own, new Varied(Kind.PARAMETER, own, own)));
    List<String> states = new ArrayList<>(requireNonNullElse(model.states(), List.of()));
    states.removeAll(model.tallies());
    for (String state : states) {
      addStart(known, new Varied(Kind.START, state, Starts.usualParameter(state)));
    }
    if (model.kind() != ModelKind.AGE && !states.contains(TOTAL)) {
      addStart(known, new Varied(Kind.TOTAL_START, TOTAL, Starts.usualParameter(TOTAL)));
    }
    for (String population : model.populations()) {
      known.putIfAbsent(
          population + SCALE, new Varied(Kind.DENSITY, population, population + SCALE));
    }
    return known;
  }

  private static void addStart(Map<String, Varied> known, Varied start) {
    known.putIfAbsent(start.name, start);
    known.putIfAbsent(start.parameter, start);
  }

  /**
   * The meaning of a name. Any other name than a stage's is taken for a rate of numeric matrices.
   */
  static Varied of(String name, ModelSpec model) {
    Map<String, Varied> known = known(model);
    if (model.populations().contains(name)) {
      throw new BadInputException(
          Names.quote(name)
              + " is a population, which starts from a density at each age. To multiply that, vary "
              + Names.quote(name + SCALE)
              + ".");
    }
    if (!CellParameters.mayBeNumeric(model) && !known.containsKey(name)) {
      throw new BadInputException(
          "The model has no parameter or state "
              + Names.quote(name)
              + "."
              + Names.suggest(name, known.keySet()));
    }
    return known.getOrDefault(name, new Varied(Kind.PARAMETER, name, name));
  }

  /** The meanings of all names. Refuses two that would set one thing. */
  static List<Varied> of(Collection<String> names, ModelSpec model) {
    List<Varied> all = names.stream().map(name -> of(name, model)).toList();
    Set<String> seen = new HashSet<>();
    for (Varied each : all) {
      if (!seen.add(each.parameter)) {
        throw new BadInputException(twice(each.parameter));
      }
      if (each.kind == Kind.TOTAL_START
          && all.stream().anyMatch(other -> other.kind == Kind.START)) {
        throw new BadInputException(
            "The total at the start sets every state. Vary either that or single states.");
      }
    }
    return all;
  }

  static String twice(String name) {
    return Names.quote(name) + " is varied twice. Give it one range, or one column.";
  }
}
