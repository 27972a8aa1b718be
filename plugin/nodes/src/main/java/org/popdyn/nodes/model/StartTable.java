package org.popdyn.nodes.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Role;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.ModelWords;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Respelled;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Spellings;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/**
 * A table of starting values: a row for each stage, or one row with a column for each. With a
 * column such as {@code matrix} or {@code year} that holds several of their names, each member has
 * rows of its own.
 */
public final class StartTable {
  public static final Port PORT = Port.optionalTable("state");

  static final NamedValues VALUES = NamedValues.of(PORT, "state", "State", "value", "count");

  /** The settings that choose its columns. */
  public static final List<Setting<?>> SETTINGS =
      List.of(VALUES.nameColumn(), VALUES.valueColumn());

  /** The columns of a projection that hold neither states nor outputs. */
  private static final List<String> LABELS =
      List.of("time", "date", "matrix", "after_matrix", "season", "problem");

  /** The headings, beside matrix, under which the builders' tables tell matrices apart. */
  private static final List<String> GROUPINGS =
      List.of("year", "site", "population", "plot", "treatment", "scenario", "group");

  private final Settings settings;
  private final Model model;
  private final Set<String> words;
  private final Table table;
  private final int memberColumn;

  /** How many rows each name in the column of members has. */
  private final Map<String, Long> rows = new LinkedHashMap<>();

  /** The connected table, for the members of this model. */
  public StartTable(Settings settings, Execution execution, Model model) {
    this.settings = settings;
    this.model = model;
    words = ModelWords.of(ModelSpec.of(model));
    Table given = execution.table(PORT);
    table =
        Respelled.in(
            given,
            Stream.concat(Stream.of("matrix"), GROUPINGS.stream())
                .map(given.spec()::guess)
                .toList(),
            new Spellings(
                    Stream.concat(model.memberNames().stream(), model.typical().states().stream())
                        .toList())
                ::of);
    memberColumn = findMembers(execution);
    if (memberColumn >= 0) {
      table.forEachRow(row -> rows.merge(memberOf(row), 1L, Long::sum));
    }
    if (rows.size() > 1 && rows.containsKey("")) {
      throw new BadInputException(
          "The state table names a matrix in some rows, and none in others. Name it in every row; for one start for all, remove that column.");
    }
    warnOfNames(execution);
  }

  /** The column that names the members, or -1. Warns of one that divides the rows in vain. */
  private int findMembers(Monitor monitor) {
    if (isLabel(table.spec().guess("matrix"))) {
      return table.spec().guess("matrix");
    }
    List<String> unread = new ArrayList<>();
    for (int column : GROUPINGS.stream().map(table.spec()::guess).filter(this::isLabel).toList()) {
      Set<String> values = new HashSet<>();
      table.forEachRow(row -> values.add(nameIn(row, column)));
      boolean named =
          model.role() != Role.SEASONS && !Collections.disjoint(values, model.memberNames());
      if (named && (values.size() > 1 || model.members().size() > 1)) {
        return column;
      }
      if (values.size() > 1 && Collections.disjoint(values, model.typical().states())) {
        unread.add(table.spec().column(column).name());
      }
    }
    if (!unread.isEmpty()) {
      monitor.warn(
          "The rows of the state table differ in "
              + Names.list(unread)
              + ", but are read as one start. For a start for each matrix, put its name, such as "
              + Names.quote(model.memberNames().get(0))
              + ", in a column 'matrix'.");
    }
    return -1;
  }

  /** Whether a column is there, and holds neither states nor their values. */
  private boolean isLabel(int column) {
    if (column < 0) {
      return false;
    }
    String name = table.spec().column(column).name();
    return !model.typical().states().contains(name)
        && SETTINGS.stream().noneMatch(setting -> settings.text(setting).equals(name))
        && (table.spec().size() > 2 || TableSpec.plain(name).equals("matrix"));
  }

  private void warnOfNames(Monitor monitor) {
    Set<String> strangers = new LinkedHashSet<>(rows.keySet());
    model.memberNames().forEach(strangers::remove);
    if (rows.size() > 1 && !strangers.isEmpty()) {
      monitor.warn(
          "The state table has rows for "
              + Names.list(strangers)
              + ", but the model has no such matrix, so they are not used.");
    } else if (rows.size() == 1 && model.members().size() > 1 && model.role() != Role.SEASONS) {
      monitor.warn(
          "The state table names only one matrix, "
              + Names.list(rows.keySet())
              + ", so its values are taken for any.");
    }
  }

  /** Refuses chosen columns that the table lacks. */
  public static void check(Settings settings, @Nullable TableSpec spec) {
    VALUES.check(settings, spec);
  }

  /** A member's starting values. */
  public Map<String, Double> of(Member member) {
    Set<String> states = new LinkedHashSet<>(member.states());
    Set<String> ignored = new HashSet<>(member.outputs());
    ignored.addAll(LABELS);
    Table own = table;
    if (memberColumn >= 0) {
      own = rows.size() > 1 ? new Part(member.name()) : table;
      ignored.add(table.spec().column(memberColumn).name());
      ignored.addAll(emptyColumns(own));
    }
    ignored.removeAll(states);
    return VALUES.read(
        settings,
        own,
        memberColumn,
        words,
        states,
        ignored,
        names -> Member.requireStates(names, states));
  }

  /** Those of each usable member, by its name. Seasons have one start, the first one's. */
  Map<String, Map<String, Double>> ofAll() {
    boolean shared = model.role() == Role.SEASONS;
    Map<String, Map<String, Double>> starts = new LinkedHashMap<>();
    for (Member member : model.members()) {
      if (member.problem() == null) {
        starts.put(member.name(), of(shared ? model.typical() : member));
      }
    }
    return starts;
  }

  /**
   * A row of a result looks like the way to continue a run, but holds neither clock nor history.
   */
  public void warnOfRestart(Member member, Monitor monitor) {
    if (member instanceof EquationMember text
        && !text.equations().isMemoryless()
        && table.spec().names().contains("time")) {
      monitor.warn(
          "The time in the state table is not used: the model begins at its own start, with a fresh history. It depends on the time or the past, so this does not continue an earlier run. To continue one, make that run longer.");
    }
  }

  /** Side by side, a matrix has missing cells under the stages of the others. */
  private static List<String> emptyColumns(Table part) {
    List<String> empty = new ArrayList<>();
    if (part.rowCount() == 1) {
      part.forEachRow(
          row ->
              IntStream.range(0, part.spec().size())
                  .filter(row::isMissing)
                  .forEach(column -> empty.add(part.spec().column(column).name())));
    }
    return empty;
  }

  private String memberOf(Row row) {
    return nameIn(row, memberColumn);
  }

  private static String nameIn(Row row, int column) {
    String name = row.text(column);
    return name == null ? "" : name.strip();
  }

  /** The rows of one member. */
  private final class Part implements Table {
    private final String member;

    Part(String member) {
      this.member = member;
      if (!rows.containsKey(member)) {
        throw new BadInputException(
            "The state table has no row for the matrix "
                + Names.quote(member)
                + ". Add its rows; for one start for all, remove the column "
                + Names.quote(table.spec().column(memberColumn).name())
                + ".");
      }
    }

    @Override
    public TableSpec spec() {
      return table.spec();
    }

    @Override
    public long rowCount() {
      return rows.getOrDefault(member, 0L);
    }

    @Override
    public void forEachRow(Consumer<Row> visitor) {
      table.forEachRow(
          row -> {
            if (memberOf(row).equals(member)) {
              visitor.accept(row);
            }
          });
    }
  }
}
