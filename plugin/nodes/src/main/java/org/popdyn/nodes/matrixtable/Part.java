package org.popdyn.nodes.matrixtable;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.popdyn.nodes.table.TableSpec;

/** A whole matrix, or one of its parts: A = U + F + C. */
enum Part {
  A("a", "mata"),
  U("u", "matu", "t", "survival", "transitions"),
  F("f", "matf", "fertility", "fecundity"),
  C("c", "matc", "cloning", "clonal");

  private static final Map<String, Part> BY_WORD =
      Arrays.stream(values())
          .flatMap(part -> part.words().stream().map(word -> Map.entry(word, part)))
          .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

  private final String letter;
  private final String rageName;
  private final String others;

  Part(String letter, String rageName, String... others) {
    this.letter = letter;
    this.rageName = rageName;
    this.others = String.join(" ", others);
  }

  /** The part that goes by a word, in Rage, in popbio (T for U) or in plain English. */
  static @Nullable Part named(String word) {
    return BY_WORD.get(TableSpec.plain(word));
  }

  /** The column that is headed by this part's letter, or -1. */
  int columnIn(TableSpec spec) {
    return spec.guess(letter, rageName);
  }

  List<String> words() {
    return List.of((letter + " " + rageName + " " + others).strip().split(" ", -1));
  }
}
