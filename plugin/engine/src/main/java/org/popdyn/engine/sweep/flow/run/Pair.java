package org.popdyn.engine.sweep.flow.run;

import org.jspecify.annotations.Nullable;

/** A run beside a copy that can be disturbed. The columns and traces are those of the run. */
public interface Pair {

  double time();

  /** As {@link Flight#advance}. It also stops short if it has become very old. */
  boolean advance(double to, double limit, @Nullable Trace trace);

  /** The run's present value of a column that belongs to a part. */
  double value(int column);

  /** What the copy has more of it. */
  double gap(int column);

  /** Makes each part of the copy, with its past, larger than the run's by a share. */
  void nudge(double[] shares);

  /** As {@link Flight#fork}, without the copy. */
  Flight fork();

  /** Multiplies the gap of each part, with its past. */
  void draw(double[] factors);
}
