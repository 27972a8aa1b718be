package org.popdyn.engine.fit;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.fit.data.Method;
import org.popdyn.engine.parallel.Parallel;
import org.popdyn.engine.parallel.RandomStream;

/** Looks for the best of all minima: from several starts, and through every whole value. */
final class Search {
  /** Without two bounds, starts lie within this factor of the guess. */
  private static final double SPREAD = 4;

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

  final Point best;

  Search(Problem unpaced, Method method, Monitor monitor) {
    this.method = method;
    rough = Effort.rough(unpaced.kind(), unpaced.plan.tolerance());
    double[] guess = unpaced.slots.stream().mapToDouble(Slot::guess).toArray();
    Point first;
    try {
      problem = unpaced.pacedBy(guess, rough, monitor);
      first = problem.at(guess, rough, monitor);
    } catch (BadInputException | RunFailedException e) {
      throw new BadInputException(
          "The fit cannot begin, because the model fails with its present values ("
              + Wording.values(unpaced.slots, guess)
              + "). "
              + e.getMessage()
              + " Set values with which it runs: a rough guess will do.");
    }
    double[][] shares = latinSquare(Math.max(0, method.starts() - 2), guess.length);
    ends =
        Parallel.map(
                method.starts(),
                method.threads(),
                monitor,
                (index, own) ->
                    Optional.ofNullable(index < 2 ? first : start(shares[index - 2], own))
                        .map(start -> descend(index % 2 == 1 ? grown(start, own) : start, own)))
            .stream()
            .flatMap(Optional::stream)
            .toList();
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

  /**
   * Fits ever longer beginnings of the data. A cycle of the wrong period is out of step with a long
   * series, and then no small change helps; over one turn it is not.
   */
  private Point grown(Point start, Monitor monitor) {
    double[] values = start.values();
    int seen = 2 * values.length + 1;
    for (double share = 1.0 / 16; share < 1 && !problem.plan.oneStep(); share *= 2) {
      Problem early = problem.early(share);
      Point begun = early.size() > seen ? early.tryAt(values, rough, monitor) : null;
      if (begun != null) {
        values =
            Descent.fromAfar(early, begun, rough, Math.min(method.iterations(), 15), monitor)
                .point()
                .values();
        seen = early.size();
      }
    }
    return requireNonNullElse(problem.tryAt(values, rough, monitor), start);
  }

  /** For each start a share from 0 to 1 of each range, so that all parts of each range get one. */
  private double[][] latinSquare(int starts, int estimates) {
    double[][] shares = new double[starts][estimates];
    for (int j = 0; j < estimates; j++) {
      RandomStream random = RandomStream.of(method.seed(), j, Purpose.STARTS.ordinal());
      for (int i = 0; i < starts; i++) {
        int other = random.nextInt(i + 1);
        shares[i][j] = shares[other][j];
        shares[other][j] = (i + random.nextDouble()) / starts;
      }
    }
    return shares;
  }

  /** A start at which the model fails is drawn towards the guess. */
  private @Nullable Point start(double[] shares, Monitor monitor) {
    for (double pull = 1; pull > 0.1; pull /= 2) {
      double[] values = new double[shares.length];
      for (int j = 0; j < values.length; j++) {
        Slot slot = problem.slots.get(j);
        double value = slot.guess() + pull * (valueAt(shares[j], slot) - slot.guess());
        values[j] = slot.clamp(slot.whole() ? Math.rint(value) : value);
      }
      Point point = problem.tryAt(values, rough, monitor);
      if (point != null) {
        return point;
      }
    }
    return null;
  }

  private static double valueAt(double share, Slot slot) {
    double guess = slot.guess();
    double from = slot.lower();
    double to = slot.upper();
    if (Double.isInfinite(to - from)) {
      from = slot.clamp(guess == 0 ? -1 : Math.min(guess * SPREAD, guess / SPREAD));
      to = slot.clamp(guess == 0 ? 1 : Math.max(guess * SPREAD, guess / SPREAD));
    }
    return from * to > 0 ? from * Math.pow(to / from, share) : from + share * (to - from);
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
