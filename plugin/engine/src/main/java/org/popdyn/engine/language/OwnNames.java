package org.popdyn.engine.language;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.popdyn.engine.Typography;

/**
 * The names that a text defines, as it spells them. Each keeps its meaning, whatever it looks like.
 * Any other word may be a look-alike of one, or of a word of the language.
 */
final class OwnNames {
  private static final Set<String> DEFINING =
      Set.of("param let output next stages tally input season population size".split(" "));
  private static final Set<String> WORDS =
      Stream.concat(
              Parser.KEYWORDS.stream(),
              Stream.of(
                  ("t pi and or not from to after age total births stable stepwise linear integral"
                          + " if exp log sqrt sin cos tanh abs min max floor mod"
                          + " day days week weeks month months year years")
                      .split(" ")))
          .collect(Collectors.toUnmodifiableSet());

  private final Set<String> names = new HashSet<>();
  private final Map<String, List<Token>> byLook = new LinkedHashMap<>();

  /** Reads them off the tokens, as the statements cannot be parsed before the words are known. */
  OwnNames(List<Token> tokens) {
    // For each open bracket, whether the next comma comes before the variable of an integral.
    Deque<Boolean> brackets = new ArrayDeque<>();
    int first = 0;
    String keyword = "";
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.isEnd()) {
        first = i + 1;
        brackets.clear();
      } else if (i == first) {
        keyword = Typography.plainName(token.word());
        addIf(tokens.get(i + 1).is("'") && tokens.get(i + 2).is("="), token);
      } else if (token.is("(")) {
        brackets.push(Typography.plainName(tokens.get(i - 1).word()).equals("integral"));
      } else if (token.is(")")) {
        brackets.poll();
      } else if (brackets.isEmpty()) {
        boolean listed = i == first + 1 || tokens.get(i - 1).is(",");
        boolean shown = keyword.equals("output") && !tokens.get(i + 1).is("=");
        addIf(listed && DEFINING.contains(keyword) && !shown, token);
      } else if (token.is(",")) {
        addIf(brackets.pop(), tokens.get(i + 1));
        brackets.push(false);
      }
    }
  }

  private void addIf(boolean defined, Token token) {
    if (defined && token.isName() && names.add(token.text())) {
      byLook
          .computeIfAbsent(Typography.plainName(token.text()), look -> new ArrayList<>())
          .add(token);
    }
  }

  /** The name or the word of the language that a word stands for; itself if there is none. */
  String meaningOf(String word) {
    if (names.contains(word)) {
      return word;
    }
    String look = Typography.plainName(word);
    List<Token> alike = byLook.getOrDefault(look, List.of());
    if (WORDS.contains(look)) {
      return look;
    }
    if (alike.isEmpty()) {
      return look.equals("π") && !names.contains("pi") ? "pi" : look;
    }
    return alike.size() == 1 ? alike.get(0).text() : word;
  }

  /** Whether a word stands for one of the names. */
  boolean knows(String word) {
    return names.contains(meaningOf(word));
  }

  /** A warning for each name that a reader could not tell from an earlier one. */
  List<Diagnostic> twins() {
    return byLook.values().stream()
        .filter(alike -> alike.size() > 1)
        .map(
            alike ->
                new Diagnostic(
                    alike.get(1).span(),
                    "%s looks like %s on line %s, but has other characters and so is another name. If it is to be the same, spell both alike."
                        .formatted(
                            alike.get(1).quoted(),
                            alike.get(0).quoted(),
                            alike.get(0).span().line())))
        .toList();
  }
}
