package org.popdyn.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.popdyn.engine.matrix.Projection;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.SparseMatrix;

/** Building a Leslie model, which has two transitions a stage, and projecting it 10,000 steps. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
@State(Scope.Benchmark)
public class ProjectionBenchmark {
  private static final String AGE =
      "stages a%1$d\nsurvive a%1$d -> a%2$d = 0.999\nbreed a%1$d -> a0 = 0.002 / (1 + total / %3$d)\ninit a%1$d = 1\n";

  @Param({"125", "500", "2000"})
  int stages;

  @Benchmark
  public void numbers(Blackhole hole) {
    List<String> names = IntStream.range(0, stages).mapToObj(age -> "a" + age).toList();
    Map<String, Double> start = names.stream().collect(Collectors.toMap(name -> name, name -> 1.0));
    SparseMatrix matrix =
        SparseMatrix.of(
            stages,
            cells -> {
              for (int age = 0; age < stages; age++) {
                cells.visit(age, 0, 0.001);
                cells.visit(age, older(age), 0.999);
              }
            });
    project(MatrixMember.of("A", names, matrix).withStart(start), hole);
  }

  @Benchmark
  public void crowdedText(Blackhole hole) {
    String text =
        IntStream.range(0, stages)
            .mapToObj(age -> AGE.formatted(age, older(age), stages))
            .collect(Collectors.joining());
    project(new EquationMember("A", text), hole);
  }

  private int older(int age) {
    return Math.min(age + 1, stages - 1);
  }

  private static void project(Member member, Blackhole hole) {
    Projection.run(Model.of(member), 10_000, SolverBenchmark.sink(hole), SolverBenchmark.QUIET);
  }
}
