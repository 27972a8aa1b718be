package org.popdyn.engine.model;

import java.util.List;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;

/** A table of values over time that is attached to a model, as an input or as a state's history. */
public record Series(String name, Use use, List<Double> times, List<Double> values) {
  /** What a series stands for. The names of the constants are saved in files. */
  public enum Use {
    LINEAR_INPUT,
    STEPWISE_INPUT,
    HISTORY
  }

  public Series {
    times = List.copyOf(times);
    values = List.copyOf(values);
    if (times.size() != values.size()) {
      throw new BadInputException(
          "The series " + Names.quote(name) + " does not have one value for each time.");
    }
  }
}
