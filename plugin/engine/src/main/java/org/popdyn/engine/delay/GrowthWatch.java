package org.popdyn.engine.delay;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds modes that grow. An implicit method damps whatever is fast beside its step, so it would
 * rest for ever on an equilibrium that has turned unstable: while the departure is below the
 * tolerance, no error estimate shows it.
 */
final class GrowthWatch {
  /** Beyond so many states, eigenvalues cost too much, and growing oscillations go unseen. */
  private static final int MOST_STATES = 60;

  /** However dear the search, it is repeated after this share of the time since the first. */
  private static final double LONGEST_PAUSE = 0.03;

  private final Step step;
  private final Slopes slopes;
  private final @Nullable Spectrum spectrum;
  private final double began;
  private final int stepsBetween;
  private double searchedAt = Double.NEGATIVE_INFINITY;
  private int stepsSince;
  private double fastest;

  GrowthWatch(Step step, Slopes slopes) {
    this.step = step;
    this.slopes = slopes;
    int states = step.state.length;
    spectrum = states <= MOST_STATES ? new Spectrum(states) : null;
    began = step.time;
    stepsBetween = states * states / 30;
  }

  /** What the last call of {@link #look} found. */
  double fastest() {
    return fastest;
  }

  /**
   * The modulus of the fastest mode that grows at the end of the step. A state that is absent stays
   * so, however fast it could grow.
   *
   * @param real the factors for the real shift, whose pivots tell of growth at no cost
   */
  double look(ShiftedSystem real, double shift) {
    boolean outgrown = false;
    for (int state = 0; state < step.state.length; state++) {
      outgrown |= real.outgrows(state) && slopes.sizeOf(state) > 0;
    }
    if (spectrum == null) {
      fastest = outgrown ? shift : 0;
    } else if (outgrown
        || fastest * step.size() > 1
        || ++stepsSince > stepsBetween
        || step.end - searchedAt > LONGEST_PAUSE * (step.end - began)) {
      stepsSince = 0;
      searchedAt = step.end;
      fill(spectrum.matrix());
      fastest = spectrum.fastestGrowth();
    }
    return fastest;
  }

  private void fill(double[][] matrix) {
    Sparsity sparsity = slopes.sparsity();
    for (int row = 0; row < matrix.length; row++) {
      Arrays.fill(matrix[row], 0);
      if (slopes.sizeOf(row) > 0) {
        for (int entry = sparsity.begin[row]; entry < sparsity.begin[row + 1]; entry++) {
          matrix[row][sparsity.column[entry]] = slopes.atEnd()[entry];
        }
      }
    }
  }
}
