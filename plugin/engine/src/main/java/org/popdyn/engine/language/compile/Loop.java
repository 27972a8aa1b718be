package org.popdyn.engine.language.compile;

/** What generated classes implement: a few operations on every lane of some arrays. */
interface Loop {

  /**
   * Works on the first lanes.
   *
   * @param places the registers, and the places among the shared numbers, that it works on
   */
  void run(double[][] registers, double[] shared, int[] places, int lanes);
}
