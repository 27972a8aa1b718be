package org.popdyn.nodes.viability;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.viability.chance.Catastrophe;
import org.popdyn.engine.viability.chance.Change;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.cells.CellParameters;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.ModelWords;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.RunningTotals;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Decimal;
import org.popdyn.nodes.setting.Known;
import org.popdyn.nodes.setting.OptionalDecimal;
import org.popdyn.nodes.setting.ParameterValues;
import org.popdyn.nodes.setting.Pick;
import org.popdyn.nodes.setting.Picks;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.setting.Text;
import org.popdyn.nodes.table.Respelled;
import org.popdyn.nodes.table.Table;

/** The catastrophe of the dialog, and those of the table. */
final class Catastrophes {
  static final Port PORT = Port.optionalTable("catastrophes");

  static final Setting<OptionalDouble> CHANCE =
      Setting.of(
          "catastrophe-probability",
          "Catastrophe: probability a year",
          new OptionalDecimal(new Decimal(0, 1), "none"));
  static final Setting<String> EFFECT =
      Setting.of(
              "catastrophe-multiplies",
              "Catastrophe: multiplies",
              new Text("such as k1=0.1, or all=0.5"))
          .when(settings -> settings.get(CHANCE).isPresent())
          .offering(Picks.several(Catastrophes::targets));

  private static final String ALL = "all";
  private static final String[] LABELS = {"catastrophe", "name", "event"};
  private static final String[] TARGETS = {"target", "parameter", "stage", "state"};

  private Catastrophes() {}

  static List<Catastrophe> of(Settings settings, Execution execution, ModelSpec model) {
    List<Catastrophe> all =
        new ArrayList<>(execution.has(PORT) ? read(sheet(execution)) : List.of());
    all.addAll(typed(settings));
    if (all.stream().anyMatch(each -> each.chance() > 0)
        && model.clock() == null
        && settings.get(RunSettings.YEAR).isEmpty()) {
      execution.warn(
          "The model has no calendar, so the probability of a catastrophe is taken for each "
              + (model.kind().movesInSteps() ? "step" : "unit of time")
              + ". If that is a year, set the length of a year (--year) to 1. If it is shorter, give the length, such as 365 for days. If it is longer, give 1 and the probability for that span.");
    }
    return all.stream()
        .map(each -> new Catastrophe(each.name(), each.chance(), spelledOut(each, model)))
        .toList();
  }

  private static Sheet sheet(Execution execution) {
    Set<String> words = ModelWords.of(execution.model(Port.MODEL));
    words.add(ALL);
    Table table = Respelled.like(words, execution.table(PORT), TARGETS);
    return new Sheet(
        PORT,
        Respelled.grouped(
            table,
            List.of(table.spec().guess(LABELS)),
            List.of(table.spec().guess(TARGETS)),
            execution));
  }

  private static List<Pick> targets(Known known) {
    return Picks.assigned(
        Stream.of(
                List.of(new Pick(ALL, "every stage")),
                known.ofModel(RunningTotals::populations, "state"),
                known.parameters(),
                known.ofModel(ModelSpec::inputs, "input"))
            .flatMap(List::stream)
            .toList());
  }

  static List<Catastrophe> typed(Settings settings) {
    List<Change> changes = new ArrayList<>();
    ParameterValues.typedIn(EFFECT, settings)
        .forEach((name, factor) -> changes.add(new Change(name, true, factor)));
    if (settings.get(CHANCE).isPresent() && changes.isEmpty()) {
      throw new BadSettingException(
          EFFECT,
          "Say what the catastrophe does, as in k1=0.1, or all=0.5 for one that kills half.");
    }
    return settings.get(CHANCE).stream()
        .mapToObj(chance -> new Catastrophe("catastrophe", chance, changes))
        .toList();
  }

  /** The changes with each stage in place of "all". Refuses names that the model lacks. */
  private static List<Change> spelledOut(Catastrophe catastrophe, ModelSpec model) {
    List<String> stages =
        Stream.concat(
                model.populations().stream(),
                requireNonNullElse(RunningTotals.populations(model), List.<String>of()).stream())
            .distinct()
            .toList();
    List<String> known =
        Stream.of(
                model.parameters().keySet(),
                requireNonNullElse(model.inputs(), List.<String>of()),
                stages)
            .flatMap(Collection::stream)
            .toList();
    List<Change> changes = new ArrayList<>();
    for (Change change : catastrophe.changes()) {
      boolean everyone = change.name().equals(ALL) && !known.contains(ALL);
      if (!everyone && !CellParameters.mayBeNumeric(model)) {
        Names.require("parameter, input or stage", change.name(), known);
      }
      for (String name : everyone ? RunSettings.populations(model) : List.of(change.name())) {
        changes.add(new Change(name, change.multiplies(), change.number()));
      }
    }
    return changes;
  }

  private static List<Catastrophe> read(Sheet sheet) {
    int label = sheet.optional(LABELS);
    int chance = sheet.needed("probability", "chance");
    int target = sheet.needed(TARGETS);
    int multiply = sheet.optional("multiply", "factor");
    int set = sheet.optional("set", "value");
    sheet.requireNoOthers(
        "It takes 'catastrophe', 'probability', 'target', and 'multiply' or 'set'.");
    Map<String, Catastrophe> byName = new LinkedHashMap<>();
    sheet.forEachRow(
        row -> {
          String name = label < 0 ? "catastrophe " + (byName.size() + 1) : sheet.label(row, label);
          Catastrophe earlier = byName.get(name);
          double own =
              earlier != null && row.isMissing(chance)
                  ? earlier.chance()
                  : sheet.neededNumber(row, chance);
          if (earlier != null && earlier.chance() != own) {
            throw new BadInputException(
                Names.quote(name)
                    + " has another probability in an earlier row. Rows of one name strike together.");
          }
          List<Change> changes = new ArrayList<>(earlier == null ? List.of() : earlier.changes());
          Change change = sheet.change(row, sheet.neededText(row, target), multiply, set);
          if (changes.stream().anyMatch(each -> each.name().equals(change.name()))) {
            throw new BadInputException(
                Names.quote(name) + " already changes " + Names.quote(change.name()) + ".");
          }
          changes.add(change);
          byName.put(name, new Catastrophe(name, own, changes));
        });
    return List.copyOf(byName.values());
  }
}
