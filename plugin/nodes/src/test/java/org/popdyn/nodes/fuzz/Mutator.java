package org.popdyn.nodes.fuzz;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages text in the ways that reach furthest into a parser: by words, numbers and lines. */
final class Mutator {
  static final List<String> NUMBERS =
      List.of(
          ("0 1 -1 2 0.5 -0 3 7 1e-9 1e9 1e308 -1e308 4.9e-324 1e999 NaN Infinity 2001 65536"
                  + " 2147483647 2147483648 -2147483648 9223372036854775807 1995-06-01 0000-00-00"
                  + " 9999-12-31 +999999999-12-31")
              .split(" "));
  private static final List<String> SIGNS =
      List.of(
          ("( ) , ; : = == += -> ' ` \\ \" # @ % * / ^ - + < >= != . _ \n \r \t \0 \u00a0 \u200b"
                  + " \u2028 \ufeff \ud835 − – × · ² ⁻¹ ₀ ⁿ ˆ ʼ ′ √( µ 𝑡 \u0301 \\u00 %0A :log <b>")
              .split(" "));
  private static final Pattern WORD =
      Pattern.compile("[\\p{L}_]\\w*+|[\\d.]++(?:[eE]-?\\d++)?|\\S");

  private final Random random;

  Mutator(Random random) {
    this.random = random;
  }

  <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  /** One of the samples after one to three changes, which may borrow from the others. */
  String changed(List<String> samples) {
    String text = any(samples);
    for (int left = 1 + below(2) * below(3); left > 0; left--) {
      text = below(4) == 0 ? byLine(text, any(samples)) : byWord(text, any(samples));
    }
    return text;
  }

  private String byWord(String text, String other) {
    MatchResult word = wordIn(text + "0");
    int end = Math.min(word.end(), text.length());
    boolean number = Character.isDigit(word.group().charAt(0));
    String replacement =
        switch (below(8)) {
          case 0 -> "";
          case 1 -> any(SIGNS);
          case 2 -> word.group() + any(SIGNS);
          case 3 -> wordIn(other + "0").group();
          case 4 -> word.group().repeat(2 + below(2) * 300);
          default -> number ? any(NUMBERS) : wordIn(text + "0").group();
        };
    return text.substring(0, word.start()) + replacement + text.substring(end);
  }

  private MatchResult wordIn(String text) {
    return any(WORD.matcher(text).results().toList());
  }

  private String byLine(String text, String other) {
    List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
    int place = below(lines.size());
    switch (below(5)) {
      case 0 -> lines.remove(place);
      case 1 -> lines.add(place, any(lines));
      case 2 -> Collections.swap(lines, place, below(lines.size()));
      case 3 -> lines.add(place, any(List.of(other.split("\n", -1))));
      default -> lines.subList(place, lines.size()).clear();
    }
    return String.join("\n", lines);
  }
}
