package org.popdyn.engine.sensitivity;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.parallel.RandomStream;

/**
 * Screening by elementary effects along random trajectories through a grid (Morris 1991,
 * Technometrics 33:161), with the mean of their sizes (Campolongo, Cariboni and Saltelli 2007,
 * Environmental Modelling and Software 22:1509). The parameters count as independent.
 */
public final class Morris {
  /**
   * A parameter's effects, in units of the measure for the whole of the parameter's range.
   *
   * @param muStar the mean of their sizes, with its interval
   * @param count how many there were
   */
  public record Effects(double mu, Index muStar, double sigma, int count) {}

  /** The order in which the parameters move, and the levels from which they do. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Route(int[] order, int[] levels) {}

  private final Study study;
  private final int levels;
  private final Trials trials;

  /** Runs the screening on a grid with an even number of levels. */
  public Morris(Study study, int levels, Monitor monitor) {
    this.study = study;
    this.levels = levels;
    trials = new Trials(study, study.samples(), study.factors().size() + 1, this::points, monitor);
  }

  public Trials trials() {
    return trials;
  }

  private Route route(int trajectory) {
    RandomStream random = RandomStream.of(study.seed(), trajectory);
    int[] order = new int[study.factors().size()];
    for (int i = 0; i < order.length; i++) {
      int place = random.nextInt(i + 1);
      order[i] = order[place];
      order[place] = i;
    }
    return new Route(order, Arrays.stream(order).map(unused -> random.nextInt(levels)).toArray());
  }

  /** The level half the grid away, so that every level is tried equally often. */
  private int opposite(int level) {
    return (level + levels / 2) % levels;
  }

  /** The levels of a distribution without ends are the middles of equal shares. */
  private double share(int parameter, int level) {
    return study.factors().each().get(parameter).bounded()
        ? level / (levels - 1.0)
        : (level + 0.5) / levels;
  }

  private double[][] points(int trajectory) {
    Route route = route(trajectory);
    int size = route.order.length;
    double[][] points = new double[size + 1][];
    points[0] =
        study
            .factors()
            .at(IntStream.range(0, size).mapToDouble(i -> share(i, route.levels[i])).toArray());
    for (int step = 0; step < size; step++) {
      int moved = route.order[step];
      points[step + 1] = points[step].clone();
      points[step + 1][moved] =
          study.factors().each().get(moved).quantile(share(moved, opposite(route.levels[moved])));
    }
    return points;
  }

  /** Those of each parameter. */
  public List<Effects> effects() {
    double[][] all = new double[study.factors().size()][trials.groups()];
    for (int trajectory = 0; trajectory < trials.groups(); trajectory++) {
      Route route = route(trajectory);
      for (int step = 0; step < all.length; step++) {
        int moved = route.order[step];
        int level = route.levels[moved];
        all[moved][trajectory] =
            (trials.counted(trajectory, step + 1) - trials.counted(trajectory, step))
                / (share(moved, opposite(level)) - share(moved, level));
      }
    }
    return Arrays.stream(all).map(this::summary).toList();
  }

  private Effects summary(double[] all) {
    double[] effects = Arrays.stream(all).filter(effect -> !Double.isNaN(effect)).toArray();
    if (effects.length < 2) {
      return new Effects(Double.NaN, Index.NONE, Double.NaN, effects.length);
    }
    double[] sizes = Arrays.stream(effects).map(Math::abs).toArray();
    double reach =
        study.reach(sizes.length - 1) * Math.sqrt(StatUtils.variance(sizes) / sizes.length);
    return new Effects(
        StatUtils.mean(effects),
        Index.around(StatUtils.mean(sizes), reach, Double.POSITIVE_INFINITY),
        Math.sqrt(StatUtils.variance(effects)),
        effects.length);
  }
}
