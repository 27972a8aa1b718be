package org.popdyn.engine.orbit;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a search for an orbit has found. The columns are the states without the tallies, and then
 * the outputs.
 *
 * @param period NaN if no orbit was found. The rest then describes the end of a run, if anything.
 * @param rows one period, fine enough to plot. In continuous time the last row closes the orbit.
 * @param extents one for each column
 * @param multipliers largest first, with both members of a complex pair; none if they are unknown
 * @param error the estimated relative error of the states and the period; NaN if unknown
 * @param problem sentences on what is missing or doubtful, and why
 */
public record Orbit(
    double period,
    Samples rows,
    List<Extent> extents,
    List<Multiplier> multipliers,
    double error,
    @Nullable String problem) {
  public Orbit {
    extents = List.copyOf(extents);
    multipliers =
        multipliers.stream()
            .sorted(
                Comparator.comparingDouble((Multiplier each) -> -each.modulus())
                    .thenComparingDouble(each -> -each.value().im()))
            .toList();
  }

  /** An orbit in continuous time, from one period of its course. */
  public static Orbit of(
      Course course,
      List<Multiplier> multipliers,
      double error,
      @Nullable String problem,
      Runnable pulse) {
    double[] joints = course.joints();
    double period = joints[joints.length - 1] - joints[0];
    return new Orbit(
        period, Samples.of(course, pulse), Extent.of(course, pulse), multipliers, error, problem);
  }

  /** No orbit, and nothing else to show. */
  public static Orbit none(int columns, String problem) {
    return new Orbit(
        Double.NaN, Samples.NONE, Extent.unknown(columns), List.of(), Double.NaN, problem);
  }

  /** What a run alone has shown, where it found no orbit or could not refine one. */
  public static Orbit seen(Attractor attractor, String problem) {
    return new Orbit(
        attractor.period(), attractor.rows(), attractor.extents(), List.of(), Double.NaN, problem);
  }
}
