package org.popdyn.engine.continuation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.stability.Kind;

/**
 * An unbroken line of special points in the plane of two parameters.
 *
 * @param condition the one of Jury's whose margin is 0 on it, or null
 * @param period the steps in the cycle that has the points; 1 for equilibria
 */
public record Curve(
    Change change, @Nullable String condition, int period, Kind kind, List<Row> rows) {
  /**
   * One point.
   *
   * @param frequency in radians for each unit of time or step; NaN on a curve of Jury's
   * @param boundary whether stability changes across the curve; null if that is unknown
   * @param values of the model's columns, at one step of a cycle
   */
  @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
  public record Row(
      double first, double second, double frequency, @Nullable Boolean boundary, double[] values) {}

  public Curve {
    rows = List.copyOf(rows);
  }
}
