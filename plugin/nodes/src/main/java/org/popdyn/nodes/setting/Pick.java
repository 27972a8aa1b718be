package org.popdyn.nodes.setting;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.language.Spelling;

/**
 * One entry of a list that a dialog offers.
 *
 * @param note what stands beside the name, such as a parameter's value; may be empty
 * @param tail what is written after the name, such as "=" where a value must follow; may be empty
 * @param builtIn whether it is a word of the language, and not a name that a user gave
 */
public record Pick(String name, String note, String tail, boolean builtIn) {
  public Pick(String name, String note, String tail) {
    this(name, note, tail, false);
  }

  public Pick(String name, String note) {
    this(name, note, "");
  }

  public Pick followedBy(String text) {
    return new Pick(name, note, text, builtIn);
  }

  /** A word of the language, such as {@code t}. */
  public static Pick word(String name, String note) {
    return new Pick(name, note, "", true);
  }

  /** As a formula must spell it. In backticks, a word of the language would be a user's name. */
  public String inFormula() {
    return builtIn ? name : Spelling.of(name);
  }

  /** Names without notes. Null, which stands for names that are unknown, gives none. */
  public static List<Pick> all(@Nullable Collection<String> names) {
    return all(names, "");
  }

  /** Names that share one note. */
  public static List<Pick> all(@Nullable Collection<String> names, String note) {
    return names == null ? List.of() : names.stream().map(name -> new Pick(name, note)).toList();
  }
}
