package org.popdyn.nodes.manage;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Limits;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.model.Clock;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Role;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.manage.Action.Kind;
import org.popdyn.nodes.manage.Action.Timing;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.ModelWords;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.series.ForeignTimes;
import org.popdyn.nodes.series.TimeCells;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Respelled;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Spellings;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;
import org.popdyn.nodes.table.UnreadColumns;
import org.popdyn.nodes.time.Moment;

/** A table with a row for each action. Its columns are known by their headings. */
final class ActionTable {
  private static final int SHORTEST_TEXT = 10;
  static final Port PORT = Port.optionalTable("actions");
  private static final TimeCells TIMES = TimeCells.of(PORT, "Table's");
  static final Setting<String> DATE_ORDER =
      TIMES.dateOrder().when(settings -> !ActionSettings.isTyped(settings));

  private static final String PLACE = "The actions table";
  private static final String SEASON = "season";
  private static final List<String> HEADINGS =
      List.of("action", "state", "timing", "size", "from", "until", "every", SEASON);

  private static final List<String> AGES = List.of("from_age", "to_age");

  private final TableSpec spec;

  /**
   * Only a stage model has seasons, and an age model ages. Beside any other, such a column is the
   * user's own remark.
   */
  private final List<String> headings;

  private ActionTable(TableSpec spec, ModelKind kind) {
    this.spec = spec;
    headings =
        Stream.concat(
                HEADINGS.stream().filter(name -> kind == ModelKind.MATRIX || !name.equals(SEASON)),
                kind == ModelKind.AGE ? AGES.stream() : Stream.empty())
            .toList();
  }

  /** Refuses a table that lacks a needed column. */
  static void check(TableSpec spec) {
    for (String needed : List.of("action", "timing", "size")) {
      if (spec.guess(needed) < 0) {
        throw new BadInputException(
            PLACE
                + " has no column "
                + Names.quote(needed)
                + ". Its columns must be named from "
                + Names.list(HEADINGS)
                + ", and it has "
                + Names.list(spec.names())
                + ".");
      }
    }
  }

  static List<Action> read(
      Settings settings, Execution execution, List<String> states, ModelSpec model) {
    Clock clock = model.clock();
    Model given = execution.model(Port.MODEL);
    Table named = Respelled.like(ModelWords.of(given), execution.table(PORT), "state");
    Spellings seasons = new Spellings(seasons(given));
    Table table = Respelled.in(named, List.of(named.spec().guess(SEASON)), seasons::of);
    check(table.spec());
    ActionTable reader = new ActionTable(table.spec(), model.kind());
    reader.warnOfStrangers(execution);
    List<Action> actions = new ArrayList<>();
    // Refused before they are held, as the text of each action is longer than this.
    Limits.checkModelText(table.rowCount() * SHORTEST_TEXT);
    table.forEachRow(
        row -> {
          try {
            actions.add(
                reader
                    .action(settings, row, states, clock)
                    .checkedOn(clock)
                    .checkedFor(model.kind())
                    .checkedAmong(model.populations()));
          } catch (BadInputException e) {
            throw new BadInputException(PLACE + ", " + row.place() + ": " + e.getMessage());
          }
        });
    if (actions.isEmpty()) {
      execution.warn(PLACE + " has no rows, so the model is not managed.");
    }
    return actions;
  }

  private static List<String> seasons(Model model) {
    return model.role() != Role.SEASONS && model.typical() instanceof EquationMember text
        ? text.equations().seasons().stream().map(Equations.Season::name).toList()
        : model.memberNames();
  }

  /** An end under the heading "stop" would otherwise give an action that never ends. */
  private void warnOfStrangers(Monitor monitor) {
    UnreadColumns.warn(
        PORT.key(),
        spec,
        headings.stream().map(spec::guess).toList(),
        "The columns that count are named " + Names.list(headings) + ".",
        monitor);
  }

  private Action action(Settings settings, Row row, List<String> states, @Nullable Clock clock) {
    int state = spec.guess("state");
    String name = state < 0 ? null : row.text(state);
    Kind kind = word(row, "action", Kind.values());
    if (kind != Kind.HARVEST && row.isPercentage(spec.guess("size"))) {
      throw new BadInputException(
          "The size of a "
              + kind.key()
              + " is a number of individuals, not a percentage. To take a share, choose the action 'harvest'.");
    }
    return new Action(
        kind,
        word(row, "timing", Timing.values()),
        Action.state(name == null ? "" : name.strip(), states),
        number(row, "size").orElseThrow(() -> new BadInputException("The size is missing.")),
        moment(settings, row, "from", clock),
        moment(settings, row, "until", clock),
        number(row, "every"),
        season(row),
        headings.containsAll(AGES)
            ? new AgeRange(number(row, "from_age"), number(row, "to_age"))
            : AgeRange.ALL);
  }

  private String season(Row row) {
    int column = headings.contains(SEASON) ? spec.guess(SEASON) : -1;
    return column < 0 || row.isMissing(column) ? "" : String.valueOf(row.text(column)).strip();
  }

  private <E extends Enum<E>> E word(Row row, String heading, E[] choices) {
    List<String> keys = Stream.of(choices).map(each -> TableSpec.plain(each.name())).toList();
    String text = row.text(spec.guess(heading));
    int index = text == null ? -1 : keys.indexOf(TableSpec.plain(text));
    if (index < 0) {
      throw new BadInputException(
          "The "
              + heading
              + (text == null ? " is missing." : " " + Names.quote(text) + " is not known.")
              + " Choose from "
              + Names.list(keys)
              + ".");
    }
    return choices[index];
  }

  private OptionalDouble number(Row row, String heading) {
    int column = spec.guess(heading);
    if (column < 0 || row.isMissing(column)) {
      return OptionalDouble.empty();
    }
    if (Double.isNaN(row.number(column))) {
      throw new BadInputException(
          Names.quote(heading)
              + " must be a number, not "
              + Names.quote(String.valueOf(row.text(column)))
              + ".");
    }
    return OptionalDouble.of(row.number(column));
  }

  private @Nullable Moment moment(
      Settings settings, Row row, String heading, @Nullable Clock clock) {
    int column = spec.guess(heading);
    if (column < 0 || row.isMissing(column)) {
      return null;
    }
    Moment moment = TIMES.read(settings, row, column);
    ForeignTimes.refuse(moment, heading, clock);
    return moment;
  }
}
