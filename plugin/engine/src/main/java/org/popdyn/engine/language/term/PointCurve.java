package org.popdyn.engine.language.term;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A table that is written out in model text. Beyond its ends it keeps its first and last value. */
public final class PointCurve implements Curve {
  private final double[] knots;

  /** The value at the start of each piece, and its slope. Piece 0 lies before the first knot. */
  private final double[] values;

  private final double[] slopes;

  private PointCurve(double[] knots, double[] values, double[] slopes) {
    this.knots = knots;
    this.values = values;
    this.slopes = slopes;
  }

  /** The curve through points whose places rise: straight lines, or else steps. */
  public static PointCurve of(double[] places, double[] heights, boolean linear) {
    double[] values = new double[places.length + 1];
    Arrays.setAll(values, piece -> heights[Math.max(0, piece - 1)]);
    double[] slopes = new double[values.length];
    for (int i = 1; linear && i < places.length; i++) {
      slopes[i] = (heights[i] - heights[i - 1]) / (places[i] - places[i - 1]);
    }
    return new PointCurve(places.clone(), values, slopes);
  }

  @Override
  public double value(double place) {
    return Double.isNaN(place) ? place : onPiece(pieceAt(place), place);
  }

  @Override
  public void enclose(double from, double to, Bounds into) {
    double low = Math.min(value(from), value(to));
    double high = Math.max(value(from), value(to));
    for (int piece = pieceAt(from) + 1; piece <= pieceAt(to); piece++) {
      low = Math.min(low, values[piece]);
      high = Math.max(high, values[piece]);
    }
    into.set(low, high);
  }

  @Override
  public double nextKnot(double place) {
    int piece = pieceAt(place);
    return piece < knots.length ? knots[piece] : Double.POSITIVE_INFINITY;
  }

  @Override
  public Curve slope() {
    return new PointCurve(knots, slopes, new double[slopes.length]);
  }

  @Override
  public Curve pieces() {
    return new PointCurve(knots, numbers(values.length), new double[slopes.length]);
  }

  @Override
  public Curve firstTimes() {
    double[] first = new double[values.length];
    Arrays.setAll(first, piece -> piece == 0 ? -Double.MAX_VALUE : knots[piece - 1]);
    return of(numbers(first.length), first, false);
  }

  @Override
  public Curve lastTimes() {
    double[] last = new double[values.length];
    Arrays.setAll(
        last, piece -> piece < knots.length ? Math.nextDown(knots[piece]) : Double.MAX_VALUE);
    return of(numbers(last.length), last, false);
  }

  @Override
  public String complaint(double place) {
    return "A table is read at a place that is not a number.";
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof PointCurve curve
        && Arrays.equals(knots, curve.knots)
        && Arrays.equals(values, curve.values)
        && Arrays.equals(slopes, curve.slopes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  private int pieceAt(double place) {
    int found = Arrays.binarySearch(knots, place + 0.0);
    return found >= 0 ? found + 1 : -found - 1;
  }

  private double onPiece(int piece, double place) {
    if (slopes[piece] == 0) {
      return values[piece];
    }
    // Rounding must not take a line that ends at 0 below it.
    double value = values[piece] + slopes[piece] * (place - knots[piece - 1]);
    return Math.max(value, Math.min(values[piece], values[piece + 1]));
  }

  private static double[] numbers(int count) {
    return IntStream.range(0, count).asDoubleStream().toArray();
  }
}
