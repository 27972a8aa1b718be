package org.popdyn.nodes.matrixtable;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.popdyn.nodes.table.TableSpec;

/**
 * The stage columns of a wide table: one block, or a block for each part, headed as in matU.seed
 * and matF.seed.
 *
 * @param columns each block's columns, in the order of the stages; the only block is under A
 */
record StageColumns(List<String> stages, Map<Part, List<Integer>> columns) {
  private static final Pattern PREFIXED = Pattern.compile("((?:mat)?[AUTFC])[._ ](.+)");

  /**
   * Headings are read as parts only if those of U and F have the same stages, and there is no
   * other.
   */
  static StageColumns of(TableSpec spec, List<Integer> positions) {
    List<String> headings =
        positions.stream().map(column -> spec.column(column).name().strip()).toList();
    StageColumns single = new StageColumns(headings, Map.of(Part.A, positions));
    Map<Part, Map<String, Integer>> found = new EnumMap<>(Part.class);
    for (int i = 0; i < headings.size(); i++) {
      Matcher heading = PREFIXED.matcher(headings.get(i));
      Part part = heading.matches() ? Part.named(heading.group(1)) : null;
      if (part == null
          || found
                  .computeIfAbsent(part, unused -> new LinkedHashMap<>())
                  .put(heading.group(2), positions.get(i))
              != null) {
        return single;
      }
    }
    Map<String, Integer> survival = found.get(Part.U);
    if (survival == null
        || !found.containsKey(Part.F)
        || found.values().stream().anyMatch(block -> !block.keySet().equals(survival.keySet()))) {
      return single;
    }
    List<String> stages = List.copyOf(survival.keySet());
    Map<Part, List<Integer>> columns = new EnumMap<>(Part.class);
    found.forEach(
        (part, block) ->
            columns.put(
                part, stages.stream().map(stage -> requireNonNull(block.get(stage))).toList()));
    return new StageColumns(stages, columns);
  }

  boolean areSideBySide() {
    return columns.size() > 1;
  }
}
