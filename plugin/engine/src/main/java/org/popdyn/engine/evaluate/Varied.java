package org.popdyn.engine.evaluate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;

/** The state, the parameter or the time that runs through a range. */
public record Varied(Kind kind, String name) {
  /** What can be varied. */
  public enum Kind {
    STATE,
    PARAMETER,
    TIME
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
}
