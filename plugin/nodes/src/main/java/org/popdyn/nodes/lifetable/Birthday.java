package org.popdyn.nodes.lifetable;

import static org.popdyn.nodes.lifetable.LifeTableSettings.BIRTHDAY;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.engine.Names;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Spellings;

/**
 * The births just before which everybody becomes a step older. Which they are does not depend on
 * the season that is listed first.
 *
 * @param breeding the seasons in which any stage breeds
 */
record Birthday(int season, List<Integer> breeding) {
  /** Unless it is chosen, it ends the longest pause in breeding, or else has the most births. */
  static Birthday of(List<Entry> entries, List<String> seasons, Settings settings) {
    double[] fertility = new double[seasons.size()];
    for (Entry entry : entries) {
      if (entry.number(Heading.FERTILITY) > 0) {
        fertility[seasons.indexOf(entry.text(Heading.SEASON))] += entry.number(Heading.FERTILITY);
      }
    }
    List<Integer> breeding =
        IntStream.range(0, seasons.size()).filter(each -> fertility[each] > 0).boxed().toList();
    String chosen = new Spellings(seasons).of(settings.get(BIRTHDAY).strip());
    if (!chosen.isEmpty()) {
      LifeTableSettings.requireKnown(BIRTHDAY, List.of(chosen), seasons);
      if (!breeding.contains(seasons.indexOf(chosen))) {
        throw new BadSettingException(
            BIRTHDAY, "Nobody breeds in " + Names.quote(chosen) + ". Choose a season with births.");
      }
      return new Birthday(seasons.indexOf(chosen), breeding);
    }
    int usual =
        breeding.stream()
            .min(
                Comparator.<Integer>comparingInt(each -> -pauseBefore(each, fertility))
                    .thenComparingDouble(each -> -fertility[each])
                    .thenComparing(seasons::get))
            .orElse(0);
    return new Birthday(usual, breeding);
  }

  private static int pauseBefore(int season, double[] fertility) {
    int pause = 0;
    while (fertility[Math.floorMod(season - pause - 1, fertility.length)] == 0) {
      pause++;
    }
    return pause;
  }
}
