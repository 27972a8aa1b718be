package org.popdyn.nodes.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.ModelFile;
import org.popdyn.engine.orbit.Quiet;
import org.popdyn.engine.run.Runs;
import org.popdyn.engine.trajectory.OutputTimes;
import org.popdyn.nodes.Simulation;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;

/** Shorthand for fits in tests. In model text and tables, a semicolon is a line break. */
final class Fits {
  private Fits() {}

  static Model model(String text) {
    return ModelFile.read(text.replace(';', '\n'));
  }

  static TestTable table(String text) {
    return TestTable.parse(text.replace(';', '\n'));
  }

  static TestRun of(String model, TestTable data, String settings) {
    return of(model(model), data, settings);
  }

  static TestRun of(Model model, TestTable data, String settings) {
    return Simulation.with(new FitNode(), settings).input(model).input("data", data).run();
  }

  static double[] estimates(TestRun fit) {
    return fit.outputTable().numbers("estimate");
  }

  static double summary(TestRun fit, String column) {
    return fit.outputTable("summary").last(column);
  }

  static Model fitted(TestRun fit) {
    return fit.outputModel("model");
  }

  /** One column of a model of any kind, at some times. */
  static double[] run(Model model, String column, double... times) {
    Quiet quiet = new Quiet(() -> {});
    Runs runs = Runs.of(model, quiet);
    return Stream.of(runs.table(Map.of(), OutputTimes.of(times), 1e-10, quiet))
        .mapToDouble(row -> row[runs.columns().indexOf(column)])
        .toArray();
  }

  /** The table of a model's exact values in one column, at the times 0 to {@code last}. */
  static TestTable exact(Model model, String column, int last) {
    return series(
        column, run(model, column, IntStream.rangeClosed(0, last).asDoubleStream().toArray()));
  }

  /** A table with the times 0, 1, 2 and so on. */
  static TestTable series(String column, double[] values) {
    return table(
        IntStream.range(0, values.length)
            .mapToObj(time -> time + "," + values[time])
            .collect(Collectors.joining(";", "time," + column + ";", "")));
  }

  static void assertClose(double[] actual, double relative, double... expected) {
    assertThat(actual).hasSameSizeAs(expected);
    for (int i = 0; i < expected.length; i++) {
      assertThat(actual[i])
          .as("value %d", i)
          .isCloseTo(expected[i], withinPercentage(100 * relative));
    }
  }
}
