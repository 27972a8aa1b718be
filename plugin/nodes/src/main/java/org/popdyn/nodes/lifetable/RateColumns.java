package org.popdyn.nodes.lifetable;

import static java.util.Objects.requireNonNull;
import static org.popdyn.nodes.lifetable.LifeTableSettings.mention;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.ColumnNames;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.TableSpec;
import org.popdyn.nodes.table.UnreadColumns;

/** Which column holds what. Of the several ways to give survival, exactly one is in use. */
final class RateColumns {
  private static final List<Heading> SURVIVALS =
      List.of(Heading.STASIS, Heading.LX, Heading.SURVIVAL, Heading.MORTALITY);

  /** What a printed life table works out from its other columns. */
  private static final Set<String> DERIVED =
      Set.of("dx", "ex", "tx", "kx", "vx", "lxmx", "lxbx", "xlxmx", "xlxbx", "lxmxx", "lxbxx");

  private final Settings settings;
  private final TableSpec spec;
  private final List<String> plainNames;
  private final Map<Heading, Integer> columns = new EnumMap<>(Heading.class);
  private final List<Integer> years;
  private final Map<Heading, Caption> captions = new EnumMap<>(Heading.class);
  private final HeadingUnits units;

  private RateColumns(Settings settings, TableSpec spec) {
    this.settings = settings;
    this.spec = spec;
    plainNames = spec.names().stream().map(RateColumns::plain).toList();
    for (Heading heading : Heading.values()) {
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
    Stream.of(Heading.values())
        .filter(heading -> !SURVIVALS.contains(heading))
        .forEach(this::guess);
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

  boolean has(Heading heading) {
    return columns.containsKey(heading);
  }

  /** The position of a column, or -1. */
  int position(Heading heading) {
    return columns.getOrDefault(heading, -1);
  }

  /** The heading as the table has it, in quotes. */
  String quoted(Heading heading) {
    return Names.quote(spec.column(position(heading)).name());
  }

  /** What the heading of a column in use says. */
  Caption caption(Heading heading) {
    return requireNonNull(captions.get(heading));
  }

  private Caption caption(Heading heading, int column) {
    return Caption.of(heading, spec.column(column).name());
  }

  HeadingUnits units() {
    return units;
  }

  List<Integer> years() {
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
    IntStream.range(0, spec.size())
        .filter(column -> DERIVED.contains(plainNames.get(column)))
        .forEach(read::add);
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

  /** Also reads "l(x)" as "lx", and "Age (years)" as "age". */
  private static String plain(String name) {
    return TableSpec.plain(name).replace("(x)", "x").replaceFirst("\\([^%()]*+\\)$|\\*", "");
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

  /** A heading that is not understood comes last, and is found only to be refused. */
  private int usualColumn(Heading heading, List<String> usualNames) {
    List<Integer> free = IntStream.range(0, spec.size()).filter(this::isFree).boxed().toList();
    Map<Integer, Caption> read = new HashMap<>();
    Function<Integer, Caption> caption =
        column -> read.computeIfAbsent(column, key -> caption(heading, key));
    BiPredicate<Integer, String> same =
        (column, name) -> plainNames.get(column).equals(TableSpec.plain(name));
    // Beside lx, Lx is the time lived in a class.
    BiPredicate<Integer, String> exact =
        (column, name) -> name.equals("lx") && spec.column(column).name().equals(name);
    // Single letters must stand alone, or "m per year" would be a fertility.
    List<BiPredicate<Integer, String>> matches =
        List.of(
            exact,
            same.and((column, name) -> caption.apply(column).isUnderstood()),
            (column, name) -> name.length() > 1 && caption.apply(column).says(name),
            same.or((column, name) -> name.length() > 1 && caption.apply(column).resembles(name)));
    for (BiPredicate<Integer, String> match : matches) {
      for (String name : usualNames) {
        Optional<Integer> found = free.stream().filter(own -> match.test(own, name)).findFirst();
        if (found.isPresent()) {
          return found.get();
        }
      }
    }
    return -1;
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
