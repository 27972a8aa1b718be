package org.popdyn.nodes.census;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.ColumnNames;
import org.popdyn.nodes.setting.Known;
import org.popdyn.nodes.setting.Pick;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Respelled;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/**
 * The positions of a census table's columns; -1 for one that it lacks.
 *
 * @param fate absent if fates are to be looked up at each individual's next census
 * @param plots the columns that together name a place, where recruits are shared
 * @param sameArea whether a plot without rows was searched, and empty
 * @param ids the columns that together name an individual
 * @param fruits the column in proportion to which recruits are shared
 */
record CensusColumns(
    TableSpec spec,
    int stage,
    int fate,
    List<Integer> groups,
    List<Integer> plots,
    boolean sameArea,
    List<Integer> ids,
    int time,
    int count,
    int fruits) {

  private static final String[] STAGE = {
    "stage", "from_stage", "stage_t", "stage_now", "state", "class", "from"
  };
  private static final String[] FATE = {
    "fate", "next_stage", "stage_next", "to_stage", "stage_t1", "stage_t+1", "to"
  };
  private static final String[] COUNT = {"count", "freq", "frequency", "individuals", "n"};

  /**
   * The table with one spelling for each group and place, unless an individual is in two at once.
   */
  Table respelled(Table table, Monitor monitor) {
    Table joined = table;
    for (int column : Stream.concat(groups.stream(), plots.stream()).distinct().toList()) {
      List<Integer> record =
          ids.isEmpty()
              ? List.of()
              : Stream.of(ids, groups, List.of(time)).flatMap(List::stream).toList();
      joined = Respelled.grouped(joined, List.of(column), record, monitor);
    }
    return joined;
  }

  static CensusColumns of(Settings settings, TableSpec spec) {
    int stage = ColumnName.find(CensusSettings.STAGE_COLUMN, settings, spec, STAGE);
    if (stage < 0) {
      throw ColumnName.missing(CensusSettings.STAGE_COLUMN, "the stage of each individual", spec);
    }
    int fate = ColumnName.find(CensusSettings.FATE_COLUMN, settings, spec, FATE);
    if (fate == stage) {
      throw new BadSettingException(
          CensusSettings.FATE_COLUMN, "This must be another column than the stage column.");
    }
    int count = ColumnName.find(CensusSettings.COUNT_COLUMN, settings, spec, COUNT);
    int fruits = ColumnName.find(CensusSettings.SHARE_BY, settings, spec);
    int time =
        ColumnName.find(CensusSettings.TIME_COLUMN, settings, spec, "year", "census", "time");
    List<Integer> groups = ColumnNames.find(CensusSettings.GROUP_BY, settings, spec);
    if (groups.contains(stage) || groups.contains(fate)) {
      throw new BadSettingException(
          CensusSettings.GROUP_BY,
          "A matrix needs every stage and fate, so their columns cannot make the groups.");
    }
    List<Integer> named = offspringColumns(settings, spec);
    if (settings.get(CensusSettings.COUNT_COLUMN).isEmpty()
        && (count == fruits
            || named.contains(count)
            || groups.contains(count)
            || !settings.get(CensusSettings.ID_COLUMNS).isEmpty())) {
      count = -1;
    }
    List<Integer> ids = individuals(settings, spec, count >= 0);
    if (fate < 0 && (ids.isEmpty() || time < 0)) {
      throw ColumnName.missing(
          CensusSettings.FATE_COLUMN,
          "each individual's stage at the next census. Without one, choose the individual and census columns, so that fates can be looked up",
          spec);
    }
    if (fruits >= 0 && time < 0) {
      throw ColumnName.missing(
          CensusSettings.TIME_COLUMN,
          "the year or number of the census, so that recruits can be counted at the next one",
          spec);
    }
    boolean sameArea = settings.get(CensusSettings.SAME_AREA);
    // Where all plots count, they matter only for telling the groups' areas apart.
    List<Integer> plots =
        sameArea && groups.stream().allMatch(column -> column == time)
            ? List.of()
            : plots(settings, spec, groups).stream().filter(column -> column != time).toList();
    if (plots.contains(stage) || plots.contains(fate)) {
      throw new BadSettingException(
          CensusSettings.PLOT_COLUMNS, "The stage and fate columns cannot name the plots.");
    }
    return new CensusColumns(spec, stage, fate, groups, plots, sameArea, ids, time, count, fruits);
  }

  private static List<Integer> plots(Settings settings, TableSpec spec, List<Integer> groups) {
    if (!settings.applies(CensusSettings.PLOT_COLUMNS)) {
      return List.of();
    }
    List<Integer> chosen = ColumnNames.find(CensusSettings.PLOT_COLUMNS, settings, spec);
    IntStream usual =
        usualPlaces(spec).filter(column -> chosen.isEmpty() || groups.contains(column));
    return Stream.concat(usual.boxed(), chosen.stream()).distinct().toList();
  }

  private static IntStream usualPlaces(TableSpec spec) {
    return Stream.of("site", "population", "transect", "plot", "subplot", "quadrat")
        .mapToInt(name -> spec.guess(name, name + "_id"))
        .filter(column -> column >= 0);
  }

  private static List<Integer> offspringColumns(Settings settings, TableSpec spec) {
    return BadSettingException.blame(
        CensusSettings.OFFSPRING,
        () -> settings.get(CensusSettings.OFFSPRING).values().stream().map(spec::require).toList());
  }

  private static List<Integer> individuals(Settings settings, TableSpec spec, boolean counted) {
    List<Integer> chosen = ColumnNames.find(CensusSettings.ID_COLUMNS, settings, spec);
    if (counted && !chosen.isEmpty()) {
      throw new BadSettingException(
          CensusSettings.ID_COLUMNS,
          "A row is either one individual or a count of several. Leave this or the count column out.");
    }
    int tag =
        spec.guess(
            "id", "individual", "individual_id", "plant", "plant_id", "animal", "animal_id", "tag");
    if (counted && tag >= 0 && settings.get(CensusSettings.COUNT_COLUMN).isEmpty()) {
      throw new BadSettingException(
          CensusSettings.COUNT_COLUMN,
          "The table seems to have both a count and the name of an individual, "
              + Names.quote(spec.column(tag).name())
              + ". Choose the count column if a row stands for several individuals, and otherwise the individual columns.");
    }
    if (counted || !chosen.isEmpty() || tag < 0) {
      return chosen;
    }
    // Tags are often numbered afresh in each plot.
    return Stream.of(
            usualPlaces(spec).boxed().toList(),
            ColumnNames.find(CensusSettings.PLOT_COLUMNS, settings, spec),
            List.of(tag))
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  /** Whether the order of the censuses matters. */
  boolean needsTime() {
    return fate < 0 || fruits >= 0;
  }

  /** The column that names the season, or -1. */
  int season() {
    int season = spec.guess("season");
    return season == stage || season == fate ? -1 : season;
  }

  /** The columns that have no other job, and so could hold offspring. */
  List<Integer> spare() {
    List<Integer> used = List.of(stage, fate, time, count, fruits);
    return IntStream.range(0, spec.size())
        .filter(
            column ->
                !used.contains(column)
                    && !groups.contains(column)
                    && !plots.contains(column)
                    && !ids.contains(column))
        .boxed()
        .toList();
  }

  String name(int column) {
    return spec.column(column).name();
  }

  /** Those of the model, or the words in the stage column while no model can be made. */
  static List<Pick> stages(Known known) {
    return known.made() == null
        ? known.values(CensusSettings.STAGE_COLUMN, STAGE)
        : known.madeStages();
  }

  /** The words in the fate column. */
  static List<Pick> fates(Known known) {
    return known.values(CensusSettings.FATE_COLUMN, FATE);
  }

  /** Each column that may count offspring: alone, and for each stage that they may enter. */
  static List<Pick> offspringPicks(Known known) {
    List<Pick> picks = new ArrayList<>();
    List<Pick> stages = stages(known);
    for (Pick column : known.numericColumns(CensusSettings.DATA)) {
      picks.add(column);
      stages.forEach(
          stage ->
              picks.add(new Pick(stage.name() + "=" + column.name(), "enter " + stage.name())));
    }
    return picks;
  }
}
