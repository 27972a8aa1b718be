package org.popdyn.nodes.lifetable;

import static org.popdyn.nodes.lifetable.Heading.COUNT;
import static org.popdyn.nodes.lifetable.Heading.FERTILITY;
import static org.popdyn.nodes.lifetable.Heading.GROWTH;
import static org.popdyn.nodes.lifetable.Heading.LX;
import static org.popdyn.nodes.lifetable.Heading.SHRINKAGE;
import static org.popdyn.nodes.lifetable.Heading.STASIS;
import static org.popdyn.nodes.lifetable.Heading.SURVIVAL;
import static org.popdyn.nodes.lifetable.LifeTableSettings.mention;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.demography.Broods;
import org.popdyn.engine.demography.LifeCycles;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;

/** Warns of rates that are possible, but more likely a mistake or misread. */
record Doubts(StagePlan plan, RateColumns columns, List<Entry> rows, YearRates year) {
  private static final double ROUNDING = 1e-9;

  void tell(Consumer<String> warnings) {
    ofSurvivalColumn(warnings);
    IntStream.range(0, stages().size()).forEach(stage -> ofStage(stage, warnings));
    ofImmortals(warnings);
    ofCounts(warnings);
    ofFertilityColumn(warnings);
    if (!plan.breeds()) {
      warnings.accept("No stage breeds: " + columns.quoted(FERTILITY) + " is 0 throughout.");
    }
  }

  private List<String> stages() {
    return plan.outline().stages();
  }

  private void ofSurvivalColumn(Consumer<String> warnings) {
    Outline outline = plan.outline();
    int first = outline.addsNewborns() ? 1 : 0;
    boolean likeSurvivorship =
        columns.has(SURVIVAL)
            && outline.seasons().size() == 1
            && stages().size() > first + 2
            && year.get(SURVIVAL, 0, first) == 1
            && year.get(SURVIVAL, 0, stages().size() - 2) < 1
            && IntStream.range(first + 1, stages().size())
                .allMatch(i -> year.get(SURVIVAL, 0, i) <= year.get(SURVIVAL, 0, i - 1));
    if (likeSurvivorship) {
      warnings.accept(
          columns.quoted(SURVIVAL)
              + " begins at 1 and never rises, as survivorship from birth does, but it is read as survival from one age to the next. If it is survivorship, choose it as the "
              + mention(LX.setting())
              + ".");
    }
    if (columns.has(LX) && outline.census() == CensusTime.ENTRIES) {
      warnings.accept(
          "The fertilities of a life table are taken as matrix entries. If they count offspring at birth, as mx does, this leaves out a survival and lambda is wrong: choose a census before or after breeding.");
    } else if (columns.has(LX)
        && first == 0
        && rows.stream().allMatch(entry -> !(entry.number(LX) >= 1))) {
      warnings.accept(
          columns.quoted(LX)
              + " begins below 1, and is read relative to its first row, the newborns. If it gives the chances to survive one step, choose it as the "
              + mention(SURVIVAL.setting())
              + ".");
    }
  }

  private void ofFertilityColumn(Consumer<String> warnings) {
    double[] fertilities =
        IntStream.range(0, stages().size()).mapToDouble(i -> year.get(FERTILITY, 0, i)).toArray();
    double[] deathRates =
        IntStream.range(0, stages().size())
            .mapToDouble(i -> -Math.log(year.get(SURVIVAL, 0, i)))
            .toArray();
    if (columns.caption(FERTILITY).says("mx")
        && VitalDoubts.areDeathRates(fertilities, deathRates)) {
      warnings.accept(
          columns.quoted(FERTILITY)
              + " is read as fertility, but at most ages it is close to the death rate, which human life tables call mx. If it is fertility, head it 'fertility'.");
    }
  }

  private void ofStage(int stage, Consumer<String> warnings) {
    StagePlan.Passage passage = plan.passage(stage);
    for (int season = 0; season < plan.outline().seasons().size(); season++) {
      double moving = year.get(GROWTH, season, stage) + year.get(SHRINKAGE, season, stage);
      double stasis = year.get(STASIS, season, stage);
      if (passage == StagePlan.Passage.GIVEN && stasis + moving > 1 + ROUNDING) {
        warnings.accept(
            "Survival out of "
                + Names.quote(stages().get(stage))
                + " sums to "
                + Numbers.brief(stasis + moving)
                + ", which is more than all.");
      }
    }
  }

  /** Moves are between neighbours, so stages that lead to each other are a run of them. */
  private void ofImmortals(Consumer<String> warnings) {
    int first = 0;
    for (int last = 0; last < stages().size(); last++) {
      if (movesOn(last) && last + 1 < stages().size() && isEver(SHRINKAGE, last + 1)) {
        continue;
      }
      boolean closed = !movesOn(last) && !isEver(SHRINKAGE, first);
      if (closed && IntStream.rangeClosed(first, last).allMatch(this::allSurvive)) {
        warnings.accept(
            "Nobody in "
                + Names.list(stages().subList(first, last + 1))
                + (first == last
                    ? " ever dies or moves on, because its survival is 1."
                    : " ever dies, because their survival is 1 and they lead only to each other."));
      }
      first = last + 1;
    }
  }

  private boolean movesOn(int stage) {
    StagePlan.Passage passage = plan.passage(stage);
    return passage == StagePlan.Passage.STEP
        || passage == StagePlan.Passage.TIMED
        || isEver(GROWTH, stage);
  }

  private boolean isEver(Heading rate, int stage) {
    return seasons().anyMatch(season -> year.get(rate, season, stage) > 0);
  }

  private boolean allSurvive(int stage) {
    List<Heading> parts =
        columns.has(STASIS) ? List.of(STASIS, GROWTH, SHRINKAGE) : List.of(SURVIVAL);
    return seasons()
        .mapToDouble(
            season -> parts.stream().mapToDouble(part -> year.get(part, season, stage)).sum())
        .allMatch(survival -> survival >= 1 - ROUNDING);
  }

  private IntStream seasons() {
    return IntStream.range(0, plan.outline().seasons().size());
  }

  /** The matrix of a step cannot tell offspring from the young that they have within it. */
  void ofGenerations(EquationMember member, Consumer<String> warnings) {
    Outline outline = plan.outline();
    if (outline.birthday().breeding().size() < 2
        || !Broods.overlap(LifeCycles.of(Model.of(member)).get(0).seasons())) {
      return;
    }
    boolean best = outline.census() != CensusTime.POST && outline.birthday().season() == 0;
    warnings.accept(
        "Some young breed before they are first counted. Lambda and R0 are right, but the mean ages of parents count their offspring as their mothers', and so depend on when the census is."
            + (best || outline.census() == CensusTime.ENTRIES
                ? ""
                : " A census between a birth and the first breeding avoids that: try "
                    + mention(LifeTableSettings.CENSUS)
                    + " 'pre', with "
                    + Names.quote(outline.seasons().get(outline.birthday().season()))
                    + " first in the "
                    + mention(LifeTableSettings.SEASONS)
                    + "."));
  }

  private void ofCounts(Consumer<String> warnings) {
    if (!columns.has(COUNT)) {
      return;
    }
    int first = plan.stageOf(plan.firstCounted());
    if (first > 0 && year.get(COUNT, 0, 0) > 0) {
      warnings.accept(
          "Just before breeding there is nobody in "
              + Names.quote(stages().get(0))
              + ", so its starting count is left out. If it was counted, the census is after breeding.");
    }
    List<String> missing =
        IntStream.range(first, stages().size())
            .filter(stage -> !year.has(COUNT, 0, stage))
            .mapToObj(stages()::get)
            .toList();
    if (!missing.isEmpty()) {
      warnings.accept(
          "There is no starting count for "
              + Names.list(missing)
              + (plan.outline().seasons().size() > 1 ? " in the first season" : "")
              + ", so it is 0.");
    }
  }
}
