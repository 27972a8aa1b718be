package org.popdyn.engine.measure;

import java.util.List;
import java.util.Map;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.RunFailedException;

/**
 * A quantity of a model as a function of its parameters. Those that are not given keep the model's
 * values, or follow their definitions. A result depends on the given values alone, never on earlier
 * calls. Safe to share between threads.
 */
public interface Measure {
  /**
   * The quantity, which is finite.
   *
   * @throws BadInputException if the model refuses the values
   * @throws RunFailedException if it fails at them, or the quantity does not exist there
   */
  double value(Map<String, Double> values, Monitor monitor);

  /** The same, with a failure as a result. */
  default Reading at(Map<String, Double> values, Monitor monitor) {
    try {
      return new Reading(value(values, monitor), null);
    } catch (BadInputException | RunFailedException failure) {
      return new Reading(Double.NaN, String.valueOf(failure.getMessage()));
    }
  }

  /** As {@link #value}, with further warnings that are too dear to look for at every trial. */
  default double reviewed(Map<String, Double> values, Monitor monitor) {
    return value(values, monitor);
  }

  /** The relative error to expect in a value. */
  default double accuracy() {
    return 1e-14;
  }

  /** The exact derivatives at the model's own values, for those of the parameters that have one. */
  default Map<String, Double> slopes(List<String> parameters, Monitor monitor) {
    return Map.of();
  }
}
