package org.popdyn.nodes.builder;

import static org.popdyn.nodes.builder.AgeSettings.INIT;
import static org.popdyn.nodes.builder.AgeSettings.RATES;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.api.Tab;
import org.popdyn.nodes.lifetable.AgeRows;
import org.popdyn.nodes.lifetable.AgeTable;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** Age-Structured Model: one population with continuous age, from formulas or a life table. */
public final class AgeModelNode implements Node {
  private static final Definition DEFINITION =
      new Definition(
              "age-model",
              "Age-Structured Model",
              "AgeModelNodeFactory",
              List.of(RATES.port(), INIT.port()),
              List.of(Port.MODEL),
              AgeSettings.all())
          .withTabs(
              new Tab("Density", "density.*|capacity|threshold|weight.*"),
              new Tab("Start", "init.*|total|start|counts-.*"),
              new Tab("Life table", "interpolation|fertility-is|last|.*-column"));

  @Override
  public Definition definition() {
    return DEFINITION;
  }

  /** A table decides values, but no names. */
  @Override
  public Specs configure(Settings settings, Specs inputs) {
    for (TableChoice choice : List.of(RATES, INIT)) {
      TableSpec table = inputs.table(choice.port());
      if (table != null && choice.allowsTable(settings)) {
        AgeTable.of(choice.port(), settings, table);
      }
    }
    AgeText.Rates rates =
        RATES.reads(settings, inputs)
            ? new AgeText.Rates("1", "1", Double.POSITIVE_INFINITY, List.of())
            : AgeBuild.typed(settings);
    String draft = new AgeBuild(settings, rates).draft();
    ModelSpec spec = ModelSpec.of(Timeline.of(settings).model(draft));
    Map<String, Double> values = new LinkedHashMap<>(spec.parameters());
    List.of("fertility_at_K", "deaths_at_K").forEach(name -> values.replace(name, Double.NaN));
    if (INIT.allowsTable(settings)
        && (RATES.reads(settings, inputs) || INIT.reads(settings, inputs))) {
      values.replace("N0", Double.NaN);
    }
    return Specs.NONE.with(Port.MODEL, spec.withParameters(values));
  }

  @Override
  public void run(Settings settings, Execution execution) {
    AgeRows lifeTable = rows(RATES, settings, execution);
    if (lifeTable == null) {
      warnOfIdleSettings(settings, execution);
    }
    boolean ownCounts =
        lifeTable != null
            && lifeTable.table().hasCounts()
            && INIT.allowsTable(settings)
            && !execution.has(INIT.port());
    AgeRows counts = ownCounts ? lifeTable : rows(INIT, settings, execution);
    Timeline time = Timeline.of(settings);
    checkUnits(unit(lifeTable), unit(counts), time, execution);
    AgeText.Rates rates =
        lifeTable == null
            ? AgeBuild.typed(settings)
            : AgeBuild.tabulated(lifeTable, settings, execution);
    execution.setModel(
        Port.MODEL, time.model(new AgeBuild(settings, rates).text(counts, ownCounts, execution)));
  }

  private static @Nullable AgeRows rows(
      TableChoice choice, Settings settings, Execution execution) {
    if (!choice.reads(settings, execution)) {
      return null;
    }
    Table table = execution.table(choice.port());
    return AgeTable.of(choice.port(), settings, table.spec()).read(table, execution);
  }

  private static Optional<String> unit(@Nullable AgeRows rows) {
    return rows == null ? Optional.empty() : rows.table().unit();
  }

  private static void checkUnits(
      Optional<String> rates, Optional<String> counts, Timeline time, Monitor monitor) {
    if (rates.isPresent() && counts.isPresent() && !rates.equals(counts)) {
      throw new BadSettingException(
          INIT.setting(),
          "The ages of the counts are in "
              + counts.get()
              + "s, and those of the rates in "
              + rates.get()
              + "s. Give both in one unit.");
    }
    String unit = rates.or(() -> counts).orElse("year");
    if (rates.isEmpty() && !unit.equals("year")) {
      monitor.warn(
          "The ages of the counts are in "
              + unit
              + "s, so those of the rates, and the time, are taken to be too.");
    }
    if (time.clock() != null && !unit.equals("year")) {
      throw new BadSettingException(
          Timeline.START,
          "A date makes the time count years, but the ages are in "
              + unit
              + "s. Leave this empty, and give the calendar in Set Parameters.");
    }
  }

  private static void warnOfIdleSettings(Settings settings, Monitor monitor) {
    List<String> idle =
        AgeSettings.READING.stream()
            .filter(
                setting ->
                    RATES.allowsTable(settings)
                        && !settings.get(setting).equals(setting.defaultValue()))
            .map(Setting::label)
            .toList();
    if (!idle.isEmpty()) {
      monitor.warn("Without a life table, the choice in " + Names.list(idle) + " has no effect.");
    }
  }
}
