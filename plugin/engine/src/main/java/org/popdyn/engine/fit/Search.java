package org.popdyn.engine.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.Stage;
import org.popdyn.engine.fit.data.Method;
import org.popdyn.engine.parallel.Parallel;

/** Looks for the best of all minima: from several starts, and through every whole value. */
final class Search {
  /**
   * Each beginning of the data that is fitted is so much longer than the last, and gets so many
   * steps.
   */
  private static final double GROWTH = 1.6;

  private static final int EARLY_STEPS = 6;

  /** After so many steps, only the best searches and those this near to the best go on. */
  private static final int FIRST_STEPS = 20;

  private static final int BEST_FEW = 3;
  private static final double NEAR = 10;

  /** A later start must do better by this much to replace an earlier one. */
  private static final double TIE = 0.01;

  private static final int MOST_WHOLE = 200;

  private final Problem problem;
  private final Method method;
  private final Effort rough;

  /** Where each start that could be run has led. */
  final List<Point> ends;

  /** For each estimate that is whole, the best point with each of its values. */
  final Map<Integer, List<Point>> scans = new HashMap<>();

  /** The point of the guesses. */
  final Point first;

  final Point best;

  Search(Problem unpaced, Method method, Monitor monitor) {
    this.method = method;
    rough = Effort.rough(unpaced.kind(), unpaced.plan.tolerance());
    double[] guess = unpaced.slots.stream().mapToDouble(Slot::guess).toArray();
    try {
      problem = unpaced.pacedBy(guess, rough, monitor);
      first = problem.at(guess, rough, monitor);
    } catch (BadInputException | RunFailedException e) {
      throw new BadInputException(
          "The fit cannot begin, because the model fails with its present values ("
              + Wording.values(unpaced.slots, guess)
              + "). "
              + e.getMessage()
              + " The search needs values with which it runs, though a rough guess will do.");
    }
    List<Scouting.Choice> starts = new ArrayList<>();
    Stream.of(Scouting.Merit.FIT, Scouting.Merit.CHANCE)
        .limit(method.starts())
        .forEach(merit -> starts.add(new Scouting.Choice(guess, merit)));
    if (method.starts() > starts.size()) {
      starts.addAll(
          new Scouting(problem, method)
              .choose(method.starts() - starts.size(), new Stage(monitor, 0, 0.2)));
    }
    List<Descent.End> begun =
        Parallel.map(
                starts.size(),
                method.threads(),
                new Stage(monitor, 0.2, 0.9),
                (index, own) -> Optional.ofNullable(follow(starts.get(index), own)))
            .stream()
            .flatMap(Optional::stream)
            .toList();
    double[] objectives =
        begun.stream().mapToDouble(end -> end.point().objective()).sorted().toArray();
    double hopeful =
        Math.max(objectives[0] + NEAR, objectives[Math.min(BEST_FEW, objectives.length) - 1]);
    ends =
        Parallel.map(
            begun.size(),
            method.threads(),
            new Stage(monitor, 0.9, 1),
            (index, own) -> {
              Point point = begun.get(index).point();
              return begun.get(index).problem() != null && point.objective() <= hopeful
                  ? descend(point, own)
                  : point;
            });
    best = throughWholeValues(bestOf(ends), new Stage(monitor, 1, 1));
  }

  private static Point bestOf(List<Point> points) {
    double lowest = points.stream().mapToDouble(Point::objective).min().orElseThrow();
    return points.stream()
        .filter(each -> each.objective() <= lowest + TIE)
        .findFirst()
        .orElseThrow();
  }

  private Point descend(Point start, Monitor monitor) {
    return Descent.fromAfar(problem, start, rough, method.iterations(), monitor).point();
  }

  private Descent.@Nullable End follow(Scouting.Choice start, Monitor monitor) {
    double share =
        switch (start.merit()) {
          case SHAPE, FIT -> 1;
          case EARLY_SHAPE -> Scouting.EARLY;
          case CHANCE -> Scouting.EARLY / 2;
        };
    Point point = problem.tryAt(grown(start.values(), share, monitor), rough, monitor);
    point = point == null ? problem.tryAt(start.values(), rough, monitor) : point;
    return point == null
        ? null
        : Descent.fromAfar(
            problem, point, rough, Math.min(method.iterations(), FIRST_STEPS), monitor);
  }

  /**
   * Fits ever longer beginnings of the data. A cycle of the wrong period is out of step with a long
   * series, and then no small change helps; over one turn it is not.
   */
  private double[] grown(double[] start, double firstShare, Monitor monitor) {
    double[] values = start;
    int seen = 2 * values.length + 1;
    for (double share = firstShare; share < 1 && !problem.plan.oneStep(); share *= GROWTH) {
      Problem early = problem.early(share);
      Point begun = early.size() > seen ? early.tryAt(values, rough, monitor) : null;
      if (begun != null) {
        values =
            Descent.fromAfar(
                    early, begun, rough, Math.min(method.iterations(), EARLY_STEPS), monitor)
                .point()
                .values();
        seen = early.size();
      }
    }
    return values;
  }

  private Point throughWholeValues(Point start, Monitor monitor) {
    Point point = start;
    for (Point before = null; before == null || !Arrays.equals(before.values(), point.values()); ) {
      before = point;
      for (int j = 0; j < problem.slots.size(); j++) {
        if (problem.slots.get(j).whole()) {
          List<Point> scan = new ArrayList<>(List.of(point));
          scan.addAll(scan(j, point, monitor));
          scans.put(j, scan);
          point = bestOf(scan);
        }
      }
    }
    return point;
  }

  private List<Point> scan(int j, Point point, Monitor monitor) {
    Slot slot = problem.slots.get(j);
    double now = point.values()[j];
    double reach =
        Double.isFinite(slot.upper() - slot.lower())
            ? MOST_WHOLE
            : Math.min(MOST_WHOLE, Math.abs(now) + 5);
    double first = slot.clamp(now - reach);
    int count = (int) (slot.clamp(now + reach) - first) + 1;
    return Parallel.map(
            2 * count,
            method.threads(),
            monitor,
            (index, own) -> {
              double[] values =
                  index < count
                      ? point.values().clone()
                      : problem.slots.stream().mapToDouble(Slot::guess).toArray();
              IntStream.range(0, values.length)
                  .filter(k -> problem.slots.get(k).whole())
                  .forEach(k -> values[k] = point.values()[k]);
              values[j] = first + index % count;
              return Optional.ofNullable(problem.tryAt(values, rough, own))
                  .map(begun -> descend(begun, own));
            })
        .stream()
        .flatMap(Optional::stream)
        .toList();
  }
}
