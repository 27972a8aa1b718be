package org.popdyn.nodes.census;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.ColumnMatches;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.setting.StateValues;

/**
 * The stages, and the ways into them that fates do not show.
 *
 * @param recruits the stages whose newcomers are shared among the parents
 * @param unrecorded the stages from which no fate is ever recorded, and whose rates are given
 *     instead
 */
record Pathways(
    List<String> stages,
    List<Brood> broods,
    List<String> recruits,
    @Nullable SeedBank bank,
    List<GivenRate> given,
    Set<String> unrecorded) {

  /** A column of offspring, the stage that they are in at the next census, and their multiplier. */
  record Brood(int column, String stage, double factor) {}

  /**
   * The offspring columns that are chosen or guessed, by their stage or {@link ColumnMatches#ONLY}.
   */
  static Map<String, Integer> offspringColumns(
      Settings settings, CensusColumns columns, Vocabulary words) {
    Map<String, Integer> found = new LinkedHashMap<>();
    settings
        .get(CensusSettings.OFFSPRING)
        .forEach((stage, name) -> found.put(stage, columns.spec().require(name)));
    if (!found.isEmpty() || !CensusSettings.breeds(settings) || CensusSettings.shares(settings)) {
      return found;
    }
    List<Integer> spare = columns.spare();
    int usual = columns.spec().guess("offspring", "fertility", "fecundity", "births");
    if (spare.contains(usual)) {
      return Map.of(ColumnMatches.ONLY, usual);
    }
    for (String stage : words.stages()) {
      spare.stream()
          .filter(column -> Vocabulary.key(columns.name(column)).equals(Vocabulary.key(stage)))
          .forEach(column -> found.put(stage, column));
    }
    if (found.isEmpty() && GivenRate.of(settings).stream().noneMatch(GivenRate::breeds)) {
      List<String> numeric =
          spare.stream()
              .filter(column -> columns.spec().column(column).isNumber())
              .map(columns::name)
              .toList();
      throw new BadSettingException(
          CensusSettings.OFFSPRING,
          "Choose the column with each individual's offspring that are alive at the next census. If only its fruits or eggs were counted, share the recruits by that column instead. For survival alone, leave reproduction out."
              + (numeric.isEmpty()
                  ? ""
                  : " The table has numbers in " + Names.list(numeric) + "."));
    }
    return found;
  }

  static Pathways of(
      Settings settings,
      Vocabulary words,
      Map<String, Integer> offspring,
      StageGraph graph,
      Monitor monitor) {
    List<String> listed = settings.get(CensusSettings.STAGES);
    List<GivenRate> given = GivenRate.of(settings);
    BadSettingException.check(
        CensusSettings.RATES, () -> given.forEach(rate -> words.require(rate.to())));
    Set<String> unrecorded = new HashSet<>();
    given.stream()
        .filter(rate -> !rate.breeds())
        .map(GivenRate::from)
        .filter(stage -> !graph.isFollowed(stage))
        .forEach(unrecorded::add);
    SeedBank bank = SeedBank.of(settings);
    if (bank != null) {
      if (graph.isRecorded(bank.stage()) || graph.isEntered(bank.stage())) {
        throw new BadSettingException(
            CensusSettings.BANK,
            "The table has records of "
                + Names.quote(bank.stage())
                + ". Give the bank a name of its own, or leave it out if the records tell what becomes of seeds.");
      }
      unrecorded.add(bank.stage());
    }
    List<Brood> broods = broods(settings, words, offspring, graph);
    List<String> recruits = recruits(settings, words, graph);
    Set<String> born = new HashSet<>(recruits);
    for (Brood brood : broods) {
      if (recruits.contains(brood.stage())) {
        throw new BadSettingException(
            CensusSettings.OFFSPRING,
            "The newcomers to "
                + Names.quote(brood.stage())
                + " are also shared among the parents, so they would be counted twice. Choose one of the two ways.");
      }
      born.add(brood.stage());
      if (settings.get(CensusSettings.OFFSPRING).isEmpty()
          && offspring.containsKey(brood.stage())
          && graph.isEntered(brood.stage())) {
        monitor.warn(
            "The column that is named like the stage "
                + Names.quote(brood.stage())
                + " is read as offspring born into it. Choose the offspring columns to confirm or change this.");
      }
    }
    given.stream().filter(GivenRate::breeds).map(GivenRate::to).forEach(born::add);
    Pathways pathways =
        new Pathways(
            listed.isEmpty() ? graph.order(words.stages(), born) : listed,
            broods,
            recruits,
            bank,
            given,
            unrecorded);
    pathways.warnOfLooseEnds(born, graph, monitor);
    return pathways;
  }

  private static List<Brood> broods(
      Settings settings, Vocabulary words, Map<String, Integer> offspring, StageGraph graph) {
    Map<String, Integer> columns = new LinkedHashMap<>();
    offspring.forEach(
        (stage, column) ->
            columns.put(
                stage.equals(ColumnMatches.ONLY)
                    ? first(
                        settings.get(CensusSettings.STAGES),
                        graph,
                        CensusSettings.OFFSPRING,
                        "Write stage=column")
                    : BadSettingException.blame(CensusSettings.OFFSPRING, () -> words.meant(stage)),
                column));
    StateValues.Start factors = settings.get(CensusSettings.FACTORS);
    if (!factors.isEmpty() && columns.isEmpty()) {
      throw new BadSettingException(
          CensusSettings.FACTORS, "There is no offspring column to multiply. Leave this out.");
    }
    if ((factors.inOrder().size() > 1 && settings.get(CensusSettings.OFFSPRING).isEmpty())
        || !columns.keySet().containsAll(factors.byName().keySet())) {
      throw new BadSettingException(
          CensusSettings.FACTORS,
          "Write one number, or stage=number for stages among "
              + Names.list(columns.keySet())
              + ".");
    }
    boolean forAll = factors.inOrder().size() == 1;
    Map<String, Double> byStage =
        forAll
            ? Map.of()
            : BadSettingException.blame(
                CensusSettings.FACTORS, () -> factors.of(List.copyOf(columns.keySet())));
    List<Brood> broods = new ArrayList<>();
    columns.forEach(
        (stage, column) ->
            broods.add(
                new Brood(
                    column,
                    stage,
                    forAll ? factors.inOrder().get(0) : byStage.getOrDefault(stage, 1.0))));
    if (broods.stream().anyMatch(brood -> brood.factor() < 0)) {
      throw new BadSettingException(CensusSettings.FACTORS, "The numbers must be 0 or more.");
    }
    return broods;
  }

  private static List<String> recruits(Settings settings, Vocabulary words, StageGraph graph) {
    List<String> named =
        BadSettingException.blame(
            CensusSettings.RECRUITS,
            () ->
                settings.get(CensusSettings.RECRUITS).stream()
                    .map(words::meant)
                    .distinct()
                    .toList());
    for (String stage : named) {
      if (!graph.isRecorded(stage)) {
        throw new BadSettingException(
            CensusSettings.RECRUITS,
            "Nobody is recorded in " + Names.quote(stage) + ", so its recruits cannot be counted.");
      }
    }
    return !named.isEmpty() || !CensusSettings.shares(settings)
        ? named
        : List.of(
            first(
                settings.get(CensusSettings.STAGES).stream().filter(graph::isRecorded).toList(),
                graph,
                CensusSettings.RECRUITS,
                "Name it"));
  }

  /** The first listed stage, or else the only one that no survivor enters. */
  private static String first(
      List<String> listed, StageGraph graph, Setting<?> setting, String advice) {
    if (!listed.isEmpty()) {
      return listed.get(0);
    }
    List<String> entrances = graph.entrances();
    if (entrances.size() != 1) {
      throw new BadSettingException(
          setting,
          "The records do not show in which stage life begins"
              + (entrances.isEmpty() ? "" : ": no survivor enters " + Names.list(entrances))
              + ". "
              + advice
              + ", or give the order of stages.");
    }
    return entrances.get(0);
  }

  /** A misspelt stage would otherwise become a stage of its own unnoticed. */
  private void warnOfLooseEnds(Set<String> born, StageGraph graph, Monitor monitor) {
    Set<String> reached = new HashSet<>(born.isEmpty() ? stages.subList(0, 1) : born);
    given.stream()
        .filter(rate -> !rate.from().equals(rate.to()))
        .map(GivenRate::to)
        .forEach(reached::add);
    if (bank != null) {
      reached.add(bank.stage());
    }
    for (String stage : stages) {
      if (!reached.contains(stage) && !graph.isEntered(stage)) {
        monitor.warn(
            "Nobody is born into the stage "
                + Names.quote(stage)
                + " or reaches it from another. Check its spelling, and the stages of the offspring.");
      }
    }
  }
}
