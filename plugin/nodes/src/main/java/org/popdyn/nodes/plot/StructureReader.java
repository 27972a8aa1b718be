package org.popdyn.nodes.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.plot.AgeColumns.Layout;
import org.popdyn.nodes.plot.Structure.Population;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Table;

/** Reads a structure in two passes: first its times and ages, and then its values. */
final class StructureReader {
  static final int MOST_VALUES = 20_000_000;

  private static final int ROWS_PER_REPORT = 1024;

  private final AgeColumns columns;
  private final Monitor monitor;
  private final TimeColumn time;
  private final StrayAges strays;
  private final Map<Double, Double> dateOfTime = new HashMap<>();
  private final Set<Double> ageSet = new HashSet<>();
  private final Map<String, Integer> classes = new LinkedHashMap<>();
  private final Omission unplaced = new Omission("without it, the rest of the row has no place");
  private double[] times = {};
  private double[] ages = {};
  private long rowsRead;

  private StructureReader(AgeColumns columns, Monitor monitor) {
    this.columns = columns;
    this.monitor = monitor;
    time = new TimeColumn(columns.spec(), columns.time());
    strays = new StrayAges(columns.age());
  }

  static Structure read(Table table, AgeColumns columns, Monitor monitor) {
    if (table.rowCount() == 0) {
      throw new BadInputException("There are no rows in the data.");
    }
    StructureReader reader = new StructureReader(columns, monitor);
    reader.survey(table);
    return reader.structure(reader.fill(table));
  }

  private void visit(Table table, Consumer<Row> visitor) {
    RowFilter.Pass filter = columns.filter().start();
    table.forEachRow(
        row -> {
          if (rowsRead++ % ROWS_PER_REPORT == 0) {
            monitor.progress(Math.min(1, 0.45 * rowsRead / table.rowCount()));
          }
          if (filter.accepts(row)) {
            visitor.accept(row);
          }
        });
    filter.finish();
  }

  private void survey(Table table) {
    List<NearlyNumeric> passedOver = columns.passedOver().stream().map(NearlyNumeric::new).toList();
    visit(
        table,
        row -> {
          passedOver.forEach(column -> column.visit(row));
          survey(row);
        });
    for (NearlyNumeric column : passedOver) {
      column.refuse(columns.spec());
    }
    times = dateOfTime.keySet().stream().mapToDouble(t -> t).sorted().toArray();
    ages = ageSet.stream().mapToDouble(age -> age).sorted().toArray();
    if (times.length == 0) {
      throw new BadInputException(
          "Nothing can be drawn: every row of the data lacks its time or its age.");
    }
    if (columns.agesAsText()) {
      strays.refuse(columns.name(columns.age()), times.length);
    }
    if (columns.layout() == Layout.DENSITY && ages.length < 2) {
      throw new BadInputException(
          "A density needs at least two ages, and column "
              + Names.quote(columns.name(columns.age()))
              + " has one.");
    }
    Scales.checkRoom(time.axis(), times, time.axis().label());
    List<String> ordered = Names.bySizeIfNumbers(classes.keySet());
    classes.clear();
    ordered.forEach(name -> classes.put(name, classes.size()));
    checkSize((long) times.length * width());
    unplaced.report("the data", monitor);
  }

  private void survey(Row row) {
    double at = time.read(row);
    if (!isPlaced(row, at)) {
      unplaced.add(row, columns.name(Double.isNaN(at) ? columns.time() : columns.age()));
      return;
    }
    dateOfTime.computeIfAbsent(
        at, t -> columns.date() < 0 ? Double.NaN : Cells.days(row.text(columns.date())));
    if (columns.layout() == Layout.DENSITY) {
      ageSet.add(age(row));
    } else if (columns.layout() == Layout.LONG) {
      classes.putIfAbsent(className(row), 0);
    }
    if (columns.agesAsText()) {
      strays.visit(row);
    }
    checkSize(Math.max(dateOfTime.size(), ageSet.size() + classes.size()));
  }

  private void checkSize(long cells) {
    if (cells * columns.values().size() > MOST_VALUES) {
      throw new BadInputException(
          "The data's times by its ages or classes make more than 20 million values, which is the limit. Choose fewer rows or columns.");
    }
  }

  private boolean isPlaced(Row row, double at) {
    return !Double.isNaN(at)
        && (columns.age() < 0
            || !Double.isNaN(row.number(columns.age()))
            || !row.isMissing(columns.age()));
  }

  private double age(Row row) {
    String name = columns.name(columns.age());
    double age = Cells.finite(row, columns.age(), name);
    if (age < 0 || age > Axis.LARGEST_LINEAR) {
      throw new BadInputException(
          "Column "
              + Names.quote(name)
              + " holds "
              + Numbers.brief(age)
              + " in "
              + row.place()
              + ", which is no age.");
    }
    return age + 0.0;
  }

  private String className(Row row) {
    return Cells.label(row, columns.age());
  }

  /** The number of rows that each time has. */
  private int width() {
    return Math.max(1, ages.length + classes.size());
  }

  private List<CountColumn> fill(Table table) {
    int size = times.length * width();
    List<CountColumn> counts =
        columns.values().stream().map(c -> new CountColumn(c, columns.name(c), size)).toList();
    BitSet filled = new BitSet(size);
    visit(
        table,
        row -> {
          double at = time.read(row);
          if (isPlaced(row, at)) {
            int index = Arrays.binarySearch(times, at) * width() + place(row);
            if (filled.get(index)) {
              throw repeated(row, index);
            }
            filled.set(index);
            counts.forEach(column -> column.read(row, index));
          }
        });
    int absent = filled.nextClearBit(0);
    if (2 * filled.cardinality() <= size && absent < size) {
      throw new BadInputException(
          "The data needs the same ages or classes at every time, but half of the rows or more are absent, such as that for "
              + describe(absent)
              + ". If each class has a column, choose that as the layout of the data.");
    }
    if (absent < size) {
      monitor.warn(
          "The data has no row for "
              + describe(absent)
              + ". Absent rows are left as gaps, and their times have no shares.");
    }
    return counts;
  }

  private int place(Row row) {
    return switch (columns.layout()) {
      case DENSITY -> Arrays.binarySearch(ages, age(row));
      case LONG -> classes.getOrDefault(className(row), 0);
      case WIDE -> 0;
    };
  }

  private String describe(int index) {
    List<String> parts = new ArrayList<>();
    if (columns.time() >= 0) {
      parts.add(time.axis().label() + " " + time.axis().text(times[index / width()]));
    }
    if (columns.age() >= 0) {
      parts.add(
          axis().label()
              + " "
              + axis().text(ages.length == 0 ? index % width() : ages[index % width()]));
    }
    return String.join(" and ", parts);
  }

  private BadInputException repeated(Row row, int index) {
    if (columns.time() < 0 && columns.age() < 0) {
      return ColumnName.missing(AgeSettings.TIME, "the times", columns.spec());
    }
    int group = columns.spec().guess("matrix", "population", "sex", "site", "scenario");
    String example = group < 0 ? "site=North" : columns.name(group) + "=" + Cells.label(row, group);
    return new BadSettingException(
        SeriesSettings.FILTER,
        "The data has "
            + describe(index)
            + " for a second time in "
            + row.place()
            + ". If it holds several runs, places or populations, choose one, as in "
            + example
            + ".");
  }

  private Axis axis() {
    return Axis.ofClasses(columns.name(columns.age()), List.copyOf(classes.keySet()));
  }

  private Structure structure(List<CountColumn> read) {
    double[] dates =
        time.axis().dates()
            ? times
            : Arrays.stream(times).map(t -> dateOfTime.getOrDefault(t, Double.NaN)).toArray();
    Timeline timeline = new Timeline(time.axis(), times, dates);
    if (columns.layout() == Layout.WIDE) {
      List<CountColumn> drawn = ClassGuess.classes(read, columns.guessed(), monitor);
      CountColumn.settle(drawn, monitor);
      double[] values = new double[times.length * drawn.size()];
      Arrays.setAll(values, i -> drawn.get(i % drawn.size()).values()[i / drawn.size()]);
      Axis names = Axis.ofClasses("class", drawn.stream().map(CountColumn::name).toList());
      return Structure.ofClasses(
          timeline, names, List.of(new Population("", values)), Structure.NUMBER);
    }
    CountColumn.settle(read, monitor);
    List<Population> populations =
        read.stream().map(column -> new Population(column.name(), column.values())).toList();

    return columns.layout() == Layout.LONG
        ? Structure.ofClasses(timeline, axis(), populations, columns.quantity())
        : new Structure(timeline, axis(), ages, populations, columns.quantity());
  }
}
