package org.popdyn.benchmarks;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.delay.DelayProblem;
import org.popdyn.engine.delay.DelaySolver;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.ModelFile;
import org.popdyn.engine.run.Runs;
import org.popdyn.engine.trajectory.OutputTimes;
import org.popdyn.engine.trajectory.TrajectorySink;

/** A model, compiled once, whose runs give a row for each unit of time. */
final class Case {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final long BATCH_NANOSECONDS = 50_000_000;

  /** The stiff model is warned of for turning negative, which its solution does. */
  static final Monitor QUIET =
      new Monitor() {
        @Override
        public void progress(double fraction) {}

        @Override
        public void warn(String message) {}
      };

  final String name;
  final int end;

  /** An error is relative to the true value, or to this if it is larger. */
  final double floor;

  private final Model model;
  private final DelayProblem problem;
  private final double[] kept = new double[1];

  Case(Path folder, String name, int end, double floor) throws IOException {
    this.name = name;
    this.end = end;
    this.floor = floor;
    String text = Files.readString(folder.resolve(name + ".pop"));
    model = ModelFile.read(text);
    problem = DelaySolver.prepare(model.equations());
  }

  /** The states at each time. */
  List<double[]> rows(double tolerance) {
    List<double[]> rows = new ArrayList<>();
    run(end, tolerance, (time, states, outputs) -> rows.add(states.clone()));
    return rows;
  }

  /** The largest error of any state at any time. */
  double error(double tolerance, List<double[]> truth) {
    List<double[]> rows = rows(tolerance);
    double error = 0;
    for (int row = 0; row < truth.size(); row++) {
      double[] exact = truth.get(row);
      for (int i = 0; i < exact.length; i++) {
        double scale = Math.max(Math.abs(exact[i]), floor);
        error = Math.max(error, Math.abs(rows.get(row)[i] - exact[i]) / scale);
      }
    }
    return error;
  }

  /** The loosest tolerance, in quarters of a decade, that reaches an error as the next does too. */
  double toleranceFor(double error, List<double[]> truth) {
    for (double tolerance = 100 * error; tolerance > 1e-14; tolerance = tighter(tolerance)) {
      if (error(tolerance, truth) <= error && error(tighter(tolerance), truth) <= error) {
        return tolerance;
      }
    }
    throw new IllegalStateException(name + " does not reach an error of " + error);
  }

  /** The least processor time for a run, among so many batches. */
  double seconds(int until, double tolerance, int batches) {
    return seconds(() -> run(until, tolerance), batches);
  }

  /** The same with a new value of a parameter in each run, as in a fit or a sweep. */
  double secondsVarying(String parameter, double value, double tolerance, int batches) {
    Runs runs = Runs.of(model, QUIET);
    OutputTimes times = OutputTimes.of(end + 1, row -> row);
    double[] next = {value};
    return seconds(
        () -> {
          next[0] = Math.nextUp(next[0]);
          runs.table(Map.of(parameter, next[0]), times, tolerance, QUIET);
        },
        batches);
  }

  /** The same for any work. */
  static double seconds(Runnable work, int batches) {
    double least = Double.POSITIVE_INFINITY;
    for (int batch = 0; batch < batches; batch++) {
      long began = THREADS.getCurrentThreadCpuTime();
      long used = 0;
      int runs = 0;
      while (used < BATCH_NANOSECONDS) {
        work.run();
        runs++;
        used = THREADS.getCurrentThreadCpuTime() - began;
      }
      least = Math.min(least, used / 1e9 / runs);
    }
    return least;
  }

  /** All that a run allocates, which bounds its memory. */
  long bytes(int until, double tolerance) {
    long before = THREADS.getCurrentThreadAllocatedBytes();
    run(until, tolerance);
    return THREADS.getCurrentThreadAllocatedBytes() - before;
  }

  DelaySolver.Work run(int until, double tolerance) {
    return run(until, tolerance, (time, row, outputs) -> kept[0] = row[row.length - 1]);
  }

  private DelaySolver.Work run(int until, double tolerance, TrajectorySink sink) {
    return problem.solve(OutputTimes.of(until + 1, row -> row), tolerance, sink, QUIET);
  }

  private static double tighter(double tolerance) {
    return Math.pow(10, (Math.round(4 * Math.log10(tolerance)) - 1) / 4.0);
  }
}
