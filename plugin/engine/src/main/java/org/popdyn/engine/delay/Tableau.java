package org.popdyn.engine.delay;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The coefficients of an explicit Runge-Kutta method with an error estimate and an interpolant. One
 * stage is the rate at the end of the step, so it is also the first stage of the next.
 */
final class Tableau {
  /** Where the interpolant's defect is sampled, and the error that it stands for at each place. */
  static final double[] PROBES = {0.38, 0.95};

  static final double[] ERROR_PER_DEFECT = {0.3, 0.15};

  /**
   * Dormand and Prince's pair of orders 5 and 4 (J. Comput. Appl. Math. 6, 1980), with Shampine's
   * interpolant of order 4 (Math. Comp. 46, 1986), which is enough to keep order 5 when delayed
   * values are read from it.
   */
  static final Tableau ORDER_5 =
      new Tableau(
          5,
          3.3,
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
          6,
          new double[] {
            71.0 / 57600, 0, -71.0 / 16695, 71.0 / 1920, -17253.0 / 339200, 22.0 / 525, -1.0 / 40
          },
          new double[][] {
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

  /**
   * Dormand and Prince's method of order 8, with three more stages for an interpolant of order 7
   * (Hairer, Norsett and Wanner, Solving ODEs I, section II.10). Its own error estimate is left
   * out: for a single state it can fall short of the interpolant's error a thousandfold.
   */
  static final Tableau ORDER_8 =
      new Tableau(
          8,
          6.1,
          new double[] {
            0,
            0.05260015195876773,
            0.0789002279381516,
            0.1183503419072274,
            0.2816496580927726,
            0.3333333333333333,
            0.25,
            0.3076923076923077,
            0.6512820512820513,
            0.6,
            0.8571428571428571,
            1,
            1,
            0.1,
            0.2,
            0.7777777777777778
          },
          new double[][] {
            {},
            {0.05260015195876773},
            {0.0197250569845379, 0.0591751709536137},
            {0.02958758547680685, 0, 0.08876275643042054},
            {0.2413651341592667, 0, -0.8845494793282861, 0.924834003261792},
            {0.037037037037037035, 0, 0, 0.17082860872947386, 0.12546768756682242},
            {0.037109375, 0, 0, 0.17025221101954405, 0.06021653898045596, -0.017578125},
            {
              0.03709200011850479,
              0,
              0,
              0.17038392571223998,
              0.10726203044637328,
              -0.015319437748624402,
              0.008273789163814023
            },
            {
              0.6241109587160757,
              0,
              0,
              -3.3608926294469414,
              -0.868219346841726,
              27.59209969944671,
              20.154067550477894,
              -43.48988418106996
            },
            {
              0.47766253643826434,
              0,
              0,
              -2.4881146199716677,
              -0.590290826836843,
              21.230051448181193,
              15.279233632882423,
              -33.28821096898486,
              -0.020331201708508627
            },
            {
              -0.9371424300859873,
              0,
              0,
              5.186372428844064,
              1.0914373489967295,
              -8.149787010746927,
              -18.52006565999696,
              22.739487099350505,
              2.4936055526796523,
              -3.0467644718982196
            },
            {
              2.273310147516538,
              0,
              0,
              -10.53449546673725,
              -2.0008720582248625,
              -17.9589318631188,
              27.94888452941996,
              -2.8589982771350235,
              -8.87285693353063,
              12.360567175794303,
              0.6433927460157636
            },
            {
              0.054293734116568765,
              0,
              0,
              0,
              0,
              4.450312892752409,
              1.8915178993145003,
              -5.801203960010585,
              0.3111643669578199,
              -0.1521609496625161,
              0.20136540080403034,
              0.04471061572777259
            },
            {
              0.056167502283047954,
              0,
              0,
              0,
              0,
              0,
              0.25350021021662483,
              -0.2462390374708025,
              -0.12419142326381637,
              0.15329179827876568,
              0.00820105229563469,
              0.007567897660545699,
              -0.008298
            },
            {
              0.03183464816350214,
              0,
              0,
              0,
              0,
              0.028300909672366776,
              0.053541988307438566,
              -0.05492374857139099,
              0,
              0,
              -0.00010834732869724932,
              0.0003825710908356584,
              -0.00034046500868740456,
              0.1413124436746325
            },
            {
              -0.42889630158379194,
              0,
              0,
              0,
              0,
              -4.697621415361164,
              7.683421196062599,
              4.06898981839711,
              0.3567271874552811,
              0,
              0,
              0,
              -0.0013990241651590145,
              2.9475147891527724,
              -9.15095847217987
            }
          },
          12,
          new double[0],
          new double[][] {
            {
              -8.428938276109013,
              0,
              0,
              0,
              0,
              0.5667149535193777,
              -3.0689499459498917,
              2.38466765651207,
              2.117034582445028,
              -0.871391583777973,
              2.2404374302607883,
              0.6315787787694688,
              -0.08899033645133331,
              18.148505520854727,
              -9.194632392478356,
              -4.436036387594894
            },
            {
              30.412561884581567,
              0,
              0,
              0,
              0,
              -144.75381697409358,
              -23.977686477897286,
              153.26140448273344,
              -33.687569393084935,
              14.614665363168564,
              -31.674689827780483,
              -8.554416746624884,
              12.919032369417335,
              -91.3360984508293,
              74.96748114783269,
              47.809132622576875
            },
            {
              -45.67898670470618,
              0,
              0,
              0,
              0,
              232.84756005911532,
              -42.351240980877925,
              -170.16904129480952,
              104.97922672358393,
              -44.33955583114793,
              105.10025460565339,
              29.06257964685516,
              -40.755250837657634,
              156.5212491904524,
              -123.4976671822926,
              -161.71912739416842
            },
            {
              25.69393346270375,
              0,
              0,
              0,
              0,
              154.18974869023643,
              231.5293791760455,
              -357.6391179106141,
              -93.40532418362432,
              37.45832313645163,
              -104.0996495089623,
              -29.8402934266605,
              43.53345659001114,
              -96.32455395918828,
              39.17726167561544,
              149.72683625798564
            }
          });

  final int order;

  /** The largest product of a step's length and a rate of decay at which the method is stable. */
  final double stableReach;

  /** Each stage's place in the step, from 0 to 1. */
  final double[] nodes;

  /** For each stage, the weights of the earlier ones. */
  final double[][] weights;

  /** The stage whose weights give the solution. Later ones serve only the interpolant. */
  final int solution;

  /** The weights of the stages in the error estimate. Empty if the interpolant's defect serves. */
  final double[] errorWeights;

  /**
   * The interpolant exceeds Hermite's cubic by x^2 (1 - x)^2 times a polynomial. These are the
   * weights of the stages in its coefficients, from the constant upwards.
   */
  final double[][] bulgeWeights;

  /** The shares of a step, beyond its beginning, at which the rates are evaluated. They rise. */
  final double[] shares;

  private Tableau(
      int order,
      double stableReach,
      double[] nodes,
      double[][] weights,
      int solution,
      double[] errorWeights,
      double[][] bulgeWeights) {
    this.order = order;
    this.stableReach = stableReach;
    this.nodes = nodes;
    this.weights = weights;
    this.solution = solution;
    this.errorWeights = errorWeights;
    this.bulgeWeights = bulgeWeights;
    DoubleStream probes = Arrays.stream(PROBES).filter(probe -> errorWeights.length == 0);
    shares =
        DoubleStream.concat(Arrays.stream(nodes).skip(1), probes).distinct().sorted().toArray();
  }
}
