package org.popdyn.nodes.lifetable;

import java.util.Locale;
import org.popdyn.nodes.setting.Settings;

/** When the population is counted, which decides whose survival is part of a fertility. */
enum CensusTime {
  POST,
  PRE,
  /** Whenever the user's own matrix has it: the fertilities are taken as they are. */
  ENTRIES;

  static CensusTime of(Settings settings, RateColumns columns) {
    String key = settings.get(LifeTableSettings.CENSUS);
    if (key.equals(LifeTableSettings.AUTO)) {
      return columns.has(Heading.STASIS) ? ENTRIES : POST;
    }
    return valueOf(key.toUpperCase(Locale.ROOT));
  }
}
