package org.popdyn.engine.delay;

/**
 * The coefficients of the Radau IIA method with five stages, which has order 9 (Hairer and Wanner,
 * Solving ODEs II, sections IV.5 and IV.8). Its matrix A is kept as the eigenvalues and vectors of
 * the inverse. A mode is the coordinate along the real eigenvector, or the real or the imaginary
 * part of that along a complex one.
 */
final class RadauTableau {
  static final int STAGES = 5;

  /** The zeros of P5(2x - 1) - P4(2x - 1), for Legendre's polynomials P. */
  static final double[] NODES = {
    0.05710419611451768, 0.2768430136381238, 0.5835904323689168, 0.8602401356562195, 1
  };

  /** The real eigenvalue, then one of each complex pair. */
  static final double[] SHIFTS_RE = {6.2867047517292765, 5.70095329867179, 3.655694325463572};

  static final double[] SHIFTS_IM = {0, 3.2102656003085497, 6.543736899360077};

  static final double[][] STAGES_FROM_MODES = {
    {
      0.013576867344947943,
      -0.011478515255229515,
      -0.01401985889287541,
      -0.010242047817908826,
      0.04767387729029572
    },
    {
      0.0016179004017190875,
      -0.007668830749180163,
      0.024708578426518527,
      0.05017286451737106,
      -0.09433181918161143
    },
    {
      0.07915785334744721,
      0.01939846399882895,
      0.08180035370375117,
      -0.23053953404341795,
      0.1027030453801259
    },
    {
      0.41225608268046143,
      0.40760117128019907,
      0.19968242788680252,
      0.37789390224886127,
      0.46674413033249434
    },
    {1, 1, 0, 1, 0}
  };

  static final double[][] MODES_FROM_STAGES = {
    {
      27.697693775684087,
      12.783337911304406,
      3.20848938671343,
      -0.9514904122489162,
      0.7415504960259897
    },
    {
      -33.041880213519,
      -17.376953479063566,
      -0.17212906325400557,
      -0.09916977798254265,
      0.5312281158383066
    },
    {
      -8.611443979875292,
      9.699991409528808,
      1.9147286396968743,
      2.41869200608494,
      -1.0474634879353375
    },
    {
      5.344186437834912,
      4.593615567759161,
      -3.0363603234594243,
      1.050660190231459,
      -0.27277861186429625
    },
    {
      3.748059807439805,
      -3.984965736343885,
      -1.0444156416080188,
      1.1840985681379486,
      -0.44991777015678036
    }
  };

  /** The polynomial through 0 and the stages' changes, from the first power upwards. */
  static final double[][] POWERS_FROM_STAGES = {
    {27.78093394406464, -3.641478498049213, 1.2525477211691187, -0.5920031671845428, 0.2},
    {-208.02785730090133, 77.88337605511782, -29.167414317829696, 14.111895563613205, -4.8},
    {524.1878839694918, -264.89491356822634, 137.90290440413477, -72.39587480540027, 25.2},
    {-543.8283560361325, 317.67586907995275, -202.09087094360743, 123.04335789978718, -44.8},
    {199.88739542347736, -127.022853068795, 92.10283313613321, -64.16737549081559, 25.2}
  };

  /** The share of the step at which that polynomial errs most. */
  static final double WORST_SHARE = 0.734;

  private RadauTableau() {}
}
