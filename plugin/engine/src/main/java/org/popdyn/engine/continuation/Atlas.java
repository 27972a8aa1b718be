package org.popdyn.engine.continuation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.Parameters;

/** The paths that are known along one parameter. A solution on none of them starts a new one. */
final class Atlas {
  private static final int MOST_PATHS = 200;
  private static final double FIRST_STEP = 0.005;

  final List<Path> paths = new ArrayList<>();
  final Set<String> doubts = new LinkedHashSet<>();

  /** The ends of paths that have not been looked at yet. */
  final Deque<Ending> endings = new ArrayDeque<>();

  final Range range;
  final Runnable pulse;
  private final Parameters base;

  /** The end of a path: after its spots, or before them. */
  record Ending(Path path, Walk walk, boolean after) {
    List<Branch.Row> rows() {
      return after ? path.after : path.before;
    }
  }

  Atlas(Parameters base, Range range, Runnable pulse) {
    this.base = base;
    this.range = range;
    this.pulse = pulse;
  }

  Parameters parameters(double place) {
    return base.with(range.index(), range.value(place));
  }

  Chart chart(Balance balance, double[] x) {
    return new Chart(balance, base, List.of(range), x, pulse);
  }

  Stream<Event> events() {
    return paths.stream().flatMap(path -> path.events.stream());
  }

  boolean covers(Balance balance, double[] x, double place) {
    return through(balance, x, place).isPresent();
  }

  private Optional<Path> through(Balance balance, double[] x, double place) {
    List<double[]> phases = Iterate.phasesOf(balance, x, parameters(place));
    return paths.stream()
        .filter(path -> path.period() == phases.size())
        .filter(path -> phases.stream().anyMatch(phase -> path.covers(phase, place)))
        .findFirst();
  }

  /** Follows the branch through a rough solution both ways, unless it is known. */
  void offer(Balance balance, double[] x, double place) {
    Chart chart = chart(balance, x);
    double[] y = chart.solve(chart.coordinates(x, place), chart.axis(0));
    if (y == null) {
      y = chart.solve(chart.coordinates(x, place), chart.anyNormal());
    }
    if (y == null) {
      doubts.add(
          "The "
              + (Iterate.periodOf(balance) > 1 ? "cycle" : "equilibrium")
              + " at "
              + range.phrase(place)
              + " could not be followed: a rate jumps or has no derivative there.");
    } else if (chart.isInRange(y) && !covers(balance, chart.point(y), chart.place(y))) {
      both(chart, y, chart.tangent(y, chart.anyNormal()), FIRST_STEP);
    }
  }

  /** Follows a new branch both ways. */
  void both(Chart chart, double[] y, double[] heading, double step) {
    if (hasRoom()) {
      double[] rising =
          Vectors.sum(new double[y.length], chart.place(heading) < 0 ? -1 : 1, heading);
      Walk forward = new Walk(chart, track(chart, y), y, rising, step, y);
      List<Walk> backward =
          forward.end == Walk.End.CLOSED
              ? List.of()
              : List.of(
                  new Walk(chart, track(chart, y), y, Vectors.sum(rising, -2, rising), step, y));
      Path path = add(chart, forward, backward);
      backward.forEach(walk -> endings.add(new Ending(path, walk, false)));
    }
  }

  /** Follows a branch away from the event at which it begins, unless it is known. */
  void from(Event event, Chart chart, double[] y, double[] away, double step, double[] usual) {
    Optional<Path> branch = through(chart.balance, chart.point(y), chart.place(y));
    double side = branch.filter(Path::isUpright).isPresent() ? event.spot.place() : chart.place(y);
    if (branch.isEmpty() && hasRoom()) {
      double[] heading = chart.tangent(y, Vectors.unit(away));
      Path path = add(chart, new Walk(chart, track(chart, y), y, heading, step, usual), List.of());
      path.before.add(path.joint(event.spot));
      side = path.side(false, event.spot.place());
    }
    event.leavesTowards(side);
  }

  private Path add(Chart chart, Walk forward, List<Walk> backward) {
    Path path = new Path(chart, forward, backward);
    paths.add(path);
    endings.add(new Ending(path, forward, true));
    return path;
  }

  private static Track track(Chart chart, double[] y) {
    return new BranchTrack(
        chart,
        Iterate.phasesOf(chart.balance, chart.point(y), chart.parameters(y)).stream()
            .filter(chart::holds)
            .map(x -> chart.coordinates(x, chart.place(y)))
            .toList());
  }

  private boolean hasRoom() {
    if (paths.size() >= MOST_PATHS) {
      doubts.add(
          "There are more than "
              + MOST_PATHS
              + " branches, and only so many were followed. Narrow the range, or lower the longest period.");
    }
    return paths.size() < MOST_PATHS;
  }
}
