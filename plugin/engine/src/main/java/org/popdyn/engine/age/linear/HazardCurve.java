package org.popdyn.engine.age.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.engine.age.linear.Mesh.Piece;
import org.popdyn.engine.age.piecewise.Basis;
import org.popdyn.engine.language.term.Bounds;
import org.popdyn.engine.language.term.Curve;
import org.popdyn.engine.language.term.PointCurve;

/**
 * The integral of a death rate from age 0, or a derivative of that. Its knots are the ages at which
 * the rate jumps or bends. Immutable.
 */
final class HazardCurve implements Curve {
  /** The stable density is followed until it has fallen by this power of e. */
  private static final double SPENT = 300;

  /** A hazard that nobody survives. It is finite, so that it can be subtracted from itself. */
  private static final double LETHAL = 1e6;

  private final double[] cuts;

  /** One for each piece between the cuts, and a last one for all ages beyond. */
  private final double[][] polynomials;

  private final Curve knots;
  private final boolean rises;

  private HazardCurve(double[] cuts, double[][] polynomials, Curve knots, boolean rises) {
    this.cuts = cuts;
    this.polynomials = polynomials;
    this.knots = knots;
    this.rises = rises;
  }

  /** The curve as far as a population that grows at some rate has anyone, and then a line. */
  static HazardCurve of(Mesh mesh, double growthRate) {
    List<double[]> polynomials = new ArrayList<>();
    List<Double> cuts = new ArrayList<>(List.of(0.0));
    double hazard = 0;
    double age = 0;
    for (Piece piece = mesh.at(0);
        piece != null && hazard + growthRate * age < SPENT;
        piece = mesh.at(age)) {
      double[] integral = new double[piece.death().length + 1];
      Basis.integrate(piece.death(), piece.to() - age, integral);
      integral[0] += hazard;
      polynomials.add(integral);
      hazard += piece.hazard();
      age = piece.to();
      cuts.add(age);
    }
    double[] jumps = mesh.scan.searches().between(0, age);
    double slope = mesh.death(Math.nextDown(age));
    slope = slope > -growthRate ? slope : -2 * growthRate;
    if (mesh.isLethal() && age >= mesh.end()) {
      polynomials.add(
          new double[] {hazard + LETHAL + Math.abs(growthRate) * age, Math.abs(growthRate)});
    } else {
      polynomials.add(new double[] {hazard, Double.isFinite(slope) ? slope : 0});
    }
    double[] numbers = IntStream.rangeClosed(0, jumps.length).asDoubleStream().toArray();
    return new HazardCurve(
        cuts.stream().mapToDouble(Double::doubleValue).toArray(),
        polynomials.toArray(new double[0][]),
        PointCurve.of(jumps, numbers, false),
        true);
  }

  @Override
  public double value(double age) {
    int piece = pieceAt(age);
    double since = Math.max(0, age - cuts[piece]);
    double[] own = polynomials[piece];
    return piece == cuts.length - 1
        ? own[0] + (own[1] == 0 ? 0 : own[1] * since)
        : Basis.valueOf(own, since / (cuts[piece + 1] - cuts[piece]));
  }

  @Override
  public void enclose(double from, double to, Bounds into) {
    double low = Math.min(value(from), value(to));
    double high = Math.max(value(from), value(to));
    for (int piece = pieceAt(from); !rises && from < to && piece <= pieceAt(to); piece++) {
      double[] own = polynomials[piece];
      double swing = Arrays.stream(own).skip(1).map(Math::abs).sum();
      low = Math.min(low, own[0] - swing);
      high = Math.max(high, own[0] + swing);
    }
    into.set(low, high);
  }

  @Override
  public double nextKnot(double age) {
    return knots.nextKnot(age);
  }

  @Override
  public Curve slope() {
    double[][] slopes = new double[cuts.length][];
    for (int piece = 0; piece < slopes.length; piece++) {
      double[] own = polynomials[piece];
      double scale = piece == cuts.length - 1 ? 1 : 2 / (cuts[piece + 1] - cuts[piece]);
      slopes[piece] = new double[own.length];
      Arrays.setAll(slopes[piece], k -> k + 1 < own.length ? scale * (k + 1) * own[k + 1] : 0);
    }
    return new HazardCurve(cuts, slopes, knots, false);
  }

  @Override
  public Curve pieces() {
    return knots.pieces();
  }

  @Override
  public Curve firstTimes() {
    return knots.firstTimes();
  }

  @Override
  public Curve lastTimes() {
    return knots.lastTimes();
  }

  @Override
  public String complaint(double age) {
    return knots.complaint(age);
  }

  private int pieceAt(double age) {
    int found = Arrays.binarySearch(cuts, age);
    return Math.max(0, found >= 0 ? found : -found - 2);
  }
}
