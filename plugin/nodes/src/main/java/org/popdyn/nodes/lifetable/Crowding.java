package org.popdyn.nodes.lifetable;

import static org.popdyn.nodes.lifetable.LifeTableSettings.EQUILIBRIUM;
import static org.popdyn.nodes.lifetable.LifeTableSettings.mention;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.Spelling;
import org.popdyn.nodes.biology.Lines;
import org.popdyn.nodes.biology.Parameter;
import org.popdyn.nodes.biology.Ranges;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Spellings;

/** Density dependence: one factor, of one sum of stages, on the chosen rates. */
final class Crowding {
  private static final String FACTOR = "density_factor";
  private static final String RELATIVE = "relative_density";

  private final Settings settings;
  private final List<String> seasons;
  private final StagePlan plan;
  private final Symbols symbols;
  private final Set<Integer> affected;
  private final List<String> drivers;

  /** The seasons whose factor is needed at the density of another. */
  private final Set<Integer> recalled = new TreeSet<>();

  private boolean used;

  Crowding(Settings settings, StagePlan plan, Symbols symbols) {
    this.settings = settings;
    this.plan = plan;
    this.symbols = symbols;
    affected = Set.copyOf(plan.stages(LifeTableSettings.AFFECTED, settings));
    drivers = plan.countedOf(LifeTableSettings.DRIVERS, settings);
    seasons =
        new Spellings(plan.outline().seasons()).of(settings.get(LifeTableSettings.CROWDED_SEASONS));
    LifeTableSettings.requireKnown(
        LifeTableSettings.CROWDED_SEASONS, seasons, plan.outline().seasons());
  }

  /** Refuses settings that leave the strength open, or give it twice. */
  static void check(Settings settings) {
    if (!LifeTableSettings.isCrowded(settings)) {
      return;
    }
    Setting<OptionalDouble> strength = strength(settings);
    boolean given = settings.get(strength).isPresent();
    if (given == settings.get(EQUILIBRIUM).isPresent()) {
      throw new BadSettingException(
          strength,
          "Give either this or the "
              + mention(EQUILIBRIUM)
              + (given ? ", not both." : ", from which it is then worked out."));
    }
    if (settings.get(LifeTableSettings.DURATIONS).equals("stable")) {
      throw new BadSettingException(
          LifeTableSettings.DURATIONS,
          "A density-dependent population has no fixed lambda. Choose 'cohort', which is exact at its equilibrium.");
    }
  }

  private static Setting<OptionalDouble> strength(Settings settings) {
    return LifeTableSettings.hasCeiling(settings)
        ? LifeTableSettings.CEILING
        : LifeTableSettings.STRENGTH;
  }

  /** The counted states whose sum is the density. */
  List<String> drivers() {
    return drivers;
  }

  /** The factor on a survival or a fertility, with its sign; nothing if crowding spares it. */
  String factor(Heading rate, int season, int stage) {

    boolean lowers =
        LifeTableSettings.isCrowded(settings)
            && List.of("both", rate.word()).contains(settings.get(LifeTableSettings.DENSITY_ON))
            && affected.contains(stage)
            && (seasons.isEmpty() || seasons.contains(plan.outline().seasons().get(season)));
    used |= lowers;
    return lowers ? " * " + symbols.of(FACTOR) : "";
  }

  /**
   * The factor on a stage's survival in any season, for use in the ageing season. Rates see only
   * the counts of their own season, so another's density is a fixed multiple of that.
   */
  String factorSeenAtAgeing(int season, int stage) {
    String own = factor(Heading.SURVIVAL, season, stage);
    if (own.isEmpty() || season == plan.outline().ageingSeason()) {
      return own;
    }
    recalled.add(season);
    return " * " + symbols.of(FACTOR, season);
  }

  /** The parameters that hold those multiples, each with the name of its season. */
  Map<String, String> relativeDensities() {
    Map<String, String> names = new LinkedHashMap<>();
    recalled.forEach(
        season -> names.put(symbols.of(RELATIVE, season), plan.outline().seasons().get(season)));
    return names;
  }

  /** The season whose density they multiply. */
  String ageingSeason() {
    return plan.outline().seasons().get(plan.outline().ageingSeason());
  }

  /** The parameter for the strength or the ceiling. */
  String strengthName() {
    return symbols.of(strength(settings).key());
  }

  /**
   * Defines the factor, once all rates have asked for it.
   *
   * @param settled the observed stages' sum at equilibrium if the strength or ceiling is 1; NaN for
   *     the text with which that is found
   */
  void write(Lines text, double settled) {
    if (!LifeTableSettings.isCrowded(settings)) {
      return;
    }
    if (!used) {
      throw new BadSettingException(
          LifeTableSettings.DENSITY_ON,
          "The chosen stages and seasons have no such rate, so crowding would change nothing. To let it kill newborns, choose their survival.");
    }
    boolean ceiling = LifeTableSettings.hasCeiling(settings);
    String name = strengthName();
    text.blank().comment("Density dependence. The rates above are those without crowding.");
    if (Double.isNaN(settled)) {
      text.param("of crowding", Parameter.of(name, settings.get(strength(settings)).orElse(1)));
    } else {
      String observed = symbols.of("equilibrium");
      text.comment(
          "The number below gives the observed equilibrium at the rates as they were built. Other rates give another equilibrium.");
      text.param("as observed", Parameter.of(observed, settings.get(EQUILIBRIUM).orElseThrow()));
      String scale = Numbers.exact(settled);
      text.add(
          "param "
              + name
              + " = "
              + (ceiling ? observed + " / " + scale : scale + " / " + observed));
    }
    String density = symbols.of("density");
    text.sum("let " + density + " = ", drivers.stream().map(Spelling::of).toList());
    String formula =
        switch (settings.get(LifeTableSettings.DENSITY)) {
          case "ricker" -> "exp(-%1$s * %2$s)";
          case "ceiling" -> "%1$s / max(%1$s, %2$s)";
          default -> "1 / (1 + %1$s * %2$s)";
        };
    text.add("let " + symbols.of(FACTOR) + " = " + formula.formatted(name, density));
    if (!recalled.isEmpty()) {
      text.comment(
          "Who leaves a stage depends on crowding in all seasons. Each number below is a season's density over that of the season at whose end they leave. It is that of the equilibrium at the rates as they were built, and does not follow them.");
    }
    for (int season : recalled) {
      String relative = symbols.of(RELATIVE, season);
      String factor = formula.formatted(name, relative + " * " + density);
      text.add("param " + relative + " = 1");
      text.add("let " + symbols.of(FACTOR, season) + " = " + factor);
    }
  }

  /** Adds the ranges of the parameters, once all rates have asked for their factors. */
  void limitRelative(Ranges ranges) {
    ranges.notNegative("a density", relativeDensities().keySet().toArray(String[]::new));
  }

  void limit(Ranges ranges) {
    if (LifeTableSettings.hasCeiling(settings)) {
      ranges.positive("the ceiling", symbols.of("ceiling"));
    } else if (LifeTableSettings.isCrowded(settings)) {
      ranges.notNegative("the strength of crowding", symbols.of("strength"));
    }
  }
}
