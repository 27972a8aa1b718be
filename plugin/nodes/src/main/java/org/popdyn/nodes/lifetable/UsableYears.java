package org.popdyn.nodes.lifetable;

import static java.util.Objects.requireNonNull;
import static org.popdyn.nodes.lifetable.Heading.DURATION;
import static org.popdyn.nodes.lifetable.LifeTableSettings.mention;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/**
 * Finds the years that can share one model text. Whenever a year is set aside the others are read
 * again without it, so it leaves no trace in them.
 */
final class UsableYears {
  private final Map<String, List<Entry>> rows;
  private final RateColumns columns;
  private final Settings settings;
  private final YearNotes notes;
  private final Monitor monitor;
  private final CensusTime census;
  private final Map<String, YearLayout> layouts = new LinkedHashMap<>();
  private final Map<String, YearRates> rates = new LinkedHashMap<>();
  private final Outline outline;

  UsableYears(
      Map<String, List<Entry>> rows,
      RateColumns columns,
      Settings settings,
      YearNotes notes,
      Monitor monitor) {
    this.rows = rows;
    this.columns = columns;
    this.settings = settings;
    this.notes = notes;
    this.monitor = monitor;
    census = CensusTime.of(settings, columns);
    rows.forEach((year, own) -> notes.attempt(year, () -> layouts.put(year, layoutOf(own))));
    Outline found;
    do {
      found = readAll();
    } while (layouts.keySet().removeIf(year -> !notes.isUsable(year)));
    outline = found;
    warnOfOrder(LifeTableSettings.SEASONS, YearLayout::seasons);
    if (outline.ages() == null) {
      warnOfOrder(LifeTableSettings.STAGES, YearLayout::keys);
    }
  }

  Outline outline() {
    return outline;
  }

  Map<String, YearRates> rates() {
    return rates;
  }

  private YearLayout layoutOf(List<Entry> year) {
    monitor.progress(0);
    YearLayout layout = YearLayout.of(year, columns, settings);
    YearRows.check(year, layout);
    StageNames.of(year, layout, false);
    return layout;
  }

  /** Odd years are set aside only once the usual ones prove sound, so bad years outvote nobody. */
  private Outline readAll() {
    YearLayout usual = YearLayout.usual(layouts.values());
    Map<String, List<Entry>> held = new LinkedHashMap<>(rows);
    held.keySet().removeIf(year -> !layouts.containsKey(year) || !usual.holds(layouts.get(year)));
    List<Entry> entries = held.values().stream().flatMap(List::stream).toList();
    Outline shared = Outline.of(entries, usual, census, settings);
    rates.clear();
    notes.forgetWarnings();
    held.forEach(
        (year, own) -> {
          monitor.progress(0);
          PerStep perStep = new PerStep(shared, columns, settings, notes.about(year));
          notes.attempt(
              year, () -> rates.put(year, YearRatesReader.read(own, perStep, rows.size() == 1)));
        });
    if (rates.size() == held.size()) {
      layouts.keySet().stream()
          .filter(year -> !held.containsKey(year))
          .forEach(year -> notes.attempt(year, () -> refuseLayout(year, usual)));
      setAsideOddDurations(shared);
    }
    return shared;
  }

  private void refuseLayout(String year, YearLayout usual) {
    List<Entry> own = requireNonNull(rows.get(year));
    YearRows.check(own, usual);
    throw new BadInputException(
        "The age classes, down to "
            + own.get(own.size() - 1).place()
            + ", do not end or divide into steps as in the other years. Write them alike.");
  }

  /** The years must agree on which stages have a duration and, for single ages, on its length. */
  private void setAsideOddDurations(Outline shared) {
    boolean exact = StagePlan.method(shared, settings).equals("ages");
    Map<String, List<Double>> durations = new LinkedHashMap<>();
    Map<List<Double>, Integer> votes = new LinkedHashMap<>();
    rates.forEach((year, own) -> durations.put(year, durations(own, shared, exact)));
    durations.values().forEach(list -> votes.merge(list, 1, Integer::sum));
    List<Double> usual = Collections.max(votes.entrySet(), Map.Entry.comparingByValue()).getKey();
    durations.forEach(
        (year, own) ->
            IntStream.range(0, own.size())
                .filter(stage -> !own.get(stage).equals(usual.get(stage)))
                .findFirst()
                .ifPresent(
                    stage ->
                        notes.setAside(
                            year,
                            oddDuration(
                                shared.stages().get(stage),
                                own.get(stage) * usual.get(stage) > 0))));
  }

  private static List<Double> durations(YearRates year, Outline shared, boolean exact) {
    return IntStream.range(0, shared.stages().size())
        .mapToObj(
            stage ->
                year.has(DURATION, 0, stage) ? (exact ? year.get(DURATION, 0, stage) : 1.0) : 0.0)
        .toList();
  }

  private static BadInputException oddDuration(String stage, boolean bothGiven) {
    return new BadInputException(
        bothGiven
            ? "For single ages, the duration of "
                + Names.quote(stage)
                + " must be the same in all years. Mend it, or change "
                + mention(LifeTableSettings.DURATIONS)
                + "."
            : Names.quote(stage)
                + " has a duration in some years and none in others. Give it in all, or in none.");
  }

  private void warnOfOrder(
      Setting<List<String>> setting, Function<YearLayout, List<String>> names) {
    List<String> used = names.apply(outline.layout());
    if (!layouts.values().stream().map(names).allMatch(used::equals)) {
      monitor.warn(
          "The years do not agree on the order of their rows. The one in use is "
              + Names.list(used)
              + ". Confirm or change it under "
              + mention(setting)
              + ".");
    }
  }
}
