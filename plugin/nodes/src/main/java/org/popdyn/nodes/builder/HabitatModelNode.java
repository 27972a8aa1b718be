package org.popdyn.nodes.builder;

import static org.popdyn.nodes.builder.Quantities.amount;
import static org.popdyn.nodes.builder.Quantities.positive;

import java.util.List;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.api.Tab;
import org.popdyn.nodes.biology.Habitat;
import org.popdyn.nodes.biology.Parameter;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.Choice.Option;
import org.popdyn.nodes.setting.Decimal;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/** Habitat Loss: adult females and eggs, as their living and nesting habitats shrink or grow. */
public final class HabitatModelNode implements Node {
  private static final String OWN = "own";
  private static final String LOW = "low";

  private static final Setting<Double> LAYING =
      amount("laying", "Eggs per female and year", Habitat.IGUANA.laying());
  private static final Setting<Double> RECRUITMENT =
      amount(
          "recruitment", "Rate at which eggs become adult females", Habitat.IGUANA.recruitment());
  private static final Setting<Double> DEATH =
      amount("death", "Death rate of adults", Habitat.IGUANA.death());
  private static final Setting<Double> DELAY = amount("delay", "Time from laying to adulthood", 0);
  private static final Setting<Double> RESPONSE =
      amount("response", "Response of deaths to habitat loss", 0);

  private static final Setting<Double> LIVING_AREA =
      positive("living-area", "Living area at the start", Habitat.MANGROVE.size());
  private static final Setting<Double> LIVING_CHANGE =
      Setting.of(
          "living-change",
          "Yearly change of the living area",
          Decimal.ANY,
          Habitat.MANGROVE.change());
  private static final Setting<Double> NESTING_AREA =
      positive("nesting-area", "Nesting area at the start", Habitat.BEACH.size());
  private static final Setting<Double> NESTING_CHANGE =
      Setting.of(
          "nesting-change",
          "Yearly change of the nesting area",
          Decimal.ANY,
          Habitat.BEACH.change());
  private static final Setting<Double> REMNANT =
      Setting.of(
          "remnant",
          "Share of each area that is never lost",
          new Decimal(Habitat.NEXT_TO_NOTHING, 1),
          Habitat.NEXT_TO_NOTHING);

  private static final Setting<String> CENSUS =
      Setting.of(
          "census",
          "Numbers and densities",
          Choice.of(
              new Option(OWN, "As typed below"),
              new Option("high", "The upper estimate for the Utila iguana"),
              new Option(LOW, "The lower estimate for the Utila iguana")),
          OWN);
  private static final Setting<Double> ADULTS =
      amount("adults", "Adult females at the start", Habitat.UPPER.adults())
          .when(HabitatModelNode::isTyped);
  private static final Setting<Double> EGGS =
      amount("eggs", "Eggs at the start", Habitat.UPPER.eggs()).when(HabitatModelNode::isTyped);
  private static final Setting<Double> ADULT_DENSITY =
      positive(
              "adult-density", "Most females per unit of living area", Habitat.UPPER.adultDensity())
          .when(HabitatModelNode::isTyped);
  private static final Setting<Double> EGG_DENSITY =
      positive("egg-density", "Most eggs per unit of nesting area", Habitat.UPPER.eggDensity())
          .when(HabitatModelNode::isTyped);

  private static final Definition DEFINITION =
      new Definition(
              "habitat-model",
              "Habitat Loss",
              "HabitatModelNodeFactory",
              List.of(),
              List.of(Port.MODEL),
              List.of(
                  LAYING,
                  RECRUITMENT,
                  DEATH,
                  DELAY,
                  LIVING_AREA,
                  LIVING_CHANGE,
                  NESTING_AREA,
                  NESTING_CHANGE,
                  REMNANT,
                  RESPONSE,
                  Timeline.START,
                  CENSUS,
                  ADULTS,
                  EGGS,
                  ADULT_DENSITY,
                  EGG_DENSITY))
          .withTabs(
              new Tab("Habitat", ".*-(area|change)|remnant|response"),
              new Tab("Start", "start|census|adults|eggs|.*-density"));

  @Override
  public Definition definition() {
    return DEFINITION;
  }

  @Override
  public Specs configure(Settings settings, Specs inputs) {
    return Timeline.of(settings).foretell(text(settings));
  }

  @Override
  public void run(Settings settings, Execution execution) {
    execution.setModel(Port.MODEL, Timeline.of(settings).model(text(settings)));
  }

  private static String text(Settings settings) {
    return new Habitat(
            Parameter.start(Timeline.of(settings).start()),
            new Habitat.Rates(settings.get(RECRUITMENT), settings.get(LAYING), settings.get(DEATH)),
            new Habitat.Area(settings.get(LIVING_AREA), settings.get(LIVING_CHANGE)),
            new Habitat.Area(settings.get(NESTING_AREA), settings.get(NESTING_CHANGE)),
            census(settings),
            settings.get(DELAY),
            settings.get(RESPONSE),
            settings.get(REMNANT),
            /* lagsAdults= */ false)
        .text();
  }

  private static boolean isTyped(Settings settings) {
    return settings.get(CENSUS).equals(OWN);
  }

  private static Habitat.Census census(Settings settings) {
    if (isTyped(settings)) {
      return new Habitat.Census(
          settings.get(ADULTS),
          settings.get(EGGS),
          settings.get(ADULT_DENSITY),
          settings.get(EGG_DENSITY));
    }
    return settings.get(CENSUS).equals(LOW) ? Habitat.LOWER : Habitat.UPPER;
  }
}
