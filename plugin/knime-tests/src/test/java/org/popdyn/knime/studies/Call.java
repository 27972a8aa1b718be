package org.popdyn.knime.studies;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * One command of a study's script.
 *
 * @param label the comment above it; empty if it only saves another output of the command before
 * @param words what follows {@code popdyn}
 */
public record Call(String label, List<String> words) {
  /** How a script names the folder that it lies in. */
  public static final String TABLES = "$tables/";

  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");
  private static final Set<String> RESULT = Set.of("output", "save", "image");

  static Call parse(String label, String line) {
    return new Call(
        label,
        WORD.matcher(line)
            .results()
            .skip(1)
            .map(word -> word.group(1) == null ? word.group() : word.group(1))
            .toList());
  }

  public String node() {
    return words.get(0);
  }

  /** The inputs and the settings. */
  public Map<String, String> options() {
    Map<String, String> options = all();
    options.keySet().removeAll(RESULT);
    return options;
  }

  /** Empty for the node's first output. */
  public String output() {
    return all().getOrDefault("output", "");
  }

  public String file() {
    return all().getOrDefault("save", all().get("image"));
  }

  boolean runsTheSameNodeAs(Call other) {
    return node().equals(other.node()) && options().equals(other.options());
  }

  private Map<String, String> all() {
    Map<String, String> all = new LinkedHashMap<>();
    String key = "";
    for (String word : words.subList(1, words.size())) {
      boolean option = word.startsWith("--");
      key = option ? word.substring(2) : key;
      all.put(key, option ? "true" : word);
    }
    return all;
  }
}
