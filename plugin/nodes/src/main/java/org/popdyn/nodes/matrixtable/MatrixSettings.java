package org.popdyn.nodes.matrixtable;

import java.util.List;
import java.util.Locale;
import org.popdyn.engine.model.Role;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.Choice.Option;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.ColumnNames;
import org.popdyn.nodes.setting.Known;
import org.popdyn.nodes.setting.NameList;
import org.popdyn.nodes.setting.Pick;
import org.popdyn.nodes.setting.Picks;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/** The input and the settings of Matrix Model. */
public final class MatrixSettings {
  public static final Port DATA = Port.table("data");

  static final String AUTO = "auto";
  static final String WIDE = "wide";
  static final String LONG = "long";
  static final String FLAT = "flat";
  static final String ROWS_FROM = "rows-from";

  static final Setting<String> LAYOUT =
      Setting.of(
          "layout",
          "Layout",
          Choice.of(
              new Option(AUTO, "Guess from the column names"),
              new Option(WIDE, "Wide: a column for each stage"),
              new Option(LONG, "Long: a row for each cell"),
              new Option(FLAT, "Flat: a row for each matrix")),
          AUTO);

  static final Setting<String> ORIENTATION =
      Setting.of(
              "orientation",
              "Orientation",
              Choice.of(
                  new Option(AUTO, "As the heading of the stage names says"),
                  new Option("columns-from", "From columns to rows"),
                  new Option(ROWS_FROM, "From rows to columns")),
              AUTO)
          .when(settings -> mayBe(WIDE, settings));

  static final Setting<List<String>> OFFSPRING =
      Setting.of("offspring", "Offspring stages", new NameList("the first stage"))
          .offering(Picks.several(Known::madeStages));
  static final Setting<List<String>> PARENTS =
      Setting.of("parents", "Parent stages", new NameList("any stage"))
          .offering(Picks.several(Known::madeStages));

  static final Setting<String> ROLE =
      Setting.of(
          "role",
          "Several matrices are",
          Choice.of(
              new Option("batch", "Separate models"),
              new Option("seasons", "The seasons of one step"),
              new Option("environments", "Alternatives for one step"),
              new Option(Mean.NAME, "To be averaged")),
          "batch");

  static final Setting<List<String>> SEASONS =
      Setting.of("seasons", "Order of seasons", new NameList("as in the table"))
          .when(settings -> role(settings) == Role.SEASONS)
          .offering(
              Picks.several(
                  known -> Pick.all(known.made() == null ? null : known.made().memberNames())));

  static final Setting<List<String>> STAGES =
      Setting.of("stages", "Order of stages", new NameList("as in the table"))
          .when(settings -> !settings.get(LAYOUT).equals(WIDE))
          .offering(Picks.several(Known::madeStages));

  static final Setting<List<String>> MATRIX_COLUMN =
      Setting.of("matrix-column", "Matrix name columns", new ColumnNames(DATA, false, "guessed"))
          .asAdvanced();
  static final Setting<String> STAGE_COLUMN = column("stage-column", "Stage name column", WIDE);
  static final Setting<String> FROM_COLUMN = column("from-column", "From column", LONG);
  static final Setting<String> TO_COLUMN = column("to-column", "To column", LONG);
  static final Setting<String> RATE_COLUMN = column("rate-column", "Rate column", LONG);
  static final Setting<String> PART_COLUMN =
      Setting.of("part-column", "Part column", new ColumnName(DATA, false, "guessed"))
          .when(settings -> !settings.get(LAYOUT).equals(FLAT))
          .asAdvanced();

  public static final List<Setting<?>> ALL =
      List.of(
          LAYOUT,
          ORIENTATION,
          STAGES,
          OFFSPRING,
          PARENTS,
          ROLE,
          SEASONS,
          MATRIX_COLUMN,
          STAGE_COLUMN,
          FROM_COLUMN,
          TO_COLUMN,
          RATE_COLUMN,
          PART_COLUMN);

  private MatrixSettings() {}

  static Role role(Settings settings) {
    return averages(settings)
        ? Role.BATCH
        : Role.valueOf(settings.get(ROLE).toUpperCase(Locale.ROOT));
  }

  static boolean averages(Settings settings) {
    return settings.get(ROLE).equals(Mean.NAME);
  }

  private static boolean mayBe(String layout, Settings settings) {
    return List.of(AUTO, layout).contains(settings.get(LAYOUT));
  }

  private static Setting<String> column(String key, String label, String layout) {
    return Setting.of(key, label, new ColumnName(DATA, false, "guessed"))
        .when(settings -> mayBe(layout, settings))
        .asAdvanced();
  }
}
