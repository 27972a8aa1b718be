package org.popdyn.engine.continuation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * The branches along one parameter.
 *
 * @param branches the equilibria first, from extinction to the largest, and then the cycles
 * @param points those of equilibria first, each by the parameter
 * @param doubts sentences on what is missing, and why
 */
public record Diagram(List<Branch> branches, List<SpecialPoint> points, List<String> doubts) {
  public Diagram {
    branches = List.copyOf(branches);
    points = List.copyOf(points);
    doubts = List.copyOf(doubts);
  }

  /** Whether there are branches, none is in doubt, and all rows of each are alike. */
  public boolean isFlat() {
    return !branches.isEmpty() && doubts.isEmpty() && branches.stream().allMatch(Branch::isFlat);
  }

  /**
   * Finds and follows them, in the same way at every run.
   *
   * @param pulse is run now and then, and may cancel
   * @param done takes the share of the work that is done
   */
  public static Diagram of(Study study, Range range, Runnable pulse, DoubleConsumer done) {
    Atlas atlas =
        new Explorer(study, study.balance().parameters(), Focus.of(study, range, pulse), pulse)
            .run(done);
    List<Path> paths = new ArrayList<>(atlas.paths);
    paths.sort(
        Comparator.comparingInt(Path::period)
            .thenComparing(Path::kind)
            .thenComparingDouble(Path::size));
    List<SpecialPoint> points = new ArrayList<>();
    for (int i = 0; i < paths.size(); i++) {
      for (Event event : paths.get(i).events) {
        points.add(event.result(i));
      }
    }
    points.sort(
        Comparator.comparingInt(SpecialPoint::period)
            .thenComparingDouble(point -> point.row().parameter()));
    return new Diagram(
        paths.stream().map(Path::result).toList(), points, List.copyOf(atlas.doubts));
  }
}
