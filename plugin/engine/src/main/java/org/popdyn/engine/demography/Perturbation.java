package org.popdyn.engine.demography;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The sensitivity of lambda to the cells of each season and to the parameters (Caswell 2001,
 * sections 9.2.2 and 13.1). All are NaN unless lambda is simple.
 */
public final class Perturbation {
  private final LifeCycle cycle;

  /** The stable population at the beginning of each season. */
  private final double[][] counts;

  /** The reproductive values at the end of each season. */
  private final double[][] values;

  public Perturbation(LifeCycle cycle, Growth growth) {
    this.cycle = cycle;
    List<Transitions> seasons = cycle.seasons();
    int last = seasons.size() - 1;
    int size = cycle.stages().size();
    double[] stable = growth.stableStage();
    double[] value = growth.scaledReproductiveValue();
    counts = new double[seasons.size()][];
    values = new double[seasons.size()][];
    counts[0] = stable == null ? Vectors.filled(size, Double.NaN) : stable;
    values[last] = value == null ? Vectors.filled(size, Double.NaN) : value;
    for (int season = 0; season < last; season++) {
      counts[season + 1] = new double[size];
      seasons.get(season).matrix().project(counts[season], counts[season + 1]);
      values[last - season - 1] = new double[size];
      seasons
          .get(last - season)
          .matrix()
          .projectBack(values[last - season], values[last - season - 1]);
    }
    if (value == null) {
      Arrays.setAll(values, season -> Vectors.filled(size, Double.NaN));
    }
  }

  /** The change of lambda, for the whole step, for each unit of change in a season's cell. */
  public double sensitivity(int season, int from, int to) {
    return values[season][to] * counts[season][from];
  }

  /** The same for each parameter, in order; NaN for one in which a rate bends or jumps. */
  public Map<String, Double> byParameter() {
    Map<String, Double> result = new LinkedHashMap<>();
    RateFormulas formulas = cycle.formulas();
    if (formulas != null) {
      double[] slopes = formulas.slopes(this::sensitivity);
      boolean defined = !Double.isNaN(values[0][0]);
      for (String name : formulas.parameters().keySet()) {
        double slope = slopes[result.size()];
        result.put(name, defined && Double.isFinite(slope) ? slope : Double.NaN);
      }
    }
    return result;
  }
}
