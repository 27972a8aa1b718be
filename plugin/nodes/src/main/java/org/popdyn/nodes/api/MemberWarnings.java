package org.popdyn.nodes.api;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;

/**
 * Gathers the warnings of work on several members in turn, and gives each once, with its members.
 */
public final class MemberWarnings {
  private final List<String> members;
  private final Monitor monitor;
  private final Map<String, Set<String>> concerned = new LinkedHashMap<>();
  private int begun;

  public MemberWarnings(List<String> members, Monitor monitor) {
    this.members = members;
    this.monitor = monitor;
  }

  /** The monitor for the next member. */
  public Monitor next() {
    int index = begun++;
    return new Monitor() {
      @Override
      public void progress(double fraction) {
        monitor.progress((index + fraction) / members.size());
      }

      @Override
      public void warn(String message) {
        concerned.computeIfAbsent(message, key -> new LinkedHashSet<>()).add(members.get(index));
      }
    };
  }

  /**
   * Gives the warnings, and one for the members that failed. Refuses a model of which all did.
   *
   * @param problems why each of those failed, in order
   * @param done the work, as in "could not be projected"
   */
  public void finish(Map<String, String> problems, String done) {
    if (!problems.isEmpty()) {
      Map.Entry<String, String> first = problems.entrySet().iterator().next();
      String cause = " In " + Names.quote(first.getKey()) + ": " + first.getValue();
      String count = " of the " + members.size() + " matrices could ";
      if (problems.size() == members.size()) {
        throw new BadInputException("None" + count + "be " + done + "." + cause);
      }
      monitor.warn(
          problems.size()
              + count
              + "not be "
              + done
              + ": "
              + Names.list(problems.keySet())
              + "."
              + cause);
    }
    Set<String> sound = new LinkedHashSet<>(members);
    sound.removeAll(problems.keySet());
    FewWarnings few = new FewWarnings(monitor);
    concerned.forEach(
        (message, names) ->
            few.warn(
                names.containsAll(sound) ? message : "In " + Names.list(names) + ": " + message));
    few.finish("To see them, take fewer matrices at a time.");
  }
}
