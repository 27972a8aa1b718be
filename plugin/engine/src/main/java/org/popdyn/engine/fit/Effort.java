package org.popdyn.engine.fit;

import org.popdyn.engine.ModelKind;

/**
 * How exactly a search works.
 *
 * @param tolerance the solver's
 * @param noise the relative error that predictions then have
 * @param central whether derivatives are differences to both sides
 * @param gain the search ends when a full step promises less, in units of -2 log likelihood
 */
record Effort(double tolerance, double noise, boolean central, double gain) {
  private static final double ROUNDING = 1e-15;

  /** For the estimates themselves. */
  static Effort fine(ModelKind kind, double tolerance) {
    return new Effort(tolerance, noise(kind, tolerance), true, 1e-7);
  }

  /** For telling which of many starts leads furthest. */
  static Effort rough(ModelKind kind, double tolerance) {
    double looser = Math.max(tolerance, kind == ModelKind.AGE ? 1e-5 : 1e-7);
    return new Effort(looser, noise(kind, looser), false, 1e-4);
  }

  /** For a first look at many points. */
  static Effort glance(ModelKind kind) {
    return rough(kind, 1e-4);
  }

  /** For the many fits near the estimates that intervals take. */
  Effort nearby(boolean bothSides) {
    return new Effort(tolerance, noise, bothSides, 1e-4);
  }

  /** The age solver bounds its results' error, and the delay solver that of a step. */
  private static double noise(ModelKind kind, double tolerance) {
    return kind.movesInSteps()
        ? ROUNDING
        : Math.max(ROUNDING, kind == ModelKind.AGE ? tolerance / 10 : tolerance);
  }

  /** The relative step of a difference that balances the noise against the curvature. */
  double step(boolean bothSides) {
    return bothSides ? Math.cbrt(noise) : 2 * Math.sqrt(noise);
  }
}
