package org.popdyn.nodes.plot;

import java.util.List;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;

/**
 * An analysis lists a harvest as a part of the step by itself, after the season that it follows.
 */
final class SeasonEvents {
  private SeasonEvents() {}

  static boolean isEvent(String part) {
    return part.matches("event on line \\d+");
  }

  /** Warns if events follow the part that is drawn, and gives a sentence for the picture's note. */
  static String report(List<String> parts, String drawn, Monitor monitor) {
    List<String> events =
        parts.stream().skip(parts.indexOf(drawn) + 1L).takeWhile(SeasonEvents::isEvent).toList();
    if (events.isEmpty() || isEvent(drawn)) {
      return "";
    }
    monitor.warn(
        "The picture leaves out the harvest or other event that follows "
            + (drawn.isEmpty() ? "these rates" : Names.quote(drawn))
            + ". To see that, draw the whole step, or the season "
            + Names.quote(events.get(0))
            + ".");
    return "Without the harvest or other event after it. ";
  }
}
