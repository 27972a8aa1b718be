package org.popdyn.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.delay.DelaySolver;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.matrix.Projection;
import org.popdyn.engine.model.ModelFile;
import org.popdyn.engine.trajectory.OutputTimes;
import org.popdyn.engine.trajectory.TrajectorySink;

/** Whole runs of the solvers, from model text to the last row, in a warm JVM. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 10, time = 1)
public class SolverBenchmark {
  private static final String MACKEY_GLASS =
      "y' = 0.2 * y(t - 17) / (1 + y(t - 17)^10) - 0.1 * y\ninit y = 1.2";
  private static final String CROWDED_STAGES =
      """
      stages young, juvenile, adult
      survive young -> juvenile = 0.3, juvenile -> adult = 0.5, adult -> adult = 0.7
      breed adult -> young = 6 / (1 + adult / 200)
      init adult = 20
      """;

  static final Monitor QUIET =
      new Monitor() {
        @Override
        public void progress(double fraction) {}

        @Override
        public void warn(String message) {
          throw new IllegalStateException(message);
        }
      };

  @Benchmark
  public void mackeyGlassTo300(Blackhole hole) {
    DelaySolver.solve(Equations.parse(MACKEY_GLASS), OutputTimes.of(300), 1e-10, sink(hole), QUIET);
  }

  @Benchmark
  public void mackeyGlassTo30000(Blackhole hole) {
    DelaySolver.solve(
        Equations.parse(MACKEY_GLASS), OutputTimes.of(30_000), 1e-8, sink(hole), QUIET);
  }

  @Benchmark
  public void millionCrowdedSteps(Blackhole hole) {
    Projection.run(ModelFile.read(CROWDED_STAGES), 1_000_000, sink(hole), QUIET);
  }

  static TrajectorySink sink(Blackhole hole) {
    return (time, states, outputs) -> hole.consume(states[0]);
  }
}
