package org.popdyn.engine.orbit.age;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.age.Census;

/** Coordinates for the censuses near one: its states without the tallies, and then each grid's. */
final class Chart {
  final List<Grid> grids;

  private final Census like;
  private final double[] units;
  private final IntPredicate absent;

  /** Where each grid's coordinates begin, and last the end. */
  private final int[] starts;

  /**
   * Lays a chart.
   *
   * @param units for each state, the change that counts as 1
   * @param absent tells what is no part of the orbit, among the states and then the populations
   */
  Chart(Census like, double[] units, List<Grid> grids, IntPredicate absent) {
    this.absent = absent;
    this.like = like;
    this.units = units;
    this.grids = grids;
    starts = new int[grids.size() + 1];
    starts[0] = units.length;
    for (int p = 0; p < grids.size(); p++) {
      starts[p + 1] = starts[p] + grids.get(p).size();
    }
  }

  int size() {
    return starts[grids.size()];
  }

  double[] of(Census census) {
    return joined(
        state -> census.states().get(state) / units[state],
        p -> grids.get(p).project(census.densities().get(p)));
  }

  /** The census at the time of the chart, with tallies of 0. */
  Census census(double[] x) {
    return new Census(
        like.time(),
        IntStream.range(0, like.states().size())
            .mapToObj(state -> state < units.length ? x[state] * units[state] : 0)
            .toList(),
        IntStream.range(0, grids.size()).mapToObj(p -> grids.get(p).density(part(x, p))).toList());
  }

  /** The states, and then each population's number, in their units. */
  double[] sizes(double[] x) {
    double[] sizes = Arrays.copyOf(x, units.length + grids.size());
    for (int p = 0; p < grids.size(); p++) {
      sizes[units.length + p] = grids.get(p).share(part(x, p));
    }
    return sizes;
  }

  /** A direction without its part in what is absent. */
  double[] present(double[] x) {
    return joined(
        state -> absent.test(state) ? 0 : x[state],
        p -> absent.test(units.length + p) ? new double[0] : part(x, p));
  }

  /** The direction that changes only the oldest of a population. */
  double[] pool(int population) {
    return joined(state -> 0, p -> p == population ? grids.get(p).pool() : new double[0]);
  }

  double[] random(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return Vectors.unit(
        joined(state -> random.nextDouble(-1, 1), p -> grids.get(p).random(random)));
  }

  private double[] part(double[] x, int population) {
    return Arrays.copyOfRange(x, starts[population], starts[population + 1]);
  }

  private double[] joined(IntToDoubleFunction states, IntFunction<double[]> populations) {
    double[] x = new double[size()];
    IntStream.range(0, units.length).forEach(state -> x[state] = states.applyAsDouble(state));
    for (int p = 0; p < grids.size(); p++) {
      double[] part = populations.apply(p);
      System.arraycopy(part, 0, x, starts[p], part.length);
    }
    return x;
  }
}
