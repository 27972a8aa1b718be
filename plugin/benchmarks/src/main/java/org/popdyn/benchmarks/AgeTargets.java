package org.popdyn.benchmarks;

import static org.popdyn.benchmarks.Report.print;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.age.AgeSolver;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.model.ModelFile;
import org.popdyn.engine.trajectory.OutputTimes;

/**
 * Times the age solver beside an upwind method of lines in deSolve, and exits with 1 if a target is
 * missed.
 */
public final class AgeTargets {
  private static final int END = 100;

  /** The times between rows. The second passes over the early kinks of W, which cost the peer. */
  private static final int[] INTERVALS = {1, 5};

  private static final double PEER_ERROR = 1e-4;
  private static final double LEAST_TIMES_FASTER = 100;
  private static final double MOST_TIMES_LONGER = 12;
  private static final double LOOSEST = 1e-2;
  private static final double LONG_TOLERANCE = 1e-6;
  private static final double[] TOLERANCES = {
    1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8, 1e-9, 1e-10, 1e-11
  };
  private static final int WARM_UP = 60;
  private static final int BATCHES = 10;
  private static final int COMMANDS = 7;

  /** A run that is warned of does not count as a result. */
  private static final Monitor STRICT =
      new Monitor() {
        @Override
        public void progress(double fraction) {}

        @Override
        public void warn(String message) {
          throw new IllegalStateException(message);
        }
      };

  private final Report report;
  private final Path folder;
  private final String name;
  private final Equations equations;
  private final double[] truth;

  /** The sizes of the latest run. */
  private final List<Double> sizes = new ArrayList<>();

  private AgeTargets(Report report, Path folder, String name, AgeReference reference)
      throws IOException {
    this.report = report;
    this.folder = folder;
    this.name = name;
    equations = ModelFile.read(Files.readString(folder.resolve(name + ".pop"))).equations();
    double[][] both = reference.sizes(END);
    truth = both[0];
    double doubt =
        IntStream.rangeClosed(0, END)
            .mapToDouble(t -> Math.abs(both[1][t] / truth[t] - 1))
            .max()
            .orElseThrow();
    print("%n%s to t = %d. The reference's last extrapolation moves it by %.0e.", name, END, doubt);
  }

  /** The arguments are the folder with the models and the peer's files, and "alone" for no peer. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Report report = new Report();
    Path folder = Path.of(args[0]);
    boolean alone = args.length > 1 && args[1].equals("alone");
    new AgeTargets(report, folder, "age-allee-fertility", AgeReference.ALLEE).measure(alone);
    new AgeTargets(report, folder, "senescence", AgeReference.SENESCENCE).measure(alone);
    report.exit();
  }

  private void measure(boolean alone) throws IOException, InterruptedException {
    AgeSolver solver = solver(END, 1);
    seconds(solver, PEER_ERROR, WARM_UP);
    workAndPrecision(solver);
    lengthen();
    print("  The whole command at a tolerance of %.0e: %.2f s", PEER_ERROR, commandSeconds());
    for (int interval : alone ? new int[0] : INTERVALS) {
      compare(interval);
    }
  }

  private void compare(int interval) throws IOException, InterruptedException {
    AgeSolver solver = solver(END, interval);
    double tolerance = toleranceFor(solver);
    // Ours is timed before the peer and after it, in case the machine's load changes.
    double before = seconds(solver, tolerance, WARM_UP);
    List<String[]> lines = runPeer(interval);
    double ours = Math.min(before, seconds(solver, tolerance, BATCHES));
    print("  At an error of %.0e, with a row every %d", PEER_ERROR, interval);
    print("    PopDyn %.2f ms, error %.1e (tolerance %.0e)", 1e3 * ours, error(), tolerance);
    print("    R starts in %s s", lines.get(0)[1]);
    for (String[] cell : lines.subList(1, lines.size())) {
      double seconds = Double.parseDouble(cell[2]);
      print(
          "    deSolve, %s, %s: %.0f ms, error %.1e (%s): %.0f times ours%s",
          cell[1],
          cell[0].equals("result") ? "measured" : cell[0],
          1e3 * seconds,
          Double.parseDouble(cell[3]),
          cell[4],
          seconds / ours,
          report.mark(seconds / ours >= LEAST_TIMES_FASTER));
    }
  }

  /** The loosest tolerance, in decades, that reaches the peer's error. */
  private double toleranceFor(AgeSolver solver) {
    double tolerance = LOOSEST;
    for (run(solver, tolerance); error() > PEER_ERROR; run(solver, tolerance)) {
      tolerance /= 10;
    }
    return tolerance;
  }

  private void workAndPrecision(AgeSolver solver) {
    print("  Tolerance  True error  Estimated  Milliseconds");
    for (double tolerance : TOLERANCES) {
      double seconds = seconds(solver, tolerance, BATCHES);
      double estimate = run(solver, tolerance).error();
      print(
          "  %9.0e  %10.1e  %9.1e  %12.2f%s",
          tolerance, error(), estimate, 1e3 * seconds, report.mark(error() <= tolerance));
    }
  }

  private void lengthen() {
    int[] ends = {END, 10 * END, 100 * END};
    List<AgeSolver> solvers = Arrays.stream(ends).mapToObj(end -> solver(end, 1)).toList();
    AgeSolver.Report[] works =
        solvers.stream().map(each -> run(each, LONG_TOLERANCE)).toArray(AgeSolver.Report[]::new);
    double[] seconds = new double[ends.length];
    Arrays.fill(seconds, Double.POSITIVE_INFINITY);
    for (int round = 0; round < BATCHES; round++) {
      Arrays.setAll(seconds, i -> Math.min(seconds[i], seconds(solvers.get(i), LONG_TOLERANCE, 1)));
    }
    for (int i = 0; i < ends.length; i++) {
      double times = seconds[i] / seconds[Math.max(0, i - 1)];
      print(
          "  To t = %d at %.0e: %.2f ms (%.1f times), %d steps, at most %d cells%s",
          ends[i],
          LONG_TOLERANCE,
          1e3 * seconds[i],
          times,
          works[i].steps(),
          works[i].mostCells(),
          report.mark(
              times <= MOST_TIMES_LONGER && works[i].mostCells() <= 1.5 * works[0].mostCells()));
    }
  }

  private double commandSeconds() throws IOException, InterruptedException {
    String command =
        "solve-age --model %s/%s.pop --to %d --step 1 --tolerance %s"
            .formatted(folder, name, END, PEER_ERROR);
    double[] times = new double[COMMANDS];
    for (int i = 0; i < COMMANDS; i++) {
      times[i] = CommandTargets.seconds(CommandTargets.popdyn(command));
    }
    return CommandTargets.median(times);
  }

  private List<String[]> runPeer(int interval) throws IOException, InterruptedException {
    Files.write(
        folder.resolve(name + ".csv"),
        IntStream.iterate(0, t -> t <= END, t -> t + interval)
            .mapToObj(t -> t + "," + truth[t])
            .toList());
    return Report.run("nice", "Rscript", folder + "/upwind.R", "" + folder, name, "" + PEER_ERROR);
  }

  private AgeSolver solver(int end, int interval) {
    OutputTimes times = OutputTimes.of(end / interval + 1, row -> row * interval);
    return new AgeSolver(equations, times, STRICT);
  }

  private AgeSolver.Report run(AgeSolver solver, double tolerance) {
    int column = equations.outputNames().indexOf("W");
    sizes.clear();
    return solver.solve(
        tolerance,
        (time, states, outputs, error) -> sizes.add(outputs[column]),
        new double[0],
        (time, age, densities) -> {});
  }

  private double seconds(AgeSolver solver, double tolerance, int batches) {
    return Case.seconds(() -> run(solver, tolerance), batches);
  }

  /** The largest relative error of the latest run. */
  private double error() {
    return IntStream.range(1, sizes.size())
        .mapToDouble(row -> Math.abs(sizes.get(row) / truth[row * END / (sizes.size() - 1)] - 1))
        .max()
        .orElseThrow();
  }
}
