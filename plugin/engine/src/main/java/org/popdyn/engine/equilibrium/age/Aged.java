package org.popdyn.engine.equilibrium.age;

import org.popdyn.engine.GaussRule;
import org.popdyn.engine.roots.Memory;

/**
 * A memory whose weight at a lag is a shape at that age, or else so long before the shape's end.
 */
final class Aged implements Memory {
  /** The most that the radius times the width may be under one rule of Gauss. */
  private static final double WIDEST = 6;

  private final Shape shape;
  private final boolean backwards;
  private final double[] lags;
  private final double[] values;

  Aged(Shape shape, boolean backwards) {
    this.shape = shape;
    this.backwards = backwards;
    double[] ages = shape.markAges();
    double[] marked = shape.markValues();
    lags = new double[ages.length];
    values = new double[ages.length];
    for (int m = 0; m < ages.length; m++) {
      int own = backwards ? ages.length - 1 - m : m;
      lags[m] = lagOf(ages[own]);
      values[m] = marked[own];
    }
  }

  private double lagOf(double age) {
    return backwards ? Math.max(0, shape.end() - age) : age;
  }

  @Override
  public double reach() {
    return shape.end();
  }

  @Override
  public void sample(double radius, Sink sink) {
    for (int number = 0; number < shape.pieces().size(); number++) {
      Piece piece = shape.pieces().get(number);
      double parts = Math.max(1, Math.ceil(radius * piece.width() / WIDEST));
      double width = piece.width() / parts;
      for (int part = 0; part < parts && !shape.isZero(number); part++) {
        double[] weights = shape.values(number, part / parts, (part + 1) / parts);
        for (int i = 0; i < weights.length; i++) {
          sink.add(
              lagOf(piece.from + width * (part + GaussRule.node(i))),
              width * GaussRule.weight(i) * weights[i]);
        }
      }
    }
  }

  @Override
  public double bound(double re, double im) {
    return Shape.bounds(lags, values, re, im)[0];
  }
}
