package org.popdyn.engine.age;

import java.util.Arrays;
import java.util.List;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.age.piecewise.Basis;

/**
 * Solves the renewal equations through one step. The moments at each node are integrals over the
 * cohorts, which depend on the births and sizes up to then; the two are iterated until they agree.
 */
final class Collocation {
  private static final int MOST_ITERATIONS = 40;

  /** The share of the tolerance, and of its first change, that the iteration may leave. */
  private static final double SETTLED = 1e-3;

  private static final double ROUNDING = 2e-15;

  /** How a step came out. */
  enum Outcome {
    SOLVED,
    DIVERGED,
    UNDEFINED
  }

  /** The iterations that the last step took. */
  int iterations;

  private final AgeSystem system;
  private final Step step;
  private final List<Cohorts> populations;
  private final Scales scales;
  private final StateStages states;
  private final double tolerance;
  private final Quadrature[][] quadratures;
  private final boolean tangled;
  private final int size;

  /** For each node, the results of the system's rate code. */
  private final double[][] rates;

  private final double[][] before;
  private final double[] values;
  private final double[] polynomial;

  /** The largest relative error in the births and pressures, as they were last fitted. */
  private double rateError;

  Collocation(AgeSystem system, Step step, List<Cohorts> populations, Scales scales) {
    this.system = system;
    this.step = step;
    this.populations = populations;
    this.scales = scales;
    states = new StateStages(system, step);
    tolerance = populations.get(0).accuracy.tolerance();
    size = step.nodes.size();
    quadratures = new Quadrature[populations.size()][size];
    for (int p = 0; p < quadratures.length; p++) {
      Cohorts cohorts = populations.get(p);
      Arrays.setAll(quadratures[p], node -> new Quadrature(cohorts, node));
    }
    tangled = populations.stream().anyMatch(each -> each.tangles.exist());
    rates = new double[size][system.rates.size()];
    before = new double[step.values.length][size];
    values = new double[size];
    polynomial = new double[size];
  }

  /**
   * Works out the moments at the start of the step from the cells, and lets all stay as it is then.
   */
  void begin() {
    step.length = 0;
    populations.forEach(cohorts -> cohorts.unborn.young = 0);
    // A tangled weight may read another moment, which may be tangled too.
    for (int sweep = 0; sweep <= before.length; sweep++) {
      boolean same = true;
      for (int u = 0; u < before.length; u++) {
        before[u][0] = step.values[u][0];
      }
      for (Quadrature[] each : quadratures) {
        each[0].lay(true);
        each[0].sum();
      }
      for (int u = 0; u < before.length; u++) {
        same &= Double.compare(before[u][0], step.values[u][0]) == 0;
      }
      if (same || !tangled) {
        break;
      }
    }
    holdStill();
  }

  /** The longest step that the ordinary equations allow from the start. */
  double longest() {
    return states.linearise();
  }

  /** Solves a step of the length that it has been given. If undefined, the place is where. */
  Outcome solve() {
    holdStill();
    states.prepare();
    populations.forEach(cohorts -> cohorts.unborn.young = -step.length);
    double first = 0;
    double last = Double.POSITIVE_INFINITY;
    boolean settled = false;
    for (iterations = 0; readRates(); iterations++) {
      if (settled) {
        return Outcome.SOLVED;
      }
      double change = improve();
      if (Double.isNaN(change)) {
        return standAtUndefined();
      }
      first = Math.max(first, change);
      boolean stalls = change >= last && change < tolerance / 2 + 50 * ROUNDING && iterations > 2;
      settled = stalls || change <= SETTLED * Math.min(tolerance, first) + ROUNDING;
      if (!settled && iterations >= MOST_ITERATIONS) {
        return Outcome.DIVERGED;
      }
      last = change;
    }
    return Outcome.UNDEFINED;
  }

  /** The estimated error of the solved step, as a share of the tolerance. */
  double error() {
    double error = rateError;
    for (int u = 0; u < before.length; u++) {
      double[] own = step.values[u];
      error = Math.max(error, beyondNoise(step.fit(u), own) / scale(u));
      scales.note(u, Vectors.largest(own));
    }
    for (int p = 0; p < quadratures.length; p++) {
      error = Math.max(error, quadratures[p][size - 1].steepness());
      scales.note(scales.birthsOf(p), populations.get(p).unborn.bound());
    }
    return error / tolerance;
  }

  /** The scale of an unknown in this step. */
  double scale(int unknown) {
    double scale = scales.of(unknown, step.values[unknown]);
    return unknown < system.states ? Math.max(scale, 1e-4 * states.reach(unknown)) : scale;
  }

  private void holdStill() {
    for (int u = 0; u < before.length; u++) {
      Arrays.fill(step.values[u], step.values[u][0]);
      step.fit(u);
    }
  }

  /** One iteration. Gives the largest relative change. */
  private double improve() {
    for (int u = 0; u < before.length; u++) {
      System.arraycopy(step.values[u], 0, before[u], 0, size);
      if (tangled) {
        step.fit(u);
      }
    }
    for (int p = 0; p < quadratures.length; p++) {
      boolean moves = populations.get(p).tangles.readUnknowns();
      for (int node = size - 1; node > 0 && (iterations == 0 || moves); node--) {
        quadratures[p][node].lay(iterations == 0);
      }
    }
    for (Quadrature[] each : quadratures) {
      for (int node = 1; node < size; node++) {
        each[node].sum();
      }
    }
    states.improve(rates);
    double change = 0;
    for (int u = 0; u < before.length; u++) {
      double most = 0;
      for (int node = 1; node < size; node++) {
        most = Math.max(most, Math.abs(step.values[u][node] - before[u][node]));
      }
      change = Math.max(change, most / scale(u));
    }
    return change;
  }

  /** Reads the rates at the nodes, and fits the births and pressures. False if one is undefined. */
  private boolean readRates() {
    for (int node = 0; node < size; node++) {
      step.standAtNode(node);
      if (!Double.isFinite(Vectors.largest(step.place.state))
          || !isDefined(step.place.read(system.rateCode, 0, rates[node]))) {
        return false;
      }
    }
    rateError = 0;
    int column = system.states;
    for (int p = 0; p < quadratures.length; p++) {
      Hazard hazard = populations.get(p).hazard;
      double sharedError = step.length * fitRate(column + 1);
      rateError = Math.max(rateError, sharedError);
      Basis.integrate(polynomial, step.length, hazard.shared);
      fitBirths(p, column);
      column += 2;
      for (int at = 0; at < hazard.pressures.length; at += size) {
        double roughness = fitRate(column++);
        System.arraycopy(polynomial, 0, hazard.pressures, at, size);
        // An error matters by the hazard that it adds, and never by more than its share of it.
        double exposure = step.length * populations.get(p).mesh.mostExposure[at / size];
        double error = roughness * Math.min(exposure, 1 / Vectors.largest(values));
        rateError = roughness > 0 ? Math.max(rateError, error) : rateError;
      }
    }
    return true;
  }

  /** A pressure may be undefined while nobody is exposed to it. */
  private boolean isDefined(double[] results) {
    double sum = 0;
    int column = 0;
    while (column < system.states) {
      sum += 0 * results[column++];
    }
    for (Cohorts cohorts : populations) {
      sum += 0 * results[column] + 0 * results[column + 1];
      column += 2 + cohorts.vitals.pressures.size();
    }
    return !Double.isNaN(sum);
  }

  private double fitRate(int column) {
    for (int node = 0; node < size; node++) {
      values[node] = rates[node][column];
    }
    return beyondNoise(step.nodes.fit(values, polynomial), values);
  }

  private void fitBirths(int population, int column) {
    Cohorts cohorts = populations.get(population);
    for (int node = 0; node < size; node++) {
      double elapsed = step.nodes.node(node) * step.length;
      double births = rates[node][column];
      values[node] = births == 0 ? 0 : births / cohorts.hazard.sharedSurvival(elapsed);
    }
    double[] unborn = cohorts.births;
    double roughness = beyondNoise(step.nodes.fit(values, unborn), values);
    rateError = Math.max(rateError, roughness / scales.of(scales.birthsOf(population), values));
    // The last to be born are the youngest.
    for (int r = 1; r < size; r += 2) {
      unborn[r] = -unborn[r];
    }
    cohorts.unborn.measure();
  }

  /** What is left of a roughness beyond that which a blur in the times would cause. */
  private double beyondNoise(double roughness, double[] at) {
    double least = at[0];
    double most = at[0];
    for (double value : at) {
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
    double noise = ROUNDING * Math.max(most, -least) + (most - least) * (step.blur / step.length);
    return Math.max(0, roughness - noise);
  }

  /** Goes back to the values from which the last iteration made something undefined. */
  private Outcome standAtUndefined() {
    int node = 1;
    while (node < size - 1 && isFiniteAt(node)) {
      node++;
    }
    step.place.time = step.timeAt(step.nodes.node(node));
    for (int u = 0; u < before.length; u++) {
      step.place.state[u] = before[u][node];
    }
    return Outcome.UNDEFINED;
  }

  private boolean isFiniteAt(int node) {
    return Arrays.stream(step.values).allMatch(each -> Double.isFinite(each[node]));
  }
}
