package org.popdyn.engine.targets;

/**
 * A value of the parameter at which the measure meets the target, or passes it.
 *
 * @param at that value, with the measure there
 * @param before the nearest smaller value that was tried, which for a jump is its lower side
 * @param after the same for a greater value
 * @param left where the measure lies at smaller values
 * @param right where it lies at greater values
 */
public record Solution(Kind kind, Trial at, Trial before, Trial after, Side left, Side right) {
  /** How the measure comes to the target. */
  public enum Kind {
    /** It passes through it, or reaches it where the range or the model ends. */
    CROSSING,
    /** It turns back there. */
    TOUCH,
    /** It leaps over it. */
    JUMP,
    /** It stays on it for a stretch, which begins or ends here. */
    EDGE
  }

  /** Whether the measure is higher on the right than on the left. */
  boolean rises() {
    return left == Side.BELOW || right == Side.ABOVE;
  }

  /** The same, but not on the other side of the target than this one, however slightly. */
  public Solution keeping(Side side) {
    return at.side().isOpposite(side)
        ? new Solution(kind, left == side ? before : after, before, after, left, right)
        : this;
  }
}
