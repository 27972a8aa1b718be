package org.popdyn.benchmarks;

import static org.popdyn.benchmarks.Report.print;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Role;
import org.popdyn.engine.model.SparseMatrix;
import org.popdyn.engine.viability.Design;
import org.popdyn.engine.viability.Scenario;
import org.popdyn.engine.viability.Shard;
import org.popdyn.engine.viability.Viability;
import org.popdyn.engine.viability.Viability.Want;
import org.popdyn.engine.viability.chance.Chain;
import org.popdyn.engine.viability.chance.Randomness;
import org.popdyn.engine.viability.chance.Scores;
import org.popdyn.engine.viability.tally.Tally;

/** Times stochastic projection beside R's, and exits with 1 if a target is missed. */
public final class ViabilityTargets {
  private static final List<Double> START = List.of(4264.0, 3.0, 30.0, 16.0, 25.0, 5.0);
  private static final int YEARS = 100;
  private static final int RUNS = 10_000;
  private static final int MANY_RUNS = 1_000_000;
  private static final Set<Want> RISK = Set.of(Want.RISK);

  private final Report report = new Report();
  private final Model model;
  private double meanTotal;

  private ViabilityTargets(Model model) {
    this.model = model;
  }

  /** The arguments are the folder with the peer's files, and hudsonia.csv. */
  public static void main(String[] args) throws IOException, InterruptedException {
    ViabilityTargets targets = new ViabilityTargets(read(Path.of(args[1])));
    targets.compare(Report.run("Rscript", args[0] + "/stochastic.R", args[1]).get(0));
    targets.scale();
    targets.report.exit();
  }

  private void compare(String[] peer) {
    double theirs = Double.parseDouble(peer[1]);
    print("%,d runs of %d years on one thread: %s takes %.3f s", RUNS, YEARS, peer[0], theirs);
    double cold = Case.seconds(() -> project(RUNS, RISK, 1), 1);
    print("  first pass %.3f s: %.1f times as fast", cold, theirs / cold);
    double warm = Case.seconds(() -> project(RUNS, RISK, 1), 30);
    print(
        "  warm %.4f s: %.1f times as fast%s",
        warm, theirs / warm, report.mark(theirs >= 20 * warm));
    double errors =
        Math.abs(meanTotal - Double.parseDouble(peer[2]))
            / Double.parseDouble(peer[3])
            / Math.sqrt(2);
    print("  the mean totals differ by %.1f standard errors%s", errors, report.mark(errors < 4));
    double all = Case.seconds(() -> project(RUNS, Set.of(Want.values()), 1), 15);
    print("  with stochastic lambda and elasticities, warm %.3f s", all);
  }

  private void scale() {
    double[] least = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    for (int round = 0; round < 10; round++) {
      long began = System.nanoTime();
      project(MANY_RUNS, RISK, 1 + round % 2);
      least[round % 2] = Math.min(least[round % 2], (System.nanoTime() - began) / 1e9);
    }
    long heap = Runtime.getRuntime().maxMemory() >> 20;
    print("%n%,d runs in a heap of %d MB%s", MANY_RUNS, heap, report.mark(heap <= 512));
    print("  one thread %.2f s", least[0]);
    print(
        "  two threads %.2f s: %.2f times as fast%s",
        least[1], least[0] / least[1], report.mark(least[0] >= 1.7 * least[1]));
  }

  /** All that the first output of the node needs, from the matrices in memory. */
  private void project(int runs, Set<Want> wanted, int threads) {
    double[] weights = new double[model.members().size()];
    Arrays.fill(weights, 1);
    Scores none = new Scores(List.of(), new double[0][]);
    Randomness randomness =
        new Randomness(Chain.weighted(weights), none, List.of(), List.of(), false, false);
    OptionalDouble usual = OptionalDouble.empty();
    Design design =
        new Design(
            runs, YEARS, 1, usual, usual, MatrixMember.OUTPUTS, 500, 1e-4, OptionalInt.empty());
    Tally tally =
        new Viability(model, randomness, List.of(Scenario.PLAIN), 0, design, Case.QUIET)
            .run(Shard.WHOLE, wanted, threads, Case.QUIET)
            .get(0);
    for (int year = 0; year <= YEARS; year++) {
      DoubleStream.of(2.5, 25, 50, 75, 97.5).forEach(tally.at(year)::quantile);
      meanTotal = tally.at(year).mean();
    }
  }

  /** Reads the columns matrix, from_stage, to_stage and A. */
  private static Model read(Path file) throws IOException {
    List<String[]> rows =
        Files.readAllLines(file).stream().skip(1).map(line -> line.split(",", -1)).toList();
    List<String> stages = rows.stream().map(row -> row[1]).distinct().toList();
    Map<String, Double> start = new HashMap<>();
    stages.forEach(stage -> start.put(stage, START.get(start.size())));
    List<MatrixMember> members = new ArrayList<>();
    for (String name : rows.stream().map(row -> row[0]).distinct().toList()) {
      SparseMatrix matrix =
          SparseMatrix.of(
              stages.size(),
              cells ->
                  rows.stream()
                      .filter(row -> row[0].equals(name))
                      .forEach(
                          row ->
                              cells.visit(
                                  stages.indexOf(row[1]),
                                  stages.indexOf(row[2]),
                                  Double.parseDouble(row[3]))));
      members.add(MatrixMember.of(name, stages, matrix).withStart(start));
    }
    return Model.of(Role.ENVIRONMENTS, members);
  }
}
