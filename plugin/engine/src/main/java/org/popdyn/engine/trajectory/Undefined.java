package org.popdyn.engine.trajectory;

/** Words for a value that is not a number. */
public final class Undefined {
  public static final String ADVICE =
      "Look for a division by zero, or the log, root or power of a negative number.";

  private Undefined() {}
}
