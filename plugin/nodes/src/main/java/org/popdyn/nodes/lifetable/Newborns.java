package org.popdyn.nodes.lifetable;

import static org.popdyn.nodes.lifetable.LifeTableSettings.NEWBORN_SURVIVAL;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.popdyn.engine.BadInputException;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;

/** How the newborns stand to the table's first row. */
enum Newborns {
  /** The table leaves them out, so a stage is added for them. */
  ADDED,
  /** They are the first row, and in some year others stay in it or shrink into it. */
  MIXED,
  /** They are the first row, and have it to themselves. */
  LISTED;

  static Newborns of(List<Entry> entries, YearLayout layout, CensusTime census, Settings settings) {
    AgeClasses ages = layout.ages();
    boolean given = settings.get(NEWBORN_SURVIVAL).isPresent();
    boolean older = ages != null && ages.ages().get(0) > 0;
    if (given && (census == CensusTime.ENTRIES || (ages != null && !older))) {
      throw new BadSettingException(
          NEWBORN_SURVIVAL,
          (census == CensusTime.ENTRIES
                  ? "The fertilities are taken as matrix entries, which include it."
                  : "The table begins at age 0, so it lists the newborns.")
              + " Leave this empty.");
    }
    if (census == CensusTime.ENTRIES || !(given || older)) {
      return fillsFirstStage(entries, layout) ? MIXED : LISTED;
    }
    if (layout.seasons().size() > 1) {
      throw new BadInputException(
          "With seasons the table must list the newborns too, with their survival in each season.");
    }
    return ADDED;
  }

  private static boolean fillsFirstStage(List<Entry> entries, YearLayout layout) {
    List<String> keys = layout.keys();
    Set<String> held =
        entries.stream()
            .filter(entry -> letsStay(entry) && entry.key().equals(keys.get(0)))
            .map(entry -> entry.text(Heading.SEASON))
            .collect(Collectors.toSet());
    return held.containsAll(layout.seasons())
        || entries.stream()
            .anyMatch(
                entry -> entry.number(Heading.SHRINKAGE) > 0 && keys.indexOf(entry.key()) == 1);
  }

  private static boolean letsStay(Entry entry) {
    return entry.has(Heading.STASIS)
        ? entry.number(Heading.STASIS) > 0
        : entry.number(Heading.GROWTH) < 1 || entry.number(Heading.DURATION) > 1;
  }
}
