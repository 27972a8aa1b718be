package org.popdyn.nodes.census;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.popdyn.engine.model.Role;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.Choice.Option;
import org.popdyn.nodes.setting.ColumnMatches;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.ColumnNames;
import org.popdyn.nodes.setting.Decimal;
import org.popdyn.nodes.setting.Flag;
import org.popdyn.nodes.setting.NameList;
import org.popdyn.nodes.setting.OptionalDecimal;
import org.popdyn.nodes.setting.Picks;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.setting.StateValues;
import org.popdyn.nodes.setting.Text;
import org.popdyn.nodes.setting.WholeNumber;

/** The input and the settings of Matrix from Census. */
final class CensusSettings {
  static final Port DATA = Port.table("data");

  static final String ASK = "ask";
  static final String EACH = "each";
  static final String POOLED = "pooled";
  static final String ZERO = "zero";

  static final Setting<String> STAGE_COLUMN = column("stage-column", "Stage column");
  static final Setting<String> FATE_COLUMN = column("fate-column", "Fate column");
  static final Setting<List<String>> GROUP_BY =
      Setting.of("group-by", "A matrix for each", new ColumnNames(DATA, false, "all pooled"));
  static final Setting<List<String>> STAGES =
      Setting.of("stages", "Order of stages", new NameList("as individuals reach them"))
          .offering(Picks.several(CensusColumns::stages));
  static final Setting<List<String>> DEAD =
      Setting.of("dead", "Words for dead", new NameList("none"), List.of("dead", "died", "death"))
          .offering(Picks.several(CensusColumns::fates));
  static final Setting<List<String>> LOST =
      Setting.of("lost", "Words for an unknown fate", new NameList("only missing cells"))
          .asAdvanced()
          .offering(Picks.several(CensusColumns::fates));

  static final Setting<Boolean> SURVIVAL_ONLY =
      Setting.of("survival-only", "Leave reproduction out", new Flag(), false).asAdvanced();
  static final Setting<Map<String, String>> OFFSPRING =
      Setting.of(
              "offspring",
              "Offspring columns",
              new ColumnMatches(DATA, inputs -> null, "guessed; or column, or stage=column"))
          .when(CensusSettings::breeds)
          .offering(Picks.several(CensusColumns::offspringPicks));
  static final Setting<StateValues.Start> FACTORS =
      Setting.of(
              "offspring-factor",
              "Multiply offspring by",
              new StateValues(
                  "1; or a number, or stage=number", "A factor for each kind of offspring."))
          .when(CensusSettings::breeds)
          .asAdvanced()
          .offering(Picks.several(known -> Picks.assigned(CensusColumns.stages(known))));
  static final Setting<String> MISSING_OFFSPRING =
      Setting.of(
              "missing-offspring",
              "Missing offspring counts are",
              Choice.of(new Option("unknown", "Unknown"), new Option(ZERO, "Zero")),
              "unknown")
          .when(CensusSettings::breeds)
          .asAdvanced();

  static final Setting<String> SHARE_BY =
      Setting.of("share-by", "Share recruits by", new ColumnName(DATA, true, "not shared"))
          .when(CensusSettings::breeds);
  static final Setting<List<String>> RECRUITS =
      Setting.of("recruits", "Recruit stages", new NameList("the first stage recorded"))
          .when(CensusSettings::shares)
          .offering(Picks.several(CensusColumns::stages));
  static final Setting<Boolean> SAME_AREA =
      Setting.of("same-area", "Every census covers all plots", new Flag(), false)
          .when(CensusSettings::shares)
          .asAdvanced();
  static final Setting<List<String>> PLOT_COLUMNS =
      Setting.of("plot-column", "Plot columns", new ColumnNames(DATA, false, "guessed"))
          .when(CensusSettings::shares)
          .asAdvanced();
  static final Setting<String> BANK =
      Setting.of("bank", "Seed bank stage", new Text("no seed bank"))
          .when(CensusSettings::shares)
          .offering(Picks.one(CensusColumns::stages));
  static final Setting<OptionalDouble> BANK_SIZE =
      bank("bank-size", "Seeds in the bank", Decimal.POSITIVE);
  static final Setting<OptionalDouble> BANK_SURVIVAL =
      bank("bank-survival", "Seed survival", new Decimal(0, 1));
  static final Setting<OptionalDouble> SEEDS_PER_FRUIT =
      bank("seeds-per-fruit", "Seeds per fruit", Decimal.POSITIVE);

  static final Setting<List<String>> RATES =
      Setting.of("rates", "Given rates", new NameList("such as: survive seed -> seed = 0.1"))
          .asAdvanced()
          .offering(Picks.several(GivenRate::offered));
  static final Setting<String> EMPTY_STAGES =
      Setting.of(
          "empty-stages",
          "If nobody is in a stage",
          Choice.of(
              new Option("unusable", "Set that matrix aside"),
              new Option(POOLED, "Take the rates of all groups pooled"),
              new Option(ZERO, "Take its rates as 0")),
          "unusable");
  static final Setting<String> ROLE =
      Setting.of(
              "role",
              "Several matrices are",
              Choice.of(
                  new Option("batch", "Separate models"),
                  new Option("environments", "Alternatives for one step")),
              "batch")
          .when(settings -> !settings.get(GROUP_BY).isEmpty());

  static final Setting<Integer> REPLICATES =
      Setting.of("replicates", "Bootstrap replicates", new WholeNumber(0, 100_000), 2000)
          .asAdvanced();
  static final Setting<Double> CONFIDENCE =
      Setting.of("confidence", "Confidence level", new Decimal(0.5, 0.999), 0.95).asAdvanced();
  static final Setting<Integer> SEED =
      Setting.of("seed", "Random seed", new WholeNumber(0, Integer.MAX_VALUE), 1).asAdvanced();

  static final Setting<List<String>> ID_COLUMNS =
      Setting.of(
              "id-column", "Columns naming an individual", new ColumnNames(DATA, false, "guessed"))
          .asAdvanced();
  static final Setting<String> TIME_COLUMN = column("time-column", "Census column").asAdvanced();
  static final Setting<String> COUNT_COLUMN = column("count-column", "Count column").asAdvanced();
  static final Setting<String> OFFSPRING_OF =
      Setting.of(
              "offspring-of",
              "In a counted row, offspring are",
              Choice.of(
                  new Option(ASK, "Not chosen (needed only with counts)"),
                  new Option(EACH, "Those of each individual"),
                  new Option("all", "Those of all its individuals together")),
              ASK)
          .when(CensusSettings::breeds);

  static final List<Setting<?>> ALL =
      List.of(
          STAGE_COLUMN,
          FATE_COLUMN,
          GROUP_BY,
          STAGES,
          DEAD,
          OFFSPRING,
          OFFSPRING_OF,
          SHARE_BY,
          RECRUITS,
          BANK,
          BANK_SIZE,
          BANK_SURVIVAL,
          SEEDS_PER_FRUIT,
          EMPTY_STAGES,
          ROLE,
          RATES,
          FACTORS,
          MISSING_OFFSPRING,
          SURVIVAL_ONLY,
          LOST,
          REPLICATES,
          CONFIDENCE,
          SEED,
          ID_COLUMNS,
          TIME_COLUMN,
          COUNT_COLUMN,
          PLOT_COLUMNS,
          SAME_AREA);

  private CensusSettings() {}

  static Role role(Settings settings) {
    return settings.get(ROLE).equals("batch") ? Role.BATCH : Role.ENVIRONMENTS;
  }

  static boolean breeds(Settings settings) {
    return !settings.get(SURVIVAL_ONLY);
  }

  static boolean shares(Settings settings) {
    return !settings.get(SHARE_BY).isEmpty();
  }

  private static Setting<String> column(String key, String label) {
    return Setting.of(key, label, new ColumnName(DATA, false, "guessed"));
  }

  private static Setting<OptionalDouble> bank(String key, String label, Decimal range) {
    return Setting.of(key, label, new OptionalDecimal(range, "needed"))
        .when(settings -> !settings.get(BANK).isBlank());
  }
}
