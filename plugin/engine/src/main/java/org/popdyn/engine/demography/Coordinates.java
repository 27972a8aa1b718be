package org.popdyn.engine.demography;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.model.SparseMatrix;

/**
 * Life cycles with the same stages as points in one space, whose axes are their cells or their
 * parameters, with lambda as a function on it.
 *
 * @param axes for a cell the stages from and to, and for a parameter its name
 * @param points one for each life cycle
 * @param lambda refuses a point that is no sound model
 */
public record Coordinates(
    List<List<String>> axes, List<double[]> points, Function<double[], Slope> lambda) {
  private static final double SAME = 1e-9;

  /** Lambda at a point, and its sensitivity along each axis, which is NaN where there is none. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
  public record Slope(double lambda, double[] sensitivities) {}

  /** By the cells that are not 0 in all, in the order of the first life cycle's stages. */
  public static Coordinates ofCells(List<LifeCycle> cycles, Runnable pulse) {
    List<String> stages = cycles.get(0).stages();
    List<SparseMatrix> matrices = cycles.stream().map(cycle -> inOrder(cycle, stages)).toList();
    SparseMatrix any = matrices.stream().reduce(SparseMatrix::plus).orElseThrow();
    List<int[]> cells = new ArrayList<>();
    any.forEach((from, to, rate) -> cells.add(new int[] {from, to}));
    return new Coordinates(
        cells.stream().map(cell -> List.of(stages.get(cell[0]), stages.get(cell[1]))).toList(),
        matrices.stream()
            .map(matrix -> cells.stream().mapToDouble(c -> matrix.rate(c[0], c[1])).toArray())
            .toList(),
        point -> {
          SparseMatrix matrix =
              SparseMatrix.of(
                  stages.size(),
                  visitor -> {
                    for (int i = 0; i < point.length; i++) {
                      visitor.visit(cells.get(i)[0], cells.get(i)[1], point[i]);
                    }
                  });
          Growth growth = Growth.of(matrix, pulse);
          return new Slope(
              growth.lambda(),
              cells.stream().mapToDouble(cell -> growth.sensitivity(cell[0], cell[1])).toArray());
        });
  }

  /**
   * By the parameters that are given as numbers; those defined by others follow. Refuses life
   * cycles that differ in anything else.
   *
   * @param first the first life cycle with other parameter values
   */
  public static Coordinates ofParameters(
      List<LifeCycle> cycles, Function<Map<String, Double>, LifeCycle> first, Runnable pulse) {
    Set<String> free = new LinkedHashSet<>();
    for (LifeCycle cycle : cycles) {
      RateFormulas formulas = cycle.formulas();
      if (formulas == null
          || !cycle.parameters().keySet().equals(cycles.get(0).parameters().keySet())) {
        throw unlike(cycles.get(0), cycle);
      }
      free.addAll(formulas.freeParameters());
    }
    List<String> names = List.copyOf(free);
    Function<double[], LifeCycle> at = point -> usable(first.apply(byName(names, point)));
    List<double[]> points = new ArrayList<>();
    for (LifeCycle cycle : cycles) {
      pulse.run();
      points.add(inOrder(cycle.parameters(), names));
      if (!areAlike(at.apply(points.get(points.size() - 1)), cycle)) {
        throw unlike(cycles.get(0), cycle);
      }
    }
    return new Coordinates(
        names.stream().map(List::of).toList(),
        points,
        point -> {
          pulse.run();
          LifeCycle cycle = at.apply(point);
          Growth growth = Growth.of(cycle.matrix(), pulse);
          return new Slope(
              growth.lambda(), inOrder(new Perturbation(cycle, growth).byParameter(), names));
        });
  }

  private static LifeCycle usable(LifeCycle cycle) {
    if (cycle.problem() != null) {
      throw new BadInputException(cycle.problem());
    }
    return cycle;
  }

  private static BadInputException unlike(LifeCycle first, LifeCycle other) {
    return new BadInputException(
        Names.quote(first.name())
            + " and "
            + Names.quote(other.name())
            + " differ in more than the values of their parameters.");
  }

  private static boolean areAlike(LifeCycle one, LifeCycle other) {
    SparseMatrix a = one.matrix();
    SparseMatrix b = inOrder(other, one.stages());
    boolean[] alike = {true};
    a.plus(b)
        .forEach(
            (from, to, both) ->
                alike[0] &= Math.abs(a.rate(from, to) - b.rate(from, to)) <= SAME * both);
    return alike[0];
  }

  private static Map<String, Double> byName(List<String> names, double[] point) {
    Map<String, Double> values = new HashMap<>();
    names.forEach(name -> values.put(name, point[values.size()]));
    return values;
  }

  private static double[] inOrder(Map<String, Double> values, List<String> names) {
    return names.stream().mapToDouble(name -> requireNonNull(values.get(name))).toArray();
  }

  private static SparseMatrix inOrder(LifeCycle cycle, List<String> stages) {
    return cycle.matrix().reordered(cycle.stages(), stages);
  }

  /** The mean of some of the points. A number that they share stays exactly as it is. */
  double[] mean(List<Integer> chosen) {
    double[] base = points.get(chosen.get(0));
    double[] mean = new double[base.length];
    for (int axis = 0; axis < mean.length; axis++) {
      for (int point : chosen) {
        mean[axis] += points.get(point)[axis] - base[axis];
      }
      mean[axis] = base[axis] + mean[axis] / chosen.size();
    }
    return mean;
  }
}
