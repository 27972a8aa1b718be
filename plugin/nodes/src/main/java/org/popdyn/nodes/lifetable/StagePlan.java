package org.popdyn.nodes.lifetable;

import static org.popdyn.nodes.lifetable.LifeTableSettings.DURATIONS;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.engine.Limits;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Spellings;

/**
 * The life cycle that serves every year: how each stage is left, and the model's states. A stage is
 * one state, unless it is split into single ages.
 */
final class StagePlan {
  /** How individuals leave a stage. */
  enum Passage {
    /** All survivors move on after one step, or along a chain of single ages. */
    STEP,
    /** A share that follows from the duration moves on. */
    TIMED,
    /** Given shares of the survivors grow and shrink. */
    GROWS,
    /** Stasis, growth and shrinkage are given as shares of all. */
    GIVEN,
    /** The survivors of the last stage stay. */
    STAYS
  }

  private final Outline outline;
  private final List<YearRates> years;
  private final String method;
  private final int firstCounted;
  private final boolean breeds;
  private final List<Passage> passages = new ArrayList<>();
  private final List<String> states = new ArrayList<>();
  private final List<Integer> stageOfState = new ArrayList<>();

  StagePlan(Outline outline, RateColumns columns, List<YearRates> years, Settings settings) {
    this.outline = outline;
    this.years = years;
    method = method(outline, settings);
    requireEffect(columns, settings);
    for (int stage = 0; stage < outline.stages().size(); stage++) {
      passages.add(choosePassage(stage, columns));
      addStates(stage);
    }
    MatrixMember.checkStages(states);
    firstCounted = newbornsAreGone() ? 1 : 0;
    breeds = years.stream().anyMatch(YearRates::breeds);
  }

  /** The key of the way in which a table's durations are treated. */
  static String method(Outline outline, Settings settings) {
    String chosen = settings.get(DURATIONS);
    String usual = outline.ages() == null ? "cohort" : "ages";
    return chosen.equals(LifeTableSettings.AUTO) ? usual : chosen;
  }

  private void requireEffect(RateColumns columns, Settings settings) {
    if (outline.ages() == null && settings.get(LifeTableSettings.STEP).isPresent()) {
      throw new BadSettingException(
          LifeTableSettings.STEP,
          "The table has no ages, so a step is the time for which its rates and durations are given. Leave this empty, or choose the "
              + LifeTableSettings.mention(Heading.AGE.setting())
              + ".");
    }
    boolean lasting =
        columns.has(Heading.DURATION)
            || IntStream.range(0, outline.stages().size())
                .anyMatch(stage -> years.get(0).get(Heading.DURATION, 0, stage) > 1);
    if (!lasting && !settings.get(DURATIONS).equals(LifeTableSettings.AUTO)) {
      throw new BadSettingException(
          DURATIONS,
          "The table has no durations, and no age class longer than a step. Leave this automatic, or choose the "
              + LifeTableSettings.mention(Heading.DURATION.setting())
              + ".");
    }
  }

  Outline outline() {
    return outline;
  }

  /** The key of the way in which durations are treated. */
  String method() {
    return method;
  }

  Passage passage(int stage) {
    return passages.get(stage);
  }

  boolean has(Passage passage) {
    return passages.contains(passage);
  }

  /** All states, the newborns first, whether or not they are counted. */
  List<String> states() {
    return states;
  }

  int stageOf(int state) {
    return stageOfState.get(state);
  }

  /** The first state that is a stage of the model. */
  int firstCounted() {
    return firstCounted;
  }

  /** Whether any stage breeds in any year. */
  boolean breeds() {
    return breeds;
  }

  /** Just before breeding, the last step's newborns may all have moved on. */
  private boolean newbornsAreGone() {
    boolean passing = passages.get(0) == Passage.STEP && !isEverPositive(Heading.SHRINKAGE, 0, 1);
    return outline.census() == CensusTime.PRE
        && outline.seasons().size() == 1
        && states.size() > 1
        && (passing || (!outline.holdsNewborns() && passages.get(0) != Passage.TIMED));
  }

  List<String> counted() {
    return states.subList(firstCounted(), states.size());
  }

  boolean isEverGiven(Heading rate, int season, int stage) {
    return years.stream().anyMatch(year -> year.has(rate, season, stage));
  }

  boolean isEverPositive(Heading rate, int season, int stage) {
    return years.stream().anyMatch(year -> year.get(rate, season, stage) > 0);
  }

  boolean hasSeveralYears() {
    return years.size() > 1;
  }

  boolean varies(Heading rate, int season, int stage) {
    return years.stream().mapToDouble(year -> year.get(rate, season, stage)).distinct().count() > 1;
  }

  /** The stages that a setting names, by their names or ages; all if it is empty. */
  List<Integer> stages(Setting<List<String>> setting, Settings settings) {
    List<String> all = outline.stages();
    if (settings.get(setting).isEmpty()) {
      return IntStream.range(0, all.size()).boxed().toList();
    }
    AgeClasses ages = outline.ages();
    List<String> names = new ArrayList<>();
    for (String name : settings.get(setting)) {
      int row = outline.keys().indexOf(name);
      if (row < 0 && ages != null && !all.contains(name)) {
        row = ages.indexOf(name);
      }
      int stage = row + (outline.addsNewborns() ? 1 : 0);
      names.add(row >= 0 && stage < all.size() ? all.get(stage) : new Spellings(all).of(name));
    }
    LifeTableSettings.requireKnown(setting, names, all);
    return names.stream().map(all::indexOf).toList();
  }

  /** The counted states of the stages that a setting names. */
  List<String> countedOf(Setting<List<String>> setting, Settings settings) {
    List<Integer> stages = stages(setting, settings);
    if (!settings.get(setting).isEmpty() && stages.contains(0) && stageOf(firstCounted()) > 0) {
      throw new BadSettingException(
          setting,
          "Just before breeding there is nobody in "
              + Names.quote(states.get(0))
              + ". Leave it out, or count just after breeding.");
    }
    return IntStream.range(firstCounted(), states.size())
        .filter(state -> stages.contains(stageOf(state)))
        .mapToObj(states::get)
        .toList();
  }

  private Passage choosePassage(int stage, RateColumns columns) {
    if (isEverGiven(Heading.DURATION, 0, stage)) {
      boolean lasts = years.stream().anyMatch(year -> year.get(Heading.DURATION, 0, stage) > 1);
      return lasts && !method.equals("ages") ? Passage.TIMED : Passage.STEP;
    }
    if (columns.has(Heading.GROWTH)) {
      return columns.has(Heading.STASIS) ? Passage.GIVEN : Passage.GROWS;
    }
    return stage == outline.stages().size() - 1 ? Passage.STAYS : Passage.STEP;
  }

  private void addStates(int stage) {
    String name = outline.stages().get(stage);
    double steps =
        passage(stage) == Passage.STEP ? years.get(0).get(Heading.DURATION, 0, stage) : 1;
    Limits.checkStates((int) (states.size() + steps));
    AgeClasses ages = outline.ages();
    int row = stage - (outline.addsNewborns() ? 1 : 0);
    double from = ages == null || row < 0 ? 0 : ages.ages().get(row);
    for (int step = 0; step < steps; step++) {
      states.add(
          steps == 1
              ? name
              : ages != null && name.equals(Age.stage(from))
                  ? Age.stage(from + step * ages.step())
                  : name + "_" + Numbers.exact(step + 1));
      stageOfState.add(stage);
    }
  }
}
