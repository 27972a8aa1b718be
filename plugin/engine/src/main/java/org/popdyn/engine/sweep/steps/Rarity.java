package org.popdyn.engine.sweep.steps;

import java.util.List;
import org.popdyn.engine.sweep.steps.code.Lanes;

/**
 * How fast a very small population grows, where no one matrix tells, as when a sex ratio counts.
 */
final class Rarity {
  /** So small a share of its peak meets no crowding. */
  static final double TINY = 1e-60;

  private Rarity() {}

  /** A very small population in the proportions that the run last had. */
  static double[] seed(Run run) {
    double[] alive = run.size > 0 ? run.state : run.lastAlive;
    double[] seed = run.state.clone();
    int population = run.layout.population();
    double largest = alive == null ? 1 : Run.largest(alive, population);
    for (int i = 0; i < population; i++) {
      seed[i] = (alive == null ? 1 : alive[i] / largest) * (TINY * run.peak());
    }
    return seed;
  }

  /** The logarithm of each run's growth in a step, from runs that are kept small. */
  static double[] rates(List<Run> runs, Lanes lanes, int step) {
    int population = lanes.course().layout().population();
    int steps = 4 * lanes.course().first();
    int from = lanes.course().rhythm().isRegular() ? step : Math.max(0, step - steps);
    double[] rates = new double[runs.size()];
    double[] state = new double[population];
    for (int first = 0; first < runs.size(); first += lanes.width()) {
      List<Run> tile = Run.tile(runs, first, lanes, from);
      for (int lane = 0; lane < tile.size(); lane++) {
        lanes.load(lane, seed(tile.get(lane)), tile.get(lane).constants);
      }
      double weights = 0;
      for (int taken = 0; taken < steps; taken++) {
        lanes.advance(1);
        double weight = Watch.weight(taken, steps);
        weights += weight;
        for (int lane = 0; lane < tile.size(); lane++) {
          lanes.store(lane, state);
          double growth = Run.largest(state, population) / (TINY * tile.get(lane).peak());
          rates[first + lane] += growth > 0 ? weight * Math.log(growth) : Double.NEGATIVE_INFINITY;
          for (int i = 0; growth > 0 && i < population; i++) {
            lanes.register(i)[lane] /= growth;
          }
        }
      }
      for (int lane = first; lane < first + tile.size(); lane++) {
        rates[lane] = Math.max(Multipliers.LEAST, rates[lane] / weights);
      }
    }
    return rates;
  }
}
