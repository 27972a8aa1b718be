package org.popdyn.engine.demography;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An eigenvalue with its eigenvectors: one of the patterns whose sum is a projection.
 *
 * @param value null if it cannot be computed
 * @param right by stage; its moduli sum to 1, and its largest element is positive. Empty if none.
 * @param left by stage; its product with the right one is 1 if the mode is paired, and otherwise it
 *     is scaled as that one is. Empty if none.
 * @param paired whether a population has a coefficient in this mode
 * @param problem why something is missing, as a clause; or null
 */
public record Mode(
    @Nullable Complex value,
    List<Complex> right,
    List<Complex> left,
    boolean paired,
    @Nullable String problem) {

  /** The multiple of the right eigenvector that these counts hold, or null if there is none. */
  public @Nullable Complex coefficient(double[] counts) {
    Complex sum = Complex.ZERO;
    for (int stage = 0; paired && stage < counts.length; stage++) {
      sum = sum.plus(left.get(stage).times(counts[stage]));
    }
    return paired ? sum : null;
  }
}
