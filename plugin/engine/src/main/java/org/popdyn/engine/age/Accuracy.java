package org.popdyn.engine.age;

/**
 * How finely one run works.
 *
 * @param degree that of the polynomials in time and in age. The order of the method is one more.
 * @param tolerance the relative error allowed in a step, a cell or a piece of the mesh
 * @param fixedStep if above 0, the step that is taken whatever its error, to observe the order
 */
record Accuracy(int degree, double tolerance, double fixedStep) {
  /** Below this the estimates of errors are rounding noise. */
  static final double TIGHTEST = 3e-14;

  static final double FINER = 30;

  /**
   * Cohorts that are less than this share of their population, and weights that are so of their
   * mean, need no digits of their own. The tolerance would be too high a floor: a catastrophe among
   * the young can leave a faint tail as all there is.
   */
  static final double FAINT = 1e-30;

  /** A run with the degree that does the least work for a tolerance. */
  static Accuracy of(double tolerance) {
    int degree = (int) Math.max(4, Math.min(8, 3.4 - Math.log10(tolerance) / 2));
    return new Accuracy(degree, tolerance, 0);
  }

  /** A run that errs much less than this one, and in other ways. */
  Accuracy finer() {
    return new Accuracy(degree + 1, tolerance / FINER, 0);
  }

  boolean hasFixedStep() {
    return fixedStep > 0;
  }
}
