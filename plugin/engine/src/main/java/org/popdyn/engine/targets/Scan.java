package org.popdyn.engine.targets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.measure.Quiet;
import org.popdyn.engine.parallel.Parallel;

/**
 * A search of a range for all the values at which a measure meets its target. It tries a grid,
 * looks into the turns that come nearest the target, and narrows every change of side. Two
 * solutions between neighbours of the grid are missed if the grid shows no turn there.
 */
public final class Scan {
  private static final int MOST_TURNS = 6;

  /** A range from 0 also gets points at equal factors, down to this share of its end. */
  private static final double LEAST = 1e-4;

  /** A miss of this share of the measure's size is no jump, however accurate the measure is. */
  private static final double CONTINUOUS = 1e-6;

  /** A turn that comes within this share of the measure's size touches the target. */
  private static final double TOUCHING = 1e-8;

  /** A stretch on the target that is shorter than this share of the range is one point. */
  private static final double POINT = 1e-6;

  private final Aim aim;
  private final NavigableMap<Double, Trial> trials = new TreeMap<>();
  private final List<Trial> grid;
  private final List<Solution> solutions = new ArrayList<>();

  /** Searches a range with a grid of about so many intervals. */
  public Scan(Aim aim, double from, double to, int intervals, int threads, Monitor monitor) {
    this.aim = aim;
    double[] xs = grid(from, to, intervals);
    grid =
        Parallel.map(
            xs.length, threads, new Quiet(monitor, 0, 0.7), (i, task) -> aim.at(xs[i], task));
    keep(grid);
    List<Integer> turns = turns();
    each(turns, threads, Quiet.at(monitor, 0.7), (middle, task) -> List.of(turn(middle, task)));
    List<Trial> coarse = trials();
    List<Integer> changes =
        IntStream.range(1, coarse.size())
            .filter(i -> coarse.get(i - 1).side() != coarse.get(i).side())
            .boxed()
            .toList();
    each(
        changes,
        threads,
        new Quiet(monitor, 0.7, 1),
        (i, task) -> new Narrowing(aim, task).between(coarse.get(i - 1), coarse.get(i)));
    solutions.addAll(solutionsAmong(aim, trials(), this::sizeAround, POINT * (to - from)));
  }

  private void each(
      List<Integer> places,
      int threads,
      Monitor monitor,
      BiFunction<Integer, Monitor, List<Trial>> work) {
    if (!places.isEmpty()) {
      Parallel.map(places.size(), threads, monitor, (i, task) -> work.apply(places.get(i), task))
          .forEach(this::keep);
    }
  }

  private void keep(List<Trial> more) {
    more.forEach(trial -> trials.put(trial.x(), trial));
  }

  /**
   * Even steps, and where the range spans orders of magnitude, equal factors within the first few.
   */
  private static double[] grid(double from, double to, int intervals) {
    DoubleStream even =
        IntStream.rangeClosed(0, intervals)
            .mapToDouble(i -> i == intervals ? to : from + (to - from) * i / intervals);
    double top = from + 3 * (to - from) / intervals;
    double bottom = from > 0 ? from : LEAST * to;
    int steps = from >= 0 && top > 2 * bottom ? intervals / 4 : 0;
    DoubleStream small =
        IntStream.range(from > 0 ? 1 : 0, steps)
            .mapToDouble(i -> bottom * Math.pow(top / bottom, (double) i / steps));
    return DoubleStream.concat(even, small).map(x -> x + 0.0).sorted().distinct().toArray();
  }

  /** The places of the grid at which the measure turns away from the target, the nearest first. */
  private List<Integer> turns() {
    return IntStream.range(0, grid.size())
        .filter(
            i -> {
              Trial middle = grid.get(i);
              double clear =
                  aim.miss(middle) + 100 * aim.measure().accuracy() * Math.abs(middle.value());
              return (middle.side() == Side.ABOVE || middle.side() == Side.BELOW)
                  && neighbours(i).allMatch(next -> next.side() == middle.side())
                  && neighbours(i).allMatch(next -> aim.miss(next) >= aim.miss(middle))
                  && neighbours(i).anyMatch(next -> aim.miss(next) > clear);
            })
        .boxed()
        .sorted(Comparator.comparingDouble(i -> aim.miss(grid.get(i))))
        .limit(MOST_TURNS)
        .toList();
  }

  private Stream<Trial> neighbours(int place) {
    return IntStream.of(place - 1, place + 1)
        .filter(i -> i >= 0 && i < grid.size())
        .mapToObj(grid::get);
  }

  /** The trial that goes furthest towards the target, or beyond it, beside a place of the grid. */
  private Trial turn(int place, Monitor monitor) {
    Trial middle = grid.get(place);
    double low = grid.get(Math.max(0, place - 1)).x();
    double high = grid.get(Math.min(grid.size() - 1, place + 1)).x();
    double sign = middle.side() == Side.ABOVE ? 1 : -1;
    if (middle.x() == low || middle.x() == high) {
      // Most curves are nearest the target at an end of the range without turning there.
      Trial inside = aim.at(middle.x() + 1e-4 * (low + high - 2 * middle.x()), monitor);
      if (!(sign * inside.value() < sign * middle.value())) {
        return middle;
      }
    }
    Trial[] best = {middle};
    new BrentOptimizer(1e-9, 1e-9 * (high - low))
        .optimize(
            MaxEval.unlimited(),
            GoalType.MINIMIZE,
            new SearchInterval(low, high, middle.x()),
            new UnivariateObjectiveFunction(
                x -> {
                  Trial trial = aim.at(x, monitor);
                  best[0] = sign * trial.value() < sign * best[0].value() ? trial : best[0];
                  return sign * (trial.reading().failed() ? middle : trial).value();
                }));
    Trial found = best[0];
    double size = aim.target() == 0 ? sizeAround(found.x()) : Math.abs(aim.target());
    return found.side() != Side.UNKNOWN
            && aim.miss(found) <= Math.max(TOUCHING, aim.measure().accuracy()) * size
        ? new Trial(found.x(), found.reading(), Side.ON)
        : found;
  }

  /** The size of the measure at the grid's points on either side of a value. */
  private double sizeAround(double x) {
    int place = 1;
    while (place < grid.size() - 1 && grid.get(place).x() < x) {
      place++;
    }
    return Stream.of(grid.get(place - 1), grid.get(place))
        .filter(trial -> !trial.reading().failed())
        .mapToDouble(trial -> Math.abs(trial.value()))
        .max()
        .orElse(0);
  }

  /** The solutions that some trials show, in order, whose changes of side have been narrowed. */
  static List<Solution> solutionsAmong(
      Aim aim, List<Trial> all, DoubleUnaryOperator sizeAround, double point) {
    List<Solution> found = new ArrayList<>();
    for (int first = 0, last; first < all.size(); first = last + 1) {
      last = first;
      while (last + 1 < all.size() && all.get(last + 1).side() == all.get(first).side()) {
        last++;
      }
      Trial end = all.get(last);
      if (end.side() == Side.ON) {
        found.addAll(onTarget(all, first, last, point));
      } else if (last + 1 < all.size() && end.side().isOpposite(all.get(last + 1).side())) {
        Trial next = all.get(last + 1);
        Trial nearer = aim.miss(end) <= aim.miss(next) ? end : next;
        double size =
            aim.target() == 0 ? sizeAround.applyAsDouble(end.x()) : Math.abs(aim.target());
        double room = Math.max(CONTINUOUS, 100 * aim.measure().accuracy()) * size;
        Solution.Kind kind = aim.miss(nearer) <= room ? Solution.Kind.CROSSING : Solution.Kind.JUMP;
        found.add(new Solution(kind, nearer, end, next, end.side(), next.side()));
      }
    }
    return found;
  }

  private static List<Solution> onTarget(List<Trial> all, int first, int last, double point) {
    Trial before = all.get(Math.max(0, first - 1));
    Trial after = all.get(Math.min(all.size() - 1, last + 1));
    Side left = first == 0 ? Side.UNKNOWN : before.side();
    Side right = last == all.size() - 1 ? Side.UNKNOWN : after.side();
    if (all.get(last).x() - all.get(first).x() <= point) {
      Solution.Kind kind =
          left == right && left != Side.UNKNOWN ? Solution.Kind.TOUCH : Solution.Kind.CROSSING;
      Trial at = all.get(first == 0 ? first : last == all.size() - 1 ? last : (first + last) / 2);
      return List.of(new Solution(kind, at, before, after, left, right));
    }
    List<Solution> edges = new ArrayList<>();
    if (left != Side.UNKNOWN) {
      Trial at = all.get(first);
      edges.add(new Solution(Solution.Kind.EDGE, at, before, at, left, Side.ON));
    }
    if (right != Side.UNKNOWN) {
      Trial at = all.get(last);
      edges.add(new Solution(Solution.Kind.EDGE, at, at, after, Side.ON, right));
    }
    return edges;
  }

  /** In the order of the parameter. */
  public List<Solution> solutions() {
    return List.copyOf(solutions);
  }

  /** The grid, the turns and both sides of each change, in order. */
  public List<Trial> trials() {
    return List.copyOf(trials.values());
  }
}
