package org.popdyn.nodes.plot;

import static org.popdyn.nodes.plot.AgeSettings.AGE;
import static org.popdyn.nodes.plot.AgeSettings.AUTO;
import static org.popdyn.nodes.plot.AgeSettings.COLUMNS;
import static org.popdyn.nodes.plot.AgeSettings.LAYOUT;
import static org.popdyn.nodes.plot.AgeSettings.OPPOSITE;
import static org.popdyn.nodes.plot.AgeSettings.TIME;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.language.AgeStructure;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.ColumnNames;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.TableSpec;

/**
 * The columns from which an age or stage structure is read. One that the table lacks is -1.
 *
 * @param date the dates that stand beside a numeric time
 * @param age the ages or the classes; -1 if each class has a column
 * @param agesAsText whether the ages are taken for classes only because their column is text
 * @param values the populations, or what may be classes
 * @param passedOver text columns that a guess would have taken, had they been numeric
 */
record AgeColumns(
    TableSpec spec,
    Layout layout,
    RowFilter filter,
    int time,
    int date,
    int age,
    boolean agesAsText,
    List<Integer> values,
    boolean guessed,
    List<Integer> passedOver) {
  static final String TOTAL = "total";

  private static final List<String> OF_AGES = List.of("age", "age_class", "age_group");
  private static final List<String> OF_STAGES =
      List.of("stage", "class", "stage_class", "size_class");

  /** In a table of demographic quantities, only these are a structure. */
  private static final String[] STABLE = {"stable_stage", "stable_age"};

  enum Layout {
    DENSITY,
    LONG,
    WIDE
  }

  static AgeColumns select(Settings settings, TableSpec spec) {
    RowFilter filter = RowFilter.of(SeriesSettings.FILTER, settings, spec);
    List<Integer> named = named(settings, spec);
    int age =
        settings.get(LAYOUT).equals("wide")
            ? -1
            : ColumnName.find(AGE, settings, spec, classNames());
    if (age < 0 && named.isEmpty() && spec.names().contains(AgeStructure.ERROR_COLUMN)) {
      throw new BadInputException(
          "The data is the trajectory of Age-Structured Solver, which has totals but no ages. Use its density: the second output port in KNIME, or --output density. To draw some of its sizes as classes, choose them as the "
              + Names.quote(COLUMNS.label())
              + ".");
    }
    Layout layout = layout(settings, spec, age);
    // A time is no less the time for being filtered by.
    Candidates all = new Candidates(spec, age, new RowFilter(filter.setting(), List.of()));
    int time =
        settings.get(TIME).isEmpty() ? all.namedTime() : ColumnName.find(TIME, settings, spec);
    int date = spec.guess("date");
    date = date < 0 || date == time || spec.column(date).isNumber() ? -1 : date;
    Candidates free = new Candidates(spec, age, filter);
    // A dialog's button for all columns ticks these two as well.
    List<Integer> values =
        named.isEmpty()
            ? guess(free, layout, time)
            : named.stream().filter(c -> c != time && c != age).toList();
    if (values.isEmpty()) {
      throw new BadSettingException(
          COLUMNS, "The time and the age are no populations or classes. Choose other columns.");
    }
    List<Integer> passedOver = named.isEmpty() ? counted(spec, free.notNumeric(time)) : List.of();
    boolean agesAsText =
        settings.get(LAYOUT).equals(AUTO) && layout == Layout.LONG && !namesClasses(spec, age);
    return new AgeColumns(
        spec, layout, filter, time, date, age, agesAsText, values, named.isEmpty(), passedOver);
  }

  /** The usual names of a column that says which age or class a row is about. */
  static String[] classNames() {
    return Stream.concat(OF_AGES.stream(), OF_STAGES.stream()).toArray(String[]::new);
  }

  private static List<Integer> named(Settings settings, TableSpec spec) {
    List<Integer> named = new ArrayList<>(ColumnNames.find(COLUMNS, settings, spec));
    List<Integer> opposite = ColumnNames.find(OPPOSITE, settings, spec);
    if (named.isEmpty()) {
      return named;
    }
    opposite.stream().filter(column -> !named.contains(column)).forEach(named::add);
    return named;
  }

  private static Layout layout(Settings settings, TableSpec spec, int age) {
    if (settings.get(LAYOUT).equals(AUTO)) {
      if (age < 0) {
        return Layout.WIDE;
      }
      return spec.column(age).isNumber() && !namesClasses(spec, age) ? Layout.DENSITY : Layout.LONG;
    }
    Layout layout = Layout.valueOf(settings.get(LAYOUT).toUpperCase(Locale.ROOT));
    if (layout != Layout.WIDE && age < 0) {
      throw ColumnName.missing(AGE, "the ages or classes", spec);
    }
    return layout;
  }

  private static boolean namesClasses(TableSpec spec, int column) {
    return TableSpec.plain(spec.column(column).name()).matches(".*(class|group|stage).*");
  }

  private static List<Integer> guess(Candidates free, Layout layout, int time) {
    TableSpec spec = free.spec();
    int stable = spec.guess(STABLE);
    if (stable >= 0 && layout != Layout.WIDE) {
      return List.of(stable);
    }
    List<Integer> numeric = counted(spec, free.numeric(time));
    if (numeric.isEmpty()) {
      throw new BadSettingException(
          COLUMNS,
          "The table has no numeric column with counts or densities. It has "
              + Names.list(spec.names())
              + ". If one of them holds numbers, choose it: any other text in it is then pointed out.");
    }
    return numeric;
  }

  /**
   * Leaves out R's row numbers, which have no heading, and a second time such as a year. T may be a
   * class.
   */
  private static List<Integer> counted(TableSpec spec, List<Integer> columns) {
    Predicate<String> aside =
        name -> name.isEmpty() || (name.length() > 1 && Candidates.TIMES.contains(name));
    return columns.stream()
        .filter(c -> !aside.test(TableSpec.plain(spec.column(c).name())))
        .toList();
  }

  /** What the values of a table with a row for each age or class are. */
  String quantity() {
    boolean density = layout == Layout.DENSITY;
    if (values.equals(List.of(spec.guess(STABLE)))) {
      return density ? "stable share per unit of age" : "stable share";
    }
    // Only a density through time is known to be one of individuals.
    return density && time >= 0
        ? Structure.DENSITY
        : values.size() == 1 ? name(values.get(0)) : "value";
  }

  String name(int column) {
    return spec.column(column).name();
  }
}
