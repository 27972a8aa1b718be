package org.popdyn.nodes.lifetable;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.nodes.setting.Settings;

/**
 * What the years of a table share.
 *
 * @param stages those of the life cycle, with any newborns that the table leaves out
 */
record Outline(
    YearLayout layout,
    CensusTime census,
    Newborns newborns,
    Birthday birthday,
    List<String> stages) {

  /** Takes the rows of years that the layout holds. */
  static Outline of(List<Entry> entries, YearLayout layout, CensusTime census, Settings settings) {
    Newborns newborns = Newborns.of(entries, layout, census, settings);
    return new Outline(
        layout,
        census,
        newborns,
        Birthday.of(entries, layout.seasons(), settings),
        StageNames.of(entries, layout, newborns == Newborns.ADDED));
  }

  /** The seasons; one without a name if the table has none. */
  List<String> seasons() {
    return layout.seasons();
  }

  /** The keys of the table's stages, also of those that nobody reaches. */
  List<String> keys() {
    return layout.keys();
  }

  @Nullable AgeClasses ages() {
    return layout.ages();
  }

  /** The season at whose end individuals become a step older, as the next newborns appear. */
  int ageingSeason() {
    return census == CensusTime.ENTRIES
        ? birthday.season()
        : Math.floorMod(birthday.season() - 1, seasons().size());
  }

  boolean addsNewborns() {
    return newborns == Newborns.ADDED;
  }

  /** Whether in any year some stay in the first stage, or shrink into it. */
  boolean holdsNewborns() {
    return newborns == Newborns.MIXED;
  }

  /** Whether survivorship falls to 0 within the table. */
  boolean diesOut() {
    return stages.size() - (addsNewborns() ? 1 : 0) < keys().size();
  }
}
