package org.popdyn.engine.targets;

/** Where a measure lies in relation to its target. */
public enum Side {
  BELOW,
  ON,
  ABOVE,
  /** The model fails, or the range has ended. */
  UNKNOWN;

  boolean isOpposite(Side other) {
    return (this == BELOW && other == ABOVE) || (this == ABOVE && other == BELOW);
  }
}
