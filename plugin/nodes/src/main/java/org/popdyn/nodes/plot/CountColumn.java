package org.popdyn.nodes.plot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.table.Row;

/**
 * One column of counts or densities, with the faults of its cells. They are reported only once it
 * is known that the column is drawn: an output may well be negative.
 */
final class CountColumn {
  /** A solver may leave a value this far below zero, as a share of the largest. */
  private static final double ROUNDING = 1e-6;

  private final int column;
  private final String name;
  private final double[] values;
  private String firstMissing = "";
  private long missing;
  private double least;
  private String leastPlace = "";
  private double most;
  private String mostPlace = "";

  CountColumn(int column, String name, int size) {
    this.column = column;
    this.name = name;
    values = new double[size];
    Arrays.fill(values, Double.NaN);
  }

  void read(Row row, int index) {
    double value = Cells.number(row, column, name);
    values[index] = value;
    if (Double.isNaN(value) && missing++ == 0) {
      firstMissing = row.place();
    }
    if (value < least) {
      least = value;
      leastPlace = row.place();
    }
    if (value > Axis.LARGEST_LINEAR && most <= Axis.LARGEST_LINEAR) {
      mostPlace = row.place();
    }
    most = value > most ? value : most;
  }

  String name() {
    return name;
  }

  double[] values() {
    return values;
  }

  boolean isEmpty() {
    return Arrays.stream(values).allMatch(Double::isNaN);
  }

  /** Refuses what no population can be, takes rounding errors for zero, and warns of gaps. */
  static void settle(List<CountColumn> drawn, Monitor monitor) {
    if (drawn.stream().allMatch(CountColumn::isEmpty)) {
      throw new BadInputException(
          "Nothing can be drawn: all cells of " + namesOf(drawn.stream()) + " are missing.");
    }
    double largest = drawn.stream().mapToDouble(column -> column.most).max().orElse(0);
    drawn.forEach(column -> column.check(largest));
    drawn.stream()
        .filter(column -> column.least < 0)
        .findFirst()
        .ifPresent(
            first ->
                monitor.warn(
                    "Values of "
                        + namesOf(drawn.stream().filter(column -> column.least < 0))
                        + " that are just below zero, such as "
                        + Numbers.brief(first.least)
                        + " in "
                        + first.leastPlace
                        + ", are taken as zero."));
    drawn.stream()
        .filter(column -> column.missing > 0)
        .findFirst()
        .ifPresent(
            first ->
                monitor.warn(
                    "Cells of "
                        + namesOf(drawn.stream().filter(column -> column.missing > 0))
                        + " are missing, first in "
                        + first.firstMissing
                        + ". They are left as gaps, and their times have no shares."));
  }

  private static String namesOf(Stream<CountColumn> columns) {
    return Names.list(columns.map(CountColumn::name).toList());
  }

  private void check(double largest) {
    if (most > Axis.LARGEST_LINEAR) {
      throw new BadInputException(
          "Column "
              + Names.quote(name)
              + " is beyond 1e300 in "
              + mostPlace
              + ", which cannot be drawn. Leave out such rows.");
    }
    if (least < -ROUNDING * largest) {
      throw new BadInputException(
          "Column "
              + Names.quote(name)
              + " holds "
              + Numbers.brief(least)
              + " in "
              + leastPlace
              + ", but a count or density cannot be negative. Mend the cell or, if the column is no population or class, choose those that are.");
    }
    Arrays.setAll(values, i -> Math.max(0, values[i]));
  }
}
