package org.popdyn.nodes.plot;

import static org.popdyn.nodes.plot.AgeSettings.OBSERVED_CLASS;
import static org.popdyn.nodes.plot.AgeSettings.OBSERVED_COUNTS;
import static org.popdyn.nodes.plot.AgeSettings.OBSERVED_FILTER;
import static org.popdyn.nodes.plot.AgeSettings.OBSERVED_TIME;
import static org.popdyn.nodes.plot.AgeSettings.OBSERVED_TO;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.popdyn.engine.Names;
import org.popdyn.nodes.plot.Structure.Population;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.ColumnNames;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.TableSpec;

/**
 * The columns of a table of observed classes. One that the table lacks is -1.
 *
 * @param label the class, or its first age; -1 if each class has a column
 * @param to the last age of the class
 * @param population the column that says which population a row is about
 * @param dataColumns the names of all of the data's columns
 */
record SampleColumns(
    TableSpec spec,
    RowFilter filter,
    int time,
    int label,
    int to,
    int population,
    List<Integer> counts,
    List<String> dataColumns) {
  private static final String[] FROM = {
    "from", "age_from", "from_age", "lower", "min_age", "age_min", "start", "age_start", "start_age"
  };
  private static final String[] TO = {
    "to", "age_to", "to_age", "upper", "max_age", "age_max", "end", "age_end", "end_age"
  };
  private static final String[] COUNTS = {
    "count", "counts", "number", "n", "individuals", "observed", "frequency", "abundance"
  };
  private static final String[] FRACTIONS = {
    "share", "shares", "proportion", "fraction", "percent", "percentage", "%"
  };

  static SampleColumns select(
      Settings settings, TableSpec spec, Structure model, List<String> dataColumns) {
    RowFilter filter = RowFilter.of(OBSERVED_FILTER, settings, spec);
    List<String> populations = model.populations().stream().map(Population::name).toList();
    int population = populations.contains("") ? -1 : spec.guess("population", "sex", "species");
    int to = ColumnName.find(OBSERVED_TO, settings, spec, TO);
    int label =
        ColumnName.find(OBSERVED_CLASS, settings, spec, to >= 0 ? FROM : AgeColumns.classNames());
    label = label >= 0 ? label : spec.guess(to >= 0 ? AgeColumns.classNames() : FROM);
    List<Integer> named = ColumnNames.find(OBSERVED_COUNTS, settings, spec);
    int time = time(settings, spec, model.timeline(), label);
    List<Integer> taken = List.of(time, label, to, population);
    List<Integer> free =
        IntStream.range(0, spec.size())
            .filter(c -> !taken.contains(c) && !filter.fixes(c) && !isAside(spec.column(c).name()))
            .boxed()
            .toList();
    if (label < 0
        && (named.isEmpty() ? free : named)
            .stream().anyMatch(c -> Pools.mayMatch(model, spec.column(c).name()))) {
      // A trajectory may serve as the observations, with the same outputs beside its classes.
      Predicate<Column> counted =
          c -> Pools.mayMatch(model, c.name()) || (c.isNumber() && !dataColumns.contains(c.name()));
      List<Integer> classes =
          named.isEmpty()
              ? free.stream().filter(c -> counted.test(spec.column(c))).toList()
              : named;
      return new SampleColumns(spec, filter, time, -1, -1, population, classes, dataColumns);
    }
    int first = label >= 0 ? label : firstText(spec, free, model);
    // The counts of a population that is not drawn must not pass for those of one that is.
    List<Integer> rest =
        free.stream()
            .filter(c -> c != first && !isOther(spec.column(c).name(), populations, dataColumns))
            .toList();
    return new SampleColumns(
        spec,
        filter,
        time,
        first,
        to,
        population,
        named.isEmpty() ? counts(spec, rest, populations) : named,
        dataColumns);
  }

  /** The data's own kind of time is the likeliest, and a calendar's dates are surer than a year. */
  private static int time(Settings settings, TableSpec spec, Timeline timeline, int label) {
    if (!settings.get(OBSERVED_TIME).isEmpty()) {
      return ColumnName.find(OBSERVED_TIME, settings, spec);
    }
    boolean dated = Arrays.stream(timeline.dates()).anyMatch(Double::isFinite);
    int alike = timeline.isTimeless() ? -1 : spec.guess(timeline.axis().label());
    int time = alike < 0 && dated ? spec.guess("date") : alike;
    return time >= 0
        ? time
        : new Candidates(spec, label, new RowFilter(OBSERVED_FILTER, List.of())).namedTime();
  }

  /** Whether a name is that of a column of the data, and not of a population that is drawn. */
  static boolean isOther(String name, List<String> populations, List<String> dataColumns) {
    return Sides.population(name, dataColumns) >= 0
        && Sides.population(name, populations) < 0
        && !populations.contains("");
  }

  private static boolean isAside(String name) {
    return name.isBlank() || isTotal(name) || Candidates.TIMES.contains(TableSpec.plain(name));
  }

  /** Whether a row or a column is named as the sum of the others. */
  static boolean isTotal(String name) {
    return List.of(AgeColumns.TOTAL, "totals", "sum").contains(TableSpec.plain(name));
  }

  private static int firstText(TableSpec spec, List<Integer> free, Structure model) {
    return free.stream()
        .filter(c -> !spec.column(c).isNumber())
        .findFirst()
        .orElseThrow(
            () ->
                new BadSettingException(
                    OBSERVED_CLASS,
                    "Choose the column with the classes, or name a column after each class, such as "
                        + (model.isDensity()
                            ? "'0-4', '5-9', '10+'"
                            : Names.list(model.axis().names()))
                        + ". The observations have "
                        + Names.list(spec.names())
                        + "."));
  }

  private static List<Integer> counts(
      TableSpec spec, List<Integer> free, List<String> populations) {
    List<Integer> alike =
        free.stream()
            .filter(c -> Sides.population(spec.column(c).name(), populations) >= 0)
            .toList();
    if (!alike.isEmpty()) {
      return alike;
    }
    int usual = spec.guess(COUNTS) >= 0 ? spec.guess(COUNTS) : spec.guess(FRACTIONS);
    List<Integer> numeric = free.stream().filter(c -> spec.column(c).isNumber()).toList();
    if (!free.contains(usual) && numeric.size() != 1) {
      throw ColumnName.missing(
          OBSERVED_COUNTS, "the number or the share of individuals in each class", spec);
    }
    return free.contains(usual) ? List.of(usual) : numeric;
  }

  /** Whether the counts are named as shares, which should then add up to 1 or to 100. */
  boolean areShares() {
    return label >= 0
        && counts.stream().allMatch(c -> List.of(FRACTIONS).contains(TableSpec.plain(name(c))));
  }

  String name(int column) {
    return spec.column(column).name();
  }
}
