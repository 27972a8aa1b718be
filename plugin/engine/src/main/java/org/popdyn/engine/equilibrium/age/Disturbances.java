package org.popdyn.engine.equilibrium.age;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.roots.Characteristic;

/**
 * One population's rows of the characteristic matrix. A total changes with past births, with its
 * own weight, and with the past death rates of those who are now alive. Those who are old enough
 * for constant rates are counted by an ordinary equation.
 */
final class Disturbances {
  /** What was cut off may be magnified so much before it shows in a root's tenth digit. */
  private static final double FAINT_MARGIN = 1e-10 / March.DEEP;

  private static final double SETTLED_MARGIN = 1e4;
  private static final double ACCURACY = 1e-13;
  private static final double WORST_ERROR = 1e-5;

  /** The longest memory, in mean ages of what it holds. */
  private static final double LONGEST = 1e4;

  /**
   * Under a lower death rate, births are only there to stand for a population at the brink of 0.
   */
  private static final double IMMORTAL = 1e-20;

  private final Life life;
  private final int[] rows;
  private final int[] columns;
  private final double births;
  private final List<Piece> pieces;

  /**
   * Refuses a life whose memories cannot be had.
   *
   * @param rows the unknown of each weight, of which the first is the births
   * @param columns the unknown of each direction
   */
  Disturbances(String name, Life life, int[] rows, int[] columns, double births) {
    this.life = life;
    this.rows = rows;
    this.columns = columns;
    this.births = births;
    int count = life.pieces.size();
    while (life.tail() == null && count > 0 && life.pieces.get(count - 1).faint) {
      count--;
    }
    pieces = life.pieces.subList(0, count);
    String fault = life.fault;
    if (fault == null && end() > LONGEST * meanAge()) {
      fault = "survival falls so slowly that its past never fades. Give it a last age";
    }
    for (int c = 1; c < life.errors.length && fault == null; c++) {
      if (life.errors[c] > WORST_ERROR * life.sizes[c]) {
        fault = "a rate or weight is infinite at some age, too steeply to be followed. Bound it";
      }
    }
    if (fault != null) {
      throw new BadInputException(
          "The stability of " + Names.quote(name) + " cannot be worked out: " + fault + ".");
    }
  }

  private double end() {
    return pieces.isEmpty() ? 0 : pieces.get(pieces.size() - 1).to;
  }

  /** The age by which half of each total is gathered, for the slowest. */
  private double meanAge() {
    double oldest = life.tail() == null ? 0 : end();
    for (int weight = 1; weight <= rows.length; weight++) {
      double sum = 0;
      for (int i = 0; i < pieces.size() && sum < life.sizes[weight] / 2; i++) {
        sum += pieces.get(i).mass(weight);
        oldest = Math.max(oldest, pieces.get(i).to);
      }
    }
    return oldest > 0 ? oldest : end();
  }

  private boolean isTailRead() {
    return IntStream.rangeClosed(1, rows.length).anyMatch(weight -> life.late(weight) != 0);
  }

  /** The number of further variables. */
  int extras() {
    return (isTailRead() ? 1 : 0) + (Double.isNaN(life.lateDeath) ? 0 : 1);
  }

  /** Adds the rows, with the further variables from a place on. */
  void addTo(Characteristic.Builder builder, int extra) {
    double old = life.late(0) < IMMORTAL ? 0 : births * life.stay();
    for (int weight = 1; weight <= rows.length; weight++) {
      int row = rows[weight - 1];
      builder.renewal(row);
      Shape share = new Shape(pieces, weight, 1, true).trimmed();
      if (share.end() > 0) {
        builder.add(row, rows[0], new Aged(share, false));
      }
      for (int d = 0; d < columns.length; d++) {
        int curve = life.curve(weight, d);
        double direct = births * life.reweighted(weight, d) + old * life.late(curve);
        double size = Math.abs(births) * life.sizes[curve] + Math.abs(direct);
        builder.add(row, columns[d], 0, direct, ACCURACY * size + births * life.errors[curve]);
        addLosses(builder, row, d, share);
      }
    }
    if (!Double.isNaN(life.lateDeath)) {
      // The ages of the old are forgotten only as they die, whatever the totals do.
      builder.add(extra + extras() - 1, extra + extras() - 1, 0, -life.lateDeath);
    }
    if (isTailRead()) {
      addTail(builder, extra, old);
    }
    if (life.isCut && end() > 0) {
      builder.floor(
          life.tail() == null
              ? -Math.log(FAINT_MARGIN) / end()
              : -life.late(0) - Math.log(SETTLED_MARGIN) / end());
    }
  }

  private void addLosses(Characteristic.Builder builder, int row, int direction, Shape share) {
    Shape risk = new Shape(share.pieces(), life.curve(0, direction), 1, false);
    double[] sudden =
        IntStream.range(0, share.pieces().size())
            .mapToDouble(number -> life.swept(number, 0, direction))
            .toArray();
    if (IntStream.range(0, sudden.length).anyMatch(i -> sudden[i] != 0 || !risk.isZero(i))) {
      Shape worth = new Shape(share.pieces(), share.curve(), -births, true);
      builder.add(row, columns[direction], new Losses(risk, sudden, worth));
    }
  }

  /** The old are joined by those who reach their first age, and die at one rate. */
  private void addTail(Characteristic.Builder builder, int row, double old) {
    Piece tail = requireNonNull(life.tail());
    double reaching = Math.exp(-tail.entry);
    builder.add(row, row, 0, -life.late(0));
    builder.add(row, rows[0], tail.from, reaching, ACCURACY * reaching);
    for (int weight = 1; weight <= rows.length; weight++) {
      builder.add(rows[weight - 1], row, 0, life.late(weight));
    }
    for (int d = 0; d < columns.length; d++) {
      int curve = life.curve(0, d);
      builder.add(row, columns[d], 0, -old * life.late(curve));
      Shape risk = new Shape(pieces, curve, -births * reaching, false);
      if (risk.trimmed().end() > 0) {
        builder.add(row, columns[d], new Aged(risk, true));
      }
      for (int number = 1; number <= pieces.size(); number++) {
        double lag = tail.from - pieces.get(number - 1).to;
        builder.add(row, columns[d], lag, -births * reaching * life.swept(number, 0, d));
      }
    }
  }
}
