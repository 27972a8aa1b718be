package org.popdyn.nodes.viability;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.viability.Scenario;
import org.popdyn.engine.viability.chance.Change;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Picks;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.setting.Text;
import org.popdyn.nodes.table.CellText;
import org.popdyn.nodes.table.Respelled;
import org.popdyn.nodes.table.Spellings;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;
import org.popdyn.nodes.table.UnreadColumns;

/** The table of management options: a column for each parameter, or a row for each change. */
public final class Scenarios {
  public static final Port PORT = Port.optionalTable("scenarios");

  static final Setting<String> BASELINE =
      Setting.of("baseline", "Baseline scenario", new Text("the first"))
          .asAdvanced()
          .offering(Picks.one(known -> known.values(PORT, Scenarios.LABELS)));

  private static final String[] LABELS = {"scenario", "option", "name", "label"};
  private static final Pattern FACTOR = Pattern.compile("[xX*\u00d7]\\s*(.+)");

  private final Sheet sheet;
  private final int label;
  private final Map<String, List<Change>> changes = new LinkedHashMap<>();

  private Scenarios(Sheet sheet, boolean named) {
    this.sheet = sheet;
    label = named ? sheet.needed(LABELS) : sheet.optional(LABELS);
  }

  /** Those of the connected table. If it has a row for each and no names, they are numbered. */
  public static List<Scenario> perhapsUnnamed(Execution execution) {
    Sheet sheet = sheet(execution);
    return new Scenarios(sheet, headings(sheet.spec()).isEmpty()).read(execution);
  }

  private static Sheet sheet(Execution execution) {
    Table table = Sheet.aboutModel(PORT, execution, "parameter");
    int parameter = table.spec().guess("parameter");
    return new Sheet(
        PORT,
        parameter < 0
            ? table
            : Respelled.grouped(
                table, List.of(table.spec().guess(LABELS)), List.of(parameter), execution));
  }

  /** The names that a table changes in a model with these words, unless they stand in its cells. */
  public static Optional<List<String>> headings(TableSpec spec, Set<String> words) {
    return headings(new Spellings(words).of(spec));
  }

  /** The names that a table changes, unless they stand in its cells. */
  public static Optional<List<String>> headings(TableSpec spec) {
    return spec.guess("parameter") >= 0
        ? Optional.empty()
        : Optional.of(
            UnreadColumns.of(spec, List.of(spec.guess(LABELS))).stream()
                .map(String::strip)
                .toList());
  }

  static List<Scenario> of(Execution execution) {
    return execution.has(PORT)
        ? new Scenarios(sheet(execution), true).read(execution)
        : List.of(Scenario.PLAIN);
  }

  /** The place of the scenario with which the others are compared. */
  static int baseline(Settings settings, List<Scenario> scenarios) {

    List<String> names =
        scenarios.stream().map(Scenario::name).filter(each -> !each.isEmpty()).toList();
    String name = new Spellings(names).of(settings.get(BASELINE).strip());
    if (name.isEmpty()) {
      return 0;
    }
    BadSettingException.check(BASELINE, () -> Names.require("scenario", name, names));
    return names.indexOf(name);
  }

  private List<Scenario> read(Monitor monitor) {
    int parameter = sheet.optional("parameter");
    if (parameter < 0) {
      readWide(monitor);
    } else {
      readLong(parameter);
    }
    return changes.entrySet().stream()
        .map(each -> new Scenario(each.getKey(), each.getValue()))
        .toList();
  }

  private void readWide(Monitor monitor) {
    List<String> shares = new ArrayList<>();
    List<String> parameters = sheet.others();
    sheet.forEachRow(
        row -> {
          List<Change> own = new ArrayList<>();
          String given = label < 0 ? String.valueOf(changes.size() + 1) : sheet.label(row, label);
          if (changes.put(given, own) != null) {
            throw new BadInputException(
                "An earlier scenario is named " + Names.quote(sheet.text(row, label)) + " too.");
          }
          for (String name : parameters) {
            int column = sheet.spec().require(name);
            if (!row.isMissing(column)) {
              own.add(change(name, sheet.text(row, column), row.number(column)));
              if (shares.isEmpty() && row.isPercentage(column)) {
                shares.add(sheet.text(row, column));
              }
            }
          }
        });
    if (!shares.isEmpty()) {
      monitor.warn(
          "In the scenarios table, a percentage such as %s is the new value itself, as a share of 1. For a share of the model's value, write x%s."
              .formatted(Names.quote(shares.get(0)), shares.get(0)));
    }
  }

  private static Change change(String name, String text, double number) {
    Sheet.requireNoPlus(text, name);
    Matcher factor = FACTOR.matcher(text);
    double value = factor.matches() ? CellText.number(factor.group(1)) : number;
    if (!Double.isFinite(value)) {
      throw new BadInputException(
          Names.quote(text)
              + " under "
              + Names.quote(name)
              + " is neither a value, such as 0.5, nor a factor, such as x1.2.");
    }
    return new Change(name.strip(), factor.matches(), value);
  }

  private void readLong(int parameter) {
    int multiply = sheet.optional("multiply", "factor");
    int set = sheet.optional("set", "value");
    sheet.requireNoOthers("Beside 'parameter' it takes 'scenario', and 'multiply' or 'set'.");
    sheet.forEachRow(
        row -> {
          List<Change> own =
              changes.computeIfAbsent(sheet.label(row, label), name -> new ArrayList<>());
          if (IntStream.of(parameter, multiply, set)
              .allMatch(column -> sheet.text(row, column).isEmpty())) {
            return;
          }
          String name = sheet.neededText(row, parameter);
          if (own.stream().anyMatch(change -> change.name().equals(name))) {
            throw new BadInputException("This scenario already changes " + Names.quote(name) + ".");
          }
          own.add(sheet.change(row, name, multiply, set));
        });
  }
}
