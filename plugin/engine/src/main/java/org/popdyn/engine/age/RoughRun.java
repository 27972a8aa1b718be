package org.popdyn.engine.age;

import java.util.Arrays;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.age.piecewise.Place;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.trajectory.TrajectorySink;

/**
 * One run of a model with continuous age, without the second that would estimate its error. It is
 * for finding out what a model does in the long run, and gives several rows in each step.
 */
public final class RoughRun {
  private static final int ROWS_IN_A_STEP = 6;

  private RoughRun() {}

  /**
   * Gives rows between two times.
   *
   * @param tolerance the relative error allowed in a step
   * @return the number of steps
   */
  public static long follow(
      Equations equations,
      double from,
      double to,
      double tolerance,
      TrajectorySink sink,
      Monitor monitor) {
    AgeSystem system = new AgeSystem(equations);
    AgeRun run = new AgeRun(system, Accuracy.of(tolerance), to, monitor);
    Place place = system.newPlace();
    double[] unknowns = new double[system.unknowns()];
    double[] outputs = new double[system.outputs.size()];
    double least = 1e-9 * (to - from);
    for (double time = from; ; ) {
      run.moveTo(time);
      run.read(unknowns);
      place.time = time;
      System.arraycopy(unknowns, 0, place.state, 0, unknowns.length);
      place.read(system.outputCode, 0, outputs);
      sink.accept(time, Arrays.copyOf(unknowns, system.states), outputs);
      if (time >= to) {
        return run.stepper.taken;
      }
      double gap = Math.max(least, run.stepLength() / ROWS_IN_A_STEP);
      time = time + 1.5 * gap > to ? to : time + gap;
    }
  }
}
