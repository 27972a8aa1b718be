package org.popdyn.engine.continuation;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.demography.Complex;

/**
 * The solutions in two parameters at which a gauge is 0. A plane cuts the surface of all solutions
 * in a branch, on which the secant method finds the zero. So no second derivative is needed.
 */
final class CurveTrack implements Track {
  private static final int MOST_ROUNDS = 10;
  private static final double SOLVED = 1e-11;

  /** Steps that no longer shrink may be this long. */
  private static final double STALLED = 1e-8;

  /** A root may move by this share of its size in a step, and still be the same. */
  private static final double SAME_ROOT = 0.3;

  /** The critical root at each point that was taken. */
  final IdentityHashMap<double[], Complex> roots = new IdentityHashMap<>();

  private final Chart chart;
  private final Gauge gauge;
  private final double[] home;
  private double[] last;
  private Complex known;
  private Complex corrected;

  CurveTrack(Chart chart, Gauge gauge, double[] home, Complex root) {
    this.chart = chart;
    this.gauge = gauge;
    this.home = home;
    last = home;
    known = root;
    corrected = root;
    roots.put(home, root);
  }

  /** The direction in which the plane cuts the surface. */
  private double[] across(double[] y, double[] normal) {
    int first = chart.logs();
    double[] turned = new double[y.length];
    turned[first] = -normal[first + 1];
    turned[first + 1] = normal[first];
    if (gauge.change() == Change.TRANSCRITICAL || gauge.change() == Change.PITCHFORK) {
      // Where two surfaces cross, the slopes do not say which is meant.
      return Vectors.unit(turned);
    }
    double[] any = chart.anyNormal();
    Vectors.add(any, 1.7, turned);
    any[first + 1] += 0.31;
    return chart.tangent(y, normal, any);
  }

  @Override
  public double @Nullable [] correct(double[] guess, double[] normal) {
    double[] across = across(guess, normal);
    double reach = Math.max(Chart.distance(last, guess), 1e-5);
    double[] y = guess;
    Complex root = known;
    double step = 0;
    double before = Double.NaN;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      y = chart.solve(Vectors.sum(y, step, across), normal, across);
      Gauge.Reading reading = y == null ? Gauge.Reading.NONE : gauge.read(chart, y, root);
      if (y == null
          || Double.isNaN(reading.value())
          || Chart.distance(y, guess) > reach
          || (known.im() != 0
              && reading.root().minus(known).modulus() > SAME_ROOT * known.modulus())) {
        return null;
      }
      root = reading.root();
      double next =
          reading.value() == 0
              ? 0
              : round == 0 ? 1e-3 * reach : step * reading.value() / (before - reading.value());
      if (Math.abs(next) < SOLVED
          || (round > 1 && Math.abs(step) < STALLED && !(Math.abs(next) < Math.abs(step) / 2))) {
        corrected = root;
        return y;
      }
      before = reading.value();
      step = next;
    }
    return null;
  }

  @Override
  public double[] heading(double[] y, double[] chord) {
    return chord;
  }

  @Override
  public double shortestStep() {
    return 1e-7;
  }

  @Override
  public boolean endsBetween(double[] from, double[] to) {
    return Iterate.halvesBetween(chart, from, to);
  }

  @Override
  public boolean closesBetween(double[] from, double[] to) {
    return Chart.beside(from, to, home) > 0;
  }

  @Override
  public void take(double[] y) {
    last = y;
    known = corrected;
    roots.put(y, known);
  }
}
