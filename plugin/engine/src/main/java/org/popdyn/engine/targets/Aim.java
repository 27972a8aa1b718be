package org.popdyn.engine.targets;

import java.util.LinkedHashMap;
import java.util.Map;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.measure.Measure;
import org.popdyn.engine.measure.Quiet;
import org.popdyn.engine.measure.Reading;

/**
 * A measure as a function of one parameter, and the value that it should take.
 *
 * @param others values for further parameters, such as one draw of a fit
 */
public record Aim(Measure measure, String parameter, double target, Map<String, Double> others) {
  /** The values of all the parameters that are set. */
  public Map<String, Double> values(double x) {
    Map<String, Double> values = new LinkedHashMap<>(others);
    values.put(parameter, x);
    return values;
  }

  Trial at(double x, Monitor monitor) {
    Reading reading = measure.at(values(x), Quiet.at(monitor, 0));
    return new Trial(x, reading, side(reading));
  }

  /** Only rounding counts as no difference here. */
  public Side side(Reading reading) {
    double excess = reading.value() - target;
    if (reading.failed()) {
      return Side.UNKNOWN;
    }
    if (Math.abs(excess) <= 1e-15 * Math.abs(target)) {
      return Side.ON;
    }
    return excess > 0 ? Side.ABOVE : Side.BELOW;
  }

  double miss(Trial trial) {
    return Math.abs(trial.value() - target);
  }
}
