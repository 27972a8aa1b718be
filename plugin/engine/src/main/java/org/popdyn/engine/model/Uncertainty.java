package org.popdyn.engine.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a fit leaves unknown of some parameters, as equally likely sets of values.
 *
 * @param estimates the values that the model's text has
 * @param draws the sets, each in the order of the parameters
 * @param shocks what the population did besides following the model, if the fit could tell
 */
public record Uncertainty(
    List<String> parameters, List<Double> estimates, List<List<Double>> draws, List<Shock> shocks) {
  public Uncertainty {
    shocks = List.copyOf(shocks);
    parameters = List.copyOf(parameters);
    estimates = List.copyOf(estimates);
    draws = draws.stream().map(List::copyOf).toList();
    int size = parameters.size();
    if (size == 0
        || draws.isEmpty()
        || estimates.size() != size
        || draws.stream().anyMatch(draw -> draw.size() != size)) {
      throw new IllegalArgumentException("Not one value for each parameter");
    }
  }

  /** That of the parameters alone. */
  public Uncertainty(List<String> parameters, List<Double> estimates, List<List<Double>> draws) {
    this(parameters, estimates, draws, List.of());
  }

  public Uncertainty withShocks(List<Shock> others) {
    return new Uncertainty(parameters, estimates, draws, others);
  }

  /** One of the sets, by name. */
  public Map<String, Double> draw(int index) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (int i = 0; i < parameters.size(); i++) {
      values.put(parameters.get(i), draws.get(index).get(i));
    }
    return values;
  }

  /**
   * The part that still holds for these members, or null if none does. A parameter that has been
   * given another value is no longer an estimate.
   */
  @Nullable Uncertainty within(List<Member> members) {
    List<Map<String, Double>> values = members.stream().map(Member::parameters).toList();
    List<Integer> kept =
        IntStream.range(0, parameters.size())
            .filter(i -> values.stream().allMatch(each -> holds(i, each)))
            .boxed()
            .toList();
    if (kept.isEmpty() || kept.size() == parameters.size()) {
      return kept.isEmpty() ? null : this;
    }
    return new Uncertainty(
        pick(parameters, kept),
        pick(estimates, kept),
        draws.stream().map(draw -> pick(draw, kept)).toList(),
        shocks);
  }

  private boolean holds(int parameter, Map<String, Double> values) {
    return values.getOrDefault(parameters.get(parameter), Double.NaN).doubleValue()
        == estimates.get(parameter);
  }

  private static <T> List<T> pick(List<T> all, List<Integer> places) {
    return places.stream().map(all::get).toList();
  }
}
