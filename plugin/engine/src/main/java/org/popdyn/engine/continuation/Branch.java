package org.popdyn.engine.continuation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.popdyn.engine.demography.Complex;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.Parameters;
import org.popdyn.engine.roots.Root;
import org.popdyn.engine.roots.Verdict;
import org.popdyn.engine.stability.Kind;

/**
 * An unbroken line of equilibria, or of cycles of a map.
 *
 * @param period the steps in a cycle; 1 for equilibria
 * @param rows in their order along the line
 */
public record Branch(int period, List<Row> rows) {
  /**
   * An equilibrium or a cycle.
   *
   * @param phases the values of the model's columns at each step of the cycle
   * @param leading the leading root, or the multiplier over a whole cycle; NaN if it is unknown
   * @param unstable the number of unstable roots; negative if it is unknown
   */
  public record Row(
      double parameter,
      Kind kind,
      List<double[]> phases,
      Verdict verdict,
      Complex leading,
      int unstable) {
    static final Complex UNKNOWN = new Complex(Double.NaN, Double.NaN);

    /** At a special point one root is on the boundary, whatever its last digits say. */
    static Row of(Spot spot, boolean special) {
      Balance balance = spot.chart.balance;
      return new Row(
          spot.chart.ranges.get(0).value(spot.place()),
          Kind.of(balance, spot.x),
          phases(balance, spot.x, spot.p),
          special ? Verdict.NEUTRAL : spot.stability.verdict(),
          spot.roots().leading().map(Root::value).orElse(UNKNOWN),
          special || !spot.isKnown() ? -1 : spot.unstable());
    }

    private double[] numbers() {
      return DoubleStream.concat(Arrays.stream(phases.get(0)), DoubleStream.of(leading.modulus()))
          .toArray();
    }

    static List<double[]> phases(Balance balance, double[] x, Parameters p) {
      return Iterate.phasesOf(balance, x, p).stream().map(each -> balance.values(each, p)).toList();
    }
  }

  public Branch {
    rows = List.copyOf(rows);
  }

  /** Whether its rows differ only in the parameter. */
  boolean isFlat() {
    double[] first = rows.get(0).numbers();
    return rows.stream()
        .flatMapToDouble(row -> Arrays.stream(Iterate.differences(first, row.numbers())))
        .noneMatch(share -> Math.abs(share) > 1e-12);
  }
}
