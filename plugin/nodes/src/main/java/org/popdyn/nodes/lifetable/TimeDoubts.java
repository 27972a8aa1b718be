package org.popdyn.nodes.lifetable;

import static org.popdyn.nodes.lifetable.LifeTableSettings.BIRTHDAY;
import static org.popdyn.nodes.lifetable.LifeTableSettings.LAST;
import static org.popdyn.nodes.lifetable.LifeTableSettings.STEP;
import static org.popdyn.nodes.lifetable.LifeTableSettings.mention;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.setting.Settings;

/** Says how ages, steps and seasons were read, where the table could mean something else. */
record TimeDoubts(
    StagePlan plan, RateColumns columns, Settings settings, Consumer<String> warnings) {

  /** Takes the rows of any usable year. */
  void tell(List<Entry> rows) {
    AgeClasses ages = plan.outline().ages();
    if (ages == null) {
      ofNamesLikeAges(rows);
    } else {
      ofAges(ages);
    }
    columns.units().tell(ages != null, warnings);
    ofBirthday();
    ofOrderWithinYears();
  }

  /** B U and U B have one lambda, but their products over unlike years do not. */
  private void ofOrderWithinYears() {
    List<String> seasons = plan.outline().seasons();
    boolean survivalVaries =
        Heading.inSteps().stream()
            .filter(rate -> rate != Heading.FERTILITY && rate != Heading.COUNT)
            .anyMatch(rate -> IntStream.range(0, seasons.size()).anyMatch(i -> varies(rate, i)));
    // The census moves only the births that open the first season.
    if (plan.outline().census() == CensusTime.POST
        && varies(Heading.FERTILITY, 0)
        && survivalVaries) {
      warnings.accept(
          "The years differ both in fertility and in survival or growth. With the census after breeding, a year's "
              + (seasons.size() > 1 ? "births of " + Names.quote(seasons.get(0)) : "births")
              + " follow its survival, so their young meet the next year's survival. That matters if the years are projected in sequence or as environments. If a year's births come first, and their young meet its own survival, set "
              + mention(LifeTableSettings.CENSUS)
              + " to 'pre'.");
    }
  }

  private boolean varies(Heading rate, int season) {
    return IntStream.range(0, plan.outline().stages().size())
        .anyMatch(stage -> plan.varies(rate, season, stage));
  }

  private void ofAges(AgeClasses ages) {
    if (settings.get(STEP).isEmpty()) {
      ages.explainStep(columns.units().of(Heading.FERTILITY).isEmpty(), warnings);
    }
    int last = ages.ages().size() - 1;
    if (ages.hasEnd() && ages.steps(last) > 1 && !plan.outline().diesOut()) {
      warnings.accept(
          "The last age class lasts "
              + Numbers.brief(ages.steps(last))
              + " steps, and nobody reaches age "
              + Numbers.brief(ages.end())
              + ". If it has no end, write it as "
              + Numbers.brief(ages.ages().get(last))
              + "+, or set "
              + mention(LAST)
              + " to 'open'.");
    }
  }

  /** They may as well be classes of size, so they cannot simply be read as ages. */
  private void ofNamesLikeAges(List<Entry> rows) {
    if (!settings.get(Heading.STAGE.setting()).isEmpty()
        || columns.has(Heading.DURATION)
        || columns.has(Heading.GROWTH)) {
      return;
    }
    List<Age> ages =
        rows.stream().map(entry -> Age.of(entry, Heading.STAGE)).filter(Objects::nonNull).toList();
    double[] starts = ages.stream().mapToDouble(Age::from).distinct().sorted().toArray();
    boolean wide =
        ages.stream().anyMatch(age -> age.to() - age.from() > 1)
            || IntStream.range(1, starts.length).anyMatch(i -> starts[i] - starts[i - 1] != 1);
    if (ages.size() == rows.size() && wide) {
      warnings.accept(
          columns.quoted(Heading.STAGE)
              + " is read as names, so survivors move on after one step, however wide their class is. If it holds ages, choose it as the "
              + mention(Heading.AGE.setting())
              + ". To confirm that it holds names, choose it as the "
              + mention(Heading.STAGE.setting())
              + ".");
    }
  }

  private void ofBirthday() {
    Birthday birthday = plan.outline().birthday();
    List<String> seasons = plan.outline().seasons();
    boolean ageing = plan.has(StagePlan.Passage.STEP) || plan.has(StagePlan.Passage.TIMED);
    if (ageing && birthday.breeding().size() > 1 && settings.get(BIRTHDAY).isBlank()) {
      warnings.accept(
          "There are births in "
              + Names.list(birthday.breeding().stream().map(seasons::get).toList())
              + ". Everybody becomes a step older at those of "
              + Names.quote(seasons.get(birthday.season()))
              + ", so the young of the other seasons do so before they have lived a whole step. Lambda depends on this. Confirm or change it under "
              + mention(BIRTHDAY)
              + ".");
    }
  }
}
