package org.popdyn.engine.sensitivity;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.measure.Measure;
import org.popdyn.engine.measure.Quiet;
import org.popdyn.engine.parallel.Parallel;

/**
 * The derivative of a measure in one parameter, at the model's own values.
 *
 * @param value NaN if there is none
 * @param error its estimated absolute error; 0 if it is exact
 * @param problem why there is none, or null
 */
public record Slope(double value, double error, Way way, @Nullable String problem) {
  /** How a slope was found. */
  public enum Way {
    EXACT,
    CENTRAL,
    /** From greater values alone, as the model fails at smaller ones. */
    FORWARD,
    BACKWARD,
    NONE
  }

  static Slope none(String problem) {
    return new Slope(Double.NaN, Double.NaN, Way.NONE, problem);
  }

  /**
   * The slope in each parameter: exact if the measure has it, and otherwise by differences.
   *
   * @param own the parameters with the model's values
   * @param here the measure at those
   */
  public static List<Slope> of(
      Measure measure, Map<String, Double> own, double here, int threads, Monitor monitor) {
    List<String> names = List.copyOf(own.keySet());
    Map<String, Double> exact = measure.slopes(names, Quiet.at(monitor, 0));
    return Parallel.map(
        names.size(),
        threads,
        monitor,
        (index, task) -> {
          String name = names.get(index);
          Double known = exact.get(name);
          return known != null
              ? new Slope(known, 0, Way.EXACT, null)
              : new Differences(
                      value -> measure.at(Map.of(name, value), Quiet.at(task, 0)),
                      requireNonNull(own.get(name)),
                      here,
                      measure.accuracy())
                  .slope();
        });
  }
}
