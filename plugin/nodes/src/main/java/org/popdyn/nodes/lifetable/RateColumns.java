package org.popdyn.nodes.lifetable;

import static java.util.Objects.requireNonNull;
import static org.popdyn.nodes.lifetable.LifeTableSettings.mention;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.ColumnNames;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.TableSpec;
import org.popdyn.nodes.table.UnreadColumns;

/** Which column holds what. Of the several ways to give survival, exactly one is in use. */
final class RateColumns implements Columns {
  private static final List<Heading> SURVIVALS =
      List.of(Heading.STASIS, Heading.LX, Heading.SURVIVAL, Heading.MORTALITY);

  private final Settings settings;
  private final TableSpec spec;
  private final HeadingSearch search;
  private final Map<Heading, Integer> columns = new EnumMap<>(Heading.class);
  private final List<Integer> years;
  private final Map<Heading, Caption> captions = new EnumMap<>(Heading.class);
  private final HeadingUnits units;

  private RateColumns(Settings settings, TableSpec spec) {
    this.settings = settings;
    this.spec = spec;
    search = new HeadingSearch(spec);
    for (Heading heading : Heading.inSteps()) {
      if (isChosen(heading)) {
        columns.put(heading, ColumnName.find(heading.setting(), settings, spec));
      }
    }
    List<Integer> chosenYears = ColumnNames.find(LifeTableSettings.YEAR_COLUMN, settings, spec);
    years =
        !chosenYears.isEmpty()
            ? chosenYears
            : Stream.of("site", "population", "plot", "year")
                .map(spec::guess)
                .filter(column -> column >= 0 && !columns.containsValue(column))
                // A population in numbers is more likely a count than a name.
                .filter(
                    column -> column != spec.guess("population") || !spec.column(column).isNumber())
                .sorted()
                .toList();
    Heading.inSteps().stream().filter(heading -> !SURVIVALS.contains(heading)).forEach(this::guess);
    findSurvival();
    findStages();
    require(Heading.FERTILITY, "the offspring of one female");
    columns.forEach((heading, column) -> captions.put(heading, caption(heading, column)));
    for (Caption caption : captions.values()) {
      if (!caption.isUnderstood() && !isChosen(caption.kind())) {
        throw new BadInputException(caption.refusal());
      }
    }
    checkCombination();
    units = new HeadingUnits(captions, settings);
    units.check();
  }

  /** Finds the columns, and refuses a table that lacks one or whose columns do not go together. */
  static RateColumns of(Settings settings, TableSpec spec) {
    return new RateColumns(settings, spec);
  }

  @Override
  public int position(Heading heading) {
    return columns.getOrDefault(heading, -1);
  }

  @Override
  public Caption caption(Heading heading) {
    return requireNonNull(captions.get(heading));
  }

  private Caption caption(Heading heading, int column) {
    return Caption.of(heading, spec.column(column).name());
  }

  HeadingUnits units() {
    return units;
  }

  @Override
  public List<Integer> years() {
    return years;
  }

  /** The column that tells who survives. */
  Heading survival() {
    return SURVIVALS.stream().filter(this::has).findFirst().orElseThrow();
  }

  /**
   * A word in a heading, or a slip in one such as 'duration', would otherwise give another model
   * unnoticed.
   */
  void warnOfStrangers(Monitor monitor) {
    captions.values().stream()
        .filter(caption -> !caption.isUnderstood())
        .forEach(caption -> monitor.warn(caption.warning()));
    List<Integer> read = new ArrayList<>(columns.values());
    read.addAll(years);
    read.addAll(search.derived());
    UnreadColumns.warn(
        LifeTableSettings.DATA.key(),
        spec,
        read,
        "Survival is taken from "
            + quoted(survival())
            + " and fertility from "
            + quoted(Heading.FERTILITY)
            + ". To have another column read, choose it among the advanced settings.",
        monitor);
  }

  private boolean isChosen(Heading heading) {
    return !settings.get(heading.setting()).isEmpty();
  }

  private boolean isFree(int column) {
    return !columns.containsValue(column) && !years.contains(column);
  }

  private void guess(Heading heading) {
    int column = usualColumn(heading, heading.usual());
    if (column >= 0) {
      columns.putIfAbsent(heading, column);
    }
  }

  private int usualColumn(Heading heading, List<String> usualNames) {
    return search.find(heading, usualNames, this::isFree);
  }

  private void findSurvival() {
    List<Heading> chosen = SURVIVALS.stream().filter(this::has).toList();
    if (chosen.size() > 1) {
      throw new BadSettingException(
          chosen.get(1).setting(),
          mention(chosen.get(0).setting())
              + " already tells who survives. Choose only one of them.");
    }
    if (!chosen.isEmpty()) {
      return;
    }
    // P is survival in a life table, but stasis beside G.
    if (has(Heading.GROWTH) || usualColumn(Heading.STASIS, List.of("stasis", "stay")) >= 0) {
      guess(Heading.STASIS);
    }
    if (has(Heading.STASIS) && usualColumn(Heading.SURVIVAL, Heading.SURVIVAL.usual()) >= 0) {
      throw new BadInputException(
          "The table has both stasis and survival. If growth is a share of the survivors, choose the "
              + mention(Heading.SURVIVAL.setting())
              + ". If it is a share of all, choose the "
              + mention(Heading.STASIS.setting())
              + ".");
    }
    // Beside rates, a column of numbers alive is as likely to be the sample size.
    int lx = usualColumn(Heading.LX, List.of("lx", "survival_lx"));
    if (!has(Heading.STASIS) && lx >= 0) {
      columns.put(Heading.LX, lx);
    }
    for (Heading heading : List.of(Heading.SURVIVAL, Heading.MORTALITY, Heading.LX)) {
      if (SURVIVALS.stream().noneMatch(this::has)) {
        guess(heading);
      }
    }
    if (SURVIVALS.stream().noneMatch(this::has)) {
      require(Heading.SURVIVAL, "the chances to survive, or else an lx or qx column");
    }
  }

  private void findStages() {
    boolean moves = has(Heading.DURATION) || has(Heading.GROWTH);
    if (has(Heading.STAGE) && !isChosen(Heading.AGE) && (moves || isChosen(Heading.STAGE))) {
      columns.remove(Heading.AGE);
    }
    if (!has(Heading.STAGE) && !has(Heading.AGE)) {
      if (spec.size() > 0 && isFree(0) && !spec.column(0).isNumber()) {
        columns.put(Heading.STAGE, 0);
      }
      require(Heading.STAGE, "the names of the stages, or else an age column");
    }
  }

  private void checkCombination() {
    for (Heading needy : List.of(Heading.STASIS, Heading.SHRINKAGE)) {
      if (has(needy)) {
        require(Heading.GROWTH, "the chances to grow, which go with " + quoted(needy));
      }
    }
    refuse(Heading.STASIS, Heading.DURATION, "Stasis already says how long a stage lasts.");
    refuse(Heading.LX, Heading.GROWTH, "Give survival for one step, not survivorship.");
    refuse(Heading.LX, Heading.SEASON, "Give survival through each season, not survivorship.");
    if (settings.get(LifeTableSettings.SPAN).equals("stage")
        && (has(Heading.GROWTH) || has(Heading.SEASON))) {
      throw new BadSettingException(
          LifeTableSettings.SPAN,
          "With a growth or season column, survival must be that of one step or season.");
    }
  }

  private void refuse(Heading one, Heading other, String advice) {
    if (has(one) && has(other)) {
      throw new BadInputException(
          "The columns "
              + quoted(one)
              + " and "
              + quoted(other)
              + " do not go together. "
              + advice);
    }
  }

  private void require(Heading heading, String content) {
    if (!has(heading)) {
      throw ColumnName.missing(heading.setting(), content, spec);
    }
  }
}
