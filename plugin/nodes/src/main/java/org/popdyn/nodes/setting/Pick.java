package org.popdyn.nodes.setting;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a list that a dialog offers.
 *
 * @param note what stands beside the name, such as a parameter's value; may be empty
 * @param tail what is written after the name, such as "=" where a value must follow; may be empty
 */
public record Pick(String name, String note, String tail) {
  public Pick(String name, String note) {
    this(name, note, "");
  }

  public Pick followedBy(String text) {
    return new Pick(name, note, text);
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
