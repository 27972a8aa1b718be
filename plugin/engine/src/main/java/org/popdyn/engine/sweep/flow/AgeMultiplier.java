package org.popdyn.engine.sweep.flow;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.orbit.Extent;
import org.popdyn.engine.orbit.Multiplier;
import org.popdyn.engine.orbit.Orbit;
import org.popdyn.engine.orbit.age.AgeOrbits;

/**
 * The leading multiplier of a forced cycle with continuous age, from the orbit itself. A disturbed
 * copy does not show it, as the errors of its steps differ from those of the run, and do not fade.
 */
final class AgeMultiplier {
  static final String UNKNOWN =
      "Its leading multiplier could not be computed, so it has no Lyapunov exponent.";

  /** The share by which the orbit may differ from the run, and the multiplier from the truth. */
  private static final double NEAR = 0.02;

  private AgeMultiplier() {}

  /** For one period of the cycle in a window; null if that orbit is not found, or is unstable. */
  static @Nullable Contraction of(Chase chase, Window window, int[] living, double period) {
    Subject subject = chase.subject;
    Orbit orbit;
    try {
      orbit =
          AgeOrbits.forced(
              subject.equations, subject.drive.period(), Monitor.silent(subject.pulse));
    } catch (BadInputException | RunFailedException none) {
      return null;
    }
    Multiplier leading = orbit.leading().orElse(null);
    if (leading == null
        || leading.grows()
        || !(leading.error() < NEAR * leading.modulus())
        || !(Math.abs(orbit.period() / period - 1) < 1e-6)
        || !IntStream.of(living).allMatch(c -> isSame(orbit, window, c))) {
      return null;
    }
    double log = Math.log(leading.modulus());
    return new Contraction(log, leading.decays() ? 0 : Math.abs(log));
  }

  private static boolean isSame(Orbit orbit, Window window, int column) {
    Extent extent = orbit.extents().get(column);
    return Math.abs(extent.mean() - window.late.mean(column)) <= NEAR * window.late.size(column);
  }
}
