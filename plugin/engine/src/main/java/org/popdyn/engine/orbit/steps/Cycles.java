package org.popdyn.engine.orbit.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.equilibrium.StepMap;
import org.popdyn.engine.orbit.Extent;
import org.popdyn.engine.orbit.Forcing;
import org.popdyn.engine.orbit.Multiplier;
import org.popdyn.engine.orbit.Orbit;
import org.popdyn.engine.orbit.Samples;
import org.popdyn.engine.orbit.Stages;

/** A map with its forcing: makes its cycles from counts, and results from its cycles. */
record Cycles(StepMap map, Forcing forcing, Stages stages) {
  /** The steps in a period of the forcing. */
  int turn() {
    return (int) forcing.period().orElse(1);
  }

  /** The points that successive counts give, if the first are those at a time. */
  Cycle seed(double time, List<double[]> counts) {
    int length = counts.size();
    double late = Math.ceil((forcing.origin() - forcing.begin()) / length) * length;
    List<double[]> turned = new ArrayList<>(counts);
    Collections.rotate(turned, Math.floorMod(Math.round(time - forcing.begin()), length));
    return Cycle.of(map, forcing.begin() + late, turned, stages);
  }

  /** The cycle near some points, with its smallest period; or null. */
  @Nullable Cycle solve(Cycle seed) {
    Cycle found = seed.fitsInMemory() ? seed.solved() : null;
    return found == null ? null : found.shortest(turn());
  }

  Orbit result(Cycle cycle) {
    List<double[]> rows = new ArrayList<>();
    for (int step = 0; step < cycle.length(); step++) {
      double[] row = map.values(cycle.time + step, cycle.points[step], map.parameters());
      double[] next =
          map.values(cycle.time + step + cycle.length(), cycle.points[step], map.parameters());
      Arrays.setAll(
          row,
          i ->
              Math.abs(row[i] - next[i]) <= 1e-8 * Math.abs(row[i]) + 1e-12
                  ? row[i] + 0.0
                  : Double.NaN);
      rows.add(row);
    }
    List<Multiplier> multipliers = cycle.multipliers();
    return result(
        rows,
        multipliers,
        cycle.error(),
        multipliers.isEmpty()
            ? "There are no multipliers: a rate has no finite slope on the cycle."
            : null);
  }

  /** Without forcing, the cycle begins at time 0 with the peak of its first state that varies. */
  Orbit result(
      List<double[]> given, List<Multiplier> multipliers, double error, @Nullable String problem) {
    List<double[]> rows = new ArrayList<>(given);
    double begin = forcing.isPresent() ? forcing.begin() : 0;
    List<Double> times = IntStream.range(0, rows.size()).mapToObj(step -> begin + step).toList();
    if (!forcing.isPresent()) {
      Extent.ofSteps(new Samples(times, rows)).stream()
          .filter(each -> !Double.isNaN(each.peakTime()))
          .findFirst()
          .ifPresent(first -> Collections.rotate(rows, -(int) first.peakTime()));
    }
    Samples samples = new Samples(times, rows);
    return new Orbit(rows.size(), samples, Extent.ofSteps(samples), multipliers, error, problem);
  }
}
