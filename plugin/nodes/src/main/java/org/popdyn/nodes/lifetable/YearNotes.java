package org.popdyn.nodes.lifetable;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.model.Role;
import org.popdyn.nodes.api.FewWarnings;
import org.popdyn.nodes.setting.BadSettingException;

/** The warnings about a table's years, and the problems of those that cannot be used. */
final class YearNotes {
  private final List<String> years;
  private final boolean named;
  private final Role role;
  private final Map<String, BadInputException> problems = new LinkedHashMap<>();

  /** Each warning, and the years that it is about. */
  private final Map<String, Set<String>> warnings = new LinkedHashMap<>();

  YearNotes(List<String> years, boolean named, Role role) {
    this.years = years;
    this.named = named;
    this.role = role;
  }

  /** Runs work on a year, and sets the year aside if that is refused. */
  void attempt(String year, Runnable work) {
    try {
      work.run();
    } catch (BadInputException e) {
      setAside(year, e);
    }
  }

  /** Among separate models a bad year costs only itself. Among alternatives it would bias all. */
  void setAside(String year, BadInputException problem) {
    problems.put(year, problem);
    if (role != Role.BATCH || problems.size() == years.size()) {
      // The last to fail got furthest, so a setting that it refuses suits no year.
      String first =
          problem instanceof BadSettingException ? year : problems().keySet().iterator().next();
      BadInputException cause = problems.getOrDefault(first, problem);
      throw cause instanceof BadSettingException
          ? cause
          : new BadInputException(prefix(List.of(first)) + cause.getMessage());
    }
  }

  boolean isUsable(String year) {
    return !problems.containsKey(year);
  }

  /** Why each year was set aside, in the order of the table. */
  Map<String, String> problems() {
    Map<String, String> texts = new LinkedHashMap<>();
    for (String year : years) {
      BadInputException problem = problems.get(year);
      if (problem != null) {
        texts.put(year, String.valueOf(problem.getMessage()));
      }
    }
    return texts;
  }

  Consumer<String> about(String year) {
    return warning -> warnings.computeIfAbsent(warning, key -> new LinkedHashSet<>()).add(year);
  }

  /** Drops the warnings, before the years are read again. */
  void forgetWarnings() {
    warnings.clear();
  }

  void tell(Monitor monitor) {
    FewWarnings few = new FewWarnings(monitor);
    problems()
        .forEach(
            (year, problem) ->
                about(year).accept(problem + " This year cannot be used; the others can."));
    warnings.forEach(
        (warning, about) ->
            few.warn(
                (about.size() == years.size() ? "" : prefix(new ArrayList<>(about))) + warning));
    few.finish("To see them, mend these first or read fewer years.");
  }

  private String prefix(List<String> some) {
    return named ? "In " + Names.list(some) + ": " : "";
  }
}
