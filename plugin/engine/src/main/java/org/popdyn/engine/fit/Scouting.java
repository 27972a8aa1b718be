package org.popdyn.engine.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.fit.data.Method;
import org.popdyn.engine.fit.data.Observation;
import org.popdyn.engine.parallel.Parallel;
import org.popdyn.engine.parallel.RandomStream;

/**
 * Chooses starting points among many that fill the ranges. Those that fit best are seldom enough: a
 * flat line fits a cycle better than a cycle of the wrong height does. So points are also chosen
 * for rising and falling with the data, throughout or at first.
 */
final class Scouting {
  /** So many points are looked at for each that is chosen. */
  private static final int SCOUTS = 40;

  /** Without two bounds, points lie within this factor of the guess. */
  private static final double SPREAD = 4;

  /** The share of the span that counts as its beginning. */
  static final double EARLY = 0.25;

  /** What a point is chosen for. */
  enum Merit {
    SHAPE,
    EARLY_SHAPE,
    FIT,
    CHANCE
  }

  /** A starting point. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Choice(double[] values, Merit merit) {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Scout(
      int index, double[] values, double objective, double shape, double earlyShape) {}

  private final Problem problem;
  private final Method method;

  Scouting(Problem problem, Method method) {
    this.problem = problem;
    this.method = method;
  }

  /** So many points, or fewer if the model fails at nearly all. */
  List<Choice> choose(int count, Monitor monitor) {
    Effort effort = Effort.glance(problem.kind());
    double[][] shares = latinSquare(count * SCOUTS);
    List<Scout> scouts =
        Parallel.map(
                shares.length,
                method.threads(),
                monitor,
                (index, own) -> Optional.ofNullable(scout(index, shares[index], effort, own)))
            .stream()
            .flatMap(Optional::stream)
            .collect(Collectors.toCollection(ArrayList::new));
    List<Choice> chosen = new ArrayList<>();
    while (chosen.size() < count && !scouts.isEmpty()) {
      Merit merit = Merit.values()[chosen.size() % Merit.values().length];
      Scout best =
          Collections.min(
              scouts,
              Comparator.comparingDouble(
                  scout ->
                      switch (merit) {
                        case SHAPE -> -scout.shape;
                        case EARLY_SHAPE -> -scout.earlyShape;
                        case FIT -> scout.objective;
                        case CHANCE -> scout.index;
                      }));
      scouts.removeIf(scout -> scout.index == best.index);
      chosen.add(new Choice(best.values, merit));
    }
    return chosen;
  }

  /** For each point a share from 0 to 1 of each range, so that all parts of each range get one. */
  private double[][] latinSquare(int points) {
    double[][] shares = new double[points][problem.slots.size()];
    for (int j = 0; j < problem.slots.size(); j++) {
      RandomStream random = Purpose.STARTS.stream(method.seed(), j);
      for (int i = 0; i < points; i++) {
        int other = random.nextInt(i + 1);
        shares[i][j] = shares[other][j];
        shares[other][j] = (i + random.nextDouble()) / points;
      }
    }
    return shares;
  }

  private @Nullable Scout scout(int index, double[] shares, Effort effort, Monitor monitor) {
    double[] values = new double[shares.length];
    Arrays.setAll(values, j -> valueAt(shares[j], problem.slots.get(j)));
    Point point = problem.tryAt(values, effort, monitor);
    return point == null
        ? null
        : new Scout(index, values, point.objective(), shape(point, 1), shape(point, EARLY));
  }

  private static double valueAt(double share, Slot slot) {
    double guess = slot.guess();
    double from = slot.lower();
    double to = slot.upper();
    if (Double.isInfinite(to - from)) {
      from = slot.clamp(guess == 0 ? -1 : Math.min(guess * SPREAD, guess / SPREAD));
      to = slot.clamp(guess == 0 ? 1 : Math.max(guess * SPREAD, guess / SPREAD));
    }
    double value = from * to > 0 ? from * Math.pow(to / from, share) : from + share * (to - from);
    return slot.clamp(slot.whole() ? Math.rint(value) : value);
  }

  /** The sum of the correlations of each series with its predictions, over a share of its span. */
  private double shape(Point point, double share) {
    Likelihood likelihood = problem.likelihood;
    double sum = 0;
    for (int group = 0; group < problem.tracks.size(); group++) {
      double last = problem.tracks.get(group).group().timeAt(share);
      Map<Integer, SimpleRegression> series = new HashMap<>();
      for (int i = problem.firstOf(group); i < problem.firstOf(group + 1); i++) {
        Observation seen = likelihood.observations.get(i);
        if (seen.time() <= last) {
          series
              .computeIfAbsent(seen.variable(), unused -> new SimpleRegression())
              .addData(
                  likelihood.targets[i] - likelihood.miss(i, point.predictions()[i]),
                  likelihood.targets[i]);
        }
      }
      sum +=
          series.values().stream()
              .mapToDouble(each -> each.getN() * each.getR())
              .filter(Double::isFinite)
              .sum();
    }
    return sum;
  }
}
