package org.popdyn.engine.sweep.steps;

/** Some steps from a state, with the derivatives of their end in that state. */
final class Turn {
  final Run run;

  /** All that a point carries. */
  final double[] from;

  /** The core after the steps. */
  final double[] to;

  /** By row. The derivatives are these numbers times 2 to the power of {@link #exponent}. */
  final double[][] matrix;

  int exponent;

  Turn(Run run, double[] from) {
    this.run = run;
    this.from = from;
    to = new double[run.layout.core()];
    matrix = new double[to.length][];
    for (int row = 0; row < to.length; row++) {
      matrix[row] = new double[to.length];
    }
  }

  /** One element of what the derivatives make of a small change. */
  double times(int row, double[] change) {
    double sum = 0;
    for (int column = 0; column < to.length; column++) {
      sum += matrix[row][column] * change[column];
    }
    return exponent == 0 ? sum : Math.scalb(sum, exponent);
  }
}
