package org.popdyn.engine.age;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.engine.Run;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.trajectory.OutputTimes;

/** A solved age model, kept for a test to look at. In its text a semicolon is a line break. */
final class AgeResult {
  final Run run = new Run();

  /** The time, the age and each population's density. */
  final List<double[]> densities = new ArrayList<>();

  final AgeSolver.Report report;
  private final List<String> columns = new ArrayList<>(List.of("time"));

  AgeResult(Equations equations, double tolerance, double[] ages, double... times) {
    columns.addAll(equations.stateNames());
    columns.addAll(equations.outputNames());
    report =
        new AgeSolver(equations, OutputTimes.of(times), run)
            .solve(
                tolerance,
                (time, states, outputs, error) -> run.accept(time, states, outputs),
                ages,
                (time, age, values) ->
                    densities.add(new double[] {time, age, values[0], values[values.length - 1]}));
  }

  static Equations parse(String text) {
    return Equations.parse(text.replace(';', '\n'));
  }

  static AgeResult of(String text, double tolerance, double... times) {
    return new AgeResult(parse(text), tolerance, new double[0], times);
  }

  /** So many even intervals from 0. */
  static double[] grid(double end, int intervals) {
    return IntStream.rangeClosed(0, intervals).mapToDouble(i -> end * i / intervals).toArray();
  }

  /** The largest relative difference. */
  static double distance(double[] found, double[] truth) {
    return IntStream.range(0, truth.length)
        .mapToDouble(i -> found[i] == truth[i] ? 0 : Math.abs(found[i] / truth[i] - 1))
        .max()
        .orElseThrow();
  }

  double[] column(String name) {
    return run.column(columns.indexOf(name));
  }

  double last(String name) {
    return run.last(columns.indexOf(name));
  }
}
