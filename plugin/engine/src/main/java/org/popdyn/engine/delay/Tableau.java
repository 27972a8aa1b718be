package org.popdyn.engine.delay;

/**
 * The coefficients of an explicit Runge-Kutta method with an error estimate and an interpolant. The
 * last stage is the rate at the end of the step, so it is also the first stage of the next.
 */
final class Tableau {
  /**
   * Dormand and Prince's pair of orders 5 and 4 (J. Comput. Appl. Math. 6, 1980), with Shampine's
   * interpolant of order 4 (Math. Comp. 46, 1986), which is enough to keep order 5 when delayed
   * values are read from it.
   */
  static final Tableau DORMAND_PRINCE =
      new Tableau(
          5,
          new double[] {0, 1.0 / 5, 3.0 / 10, 4.0 / 5, 8.0 / 9, 1, 1},
          new double[][] {
            {},
            {1.0 / 5},
            {3.0 / 40, 9.0 / 40},
            {44.0 / 45, -56.0 / 15, 32.0 / 9},
            {19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729},
            {9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656},
            {35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84}
          },
          new double[] {
            71.0 / 57600, 0, -71.0 / 16695, 71.0 / 1920, -17253.0 / 339200, 22.0 / 525, -1.0 / 40
          },
          new double[][] {
            {1, 0, 0, 0, 0, 0, 0},
            {
              -8048581381.0 / 2820520608.0,
              0,
              131558114200.0 / 32700410799.0,
              -1754552775.0 / 470086768.0,
              127303824393.0 / 49829197408.0,
              -282668133.0 / 205662961.0,
              40617522.0 / 29380423.0
            },
            {
              8663915743.0 / 2820520608.0,
              0,
              -68118460800.0 / 10900136933.0,
              14199869525.0 / 1410260304.0,
              -318862633887.0 / 49829197408.0,
              2019193451.0 / 616988883.0,
              -110615467.0 / 29380423.0
            },
            {
              -12715105075.0 / 11282082432.0,
              0,
              87487479700.0 / 32700410799.0,
              -10690763975.0 / 1880347072.0,
              701980252875.0 / 199316789632.0,
              -1453857185.0 / 822651844.0,
              69997945.0 / 29380423.0
            }
          });

  final int order;

  /** Each stage's place in the step, from 0 to 1. */
  final double[] nodes;

  /** For each stage, the weights of the earlier ones. The last row gives the solution. */
  final double[][] weights;

  /** The weights of the stages in the error estimate. */
  final double[] errorWeights;

  /** The weights of the stages in the interpolant's coefficients, from the first power upwards. */
  final double[][] denseWeights;

  private Tableau(
      int order,
      double[] nodes,
      double[][] weights,
      double[] errorWeights,
      double[][] denseWeights) {
    this.order = order;
    this.nodes = nodes;
    this.weights = weights;
    this.errorWeights = errorWeights;
    this.denseWeights = denseWeights;
  }
}
