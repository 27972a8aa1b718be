package org.popdyn.nodes.counts;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.model.Clock;
import org.popdyn.nodes.series.TimeCells;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.time.Moment;

/** Reads a table of counts into series, each in order of time. */
final class Counts {
  private static final int MOST_ROWS = 1_000_000;
  private static final double LATEST = 1e15;
  private static final Pattern WINTER = Pattern.compile("\\d\\d(\\d\\d)[-/](\\d\\d)");

  /** One count, which may be zero. */
  record Count(Moment moment, double value, String place) {}

  private final Settings settings;
  private final CountColumns columns;
  private final Map<String, List<Count>> groups = new LinkedHashMap<>();
  private @Nullable Count first;
  private @Nullable Clock clock;

  /** Whether every time so far could be a year and the next, as 2000-01 is. */
  private boolean winters = true;

  Counts(Settings settings, CountColumns columns, Table table, Monitor monitor) {
    this.settings = settings;
    this.columns = columns;
    if (table.rowCount() > MOST_ROWS) {
      throw new BadInputException("The table has more than 1 million rows, which is the limit.");
    }
    table.forEachRow(
        row -> {
          monitor.progress(0);
          try {
            read(row);
          } catch (BadInputException e) {
            throw new BadInputException("In the counts, " + row.place() + ": " + e.getMessage());
          }
        });
    if (first == null) {
      throw new BadInputException("Column " + columns.quoted(columns.count()) + " has no counts.");
    }
    if (winters && all().size() > 1) {
      throw new BadInputException(
          "The times look like seasons that span two years, such as 2000-01, but would be read as months. Write the first year of each, as in 2000. If they are months, add the day, as in 2000-01-15.");
    }
    if (first.moment() instanceof Moment.Dated dated) {
      clock = clockFrom(dated.date().toLocalDate());
    } else if (all().stream().allMatch(count -> TimeCells.isPackedDate(count.moment()))) {
      throw new BadInputException(
          "The time "
              + first.moment().text()
              + " looks like a date. Write dates with dashes, as in 2020-03-31.");
    }
    groups.forEach(this::order);
  }

  /** By the group's name, which is empty without a group column. */
  Map<String, List<Count>> groups() {
    return groups;
  }

  List<Count> all() {
    return groups.values().stream().flatMap(List::stream).toList();
  }

  /** Null unless the times are dates. */
  @Nullable Clock clock() {
    return clock;
  }

  double time(Count count) {
    return count.moment().on(clock);
  }

  private Clock clockFrom(LocalDate day) {
    String plural = settings.get(CountSettings.UNIT).toUpperCase(Locale.ROOT);
    Clock.Unit unit = Clock.Unit.valueOf(plural.substring(0, plural.length() - 1));
    LocalDate earliest = day;
    for (Count count : all()) {
      LocalDate other = ((Moment.Dated) count.moment()).date().toLocalDate();
      earliest = other.isBefore(earliest) ? other : earliest;
    }
    return unit == Clock.Unit.YEAR ? Clock.YEARS : new Clock(earliest, unit);
  }

  private void read(Row row) {
    if (row.isMissing(columns.count())) {
      if (columns.hasGroups() && !row.isMissing(columns.group())) {
        groups.computeIfAbsent(group(row), name -> new ArrayList<>());
      }
      return;
    }
    Count count = new Count(moment(row), value(row), row.place());
    if (first == null) {
      first = count;
    } else if (first.moment().getClass() != count.moment().getClass()) {
      throw new BadInputException(
          "The times mix numbers and dates: "
              + count.moment().text()
              + " here, and "
              + first.moment().text()
              + " in "
              + first.place()
              + ". Write them all in one way.");
    }
    groups.computeIfAbsent(group(row), name -> new ArrayList<>()).add(count);
  }

  private Moment moment(Row row) {
    if (row.isMissing(columns.time())) {
      throw missing(columns.time());
    }
    Matcher years = WINTER.matcher(String.valueOf(row.text(columns.time())).strip());
    winters &=
        years.matches()
            && (Integer.parseInt(years.group(1)) + 1) % 100 == Integer.parseInt(years.group(2));
    Moment moment = CountSettings.TIME_CELLS.read(settings, row, columns.time());
    if (moment instanceof Moment.Time time && Math.abs(time.value()) > LATEST) {
      throw new BadInputException("The time " + time.text() + " is beyond the limit of 1e15.");
    }
    return moment;
  }

  private double value(Row row) {
    double value = row.number(columns.count());
    if (!Double.isFinite(value) || value < 0) {
      throw new BadInputException(
          "Column "
              + columns.quoted(columns.count())
              + " holds "
              + Names.quote(String.valueOf(row.text(columns.count())).strip())
              + ", which is no count. Give a number above zero, or leave the cell empty if nobody counted.");
    }
    return value;
  }

  private String group(Row row) {
    if (!columns.hasGroups()) {
      return "";
    }
    String text = row.text(columns.group());
    if (text == null || text.isBlank()) {
      throw missing(columns.group());
    }
    return row.label(columns.group());
  }

  private BadInputException missing(int column) {
    return new BadInputException(
        "There is a count, but nothing in column "
            + columns.quoted(column)
            + ". Fill the cell in, or remove the row.");
  }

  private void order(String group, List<Count> counts) {
    counts.sort(Comparator.comparingDouble(this::time));
    for (int i = 1; i < counts.size(); i++) {
      if (time(counts.get(i)) == time(counts.get(i - 1))) {
        throw new BadInputException(
            (columns.hasGroups() ? "Group " + Names.quote(group) + " has" : "There are")
                + " two counts for the time "
                + counts.get(i).moment().text()
                + ", in "
                + counts.get(i - 1).place()
                + " and "
                + counts.get(i).place()
                + ". If they are of different populations, choose the group column that tells them apart. Add up counts of parts of one population, and average repeated counts.");
      }
    }
  }
}
