package org.popdyn.nodes.lifetable;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.nodes.table.TableSpec;

/** Names the stages of the life cycle. */
final class StageNames {
  private static final Set<String> SUMMARIES = Set.of("total", "totals", "sum", "mean", "average");

  private StageNames() {}

  /** Any added newborns, and then the table's stages up to the last that anybody reaches. */
  static List<String> of(List<Entry> entries, YearLayout layout, boolean addsNewborns) {
    boolean aged = layout.ages() != null;
    List<String> keys = reached(entries, layout.keys());
    Map<String, String> names = new HashMap<>();
    entries.forEach(entry -> names.putIfAbsent(entry.key(), entry.text(Heading.STAGE)));
    List<String> own =
        keys.stream().map(key -> aged ? requireNonNull(names.get(key)) : key).toList();
    // Several ages may be of one stage.
    boolean byAge = aged && (own.contains("") || Set.copyOf(own).size() < own.size());
    List<String> stages = new ArrayList<>();
    if (addsNewborns) {
      stages.add(aged ? Age.stage(0) : "newborn");
    }
    stages.addAll(byAge ? keys.stream().map(key -> Age.stage(Numbers.parse(key))).toList() : own);
    MatrixMember.checkStages(stages);
    String last = stages.get(stages.size() - 1);
    if (SUMMARIES.contains(TableSpec.plain(last))) {
      throw new BadInputException(
          "The last row, "
              + Names.quote(last)
              + ", looks like a summary and not like a stage. Remove or rename it.");
    }
    return stages;
  }

  private static List<String> reached(List<Entry> entries, List<String> keys) {
    Set<String> reached =
        entries.stream()
            .filter(entry -> entry.number(Heading.LX) != 0)
            .map(Entry::key)
            .collect(Collectors.toSet());
    int count = keys.size();
    while (count > 1 && !reached.contains(keys.get(count - 1))) {
      count--;
    }
    return keys.subList(0, count);
  }
}
