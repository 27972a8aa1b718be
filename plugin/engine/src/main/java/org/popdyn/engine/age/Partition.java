package org.popdyn.engine.age;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.popdyn.engine.age.piecewise.Basis;
import org.popdyn.engine.age.piecewise.Bisection;
import org.popdyn.engine.age.piecewise.Fit;
import org.popdyn.engine.age.piecewise.Scan;

/** Cuts a range of ages into pieces on which Gauss's rule integrates some functions well. */
final class Partition implements Bisection.Taker {

  /** A piece of less than this share of the range, and of the integral, may err the more. */
  private static final double NARROW = 1e-3;

  /** A function of the age on the piece that starts at a given age. */
  interface Local {
    DoubleUnaryOperator from(double start);
  }

  private final List<Local> functions;
  private final Scan scan;
  private final Basis basis;
  private final Fit fit;
  private final double tolerance;
  private final double[] integrals;
  private final DoubleStream.Builder cuts = DoubleStream.builder();
  private double length;
  private double reach;
  private double lastAge;

  private Partition(List<Local> functions, Scan scan, Accuracy accuracy) {
    this.functions = functions;
    this.scan = scan;
    basis = Basis.gauss(accuracy.degree() + 2);
    fit = new Fit(basis);
    tolerance = accuracy.tolerance();
    integrals = new double[functions.size()];
  }

  /**
   * The cuts up to an age, which include it and the breaks.
   *
   * @param scan has the terms that the functions are made of
   * @param lifeLeft how long those of an age typically live on
   * @param deadly whether they are death rates, whose pole at the end touches only the few there
   */
  static double[] of(
      List<Local> functions,
      Scan scan,
      double[] breaks,
      double to,
      DoubleUnaryOperator lifeLeft,
      boolean deadly,
      Accuracy accuracy) {
    Partition partition = new Partition(functions, scan, accuracy);
    partition.lastAge = deadly ? to : Double.POSITIVE_INFINITY;
    for (double from = 0; from < to; ) {
      double end = Cuts.next(breaks, from, to, 0);
      partition.length = end - from;
      partition.reach = Math.min(end - from, lifeLeft.applyAsDouble(from));
      Arrays.fill(partition.integrals, 0);
      Bisection.divide(from, end, partition);
      from = end;
    }
    return partition.cuts.build().toArray();
  }

  @Override
  public boolean takes(double from, double to, boolean must) {
    boolean follows = true;
    for (int i = 0; i < integrals.length && !must; i++) {
      follows &= follows(i, from, to);
    }
    double inset = Fit.inset(from, to);
    double peak = must ? Double.NaN : scan.hiddenPeak(from + inset, to - inset, basis);
    for (int i = 0; i < integrals.length && !Double.isNaN(peak); i++) {
      note(i, NARROW * (to - from) * functions.get(i).from(from).applyAsDouble(peak));
    }
    if (follows && Double.isNaN(peak)) {
      cuts.add(to);
      return true;
    }
    return false;
  }

  private boolean follows(int i, double from, double to) {
    double width = to - from;
    DoubleUnaryOperator function = functions.get(i).from(from);
    double size = fit.of(function, from, to).size();
    if (!Double.isFinite(size)) {
      // Where a function is undefined, the run says so if anybody gets that old.
      return !Double.isFinite(function.applyAsDouble(from + Fit.inset(from, to)))
          && !Double.isFinite(function.applyAsDouble(to - Fit.inset(from, to)));
    }
    note(i, fit.mean() * width);
    double share = width / reach;
    if (to < lastAge && integrals[i] > 0) {
      share = Math.max(share, size * width / integrals[i]);
    }
    double level =
        Math.max(Math.max(size, Accuracy.FAINT * Math.min(1, integrals[i] / length)), 1e-280);
    double error = fit.error() <= level ? fit.error() : level;
    return error * Math.min(1, share / NARROW) <= tolerance * level;
  }

  private void note(int i, double integral) {
    if (Double.isFinite(integral)) {
      integrals[i] = Math.max(integrals[i], Math.abs(integral));
    }
  }
}
