package org.popdyn.forms.editor;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.popdyn.nodes.setting.Pick;

/** The words of the model language, for colouring and completing them. */
final class Vocabulary {
  /** The words that begin a statement, each with an example of what follows. */
  static final List<Pick> STATEMENTS =
      List.of(
          new Pick("param", "r = 0.8, K = 100", " "),
          new Pick("start", "1990", " "),
          new Pick("let", "crowding = N / K", " "),
          new Pick("init", "N = 20", " "),
          new Pick("history", "N = 20 + t", " "),
          new Pick("output", "share = N / K", " "),
          new Pick("input", "rain", " "),
          new Pick("calendar", "years", " "),
          new Pick("require", "h <= 1", " "),
          new Pick("expect", "N < K", " "),
          new Pick("next", "x = r * x", " "),
          new Pick("at", "5: N = N / 2", " "),
          new Pick("every", "1 from 20 to 30: N += 3", " "),
          new Pick("when", "N > 90: N = 60", " "),
          new Pick("stages", "young, adult", " "),
          new Pick("tally", "taken", " "),
          new Pick("season", "summer", " "),
          new Pick("survive", "young -> adult = 0.8", " "),
          new Pick("breed", "adult -> young = 3", " "),
          new Pick("population", "n to age 15", " "),
          new Pick("size", "W = total(n)", " "),
          new Pick("birth", "n = 2 * age * exp(-W)", " "),
          new Pick("death", "n = 0.1", " "),
          new Pick("harvest", "n = 0.3 from age 2", " "));

  /** The functions, each with its arguments as the tail. */
  static final List<Pick> FUNCTIONS =
      List.of(
          new Pick("if", "one of two values", "(test, then, otherwise)"),
          new Pick("exp", "e to the power of x", "(x)"),
          new Pick("log", "natural logarithm", "(x)"),
          new Pick("sqrt", "square root", "(x)"),
          new Pick("sin", "sine, in radians", "(x)"),
          new Pick("cos", "cosine, in radians", "(x)"),
          new Pick("tanh", "hyperbolic tangent", "(x)"),
          new Pick("abs", "size without sign", "(x)"),
          new Pick("min", "the smaller", "(a, b)"),
          new Pick("max", "the larger", "(a, b)"),
          new Pick("floor", "rounded down", "(x)"),
          new Pick("mod", "remainder of a / b", "(a, b)"),
          new Pick("integral", "integral over s", "(expression, s, from, to)"),
          new Pick("total", "sum over all ages", "(population)"),
          new Pick("births", "births per unit of time", "(population)"),
          new Pick("stable", "stable age distribution", "(population)"),
          new Pick("stepwise", "steps by age", "(age, a1, y1, a2, y2)"),
          new Pick("linear", "straight lines by age", "(age, a1, y1, a2, y2)"));

  private Vocabulary() {}

  static Set<String> names(List<Pick> words) {
    return words.stream().map(Pick::name).collect(Collectors.toUnmodifiableSet());
  }
}
