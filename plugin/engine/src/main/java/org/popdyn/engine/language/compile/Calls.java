package org.popdyn.engine.language.compile;

/** What generated code calls for a value that it cannot compute itself. */
interface Calls {
  /** The value of the term at a call site, for its arguments; those beyond its arity are 0. */
  double call(int site, double a, double b);

  /** See {@link Past#record}. */
  double[] record();
}
