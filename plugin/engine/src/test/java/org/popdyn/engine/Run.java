package org.popdyn.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.popdyn.engine.delay.DelaySolver;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.matrix.Projection;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.ModelFile;
import org.popdyn.engine.trajectory.OutputTimes;
import org.popdyn.engine.trajectory.TrajectorySink;

/** A trajectory and its warnings, kept for a test to look at. */
public final class Run implements Monitor, TrajectorySink {
  public final List<double[]> rows = new ArrayList<>();
  public final List<String> warnings = new ArrayList<>();

  /** What a simulation cost. */
  public DelaySolver.Work work;

  /** A semicolon may stand for a line break. */
  public static Run simulate(String text, double tolerance, double... times) {
    return simulate(Equations.parse(text.replace(';', '\n')), tolerance, times);
  }

  public static Run simulate(Equations equations, double tolerance, double... times) {
    Run run = new Run();
    run.work = DelaySolver.solve(equations, OutputTimes.of(times), tolerance, run, run);
    return run;
  }

  public static Run project(String text, int steps) {
    return project(ModelFile.read(text), steps);
  }

  public static Run project(Model model, int steps) {
    Run run = new Run();
    Projection.run(model, steps, run, run);
    return run;
  }

  /** A column: 0 is the time, then come the states and the outputs. */
  public double[] column(int index) {
    return rows.stream().mapToDouble(row -> row[index]).toArray();
  }

  public double last(int column) {
    return rows.get(rows.size() - 1)[column];
  }

  @Override
  public void accept(double time, double[] states, double[] outputs) {
    rows.add(
        Stream.of(new double[] {time}, states, outputs).flatMapToDouble(Arrays::stream).toArray());
  }

  @Override
  public void progress(double fraction) {
    assertThat(fraction).isBetween(0.0, 1.0);
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }
}
