package org.popdyn.engine.trajectory;

import java.util.BitSet;
import java.util.List;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;

/** Completes rows with their outputs and passes them on. An undefined output gets one warning. */
public final class Recorder {
  /** Computes a model's outputs. */
  public interface Outputs {
    void evaluate(double time, double[] state, double[] results);
  }

  private final List<String> names;
  private final Outputs outputs;
  private final TrajectorySink sink;
  private final Monitor monitor;
  private final double[] values;
  private final BitSet warned = new BitSet();

  public Recorder(List<String> names, Outputs outputs, TrajectorySink sink, Monitor monitor) {
    this.names = names;
    this.outputs = outputs;
    this.sink = sink;
    this.monitor = monitor;
    this.values = new double[names.size()];
  }

  public void record(double time, double[] state) {
    outputs.evaluate(time, state, values);
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        values[i] = Double.NaN;
        warnOnce(i, time);
      }
    }
    sink.accept(time, state, values);
  }

  private void warnOnce(int output, double time) {
    if (!warned.get(output)) {
      warned.set(output);
      monitor.warn(
          "The output "
              + Names.quote(names.get(output))
              + " is not a finite number at time "
              + Numbers.brief(time)
              + ", so its cell is left empty there and wherever that recurs. "
              + Undefined.ADVICE);
    }
  }
}
