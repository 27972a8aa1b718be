package org.popdyn.nodes.plot;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.plot.Structure.Population;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Table;

/** The observed counts: a sample for each time and population, all with the same classes. */
final class Samples {
  /** In place of a population's position: all of them added up. */
  static final int TOGETHER = -1;

  private static final int MOST_CLASSES = 2000;

  /** The counts of one time, which is 0 if the table has none, by the labels of their classes. */
  record Sample(double time, int population, Map<String, Double> counts) {}

  private record Key(double time, int population) {}

  private final SampleColumns columns;
  private final Structure model;
  private final List<String> populations;
  private final TimeColumn time;
  private final Map<Key, Sample> samples =
      new TreeMap<>(Comparator.comparingInt(Key::population).thenComparingDouble(Key::time));
  private final Set<String> labels = new LinkedHashSet<>();

  private Samples(SampleColumns columns, Structure model) {
    this.columns = columns;
    this.model = model;
    populations = model.populations().stream().map(Population::name).toList();
    time = new TimeColumn(columns.spec(), columns.time());
  }

  static Samples read(Table table, SampleColumns columns, Structure model, Monitor monitor) {
    Samples samples = new Samples(columns, model);
    RowFilter.Pass filter = columns.filter().start();
    table.forEachRow(
        row -> {
          monitor.progress(0.9);
          if (filter.accepts(row)) {
            samples.visit(row);
          }
        });
    filter.finish();
    if (samples.labels.isEmpty()) {
      throw new BadInputException(
          "The table has no rows with counts"
              + (columns.population() < 0 ? "." : " of " + Names.list(samples.populations) + "."));
    }
    return samples;
  }

  List<Sample> all() {
    return List.copyOf(samples.values());
  }

  Set<String> labels() {
    return labels;
  }

  TimeColumn time() {
    return time;
  }

  private void visit(Row row) {
    if (isAside(row)) {
      return;
    }
    double at = time.read(row);
    if (Double.isNaN(at)) {
      throw missing(row, columns.time(), "Fill it in, or leave the row out.");
    }
    // Several columns of one population, such as those of the sexes, are added up.
    Set<Integer> begun = new HashSet<>();
    for (int column : columns.counts()) {
      String label = columns.label() < 0 ? columns.name(column) : label(row);
      int population = population(row, column);
      Sample sample =
          samples.computeIfAbsent(
              new Key(at, population), key -> new Sample(at, population, new HashMap<>()));
      if (sample.counts().containsKey(label) && !begun.contains(population)) {
        throw new BadInputException(
            "The class "
                + Names.quote(label)
                + " is counted for a second time in "
                + row.place()
                + ". Add up such rows first, choose the observed time column, or choose the observations to draw, as in site=North.");
      }
      begun.add(population);
      sample.counts().merge(label, count(row, column), Double::sum);
      labels.add(label);
    }
    if (labels.size() > MOST_CLASSES) {
      throw new BadInputException("There are more than 2,000 classes, which is the limit.");
    }
  }

  /** Whether a row is empty, holds totals, or is about a population that is not drawn. */
  private boolean isAside(Row row) {
    return IntStream.range(0, columns.spec().size()).allMatch(row::isMissing)
        || IntStream.of(columns.label(), columns.time(), columns.population())
            .anyMatch(column -> column >= 0 && SampleColumns.isTotal(Cells.label(row, column)))
        || (columns.population() >= 0
            && SampleColumns.isOther(
                Cells.label(row, columns.population()), populations, columns.dataColumns()));
  }

  private String label(Row row) {
    if (row.isMissing(columns.label())) {
      throw missing(row, columns.label(), "Fill it in, or leave the row out.");
    }
    String label = Cells.label(row, columns.label());
    if (columns.to() >= 0 && !label.endsWith("+")) {
      boolean open =
          row.isMissing(columns.to())
              || Cells.label(row, columns.to()).matches("(?i)\\+|\\+?inf(inity)?");
      label += open ? "+" : "–" + Cells.label(row, columns.to());
    }
    if (model.isDensity() && AgeRanges.parse(label) == null) {
      throw new BadInputException(
          "The class in "
              + row.place()
              + " is "
              + Names.quote(label)
              + ", but a density needs ages. Write it as in 3, 5-9 or 10+.");
    }
    return label;
  }

  private int population(Row row, int column) {
    if (populations.size() == 1) {
      return 0;
    }
    if (columns.population() < 0) {
      return columns.label() < 0 ? TOGETHER : Sides.population(columns.name(column), populations);
    }
    String name = Cells.label(row, columns.population());
    int found = Sides.population(name, populations);
    if (found < 0) {
      throw new BadInputException(
          "Column "
              + Names.quote(columns.name(columns.population()))
              + " holds "
              + Names.quote(name)
              + " in "
              + row.place()
              + ", which is no population of the data."
              + Names.suggest(name, populations));
    }
    return found;
  }

  private double count(Row row, int column) {
    double count = Cells.finite(row, column, columns.name(column));
    if (Double.isNaN(count)) {
      throw missing(
          row,
          column,
          "Without it no share is known. Write 0 if none were found, or leave the class out.");
    }
    if (count < 0 || count > Axis.LARGEST_LINEAR) {
      throw new BadInputException(
          "Column "
              + Names.quote(columns.name(column))
              + " holds "
              + Numbers.brief(count)
              + " in "
              + row.place()
              + ", but a count or share cannot be "
              + (count < 0 ? "negative." : "so large."));
    }
    return count;
  }

  private BadInputException missing(Row row, int column, String advice) {
    return new BadInputException(
        "Column "
            + Names.quote(columns.name(column))
            + " is empty in "
            + row.place()
            + ". "
            + advice);
  }
}
