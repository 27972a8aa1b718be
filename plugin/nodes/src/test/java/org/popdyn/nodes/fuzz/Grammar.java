package org.popdyn.nodes.fuzz;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes random models that are mostly sound, so that the compiler and the solvers see them. */
final class Grammar {
  private static final Pattern HOLE = Pattern.compile("\\$(.)");

  /** E is an expression, F a fixed one, T a test, A an expression of age, and S a state. */
  private static final Map<String, List<String>> RULES =
      Map.of(
          "E",
          choices(
              "$E + $E|$E - $E|$E * $E|$E / ($E)|($E)^$F|($E)²|-$E|exp(-$E)|log($E)|sqrt($E)|sin($E)"
                  + "|tanh($E)|abs($E)|floor($E)|mod($E, $F)|min($E, $E)|max($E, $E, $F)"
                  + "|if($T, $E, $E)|($T)|$S * (1 - $S / K)|$X|$X"),
          "F",
          choices("r|K|0|1|2|0.5|3|0.1|r * $F|$N"),
          "T",
          choices("$E < $E|$S >= $F|t > $F|$E == $E|$T and $T|$T or not $T"),
          "S",
          choices("x|y"),
          "A",
          choices(
              "$F|age|$F * age|$A * $E|$A + $A|exp(-$A)|(age > $F)|stepwise(age, 0, $F, 1, $F)"));

  /** The lines that a kind needs, those that it may have, and the expressions that only it has. */
  private record Kind(String needed, List<String> optional, List<String> own) {}

  private static final String COMMON =
      "output o = $E|at $F: y = $E|every $F: y += $E|every 1 from $F to $F: y -= $E"
          + "|when $T: y = $E|expect $T|require $T|start $F|calendar years|let z = $E|";
  private static final String PAST = "$S(t - $F)|u(t - 1)|$S|t";
  private static final List<Kind> KINDS =
      List.of(
          new Kind(
              "x' = $E\ny' = $E - y\ninit x = $F, y = 1",
              choices(COMMON + "history x = $F + t|x' -= $E|tally k\nat 1: k += $E"),
              choices(
                  PAST
                      + "|$S(t - abs($E))|$S(t / 2)|integral($S(s) * $E, s, t - $F, t)"
                      + "|integral(exp(s - t) * u(s), s, $F, t)")),
          new Kind(
              "next x = $E\nnext y = $E\ninit x = $F, y = 1",
              choices(COMMON + "history x = $F + t|tally k\nat 1: k += $E"),
              choices(PAST)),
          new Kind(
              "stages x, y\nseason a\nsurvive x -> y = 0.5, y -> y = $F\nbreed y -> x = abs($E)",
              choices(COMMON + "season b\nsurvive y -> y = $E|every 1 after a: x = $E|init y = $F"),
              choices(PAST + "|total")),
          new Kind(
              "population n to age 3\nsize x = total(n)\ny' = $E\ninit y = 1\n"
                  + "birth n = abs($A)\ndeath n = abs($A)\ninit n = abs($F)",
              choices(
                  COMMON + "harvest n = $F from age $F|death n += $A to age $F|at 1: n = n * $F"),
              choices("total(n, $A)|births(n)|x|t")));

  private final Mutator dice;
  private final Kind kind;

  private Grammar(Mutator dice) {
    this.dice = dice;
    this.kind = dice.any(KINDS);
  }

  static String model(Mutator dice) {
    Grammar grammar = new Grammar(dice);
    StringBuilder text = new StringBuilder("param r = 0.5, K = 4 * r\nlet u = x * $F\n");
    text.append(grammar.kind.needed());
    for (int left = dice.below(3); left > 0; left--) {
      text.append('\n').append(dice.any(grammar.kind.optional()));
    }
    return grammar.filled(text.toString(), 1 + dice.below(3));
  }

  private String filled(String form, int depth) {
    return HOLE.matcher(form)
        .replaceAll(
            hole -> Matcher.quoteReplacement(filled(choice(hole.group(1), depth), depth - 1)));
  }

  private String choice(String hole, int depth) {
    return switch (hole) {
      case "X" -> dice.any(kind.own());
      case "N" -> dice.below(3) == 0 ? dice.any(Mutator.NUMBERS.subList(0, 13)) : "1";
      case "E", "A" -> dice.any(depth > 0 ? RULES.get(hole) : choices("$S|$F"));
      case "T" -> depth > 0 ? dice.any(RULES.get(hole)) : "x > 1";
      default -> dice.any(RULES.get(hole));
    };
  }

  private static List<String> choices(String rule) {
    return List.of(rule.split("\\|"));
  }
}
