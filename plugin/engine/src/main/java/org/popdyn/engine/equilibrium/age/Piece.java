package org.popdyn.engine.equilibrium.age;

import org.popdyn.engine.GaussRule;

/**
 * A span of ages on which the curves of {@link Rates} are polynomials, kept as their values at
 * Gauss's nodes. A piece without an end has constant curves.
 */
final class Piece {
  static final int NODES = GaussRule.SIZE;

  /** Row i integrates values at the nodes from 0 to node i. */
  private static final double[][] INTEGRALS = new double[NODES][NODES];

  static {
    for (int i = 0; i < NODES; i++) {
      for (int q = 0; q < NODES; q++) {
        double end = GaussRule.node(i);
        GaussRule.spread(end * GaussRule.node(q), end * GaussRule.weight(q), INTEGRALS[i]);
      }
    }
  }

  final double from;
  final double to;

  /** By curve and node. */
  final double[][] values;

  /** The integral of the death rate from birth to the start, and to each node. */
  final double entry;

  final double[] hazard = new double[NODES];

  /** Each node's weight in an integral over the piece, times the survival to it. */
  final double[] alive = new double[NODES];

  /** The speeds of the edge at the start, for each direction; empty if there is no edge. */
  double[] speeds = {};

  /** Whether no weight counts here. */
  boolean faint;

  Piece(double from, double to, double entry, double[][] values) {
    this.from = from;
    this.to = to;
    this.entry = entry;
    this.values = values;
  }

  /** Works out the survival from the death rate. */
  void survive() {
    accumulate(0, entry, hazard);
    for (int i = 0; i < NODES; i++) {
      alive[i] = width() * GaussRule.weight(i) * Math.exp(-hazard[i]);
    }
  }

  double width() {
    return to - from;
  }

  /** A curve's integral from the start to each node, beyond a first value. */
  void accumulate(int curve, double first, double[] into) {
    for (int i = 0; i < NODES; i++) {
      into[i] = first + width() * GaussRule.dot(INTEGRALS[i], values[curve]);
    }
  }

  double integral(int curve) {
    double sum = 0;
    for (int i = 0; i < NODES; i++) {
      sum += GaussRule.weight(i) * values[curve][i];
    }
    return sum * width();
  }

  /** The integral of a curve's size times the survival. */
  double mass(int curve) {
    double sum = 0;
    for (int i = 0; i < NODES; i++) {
      sum += alive[i] * Math.abs(values[curve][i]);
    }
    return sum;
  }

  /** A curve's value at a place from 0 to 1. */
  double valueAt(int curve, double place) {
    return interpolate(values[curve], place);
  }

  static double interpolate(double[] values, double place) {
    double[] shares = new double[NODES];
    GaussRule.spread(place, 1, shares);
    // Differences from one value keep a constant exactly constant.
    double sum = 0;
    for (int i = 0; i < NODES; i++) {
      sum += shares[i] * (values[i] - values[0]);
    }
    return values[0] + sum;
  }
}
