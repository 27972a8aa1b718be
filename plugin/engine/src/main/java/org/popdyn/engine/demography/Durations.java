package org.popdyn.engine.demography;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds the stages that stand for a fixed number of steps. A matrix leaves them at a constant rate,
 * so it has only their mean length. A model marks one by a parameter such as duration_adult.
 */
public final class Durations {
  private static final String PREFIX = "duration_";
  private static final Pattern SIGNS = Pattern.compile("[^\\p{L}\\p{M}\\p{Nd}]");

  private Durations() {}

  /** Those of the stages whose duration is more than one step. */
  public static List<String> among(List<String> stages, Map<String, Double> parameters) {
    Set<String> marked =
        parameters.entrySet().stream()
            .filter(parameter -> parameter.getKey().startsWith(PREFIX) && parameter.getValue() > 1)
            .map(parameter -> bare(parameter.getKey().substring(PREFIX.length())))
            .collect(Collectors.toSet());
    return marked.isEmpty()
        ? List.of()
        : stages.stream().filter(stage -> marked.contains(bare(stage))).toList();
  }

  private static String bare(String name) {
    return SIGNS.matcher(name).replaceAll("");
  }
}
