package org.popdyn.nodes.census;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.nodes.table.Row;

/** Notices a matrix that pools the records of several seasons. */
final class Seasons {
  private final CensusColumns columns;
  private final int season;
  private final int year;
  private final Map<List<?>, String> firsts = new HashMap<>();
  private final Set<String> pooled = new LinkedHashSet<>();

  Seasons(CensusColumns columns) {
    this.columns = columns;
    season = columns.season();
    year = columns.spec().guess("year");
  }

  /** One season in each year, such as a field season, is still a yearly census. */
  void see(Row row, Sighting sighting) {
    if (season < 0 || row.isMissing(season) || !sighting.isLiving()) {
      return;
    }
    String name = String.valueOf(row.text(season)).strip();
    String first =
        firsts.computeIfAbsent(
            List.of(sighting.group(), year < 0 ? "" : String.valueOf(row.text(year))),
            unused -> name);
    if (!first.equalsIgnoreCase(name)) {
      pooled.add(first);
      pooled.add(name);
    }
  }

  void report(Monitor monitor) {
    if (!pooled.isEmpty()) {
      monitor.warn(
          "Records of the seasons "
              + Names.list(pooled)
              + " are pooled in one matrix. If these are parts of a year, its lambda is that of an average season, not of a year. Choose a matrix for each "
              + Names.quote(columns.name(season))
              + ", and give the cells table to Matrix Model as seasons, in their order.");
    }
  }
}
