package org.popdyn.engine.model;

/**
 * What the members of a model are to one another. The names of the constants are saved in files.
 */
public enum Role {
  /** Unrelated models, analysed one by one. */
  BATCH,
  /** The parts of one time step, applied in order. */
  SEASONS,
  /** Alternatives for one time step, such as good and bad years. */
  ENVIRONMENTS
}
