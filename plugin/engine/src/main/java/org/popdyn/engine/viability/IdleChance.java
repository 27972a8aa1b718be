package org.popdyn.engine.viability;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Variations;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.viability.chance.Catastrophe;
import org.popdyn.engine.viability.chance.Change;
import org.popdyn.engine.viability.chance.Noise;

/** Finds sources of chance that do nothing, or less than they seem to. */
final class IdleChance {
  private IdleChance() {}

  /** Warns of those that are idle in every scenario, and refuses those that a draw hides. */
  static void warn(List<Subject> subjects, Monitor monitor) {
    Subject first = subjects.get(0);
    if (first.equations.isEmpty()) {
      return;
    }
    for (Noise noise : first.randomness.noises()) {
      if (noise.spread() > 0 && subjects.stream().allMatch(each -> stays(noise, each))) {
        monitor.warn(
            "%s does not vary: about its value of %s this distribution has no room. Draw another parameter, or set this one to its mean."
                .formatted(
                    Names.quote(noise.parameter()),
                    Numbers.brief(
                        first
                            .model
                            .members()
                            .get(0)
                            .parameters()
                            .getOrDefault(noise.parameter(), 0.0))));
      }
    }
    for (Catastrophe catastrophe : first.randomness.catastrophes()) {
      for (Change change : catastrophe.changes()) {
        if (change.multiplies()
            && subjects.stream().allMatch(each -> isZero(change.name(), each))) {
          monitor.warn(
              "%s multiplies %s, which is 0, so that has no effect. To give it a value in such years, use 'set' in a table of catastrophes."
                  .formatted(Names.quote(catastrophe.name()), Names.quote(change.name())));
        }
      }
      warnOfSpared(catastrophe, first, monitor);
    }
    first.equations.forEach(each -> checkHidden(each, first, monitor));
  }

  private static boolean stays(Noise noise, Subject subject) {
    return subject.equations.stream()
        .allMatch(
            each -> {
              int place = each.parameterNames().indexOf(noise.parameter());
              return noise.deviation(each.parameters().get(place).value()) == 0
                  && !follows(place, fitted(subject), each);
            });
  }

  private static boolean isZero(String name, Subject subject) {
    Set<String> moving = fitted(subject);
    subject.randomness.noises().stream()
        .filter(noise -> !stays(noise, subject))
        .forEach(noise -> moving.add(noise.parameter()));
    subject.randomness.catastrophes().stream()
        .flatMap(each -> each.changes().stream())
        .filter(change -> !change.multiplies() || !change.name().equals(name))
        .forEach(change -> moving.add(change.name()));
    return subject.equations.stream()
        .allMatch(
            each -> {
              int place = each.parameterNames().indexOf(name);
              return place >= 0
                  && each.parameters().get(place).value() == 0
                  && !follows(place, moving, each);
            });
  }

  private static Set<String> fitted(Subject subject) {
    return new HashSet<>(
        subject.estimates.isEmpty() ? Set.of() : subject.estimates.get(0).keySet());
  }

  /** Whether a parameter is one of these, or is defined by them. */
  private static boolean follows(int place, Set<String> names, Equations equations) {
    Variations.Variation same = (usual, terms) -> usual;
    Map<String, Variations.Variation> all =
        names.stream().collect(Collectors.toMap(name -> name, name -> same));
    return new Variations(equations.parameters(), all).changes(place);
  }

  private static boolean strikes(Catastrophe catastrophe, String name) {
    return catastrophe.changes().stream().anyMatch(change -> change.name().equals(name));
  }

  private static void warnOfSpared(Catastrophe catastrophe, Subject subject, Monitor monitor) {
    Equations equations = subject.equations.get(0);
    if (equations.stages().stream().allMatch(stage -> strikes(catastrophe, stage))
        && Roles.recruitsFromPast(equations)) {
      monitor.warn(
          Names.quote(catastrophe.name())
              + " kills in every state, but spares those that are within a delay, such as eggs and young. They still arrive afterwards, so the risk is too low if they would die too.");
    }
  }

  /** A drawn parameter keeps its usual mean, whatever happens to those that define it. */
  private static void checkHidden(Equations equations, Subject subject, Monitor monitor) {
    List<String> drawn = subject.randomness.noises().stream().map(Noise::parameter).toList();
    List<Term> roots = equations.drivingTerms();
    roots.add(subject.abundance(equations));
    Set<Integer> read = Roles.parametersIn(roots);
    for (int before = 0; before < read.size(); read = Roles.parametersIn(roots)) {
      before = read.size();
      read.stream()
          .map(equations.parameters()::get)
          .filter(each -> !drawn.contains(each.name()))
          .forEach(each -> roots.add(each.definition()));
    }
    for (String name : subject.varied()) {
      List<String> followers =
          drawn.stream()
              .filter(
                  other ->
                      !other.equals(name)
                          && follows(
                              equations.parameterNames().indexOf(other), Set.of(name), equations))
              .toList();
      if (!followers.isEmpty() && !read.contains(equations.parameterNames().indexOf(name))) {
        throw Roles.refusal(
            name,
            "acts only through %s, whose draws keep their usual mean. Vary or strike that instead."
                .formatted(Names.list(followers)));
      }
      for (Catastrophe catastrophe : subject.randomness.catastrophes()) {
        List<String> missed =
            followers.stream().filter(other -> !strikes(catastrophe, other)).toList();
        if (strikes(catastrophe, name) && !missed.isEmpty()) {
          monitor.warn(
              "%s changes %s, but not %s, whose draws keep their usual mean. Let it strike that too."
                  .formatted(
                      Names.quote(catastrophe.name()), Names.quote(name), Names.list(missed)));
        }
      }
    }
  }
}
