package org.popdyn.engine.age.piecewise;

import java.util.function.DoubleUnaryOperator;
import org.popdyn.engine.Vectors;

/** The polynomial through a function's values on one piece, and how well it follows them. */
public final class Fit {
  /** The ends are read this share of the width within, as a function may jump right there. */
  private static final double INSET = 1e-7;

  /** A polynomial through Gauss's nodes errs several times more at the ends than elsewhere. */
  private static final double AT_ENDS = 0.25;

  private final Basis basis;
  private final double[] values;
  private final double[] polynomial;
  private double roughness;
  private double misfit;
  private double noise;

  public Fit(Basis basis) {
    this.basis = basis;
    values = new double[basis.size()];
    polynomial = new double[basis.size()];
  }

  /** How far within its ends a piece is read. */
  public static double inset(double from, double to) {
    return Math.min((to - from) / 64, Math.max(INSET * (to - from), 64 * Math.ulp(to)));
  }

  /** Fits a function between two ages. */
  public Fit of(DoubleUnaryOperator function, double from, double to) {
    double width = to - from;
    for (int i = 0; i < values.length; i++) {
      values[i] = function.applyAsDouble(from + width * basis.node(i));
    }
    roughness = basis.fit(values, polynomial);
    double first = from + inset(from, to);
    double last = to - inset(from, to);
    misfit =
        AT_ENDS
            * Math.max(
                Math.abs(function.applyAsDouble(first) - valueAt((first - from) / width)),
                Math.abs(function.applyAsDouble(last) - valueAt((last - from) / width)));
    double rise = Math.abs(values[values.length - 1] - values[0]);
    noise = 8 * (Math.ulp(size()) + rise * (Math.ulp(to) / width));
    return this;
  }

  /** The largest size of a value at the nodes; not finite if one is not. */
  public double size() {
    return Vectors.largest(values);
  }

  /** The error near the ends, where it is largest, beyond what rounding explains. */
  public double misfit() {
    return Math.max(0, misfit - noise);
  }

  /** A cautious error, for a function of which nothing else is known. */
  public double error() {
    return Math.max(0, Math.max(misfit, roughness / 8) - noise);
  }

  public double mean() {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += basis.weight(i) * values[i];
    }
    return sum;
  }

  public double[] polynomial() {
    return polynomial.clone();
  }

  private double valueAt(double place) {
    return Basis.valueOf(polynomial, place);
  }
}
