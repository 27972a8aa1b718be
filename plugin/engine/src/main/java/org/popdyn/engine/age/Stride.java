package org.popdyn.engine.age;

import java.util.Arrays;

/** One step of a run, which is kept so that it can be read at any time. For one thread. */
public final class Stride {
  private static final int SHARP = 3;

  private final AgeSystem system;
  private final Step step;
  private final double end;
  private final int order;

  /** The solved step, which counts up to a time, and at whose start a derivative may jump. */
  Stride(AgeSystem system, Step solved, double end, int order) {
    this.order = order;
    this.system = system;
    this.end = end;
    step = solved.copy(system.newPlace());
  }

  public double begin() {
    return step.start;
  }

  public double end() {
    return end;
  }

  /** Whether it continues the step before without a jump in any of the first derivatives. */
  public boolean beginsSmoothly() {
    return order > SHARP;
  }

  /** The states without the tallies, and then the outputs. At an end, those before any jump. */
  public double[] at(double time) {
    step.standAt((time - step.start) / step.length);

    double[] state = step.place.state;
    Arrays.setAll(state, u -> Math.abs(state[u]) < AgeRun.NOTHING ? 0 : state[u]);
    int stages = system.equations.stageCount();
    double[] outputs = step.place.read(system.outputCode, 0, new double[system.outputs.size()]);
    double[] row = Arrays.copyOf(state, stages + outputs.length);
    System.arraycopy(outputs, 0, row, stages, outputs.length);
    return row;
  }
}
