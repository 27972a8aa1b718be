package org.popdyn.nodes.lifetable;

import static org.popdyn.nodes.lifetable.Heading.COUNT;
import static org.popdyn.nodes.lifetable.Heading.DURATION;
import static org.popdyn.nodes.lifetable.Heading.FERTILITY;
import static org.popdyn.nodes.lifetable.Heading.GROWTH;
import static org.popdyn.nodes.lifetable.Heading.LX;
import static org.popdyn.nodes.lifetable.Heading.MORTALITY;
import static org.popdyn.nodes.lifetable.Heading.SHRINKAGE;
import static org.popdyn.nodes.lifetable.Heading.STASIS;
import static org.popdyn.nodes.lifetable.Heading.SURVIVAL;
import static org.popdyn.nodes.lifetable.LifeTableSettings.CENSUS;
import static org.popdyn.nodes.lifetable.LifeTableSettings.LAST;
import static org.popdyn.nodes.lifetable.LifeTableSettings.NEWBORN_SURVIVAL;
import static org.popdyn.nodes.lifetable.LifeTableSettings.mention;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;

/** Turns the rows of one year into rates per step. */
final class YearRatesReader {
  private final Settings settings;
  private final RateColumns columns;
  private final Outline outline;
  private final YearRows rows;
  private final PerStep perStep;
  private final boolean onlyYear;
  private final Consumer<String> warnings;
  private final YearRates rates = new YearRates();
  private final int seasons;

  /** The stage of the table's first row. */
  private final int first;

  private final int last;
  private final boolean open;
  private final boolean closed;

  private YearRatesReader(List<Entry> year, PerStep perStep, boolean onlyYear) {
    this.perStep = perStep;
    this.onlyYear = onlyYear;
    settings = perStep.settings();
    columns = perStep.columns();
    outline = perStep.outline();
    warnings = perStep.warnings();
    rows = new YearRows(year, outline, columns);
    seasons = outline.seasons().size();
    first = outline.addsNewborns() ? 1 : 0;
    last = outline.stages().size() - 1;
    AgeClasses ages = outline.ages();
    String lastKey = outline.keys().get(outline.keys().size() - 1);
    boolean marked = year.stream().anyMatch(entry -> entry.isOpen() && entry.key().equals(lastKey));
    closed = settings.get(LAST).equals("closed") || (ages != null && ages.hasEnd());
    open = !closed && (settings.get(LAST).equals("open") || marked);
  }

  /** Refuses a year with a rate that is missing or impossible. */
  static YearRates read(List<Entry> year, PerStep perStep, boolean onlyYear) {
    return new YearRatesReader(year, perStep, onlyYear).read();
  }

  private YearRates read() {
    for (int stage = first; stage <= last; stage++) {
      readDuration(stage);
      for (int season = 0; season < seasons && rows.has(season, stage); season++) {
        readGrowth(season, stage);
        if (columns.has(LX)) {
          readSurvivorship(stage);
        } else {
          readSurvival(season, stage);
        }
        boolean empty = columns.has(LX) && rows.entry(0, stage).number(LX) == 0;
        if (!empty || rows.entry(0, stage).has(FERTILITY)) {
          double fertility = perStep.fertility(rows.amount(FERTILITY, season, stage));
          rates.set(FERTILITY, season, stage, fertility);
        }
      }
      checkYearlyBirths(stage);
      doubtEarlyDeath(stage);
      if (rows.has(0, stage) && rows.entry(0, stage).has(COUNT)) {
        rates.set(COUNT, 0, stage, rows.amount(COUNT, 0, stage));
      }
    }
    if (outline.addsNewborns()) {
      addNewborns();
    } else if (outline.census() != CensusTime.ENTRIES) {
      checkNewborns();
    }
    return rates;
  }

  /** A year's births on the rows of two seasons may be meant once, or in each. */
  private void checkYearlyBirths(int stage) {
    int[] breeding =
        IntStream.range(0, seasons)
            .filter(season -> rates.get(FERTILITY, season, stage) > 0)
            .toArray();
    if (breeding.length > 1 && columns.units().of(FERTILITY).isPresent()) {
      throw rows.fault(
          FERTILITY,
          breeding[1],
          stage,
          "but the births of the year are already given in "
              + Names.quote(outline.seasons().get(breeding[0]))
              + ". Write 0 in all seasons but one, or give each season's own births and head the column 'fertility'.");
    }
  }

  /** No steady survival lets some live through a part of a class and none through all of it. */
  private void doubtEarlyDeath(int stage) {
    AgeClasses ages = outline.ages();
    Heading source = columns.survival();
    if (ages == null
        || seasons > 1
        || !rows.has(0, stage)
        || rows.entry(0, stage).number(LX) == 0) {
      return;
    }
    boolean ends = stage - first < ages.ages().size() - 1 || ages.hasEnd();
    boolean dies = source != STASIS && rates.get(SURVIVAL, 0, stage) == 0;
    if (!dies || rates.get(FERTILITY, 0, stage) == 0) {
      return;
    }
    if (!ends && stage > first && ages.steps(stage - first - 1) > 1) {
      String age = outline.keys().get(stage - first);
      warnings.accept(
          "The class before the last lasts "
              + Numbers.brief(ages.steps(stage - first - 1))
              + " steps, but all who reach age "
              + age
              + " are taken to breed once and die. If they live longer, write the last class as a range or as "
              + age
              + (source == LX ? "+." : "+, and give their survival."));
    } else if (ends && ages.steps(stage - first) > 1) {
      warnings.accept(
          "Nobody lives through the class that begins at age "
              + outline.keys().get(stage - first)
              + ", so all in it are taken to breed once and die in its first step. If they live longer, divide the class.");
    }
  }

  private boolean lastClassLasts(AgeClasses ages) {
    return ages.hasEnd() && !outline.diesOut() && ages.steps(last - first) > 1;
  }

  private void readDuration(int stage) {
    AgeClasses ages = outline.ages();
    if (ages != null && (stage < last || lastClassLasts(ages))) {
      rates.set(DURATION, 0, stage, ages.steps(stage - first));
    }
    if (!columns.has(DURATION) || (stage == last && settings.get(LAST).equals("open"))) {
      return;
    }
    for (int season = 0; season < seasons; season++) {
      if (!rows.entry(season, stage).has(DURATION)
          || (stage == last && rows.isEndless(season, stage))) {
        continue;
      }
      double duration = rows.amount(DURATION, season, stage);
      if (duration < 1) {
        throw rows.fault(
            DURATION,
            season,
            stage,
            "but a stage lasts at least one step. Join it to the next stage, or take shorter steps.");
      }
      if (duration != Math.rint(duration) && StagePlan.method(outline, settings).equals("ages")) {
        throw rows.fault(
            DURATION,
            season,
            stage,
            "but single ages need a whole number. Round it, or change "
                + mention(LifeTableSettings.DURATIONS)
                + ".");
      }
      if (rates.has(DURATION, 0, stage) && rates.get(DURATION, 0, stage) != duration) {
        throw rows.fault(
            DURATION, season, stage, "unlike in an earlier season. Give it once, in whole steps.");
      }
      rates.set(DURATION, 0, stage, duration);
    }
    if (!columns.has(GROWTH) && stage < last && !rates.has(DURATION, 0, stage)) {
      throw rows.missing(DURATION, 0, stage, "Only the last stage can be without an end.");
    }
  }

  private void readGrowth(int season, int stage) {
    if (!columns.has(GROWTH)) {
      return;
    }
    double shrinkage = optionalShare(SHRINKAGE, season, stage);
    if (rates.has(DURATION, 0, stage)) {
      if (rows.entry(season, stage).has(GROWTH) || shrinkage > 0) {
        throw rows.fault(
            shrinkage > 0 ? SHRINKAGE : GROWTH,
            season,
            stage,
            "but the stage also has a duration. Give one or the other.");
      }
      return;
    }
    double growth =
        stage == last ? optionalShare(GROWTH, season, stage) : rows.share(GROWTH, season, stage);
    if (stage == last && growth > 0) {
      throw rows.fault(GROWTH, season, stage, "but there is no later stage to grow into. Write 0.");
    }
    if (stage == first && shrinkage > 0) {
      throw rows.fault(
          SHRINKAGE, season, stage, "but there is no earlier stage to shrink into. Write 0.");
    }
    if (growth + shrinkage > 1) {
      throw rows.fault(SHRINKAGE, season, stage, "which with growth is more than all.");
    }
    rates.set(GROWTH, season, stage, growth);
    rates.set(SHRINKAGE, season, stage, shrinkage);
  }

  private double optionalShare(Heading heading, int season, int stage) {
    return rows.entry(season, stage).has(heading) ? rows.share(heading, season, stage) : 0;
  }

  private void readSurvival(int season, int stage) {
    Heading source = columns.survival();
    boolean end =
        stage == last && season == outline.ageingSeason() && !rates.has(DURATION, 0, stage);
    boolean given = rows.entry(season, stage).has(source);
    if (end && (closed || (!given && !open && outline.ages() != null))) {
      return;
    }
    double value = rows.share(source, season, stage);
    double survival =
        source == MORTALITY
            ? BigDecimal.ONE.subtract(BigDecimal.valueOf(value)).doubleValue()
            : value;
    if (end && open && survival == 0 && onlyYear) {
      warnings.accept(
          "The last stage is open, but by "
              + columns.quoted(source)
              + " nobody survives in it. For some to stay, give their survival in one step.");
    }
    rates.set(
        source == STASIS ? STASIS : SURVIVAL,
        season,
        stage,
        perStep.survival(survival, stage - first, rates.get(DURATION, 0, stage)));
  }

  private void readSurvivorship(int stage) {
    double alive = rows.amount(LX, 0, stage);
    if (stage == first && alive == 0) {
      throw rows.fault(LX, 0, stage, "so the table has nobody to follow.");
    }
    if (stage < last) {
      double later = rows.has(0, stage + 1) ? rows.amount(LX, 0, stage + 1) : 0;
      if (alive > 0 && !rows.has(0, stage + 1)) {
        warnings.accept(
            "The rows end at age "
                + outline.keys().get(stage - first)
                + ", earlier than in other years, so nobody lives beyond it. Add the missing rows or, to confirm it, one in which "
                + columns.quoted(LX)
                + " is 0.");
      }
      if (later > alive) {
        throw rows.fault(
            LX,
            0,
            stage + 1,
            "which is more than at the age before. Survivorship cannot rise: smooth the numbers or, if they are chances to survive one step, choose them as the "
                + mention(SURVIVAL.setting())
                + ".");
      }
      double steps = rates.get(DURATION, 0, stage);
      rates.set(SURVIVAL, 0, stage, later == 0 ? 0 : Math.pow(later / alive, 1 / steps));
    } else if (!outline.diesOut() && (open || rates.get(DURATION, 0, stage) > 1)) {
      if (stage == first) {
        throw rows.fault(LX, 0, stage, "and one row alone does not tell who survives.");
      }
      rates.set(SURVIVAL, 0, stage, rates.get(SURVIVAL, 0, stage - 1));
      warnings.accept(
          "Survivorship does not tell how many survive within the last stage, so they are taken to survive as in the stage before it. To change that, set the last stage's survival parameter.");
    } else if (settings.get(LAST).equals("open")) {
      throw new BadSettingException(
          LAST,
          "It cannot be open, because "
              + columns.quoted(LX)
              + " falls to 0. Remove the rows in which nobody is alive.");
    }
  }

  private void addNewborns() {
    OptionalDouble typed = settings.get(NEWBORN_SURVIVAL);
    AgeClasses ages = outline.ages();
    double share = columns.has(LX) ? rows.amount(LX, 0, first) : 1;
    if (typed.isPresent() && share < 1) {
      throw new BadSettingException(
          NEWBORN_SURVIVAL,
          columns.quoted(LX) + " begins below 1, so it gives this. Leave it empty.");
    }
    if (typed.isEmpty() && share >= 1) {
      warnings.accept(
          "The table does not tell how many newborns live to its first age, so fertility is read as the offspring that do. Otherwise give the "
              + mention(NEWBORN_SURVIVAL)
              + ". If the first row is the newborns, number the ages from 0.");
    }
    double steps = ages == null ? 1 : ages.stepsBeforeFirst();
    rates.set(DURATION, 0, 0, steps);
    rates.set(SURVIVAL, 0, 0, Math.pow(typed.orElse(Math.min(1, share)), 1 / steps));
  }

  /** A fertility that no individual ever has would be lost without a word. */
  private void checkNewborns() {
    boolean lingers = last == 0 || rates.get(DURATION, 0, 0) > 1 || outline.holdsNewborns();
    if (!lingers && rates.get(FERTILITY, outline.birthday().season(), 0) > 0) {
      throw rows.fault(
          FERTILITY,
          outline.birthday().season(),
          0,
          "but the first row is read as the newborns, who move on before they can breed. If they are older, give the "
              + mention(NEWBORN_SURVIVAL)
              + " or begin the ages at 1. If the fertilities are the top row of a matrix, set "
              + mention(CENSUS)
              + " to 'entries'.");
    }
  }
}
