package org.popdyn.engine.evaluate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;

/** The state, the parameter, the time, the age or the size that runs through a range. */
public record Varied(Kind kind, String name) {
  /** What can be varied. */
  public enum Kind {
    STATE,
    PARAMETER,
    TIME,
    AGE,
    SIZE
  }

  /**
   * The quantity of this name. The time is {@code t} or {@code time}; no name is the first state.
   */
  public static Varied named(String name, List<String> states, Collection<String> parameters) {
    if (name.isEmpty() || states.contains(name)) {
      return new Varied(Kind.STATE, name.isEmpty() ? states.get(0) : name);
    }
    if (parameters.contains(name)) {
      return new Varied(Kind.PARAMETER, name);
    }
    if (name.equals("t") || name.equals("time")) {
      return new Varied(Kind.TIME, "time");
    }
    List<String> known = new ArrayList<>(states);
    known.add("t");
    known.addAll(parameters);
    throw new BadInputException(
        Names.quote(name)
            + " is not a state, a parameter or the time."
            + Names.suggest(name, known));
  }

  /** The same in a model with continuous age, where no name is the age. */
  public static Varied named(
      String name, List<String> states, Collection<String> parameters, List<String> sizes) {
    if (name.isEmpty() || name.equals(AgeTerms.AGE)) {
      return new Varied(Kind.AGE, AgeTerms.AGE);
    }
    if (sizes.contains(name)) {
      return new Varied(Kind.SIZE, name);
    }
    List<String> known = new ArrayList<>(List.of(AgeTerms.AGE, "t"));
    Stream.of(sizes, states, parameters).forEach(known::addAll);
    if (!known.contains(name) && !name.equals("time")) {
      throw new BadInputException(
          Names.quote(name)
              + " is not the age, the time, a size, a state or a parameter."
              + Names.suggest(name, known));
    }
    return named(name, states, parameters);
  }
}
