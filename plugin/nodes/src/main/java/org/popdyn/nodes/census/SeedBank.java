package org.popdyn.nodes.census;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/**
 * Seeds that nobody counts. Old and new seeds alike become recruits, or survive in the bank.
 *
 * @param size the seeds in the bank of one group at each census
 * @param survival the chance that a seed is in the bank at the next census
 */
record SeedBank(String stage, double size, double survival, double seedsPerFruit) {
  static @Nullable SeedBank of(Settings settings) {
    String stage = settings.get(CensusSettings.BANK).strip();
    return stage.isEmpty()
        ? null
        : new SeedBank(
            stage,
            needed(CensusSettings.BANK_SIZE, settings),
            needed(CensusSettings.BANK_SURVIVAL, settings),
            needed(CensusSettings.SEEDS_PER_FRUIT, settings));
  }

  private static double needed(Setting<OptionalDouble> setting, Settings settings) {
    return settings
        .get(setting)
        .orElseThrow(
            () ->
                new BadSettingException(
                    setting, "A seed bank needs this number, which the records cannot tell."));
  }
}
