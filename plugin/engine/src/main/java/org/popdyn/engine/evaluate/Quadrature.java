package org.popdyn.engine.evaluate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.language.term.Bounds;

/**
 * One integral, by Gauss's rule of five nodes on pieces, of which the worst is always divided next.
 * It aims at 1e-10 of the integral of the absolute value, and gives NaN if it cannot reach 1e-6.
 * Interval arithmetic finds the jumps, pulses and narrow peaks that fall between the nodes.
 */
final class Quadrature {
  private static final double AIM = 1e-10;
  private static final double BEARABLE = 1e-6;
  private static final int MOST_PIECES = 200_000;

  /** Bounds can stay far too wide for ever, so the search for unseen peaks ends here. */
  private static final int MOST_SEARCHED = 400;

  private static final double OUTER = Math.sqrt(5 + 2 * Math.sqrt(10.0 / 7)) / 3;
  private static final double INNER = Math.sqrt(5 - 2 * Math.sqrt(10.0 / 7)) / 3;
  private static final double LIGHT = (322 - 13 * Math.sqrt(70)) / 900;
  private static final double HEAVY = (322 + 13 * Math.sqrt(70)) / 900;
  private static final double[] NODES = {-OUTER, -INNER, 0, INNER, OUTER};
  private static final double[] WEIGHTS = {LIGHT, HEAVY, 128.0 / 225, HEAVY, LIGHT};

  /**
   * A stretch of the range.
   *
   * @param size its share of the integral of the absolute value
   * @param cut where it is to be divided
   */
  private record Piece(
      double from, double to, double value, double size, double error, double cut) {}

  private final Integrand integrand;
  private final Runnable pulse;
  private final PriorityQueue<Piece> open =
      new PriorityQueue<>(Comparator.comparingDouble(piece -> -piece.error()));
  private final List<Piece> indivisible = new ArrayList<>();
  private double narrowest;
  private double size;
  private boolean diverged;

  /** Of the samples of the present piece. */
  private double least;

  private double greatest;
  private double absolute;

  Quadrature(Integrand integrand, Runnable pulse) {
    this.integrand = integrand;
    this.pulse = pulse;
  }

  /** Whether the result is NaN although the integrand was defined wherever it was read. */
  boolean diverged() {
    return diverged;
  }

  double between(double from, double to) {
    if (!Double.isFinite(to - from)) {
      diverged = !Double.isNaN(from) && !Double.isNaN(to);
      return Double.NaN;
    }
    if (from >= to) {
      return from > to ? -between(to, from) : 0;
    }
    narrowest = 1e-60 * (to - from);
    add(from, to);
    while (Double.isFinite(size)
        && !open.isEmpty()
        && open.element().error() * open.size() > AIM * size) {
      if (open.size() + indivisible.size() > MOST_PIECES) {
        throw new RunFailedException(
            "An integral from "
                + Numbers.brief(from)
                + " to "
                + Numbers.brief(to)
                + " needs more than 200,000 pieces, which is the limit. Its integrand swings or jumps too often: shorten the range.");
      }
      pulse.run();
      Piece worst = open.remove();
      size = Math.max(0, size - worst.size());
      add(worst.from(), worst.cut());
      add(worst.cut(), worst.to());
    }
    diverged = indivisible.stream().mapToDouble(Piece::error).sum() > BEARABLE * size;
    open.addAll(indivisible);
    return diverged || !Double.isFinite(size)
        ? Double.NaN
        : open.stream().mapToDouble(Piece::value).sum();
  }

  private void add(double from, double to) {
    double width = to - from;
    double middle = from / 2 + to / 2;
    integrand.begin();
    least = Double.POSITIVE_INFINITY;
    greatest = Double.NEGATIVE_INFINITY;
    absolute = 0;
    double coarse = gauss(from, to);
    double value = gauss(from, middle) + gauss(middle, to);
    double error = Math.abs(value - coarse);
    size += absolute / 2;
    double grain = Math.ulp(Math.max(Math.abs(from), Math.abs(to)));
    if (width <= Math.max(128 * grain, narrowest)) {
      indivisible.add(new Piece(from, to, value, absolute / 2, error, middle));
      return;
    }
    // A jump at the very end of a piece belongs to its neighbour.
    Bounds bounds = integrand.enclose(from + 8 * grain, to - 8 * grain);
    double spread = bounds.high() - bounds.low();
    spread = Double.isNaN(spread) ? Double.POSITIVE_INFINITY : spread;
    double cut = integrand.cut(from + 8 * grain, to - 8 * grain);
    boolean mayHidePeak = open.size() < MOST_SEARCHED && spread > 4 * (greatest - least);
    if (!Double.isNaN(cut) || mayHidePeak) {
      error = Math.max(error, spread * width);
    }
    open.add(new Piece(from, to, value, absolute / 2, error, Double.isNaN(cut) ? middle : cut));
  }

  private double gauss(double from, double to) {
    double half = (to - from) / 2;
    double sum = 0;
    for (int i = 0; i < NODES.length; i++) {
      double value = integrand.value(from + half + half * NODES[i]);
      least = Math.min(least, value);
      greatest = Math.max(greatest, value);
      sum += WEIGHTS[i] * value;
      absolute += half * WEIGHTS[i] * Math.abs(value);
    }
    return half * sum;
  }
}
