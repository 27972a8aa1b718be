package org.popdyn.engine.matrix;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.compile.Past;
import org.popdyn.engine.trajectory.Start;

/**
 * The events that a projection would fire in each step, in its order, for code that takes the steps
 * itself. It does not depend on the state.
 */
public final class Agenda {
  /** The place of the events that wait for a census. Others have that of their season. */
  public static final int CENSUS = -1;

  private final List<List<List<List<Integer>>>> patterns = new ArrayList<>();
  private final char[] patternOf;

  /** The agenda of the start, which is step 0, and of so many steps. */
  public Agenda(Equations equations, int steps, Monitor monitor) {
    double start = Start.timeOf(equations);
    StepHistory history = new StepHistory(start, Past.NONE, equations.states().size(), steps);
    StepEvents events = new StepEvents(equations, history, null, monitor);
    Map<List<List<List<Integer>>>, Integer> known = new HashMap<>();
    patternOf = new char[steps + 1];
    for (int step = 0; step <= steps; step++) {
      List<List<List<Integer>>> pattern = new ArrayList<>();
      pattern.add(events.takeDue(CENSUS, start + step));
      for (int season = 0; season < Math.max(1, equations.seasons().size()); season++) {
        pattern.add(step == 0 ? List.of() : events.takeDue(season, start + step - 1));
      }
      if (known.putIfAbsent(pattern, patterns.size()) == null) {
        patterns.add(pattern);
      }
      if (patterns.size() > Character.MAX_VALUE) {
        throw new BadInputException(
            "The events come in more than 65,000 different combinations, which is the limit.");
      }
      patternOf[step] = (char) requireNonNull(known.get(pattern)).intValue();
    }
  }

  /** The place of an event: its season, or {@link #CENSUS}. */
  public static int placeOf(Event event) {
    return event.trigger() instanceof Event.AfterSeason after ? after.season() : CENSUS;
  }

  /**
   * The rounds of one place in a step. A round goes through that place's events in the order of the
   * text, and lists the positions among them of those whose time has come. An event with a test may
   * fire in any round. An empty round is repeated until none does.
   */
  public List<List<Integer>> rounds(int step, int place) {
    return patterns.get(patternOf[step]).get(place + 1);
  }
}
