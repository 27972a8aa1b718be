package org.popdyn.engine.measure;

import java.util.Map;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.run.Runs;
import org.popdyn.engine.trajectory.OutputTimes;

/** A state or output at a time, after any events that are then due. */
public record AtTime(Runs runs, String name, double time, double tolerance) implements Measure {
  @Override
  public double value(Map<String, Double> values, Monitor monitor) {
    double[] row = runs.table(values, OutputTimes.of(time), tolerance, monitor)[0];
    return requireFinite(row[runs.columns().indexOf(name)], name, time);
  }

  @Override
  public double accuracy() {
    return accuracy(runs, tolerance);
  }

  static double accuracy(Runs runs, double tolerance) {
    return runs.equations().kind().movesInSteps() ? 1e-14 : tolerance;
  }

  static double requireFinite(double value, String name, double time) {
    if (!Double.isFinite(value)) {
      throw new RunFailedException(
          Names.quote(name) + " is not a finite number at time " + Numbers.brief(time) + ".");
    }
    return value;
  }
}
