package org.popdyn.nodes.setting;

import java.util.List;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Numbers;

/** The quantiles that a node reports, in percent, and the names of their columns. */
public record Percentages(double lowest, double highest) {
  public static final Setting<List<Double>> SETTING =
      Setting.of(
              "quantiles",
              "Quantiles in percent",
              new NumberList("none"),
              List.of(2.5, 25.0, 50.0, 75.0, 97.5))
          .asAdvanced();

  /** Those that are chosen, in order. Refuses any outside the range. */
  public List<Double> of(Settings settings) {
    for (double percent : settings.get(SETTING)) {
      if (percent < lowest || percent > highest) {
        throw new BadSettingException(
            SETTING,
            "Give percentages from %s to %s, not %s."
                .formatted(Numbers.brief(lowest), Numbers.brief(highest), Numbers.brief(percent)));
      }
    }
    return settings.get(SETTING).stream()
        .map(percent -> percent + 0.0)
        .sorted()
        .distinct()
        .toList();
  }

  public List<String> columns(Settings settings) {
    return of(settings).stream().map(percent -> "q" + Numbers.exact(percent)).toList();
  }

  /** Warns if they look like shares of 1. */
  public static void warnOfShares(Settings settings, Monitor monitor) {
    List<Double> all = settings.get(SETTING);
    if (all.stream().allMatch(percent -> percent <= 1)
        && all.stream().anyMatch(percent -> percent > 0 && percent < 1)) {
      monitor.warn(
          "Quantiles are in percent, and none of these is above 1%. For the median, write 50 and not 0.5.");
    }
  }
}
