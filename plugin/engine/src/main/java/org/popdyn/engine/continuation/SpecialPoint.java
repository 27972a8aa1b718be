package org.popdyn.engine.continuation;

import java.util.List;

/**
 * A point of a branch at which a root crosses the boundary of stability.
 *
 * @param branch the branch's position in the diagram, from 0
 * @param frequency in radians for each unit of time or step; NaN at a corner of a rate
 * @param decisive whether the branch is stable on one side
 * @param above whether the root is unstable above the point; at a fold, whether the branch lies
 *     above it
 * @param invaders the absent stages or species that can begin to grow here
 */
public record SpecialPoint(
    Change change,
    int branch,
    int period,
    Branch.Row row,
    double frequency,
    Direction direction,
    boolean decisive,
    boolean above,
    List<String> invaders) {
  /** Where the branch lies that begins at a point. */
  public enum Direction {
    /** On the side where the root is unstable. */
    FORWARD,
    /** On the side where the root is stable. */
    BACKWARD,
    /** At the point's own value of the parameter, as in a linear model. */
    VERTICAL,
    NONE
  }

  public SpecialPoint {
    invaders = List.copyOf(invaders);
  }
}
