package org.popdyn.engine.language.compile;

/** What generated classes implement: one straight-line piece of a kernel. */
interface Chunk {
  void run(double time, double[] state, double[] frame, double[] results, Calls calls);
}
