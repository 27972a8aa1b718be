package org.popdyn.nodes.builder;

import static org.popdyn.nodes.builder.Quantities.amount;
import static org.popdyn.nodes.builder.Quantities.share;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.api.Tab;
import org.popdyn.nodes.biology.Hunting;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.series.SeriesTable;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.Choice.Option;
import org.popdyn.nodes.setting.Decimal;
import org.popdyn.nodes.setting.Flag;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/** Two-Sex Hunting: males and females, of which hunters take mainly the females. */
public final class HuntingModelNode implements Node {
  private static final String CONSTANT = "constant";
  private static final String LOGISTIC = "logistic";

  private static final Setting<String> MATING =
      Setting.of(
          "mating",
          "Matings depend on",
          Choice.of(
              new Option("females", "The females alone: f"),
              new Option("geometric", "The geometric mean of the sexes: sqrt(f m)"),
              new Option("minimum", "The rarer sex: min(f, m)"),
              new Option("harmonic", "The harmonic mean of the sexes: 2 f m / (f + m)")),
          "females");
  private static final Setting<Double> SONS = amount("male-births", "Sons per mating", 0.11);
  private static final Setting<Double> DAUGHTERS =
      amount("female-births", "Daughters per mating", 0.11);
  private static final Setting<Double> MALE_DEATHS =
      amount("male-deaths", "Natural death rate of males", 0.04);
  private static final Setting<Double> FEMALE_DEATHS =
      amount("female-deaths", "Natural death rate of females", 0.04);
  private static final Setting<Double> DELAY = amount("delay", "Time from laying to adulthood", 0);
  private static final Setting<Double> MALES = amount("males", "Males at the start", 42648);
  private static final Setting<Double> FEMALES = amount("females", "Females at the start", 51178);

  private static final TableChoice COURSE =
      TableChoice.of(
          Port.optionalTable("hunting"),
          "course",
          "Hunting over time",
          new Option(CONSTANT, "Constant"),
          new Option(LOGISTIC, "Rising logistically"));
  private static final Setting<Double> EFFORT =
      amount("effort", "Hunting effort", 0.077).when(settings -> COURSE.allows(CONSTANT, settings));
  private static final Setting<Double> FIRST_EFFORT =
      share("first-effort", "Hunting effort at the start", 0.031).when(HuntingModelNode::rises);
  private static final Setting<Double> GROWTH =
      Setting.of("effort-growth", "Growth rate of the effort", Decimal.ANY, 0.1384)
          .when(HuntingModelNode::rises);
  private static final SeriesTable TABLE =
      SeriesTable.ofInput(
              COURSE.port(),
              "Hunting",
              Hunting.INPUT,
              List.of("effort", "hunting", "hunting_effort"))
          .stepwiseByDefault()
          .when(COURSE::allowsTable);
  private static final Setting<Double> MALE_SHARE =
      amount("male-share", "Hunting of males, relative to females", 0);
  private static final Setting<Boolean> EGGS_LOST =
      Setting.of("eggs-lost", "Hunters also take the eggs", new Flag(), true);

  private static final Definition DEFINITION =
      new Definition(
              "hunting-model",
              "Two-Sex Hunting",
              "HuntingModelNodeFactory",
              List.of(COURSE.port()),
              List.of(Port.MODEL),
              settings())
          .withTabs(
              new Tab("Hunting", "course|.*effort.*|male-share|eggs-lost"),
              new Tab("Hunting table", "hunting-.*"));

  private static List<Setting<?>> settings() {
    List<Setting<?>> all =
        new ArrayList<>(List.of(MATING, SONS, DAUGHTERS, MALE_DEATHS, FEMALE_DEATHS, DELAY));
    all.addAll(List.of(Timeline.START_OR_TABLE, MALES, FEMALES));
    all.addAll(List.of(COURSE.setting(), EFFORT, FIRST_EFFORT, GROWTH, MALE_SHARE, EGGS_LOST));
    all.addAll(TABLE.foldedSettings());
    return all;
  }

  @Override
  public Definition definition() {
    return DEFINITION;
  }

  @Override
  public Specs configure(Settings settings, Specs inputs) {
    boolean tabulated = COURSE.reads(settings, inputs);
    Timeline time = tabulated ? Timeline.foresee(settings, TABLE, inputs) : Timeline.of(settings);
    return time == null ? Specs.NONE : time.foretell(text(settings, time, tabulated));
  }

  @Override
  public void run(Settings settings, Execution execution) {
    boolean tabulated = COURSE.reads(settings, execution);
    Timeline time = Timeline.without(TABLE, settings, execution);
    if (tabulated) {
      // The surviving share of eggs is 1 - h, so only their loss limits the effort.
      double most = settings.get(EGGS_LOST) ? 1 : Double.MAX_VALUE;
      time = Timeline.read(settings, TABLE, Hunting.INPUT, most, execution);
      Quantities.warnIfTyped(List.of(EFFORT), settings, COURSE.port().key(), execution);
    }
    execution.setModel(Port.MODEL, time.model(text(settings, time, tabulated)));
  }

  private static String text(Settings settings, Timeline time, boolean tabulated) {
    return new Hunting(
            time.start(),
            new Hunting.Sex(settings.get(SONS), settings.get(MALE_DEATHS), settings.get(MALES)),
            new Hunting.Sex(
                settings.get(DAUGHTERS), settings.get(FEMALE_DEATHS), settings.get(FEMALES)),
            Hunting.Mating.valueOf(settings.get(MATING).toUpperCase(Locale.ROOT)),
            settings.get(DELAY),
            tabulated ? new Hunting.Tabulated() : effort(settings),
            settings.get(MALE_SHARE),
            settings.get(EGGS_LOST))
        .text();
  }

  private static Hunting.Effort effort(Settings settings) {
    if (!rises(settings)) {
      if (settings.get(EGGS_LOST) && settings.get(EFFORT) > 1) {
        throw new BadSettingException(
            EFFORT,
            "While hunters also take the eggs, the value must be from 0 to 1, not "
                + settings.text(EFFORT)
                + ".");
      }
      return new Hunting.Constant(settings.get(EFFORT));
    }
    double first = settings.get(FIRST_EFFORT);
    if (first == 0 || first == 1) {
      throw new BadSettingException(
          FIRST_EFFORT, "A logistic curve never leaves 0 or 1. Give a value between them.");
    }
    return new Hunting.Logistic(first, settings.get(GROWTH));
  }

  private static boolean rises(Settings settings) {
    return COURSE.allows(LOGISTIC, settings);
  }
}
