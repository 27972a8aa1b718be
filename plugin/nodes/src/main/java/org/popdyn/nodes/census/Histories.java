package org.popdyn.nodes.census;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;

/** Follows named individuals from one census to the next. */
final class Histories {
  /** An individual at a census. */
  private record Visit(List<String> id, double time) {}

  private Histories() {}

  /** Looks fates up at the next census where the table has none. */
  static List<Sighting> link(List<Sighting> all, boolean hasFates, Monitor monitor) {
    Map<Visit, Sighting> visits = new HashMap<>();
    List<String> repeats = new ArrayList<>();
    for (Sighting each : all) {
      boolean named = !each.id().isEmpty() && !Double.isNaN(each.time());
      Sighting twin = named ? visits.putIfAbsent(new Visit(each.id(), each.time()), each) : null;
      if (twin != null) {
        repeats.add(twin.place() + " and " + each.place());
      }
    }
    if (!repeats.isEmpty()) {
      String message =
          "The same individual is recorded twice at one census, in "
              + repeats.get(0)
              + (repeats.size() > 1 ? ", and so are " + (repeats.size() - 1) + " more" : "")
              + ". Remove the repeat, or choose individual and census columns that tell the rows apart.";
      if (!hasFates) {
        throw new BadInputException(message);
      }
      monitor.warn(message + " Both rows are counted.");
    }
    if (hasFates) {
      return all;
    }
    Schedule schedule = new Schedule(all);
    List<Sighting> linked = new ArrayList<>();
    for (Sighting each : all) {
      Sighting next = visits.get(new Visit(each.id(), schedule.after(each.time())));
      Sighting whole = each.withFate(next == null ? null : next.stage());
      if (next != null && each.stage().equals(Vocabulary.DEAD) && whole.survived()) {
        throw new BadInputException(
            "The individual that is dead in "
                + each.place()
                + " is alive in "
                + next.place()
                + ". If it was dormant, give it a stage for that.");
      }
      linked.add(whole);
    }
    return linked;
  }
}
