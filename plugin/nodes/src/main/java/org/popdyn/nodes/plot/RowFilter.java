package org.popdyn.nodes.plot;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.popdyn.engine.Names;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.TableSpec;

/** Chooses rows. All conditions must hold, but equalities on one column are alternatives. */
record RowFilter(Setting<List<String>> setting, List<Condition> conditions) {
  private static final int MOST_REMEMBERED = 1000;

  static RowFilter of(Setting<List<String>> setting, Settings settings, TableSpec spec) {
    List<String> texts = settings.get(setting);
    return new RowFilter(
        setting,
        BadSettingException.blame(
            setting, () -> texts.stream().map(text -> Condition.parse(text, spec)).toList()));
  }

  /** Whether rows are chosen by their value in this column, which is then not worth drawing. */
  boolean fixes(int column) {
    return conditions.stream().anyMatch(c -> c.isEquality() && c.column() == column);
  }

  Pass start() {
    return new Pass();
  }

  /** One reading of a table. It notices a value that no row has, which is likely a typing error. */
  final class Pass {
    private final List<Search> searches =
        conditions.stream().filter(c -> !c.isBound()).map(Search::new).toList();
    private boolean acceptedAny;

    boolean accepts(Row row) {
      for (Search search : searches) {
        search.visit(row);
      }
      for (Condition condition : conditions) {
        if (!condition.holds(row)
            && !(condition.isEquality() && alternativeHolds(condition, row))) {
          return false;
        }
      }
      acceptedAny = true;
      return true;
    }

    /** Refuses conditions that cannot be what the user meant. */
    void finish() {
      for (Search search : searches) {
        if (!search.found) {
          throw new BadSettingException(setting, search.failure());
        }
      }
      if (!acceptedAny && !conditions.isEmpty()) {
        throw new BadSettingException(setting, "No row meets the conditions.");
      }
    }

    private boolean alternativeHolds(Condition failed, Row row) {
      for (Condition other : conditions) {
        if (other.isEquality() && other.column() == failed.column() && other.holds(row)) {
          return true;
        }
      }
      return false;
    }
  }

  private static final class Search {
    private final Condition condition;
    private final Set<String> seen = new LinkedHashSet<>();
    private boolean found;

    Search(Condition condition) {
      this.condition = condition;
    }

    void visit(Row row) {
      found = found || condition.findsValue(row);
      if (!found && seen.size() < MOST_REMEMBERED && !row.isMissing(condition.column())) {
        seen.add(String.valueOf(row.text(condition.column())).strip());
      }
    }

    String failure() {
      boolean allSeen = seen.size() < MOST_REMEMBERED;
      return "No row has "
          + Names.quote(condition.value())
          + " in column "
          + Names.quote(condition.name())
          + "."
          + (allSeen && !seen.isEmpty() ? " Its values are " + Names.list(seen) + "." : "");
    }
  }
}
