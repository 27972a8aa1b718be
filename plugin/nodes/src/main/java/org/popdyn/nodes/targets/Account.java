package org.popdyn.nodes.targets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.targets.Aim;
import org.popdyn.engine.targets.Side;
import org.popdyn.engine.targets.Solution;
import org.popdyn.engine.targets.Trial;

/** Says in sentences what a search has found. */
record Account(String label, Aim aim) {
  private String is(double x) {
    return aim.parameter() + " = " + Numbers.brief(x);
  }

  private String subject() {
    return Character.toUpperCase(label.charAt(0)) + label.substring(1);
  }

  /** On which side of a solution the quantity is above the target, as a word for a table. */
  static String above(Solution solution) {
    boolean left = solution.left() == Side.ABOVE;
    boolean right = solution.right() == Side.ABOVE;
    return left ? (right ? "both" : "smaller") : (right ? "larger" : "neither");
  }

  String summary(Solution solution) {
    String target = Numbers.brief(aim.target());
    String at = is(solution.at().x());
    String first =
        switch (solution.kind()) {
          case CROSSING -> subject() + " is " + target + " at " + at + ".";
          case TOUCH -> subject() + " touches " + target + " at " + at + ", and turns back.";
          case EDGE ->
              subject()
                  + " stays at "
                  + target
                  + (solution.left() == Side.ON ? " up to " : " from ")
                  + at
                  + ".";
          case JUMP ->
              "%s jumps over %s at %s, from %s to %s, or changes too steeply for any number to meet it."
                  .formatted(
                      subject(),
                      target,
                      at,
                      Numbers.brief(solution.before().value()),
                      Numbers.brief(solution.after().value()));
        };
    String sides =
        Stream.of(side(solution.left(), "smaller"), side(solution.right(), "larger"))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", and "));
    return sides.isEmpty() ? first : first + " It is " + sides + ".";
  }

  private static String side(Side side, String which) {
    return side == Side.ABOVE || side == Side.BELOW
        ? side.name().toLowerCase(Locale.ROOT) + " the target at " + which + " values"
        : "";
  }

  /** Why there is no solution among some trials, which are in order. */
  String absence(List<Trial> trials) {
    String range =
        "%s from %s to %s"
            .formatted(
                Names.quote(aim.parameter()),
                Numbers.brief(trials.get(0).x()),
                Numbers.brief(trials.get(trials.size() - 1).x()));
    List<Trial> sorted =
        trials.stream()
            .filter(trial -> !trial.reading().failed())
            .sorted(Comparator.comparingDouble(Trial::value))
            .toList();
    if (sorted.isEmpty()) {
      Trial middle = trials.get(trials.size() / 2);
      return "The model fails at every value of %s that was tried. At %s: %s"
          .formatted(range, is(middle.x()), middle.reading().failure());
    }
    Trial least = sorted.get(0);
    Trial most = sorted.get(sorted.size() - 1);
    String failures = failures(trials);
    if (most.value() - least.value() <= 100 * aim.measure().accuracy() * Math.abs(most.value())) {
      return "There is no solution: %s is %s at every value of %s. It does not depend on that parameter there.%s"
          .formatted(
              label, Numbers.brief(least.value()), range, failures.isEmpty() ? "" : " " + failures);
    }
    return "There is no solution: no value of %s was found at which %s is %s. It lies between %s, at %s, and %s, at %s. %s"
        .formatted(
            range,
            label,
            Numbers.brief(aim.target()),
            Numbers.brief(least.value()),
            is(least.x()),
            Numbers.brief(most.value()),
            is(most.x()),
            failures.isEmpty()
                ? "Change the target, the range (from, to) or the parameter."
                : failures);
  }

  /** Where the model fails among some trials, and why; empty if it never does. */
  String failures(List<Trial> trials) {
    List<String> stretches = new ArrayList<>();
    Trial example = null;
    for (int first = 0, last; first < trials.size(); first = last + 1) {
      last = first;
      if (!trials.get(first).reading().failed()) {
        continue;
      }
      while (last + 1 < trials.size() && trials.get(last + 1).reading().failed()) {
        last++;
      }
      String begin = Numbers.brief(trials.get(first).x(), 6);
      String end = Numbers.brief(trials.get(last).x(), 6);
      stretches.add(begin.equals(end) ? "at " + begin : "from " + begin + " to " + end);
      example = example == null ? trials.get((first + last) / 2) : example;
    }
    if (example == null) {
      return "";
    }
    return "The quantity has no value for %s %s%s. At %s: %s"
        .formatted(
            Names.quote(aim.parameter()),
            String.join(" and ", stretches.subList(0, Math.min(3, stretches.size()))),
            stretches.size() > 3 ? ", and elsewhere" : "",
            is(example.x()),
            example.reading().failure());
  }
}
