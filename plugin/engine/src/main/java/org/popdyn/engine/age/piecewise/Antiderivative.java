package org.popdyn.engine.age.piecewise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The integral of a function from age 0, to some 14 digits, as a polynomial on each of some pieces.
 * Towards a pole the pieces narrow as far as the numbers allow. Immutable.
 */
public final class Antiderivative {
  private static final Basis BASIS = Basis.gauss(12);
  private static final double TOLERANCE = 1e-14;

  /** The share of the integral so far, or of a given size, that is lost in rounding anyway. */
  private static final double NEGLIGIBLE = 1e-16;

  private final double[] cuts;
  private final double[][] polynomials;

  private final List<Double> poles;

  private Antiderivative(double[] cuts, double[][] polynomials, List<Double> poles) {
    this.poles = List.copyOf(poles);
    this.cuts = cuts;
    this.polynomials = polynomials;
  }

  /**
   * Integrates as far as the function is finite, but no further than an age.
   *
   * @param scan has the terms that the function is made of, whose jumps and peaks it may share
   * @param size an integral of this size matters; 0 if any does, however small
   */
  public static Antiderivative of(DoubleUnaryOperator function, Scan scan, double to, double size) {
    Builder builder = new Builder(function, scan, size);
    double from = 0;
    for (double cut : scan.searches().between(0, to)) {
      Bisection.divide(from, cut, builder);
      from = cut;
    }
    Bisection.divide(from, to, builder);
    return new Antiderivative(
        builder.cuts.stream().mapToDouble(Double::doubleValue).toArray(),
        builder.polynomials.toArray(new double[0][]),
        builder.poles);
  }

  private static final class Builder implements Bisection.Taker {
    final List<Double> cuts = new ArrayList<>(List.of(0.0));
    final List<double[]> polynomials = new ArrayList<>();
    final List<Double> poles = new ArrayList<>();
    final Fit fit = new Fit(BASIS);
    final DoubleUnaryOperator function;
    final Scan scan;
    final double size;
    double sum;
    boolean stopped;

    Builder(DoubleUnaryOperator function, Scan scan, double size) {
      this.function = function;
      this.scan = scan;
      this.size = size;
    }

    @Override
    public boolean takes(double from, double to, boolean must) {
      if (stopped) {
        return true;
      }
      double largest = fit.of(function, from, to).size();
      if (!(largest * (to - from) < Double.MAX_VALUE / 1e20)) {
        stopped = must;
        return false;
      }
      double allowed = TOLERANCE * largest + NEGLIGIBLE * (size + Math.abs(sum)) / (to - from);
      double inset = Fit.inset(from, to);
      if (!must
          && !(fit.error() <= allowed + 1e-300
              && Double.isNaN(scan.hiddenPeak(from + inset, to - inset, BASIS)))) {
        return false;
      }
      if (to - from < 1e5 * Math.ulp(to) && largest * (to - from) > 1e-11) {
        poles.add(from);
      }
      // A polynomial through a steep pole swings, and its integral may even fall.
      double[] own = must ? new double[] {fit.mean()} : fit.polynomial();
      int length = own.length;
      while (length > 1 && Math.abs(own[length - 1]) <= NEGLIGIBLE * largest) {
        length--;
      }
      double[] integral = new double[length + 1];
      Basis.integrate(own, to - from, integral);
      integral[0] += sum;
      sum = Basis.valueOf(integral, 1);
      polynomials.add(integral);
      cuts.add(to);
      return true;
    }
  }

  /** The ages at which the function is too steep to be integrated in full. */
  public List<Double> poles() {
    return poles;
  }

  /** The age up to which the function was integrated. */
  public double end() {
    return cuts[cuts.length - 1];
  }

  /** The integral up to an age. Beyond the ends it keeps its value there. */
  public double value(double age) {
    if (polynomials.length == 0) {
      return 0;
    }
    int found = polynomials.length == 1 ? 0 : Arrays.binarySearch(cuts, age);
    int piece = Math.max(0, Math.min(polynomials.length - 1, found >= 0 ? found : -found - 2));
    double place = (age - cuts[piece]) / (cuts[piece + 1] - cuts[piece]);
    return Basis.valueOf(polynomials[piece], place < 0 ? 0 : place > 1 ? 1 : place);
  }
}
