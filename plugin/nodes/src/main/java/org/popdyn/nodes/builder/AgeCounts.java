package org.popdyn.nodes.builder;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.lifetable.AgeRows;

/**
 * A density at the start that holds the counts of age classes. They are spread evenly within a
 * class, and thin out with age in an open one. They fall to 0 at a last age that nobody can reach.
 *
 * @param total the sum of the counts
 * @param density a formula of the age, whose integral is that sum
 */
record AgeCounts(double total, String density) {
  /**
   * Spreads the counts, and refuses any beyond the last age.
   *
   * @param open whether the last class has no end
   * @param deathRate gives the death rate at an age
   */
  static AgeCounts of(AgeRows rows, boolean open, double lastAge, DoubleUnaryOperator deathRate) {
    DoubleStream.Builder ages = DoubleStream.builder();
    DoubleStream.Builder densities = DoubleStream.builder();
    if (rows.from(0) > 0) {
      ages.add(0);
      densities.add(0);
    }
    int last = rows.size() - 1;
    double total = 0;
    double end = 0;
    String tail = "";
    for (int row = 0; row <= last; row++) {
      double count = rows.count(row);
      double from = rows.from(row);
      end = row < last || rows.hasEnd() ? rows.to(row) : Math.min(rows.to(row), lastAge);
      if (count > 0 && (from >= lastAge || end > lastAge)) {
        throw rows.countFault(
            row,
            "but nobody lives beyond age "
                + Numbers.brief(lastAge)
                + ". End the classes by that age, or let the rates reach further.");
      }
      boolean thins = row == last && open;
      if (count > 0
          && (thins || end == lastAge)
          && Double.isFinite(lastAge)
          && Double.isInfinite(deathRate.applyAsDouble(lastAge))) {
        double slope = 2 * count / Math.pow(lastAge - from, 2);
        tail = beyond(from, AgeCurves.number(slope) + " * (" + Numbers.exact(lastAge) + " - age)");
      } else if (count > 0 && thins) {
        tail = beyond(from, tail(rows, lastAge, deathRate.applyAsDouble(from)));
      }
      total += count;
      ages.add(from);
      densities.add(count > 0 && tail.isEmpty() ? count / (end - from) : 0);
    }
    if (end > rows.from(last) && end < lastAge && tail.isEmpty()) {
      ages.add(end);
      densities.add(0);
    }
    if (total == 0) {
      throw rows.countFault(
          0, "and so are all others. Give some individuals, or remove the column.");
    }
    String steps = AgeCurves.table("stepwise", ages.build().toArray(), densities.build().toArray());
    return new AgeCounts(total, tail.isEmpty() ? steps : tail + steps + ")");
  }

  /** Among classes of unlike widths, that of the last is a guess unless the table gives it. */
  static void warnOfGuessedEnd(AgeRows rows, double lastAge, Monitor monitor) {
    int last = rows.size() - 1;
    double width = rows.to(last) - rows.from(last);
    boolean uneven =
        IntStream.range(0, last)
            .anyMatch(row -> Math.abs(rows.to(row) - rows.from(row) - width) > 1e-9 * width);
    if (uneven && !rows.hasEnd() && rows.to(last) < lastAge && rows.count(last) > 0) {
      String from = Numbers.brief(rows.from(last));
      String to = Numbers.brief(rows.to(last));
      monitor.warn(
          "The last count is taken to be of the ages "
              + from
              + " to "
              + to
              + ", a class as wide as the one before. Write it as "
              + from
              + "-"
              + to
              + " to confirm this, or as "
              + from
              + "+ if it holds all who are older.");
    }
  }

  /** The beginning of an if, whose other branch is for the younger. */
  private static String beyond(double age, String density) {
    return "if(age >= " + Numbers.exact(age) + ", " + density + ", ";
  }

  /** The open class falls off at the death rate of its first age. */
  private static String tail(AgeRows rows, double lastAge, double rate) {
    int row = rows.size() - 1;
    double from = rows.from(row);
    if (rate > 0 && Double.isFinite(rate)) {
      double first = rows.count(row) * rate / -Math.expm1(-rate * (lastAge - from));
      return AgeCurves.number(first)
          + " * exp(-"
          + AgeCurves.number(rate)
          + " * (age - "
          + Numbers.exact(from)
          + "))";
    }
    if (Double.isInfinite(lastAge)) {
      throw rows.countFault(
          row,
          "but the class has no end, and no death rate at its first age tells how its ages are spread. Give it an end, as in 10-15.");
    }
    return AgeCurves.number(rows.count(row) / (lastAge - from));
  }
}
