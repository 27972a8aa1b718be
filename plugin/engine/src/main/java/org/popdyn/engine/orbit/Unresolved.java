package org.popdyn.engine.orbit;

/** An attempt at an orbit has failed. The message is the reason, as the end of a sentence. */
public final class Unresolved extends RuntimeException {
  public static final String COLLAPSE = "it shrinks to an equilibrium";

  public static final String DIVERGENCE = "Newton's method does not converge";

  public Unresolved(String reason) {
    super(reason, null, false, false);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
