package org.popdyn.engine.orbit.delay;

/** An attempt at an orbit has failed. The message is the reason, as the end of a sentence. */
final class Unresolved extends RuntimeException {
  static final String COLLAPSE = "it shrinks to an equilibrium";

  static final String DIVERGENCE = "Newton's method does not converge";

  Unresolved(String reason) {
    super(reason, null, false, false);
  }

  String reason() {
    return String.valueOf(getMessage());
  }
}
