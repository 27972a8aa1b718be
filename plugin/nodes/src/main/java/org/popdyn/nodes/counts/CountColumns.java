package org.popdyn.nodes.counts;

import static org.popdyn.nodes.counts.CountSettings.COUNT;
import static org.popdyn.nodes.counts.CountSettings.GROUP;
import static org.popdyn.nodes.counts.CountSettings.TIME;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popdyn.engine.Names;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.TableSpec;

/**
 * The columns of a table of counts, as chosen or guessed.
 *
 * @param group -1 if there is none
 */
record CountColumns(TableSpec spec, int time, int count, int group) {
  static CountColumns find(Settings settings, TableSpec spec) {
    int group = ColumnName.find(GROUP, settings, spec, "group");
    int time =
        ColumnName.find(TIME, settings, spec, "date", "time", "year", "month", "week", "day", "t");
    if (time < 0) {
      throw ColumnName.missing(TIME, "the times", spec);
    }
    int count = ColumnName.find(COUNT, settings, spec, "count", "counts", "abundance", "total");
    if (count < 0) {
      count = onlyOther(spec, time, group);
    }
    if (count == time || group == time || group == count) {
      throw new BadSettingException(
          count == time ? COUNT : GROUP,
          "Column "
              + Names.quote(spec.column(count == time ? time : group).name())
              + " cannot serve twice. Times, counts and groups each need their own.");
    }
    return new CountColumns(spec, time, count, group);
  }

  /** A single column of text is taken too, so that the slip in it is pointed out. */
  private static int onlyOther(TableSpec spec, int time, int group) {
    // R writes its row numbers in a column without a name.
    List<Integer> others =
        IntStream.range(0, spec.size())
            .filter(i -> i != time && i != group && !spec.column(i).name().isBlank())
            .boxed()
            .toList();
    List<Integer> numeric = others.stream().filter(i -> spec.column(i).isNumber()).toList();
    return Stream.of(others, numeric)
        .filter(columns -> columns.size() == 1)
        .findFirst()
        .orElseThrow(() -> ColumnName.missing(COUNT, "the counts", spec))
        .get(0);
  }

  boolean hasGroups() {
    return group >= 0;
  }

  /** Whether the times may be dates, which only their cells can tell. */
  boolean mayBeDated() {
    return !spec.column(time).isNumber();
  }

  String quoted(int column) {
    return Names.quote(spec.column(column).name());
  }
}
