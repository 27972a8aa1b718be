package org.popdyn.nodes.builder;

import static org.popdyn.nodes.builder.NestingSettings.AGES;
import static org.popdyn.nodes.builder.RegionSettings.FLOODS;

import java.util.ArrayList;
import java.util.List;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.api.Tab;
import org.popdyn.nodes.biology.Nesting;
import org.popdyn.nodes.biology.Regions;
import org.popdyn.nodes.biology.Regions.Content;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** TSD Nesting: a population whose sex is set by the temperature of three nesting regions. */
public final class NestingModelNode implements Node {
  private static final Definition DEFINITION =
      new Definition(
              "nesting-model",
              "TSD Nesting",
              "NestingModelNodeFactory",
              List.of(AGES.port(), FLOODS.port()),
              List.of(Port.MODEL),
              settings())
          .withTabs(
              new Tab("Start", "start|.*males|init|juveniles"),
              new Tab("Protection", "protection.*|prevented"),
              new Tab("Drought and floods", "drought.*|flooding|floods-from|period|swing"),
              new Tab("Flood table", "floods-.*"),
              new Tab("Class table", ".*-column"));

  private static List<Setting<?>> settings() {
    List<Setting<?>> all = new ArrayList<>(List.of(AGES.setting(), NestingSettings.MATURITY));
    all.addAll(
        List.of(NestingSettings.FERTILITY, NestingSettings.DEATH, NestingSettings.JUVENILE_DEATH));
    all.addAll(RegionSettings.CAPACITIES);
    all.add(Timeline.START_OR_TABLE);
    all.addAll(NestingSettings.NUMBERS);
    all.addAll(List.of(NestingSettings.INIT, NestingSettings.JUVENILES));
    all.addAll(
        List.of(
            NestingSettings.PROTECTION,
            NestingSettings.PROTECTION_FROM,
            NestingSettings.PREVENTED));
    all.addAll(RegionSettings.disturbances());
    all.addAll(ClassTable.settings());
    return all;
  }

  @Override
  public Definition definition() {
    return DEFINITION;
  }

  @Override
  public Specs configure(Settings settings, Specs inputs) {
    TableSpec classes = inputs.table(AGES.port());
    if (classes != null && AGES.allowsTable(settings)) {
      ClassTable.of(settings, classes);
    }
    Timeline time = Timeline.of(settings);
    Content recorded = null;
    if (FLOODS.reads(settings, inputs)) {
      TableSpec floods = inputs.table(FLOODS.port());
      recorded = floods == null ? null : RegionSettings.content(settings, floods);
      time = Timeline.foresee(settings, RegionSettings.TABLE, inputs);
    }
    if (time == null) {
      return Specs.NONE;
    }
    Regions regions = RegionSettings.regions(settings, time, recorded);
    // A table's rows decide the states and the parameters.
    return AGES.reads(settings, inputs)
        ? Specs.NONE
        : time.foretell(Population.typed(settings).in(regions, time).text());
  }

  @Override
  public void run(Settings settings, Execution execution) {
    Population population = population(settings, execution);
    Timeline time = Timeline.without(RegionSettings.TABLE, settings, execution);
    Content recorded = null;
    if (FLOODS.reads(settings, execution)) {
      recorded = RegionSettings.content(settings, execution.table(FLOODS.port()).spec());
      double most = recorded == Content.SHARE ? 1 : Double.MAX_VALUE;
      time = Timeline.read(settings, RegionSettings.TABLE, Regions.INPUT, most, execution);
    }
    Nesting nesting = population.in(RegionSettings.regions(settings, time, recorded), time);
    execution.setModel(Port.MODEL, time.model(nesting.text()));
    population.warnOfOddities(execution);
    RegionSettings.warnOfScaling(settings, execution);
    if (!population.rows().get(0).isOpen()) {
      StartCheck.warn(nesting, population.rows(), time, execution);
    }
  }

  private static Population population(Settings settings, Execution execution) {
    if (!AGES.reads(settings, execution)) {
      return Population.typed(settings);
    }
    Table table = execution.table(AGES.port());
    ClassTable classes = ClassTable.of(settings, table.spec());
    classes.warnOfStrangers(execution);
    Population population = Population.of(classes.read(table), settings);
    List<Setting<?>> replaced =
        new ArrayList<>(List.of(NestingSettings.FERTILITY, NestingSettings.DEATH));
    if (population.hasNumbers()) {
      replaced.addAll(NestingSettings.NUMBERS);
    }
    Quantities.warnIfTyped(replaced, settings, AGES.port().key(), execution);
    return population;
  }
}
