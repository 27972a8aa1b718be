package org.popdyn.engine.matrix;

import org.jspecify.annotations.Nullable;

/** Takes a projection row by row, with what led to each row. */
public interface ProjectionSink {
  /**
   * Where in a projection a row stands.
   *
   * @param member the member that made the step; null at the start
   * @param season the season that has just ended; null at the start and without seasons
   * @param census whether the step is complete
   */
  record Place(@Nullable String member, @Nullable String season, boolean census) {
    static final Place START = new Place(null, null, true);
  }

  /** The arrays are valid only during the call. An output that is undefined is NaN. */
  void accept(Place place, double time, double[] states, double[] outputs);
}
