package org.popdyn.engine.continuation;

import org.jspecify.annotations.Nullable;

/** A line in a {@link Chart} that a {@link Walk} can follow. */
interface Track {
  /** The point of the line on the plane through a guess, or null. */
  double @Nullable [] correct(double[] guess, double[] normal);

  /** The unit vector along the line at a point, which was reached along this unit chord. */
  double[] heading(double[] y, double[] chord);

  /** Whether a step that began in this direction has ended on another line. */
  default boolean strays(double[] from, double[] heading, double[] to) {
    return false;
  }

  /** A step shorter than this is not worth trying. */
  double shortestStep();

  /** Whether the line comes to a natural end between two of its points. */
  boolean endsBetween(double[] from, double[] to);

  /** Whether the line passes through the walk's start between two of its points. */
  boolean closesBetween(double[] from, double[] to);

  /** Is told that the point last corrected is taken. */
  default void take(double[] y) {}

  /** A point just beyond a corner that lies straight ahead, or null. */
  default double @Nullable [] beyondCorner(double[] y, double[] heading) {
    return null;
  }
}
