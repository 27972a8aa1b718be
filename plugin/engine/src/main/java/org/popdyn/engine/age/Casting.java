package org.popdyn.engine.age;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.age.piecewise.Basis;
import org.popdyn.engine.age.piecewise.Bisection;
import org.popdyn.engine.age.piecewise.Fit;
import org.popdyn.engine.age.piecewise.Scan;

/** Makes cells that follow a function of the age within the tolerance. */
final class Casting implements Bisection.Taker {
  /** A cell with less than this share of the range, and of its individuals, may err the more. */
  private static final double NARROW = 1e-3;

  /** The share of the tolerance that a cell may lose before it is split. */
  private static final double SHARE = 0.25;

  private final Basis basis;
  private final Fit fit;
  private final double tolerance;
  private final List<Cell> made;
  private final @Nullable Scan scan;
  private Amount amount = (age, rounded) -> 0;
  private Range range = new Range(0, 0, new Cell(0, 0, 0, Cuts.NONE), 0, 0);
  private double firstSize;

  /** The function that is followed. */
  interface Amount {
    /**
     * Its value; if {@code rounded}, as it would be had the cells that it reads been rounded up.
     */
    double at(double age, boolean rounded);
  }

  /**
   * What is cast.
   *
   * @param source the cell that these cohorts come from
   * @param young the present age of its youngest
   * @param faint amounts below this need no digits of their own
   */
  record Range(double from, double to, Cell source, double young, double faint) {}

  /** Adds its cells to a list. If there is a scan, they show all its peaks. */
  Casting(Accuracy accuracy, List<Cell> made, @Nullable Scan scan) {
    basis = Basis.gauss(accuracy.degree() + 1);
    fit = new Fit(basis);
    tolerance = SHARE * accuracy.tolerance();
    this.made = made;
    this.scan = scan;
  }

  /** Casts a range, and gives the oldest of its cells. */
  Cell cast(Amount function, Range ages) {
    amount = function;
    range = ages;
    firstSize = Double.NaN;
    Bisection.divide(ages.from, ages.to, this);
    return made.get(made.size() - 1);
  }

  @Override
  public boolean takes(double from, double to, boolean must) {
    double size = fit.of(age -> amount.at(age, false), from, to).size();
    boolean whole = Double.isNaN(firstSize);
    firstSize = whole ? size : firstSize;
    double level = Math.max(Math.max(size, range.faint), 1e-280);
    double share = (to - from) / (range.to - range.from) * Math.max(1, size / (firstSize + 1e-300));
    double misfit = fit.misfit();
    if (misfit > tolerance * level) {
      // Near a zero of its source, halving would never bring a piece below that source's rounding.
      double middle = (from + to) / 2;
      misfit = Math.max(0, misfit - Math.abs(amount.at(middle, true) - amount.at(middle, false)));
    }
    double error = Math.min(1, misfit / level) * Math.min(1, share / NARROW);
    double spent = error + (whole ? range.source.spent : 0);
    double inset = Fit.inset(from, to);
    boolean hides = scan != null && !Double.isNaN(scan.hiddenPeak(from + inset, to - inset, basis));
    if (!must && (spent > tolerance || hides)) {
      return false;
    }
    Cell cell = new Cell(from, to, range.source.entry + (from - range.young), fit.polynomial());
    cell.spent = spent;
    cell.debt = range.source.debt + (whole ? 0 : range.source.spent);
    made.add(cell);
    return true;
  }
}
