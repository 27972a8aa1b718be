package org.popdyn.nodes.builder;

import static org.popdyn.nodes.builder.Quantities.amount;
import static org.popdyn.nodes.builder.Quantities.positive;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.biology.Parameter;
import org.popdyn.nodes.biology.Regions;
import org.popdyn.nodes.biology.Regions.Content;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.series.SeriesTable;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.Choice.Option;
import org.popdyn.nodes.setting.Flag;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.TableSpec;
import org.popdyn.nodes.time.Moment;

/** The settings of TSD Nesting that describe the nesting regions, with drought and floods. */
final class RegionSettings {
  private static final String PERIODIC = "periodic";
  private static final String GUESS = "auto";
  private static final String SHARE = "share";
  private static final List<String> SHARE_HEADINGS =
      List.of("flooded", SHARE, "share_flooded", "flooded_share");
  private static final List<String> CAPACITY_HEADINGS = List.of("capacity", "k1");

  static final List<Setting<Double>> CAPACITIES =
      List.of(
          positive("cool-capacity", "Capacity of region 1 (hatches females)", 0.797),
          positive("mixed-capacity", "Capacity of region 2 (hatches both)", 0.136),
          positive("warm-capacity", "Capacity of region 3 (hatches males)", 0.067));

  private static final Setting<Boolean> DROUGHT =
      Setting.of("drought", "A lasting drought changes region 1", new Flag(), false);
  private static final Setting<Optional<Moment>> DROUGHT_FROM =
      NestingSettings.onset("drought", "The drought begins").when(RegionSettings::hasDrought);
  private static final Setting<Double> DROUGHT_CAPACITY =
      amount("drought-capacity", "Capacity of region 1 in the drought", 0.16)
          .when(RegionSettings::hasDrought);

  static final TableChoice FLOODS =
      TableChoice.of(
          Port.optionalTable("floods"),
          "flooding",
          "Floods",
          new Option("none", "None"),
          new Option(PERIODIC, "Periodic"));
  private static final Setting<Optional<Moment>> FLOODS_FROM =
      NestingSettings.onset("floods", "The floods begin").when(RegionSettings::hasWaves);
  private static final Setting<Double> PERIOD =
      positive("period", "Time from one flood to the next", 10).when(RegionSettings::hasWaves);
  private static final Setting<Double> SWING =
      amount("swing", "Swing of the capacity of region 1", 0.15).when(RegionSettings::hasWaves);
  private static final Setting<String> CONTENT =
      Setting.of(
              "floods-hold",
              "The flood table holds",
              Choice.of(
                  new Option(GUESS, "What its column's name says"),
                  new Option(SHARE, "The share of region 1 under water"),
                  new Option("capacity", "The capacity of region 1")),
              GUESS)
          .when(FLOODS::allowsTable);
  static final SeriesTable TABLE =
      SeriesTable.ofInput(
              FLOODS.port(),
              "Flood",
              Regions.INPUT,
              Stream.concat(SHARE_HEADINGS.stream(), CAPACITY_HEADINGS.stream()).toList())
          .when(FLOODS::allowsTable);

  private RegionSettings() {}

  private static boolean hasWaves(Settings settings) {
    return FLOODS.allows(PERIODIC, settings);
  }

  private static boolean hasDrought(Settings settings) {
    return settings.get(DROUGHT);
  }

  /** The settings of drought and floods. */
  static List<Setting<?>> disturbances() {
    List<Setting<?>> all = new ArrayList<>(List.of(DROUGHT, DROUGHT_FROM, DROUGHT_CAPACITY));
    all.addAll(List.of(FLOODS.setting(), FLOODS_FROM, PERIOD, SWING, CONTENT));
    all.addAll(TABLE.foldedSettings());
    return all;
  }

  /** What a flood table holds. Its values cannot tell, since capacities may be below 1 too. */
  static Content content(Settings settings, TableSpec spec) {
    String chosen = settings.get(CONTENT);
    if (!chosen.equals(GUESS)) {
      return chosen.equals(SHARE) ? Content.SHARE : Content.CAPACITY;
    }
    int column = TABLE.columnOf(Regions.INPUT, settings, spec);
    boolean share = SHARE_HEADINGS.stream().anyMatch(usual -> spec.guess(usual) == column);
    if (!share && CAPACITY_HEADINGS.stream().noneMatch(usual -> spec.guess(usual) == column)) {
      throw new BadSettingException(
          CONTENT,
          "Choose whether it holds shares under water or capacities. The name "
              + Names.quote(spec.column(column).name())
              + " does not tell.");
    }
    return share ? Content.SHARE : Content.CAPACITY;
  }

  /** The regions, with floods from a table if its content is given. */
  static Regions regions(Settings settings, Timeline time, @Nullable Content recorded) {
    Regions.Drought drought = null;
    double least = settings.get(CAPACITIES.get(0));
    if (settings.get(DROUGHT)) {
      if (recorded == Content.CAPACITY) {
        throw new BadSettingException(
            DROUGHT,
            "The flood table already gives the capacity of region 1. Put the drought into it, or give the floods as shares under water.");
      }

      drought =
          new Regions.Drought(
              time.onset("t_drought", DROUGHT_FROM, settings), formula(DROUGHT_CAPACITY, settings));
      least = Math.min(least, size(DROUGHT_CAPACITY, settings));
    }
    Regions.Floods floods = hasWaves(settings) ? waves(settings, time, least) : null;
    if (recorded != null) {
      floods = new Regions.Recorded(recorded, time.firstRecord(TABLE, settings));
    }
    return new Regions(
        CAPACITIES.stream().map(setting -> Numbers.exact(settings.get(setting))).toList(),
        drought,
        floods);
  }

  private static Regions.Waves waves(Settings settings, Timeline time, double capacity) {
    if (size(SWING, settings) > capacity) {
      throw new BadSettingException(
          SWING,
          "A flood cannot take more than the capacity of region 1, which is at its lowest "
              + Numbers.brief(capacity)
              + ".");
    }
    return new Regions.Waves(
        time.onset("t_floods", FLOODS_FROM, settings),
        formula(SWING, settings),
        List.of(
            Parameter.of("flood_period", settings.get(PERIOD)),
            new Parameter("omega", "2 * pi / flood_period")),
        true);
  }

  /** A default suits the default capacity of region 1, so it stands for that share of any other. */
  private static boolean isScaled(Setting<Double> size, Settings settings) {
    return settings.applies(size) && settings.get(size).equals(size.defaultValue());
  }

  private static double size(Setting<Double> size, Settings settings) {
    Setting<Double> capacity = CAPACITIES.get(0);
    return settings.get(size)
        * (isScaled(size, settings) ? settings.get(capacity) / capacity.defaultValue() : 1);
  }

  private static String formula(Setting<Double> size, Settings settings) {
    return Numbers.exact(settings.get(size))
        + (isScaled(size, settings) ? " * (k1 / " + CAPACITIES.get(0).defaultText() + ")" : "");
  }

  /** Says where the model does not hold the number that the dialog shows. */
  static void warnOfScaling(Settings settings, Monitor monitor) {
    for (Setting<Double> size : List.of(DROUGHT_CAPACITY, SWING)) {
      if (size(size, settings) != settings.get(size)) {
        monitor.warn(
            Names.quote(size.label())
                + " is at its default of "
                + size.defaultText()
                + ", so it is scaled with the capacity of region 1, to "
                + Numbers.brief(size(size, settings))
                + ". Any other value is taken as it is.");
      }
    }
  }
}
