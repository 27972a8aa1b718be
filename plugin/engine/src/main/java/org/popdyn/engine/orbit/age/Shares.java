package org.popdyn.engine.orbit.age;

import java.util.stream.IntStream;
import org.popdyn.engine.GaussRule;
import org.popdyn.engine.age.Density;
import org.popdyn.engine.age.Lifeline;
import org.popdyn.engine.age.piecewise.Bisection;

/** How much the older part of a population counts for, in the total for which it counts most. */
final class Shares {
  private final Density density;
  private final Lifeline life;

  /** For each piece of the density and for its end, each moment of those from there on. */
  private final double[][] beyond;

  Shares(Density density, Lifeline life) {
    this.density = density;
    this.life = life;
    beyond = new double[density.pieces() + 1][];
    beyond[density.pieces()] = new double[life.weights(0).length];
    for (int piece = density.pieces() - 1; piece >= 0; piece--) {
      beyond[piece] = moments(piece, density.edge(piece));
    }
  }

  private double[] moments(int piece, double from) {
    double[] sums = beyond[piece + 1].clone();
    double width = density.edge(piece + 1) - from;
    // One piece may hold a whole life under a steep baseline.
    int parts = 1 + (int) Math.min(50, (life.hazard(from + width) - life.hazard(from)) / 4);
    for (int i = 0; i < parts * GaussRule.SIZE; i++) {
      int node = i % GaussRule.SIZE;
      int part = i / GaussRule.SIZE;
      double age = from + width * (part + GaussRule.node(node)) / parts;
      double mass = density.amount(piece, age) * Math.exp(-life.hazard(age));
      double[] weights = life.weights(age);
      for (int m = 0; m < sums.length; m++) {
        double added = Math.abs(mass * weights[m]) * GaussRule.weight(node) * width / parts;
        sums[m] += Double.isFinite(added) ? added : 0;
      }
    }
    return sums;
  }

  /** The number of individuals. */
  double count() {
    return beyond[0][0];
  }

  /** The share of those above an age, which falls from 1 to 0. */
  double above(double age) {
    int piece = density.pieceAt(age);
    if (piece >= density.pieces()) {
      return 0;
    }
    double[] sums = moments(piece, age);
    return IntStream.range(0, sums.length)
        .filter(m -> beyond[0][m] > 0)
        .mapToDouble(m -> sums[m] / beyond[0][m])
        .max()
        .orElse(0);
  }

  /** The age at which that share falls to a number. */
  double reach(double share) {
    return count() == 0
        ? 0
        : Bisection.firstChange(0, density.oldest(), age -> above(age) <= share);
  }
}
