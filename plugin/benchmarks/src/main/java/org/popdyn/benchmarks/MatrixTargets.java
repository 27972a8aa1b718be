package org.popdyn.benchmarks;

import static java.util.Objects.requireNonNull;
import static org.popdyn.benchmarks.Report.print;
import static org.popdyn.benchmarks.Report.seconds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.popdyn.engine.demography.Growth;
import org.popdyn.engine.demography.Spectrum;
import org.popdyn.engine.model.SparseMatrix;

/** Times matrix analysis beside R's, and exits with 1 if a target is missed. */
public final class MatrixTargets {
  private static final int MATRICES = 10_000;
  private static final int STAGES = 7;
  private static final int AGES = 2_000;
  private static final int ROUNDS = 15;
  private static final int COMMANDS = 3;

  private final Report report = new Report();
  private final double[] sums = new double[4];

  private MatrixTargets() {}

  /** The argument is the folder with the peer's files. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path folder = Path.of(args[0]);
    SplittableRandom random = new SplittableRandom(1);
    List<SparseMatrix> small = IntStream.range(0, MATRICES).mapToObj(i -> staged(random)).toList();
    SparseMatrix large = leslie(AGES);
    write(folder.resolve("small.csv"), small);
    write(folder.resolve("large.csv"), List.of(large));
    List<String[]> peer = Report.run("Rscript", folder + "/eigen.R", folder.toString());
    MatrixTargets targets = new MatrixTargets();
    targets.compareSmall(small, peer.get(0));
    compareCommands(folder);
    targets.compareLarge(large, peer.get(1));
    targets.report.exit();
  }

  private void compareSmall(List<SparseMatrix> matrices, String[] peer) {
    double cold = seconds(1, () -> analyse(matrices));
    double warm = seconds(ROUNDS, () -> analyse(matrices));
    double theirs = Double.parseDouble(peer[1]);
    print("%,d matrices of %d stages: %s takes %.3f s", MATRICES, STAGES, peer[0], theirs);
    print("  first pass %.3f s: %.1f times as fast", cold, theirs / cold);
    print(
        "  warm %.3f s: %.1f times as fast%s",
        warm, theirs / warm, report.mark(theirs >= 10 * warm));
    agree("lambda", sums[0], peer[2], 1e-12);
    agree("an elasticity", sums[1], peer[3], 1e-10);
    agree("damping ratio", sums[2], peer[4], 1e-5);
  }

  /** From the file to the results, by the clock. The two take turns. */
  private static void compareCommands(Path folder) throws IOException, InterruptedException {
    ProcessBuilder command =
        CommandTargets.popdyn("matrix-analysis --model " + folder.resolve("small.csv"));
    ProcessBuilder script = new ProcessBuilder("Rscript", folder + "/eigen.R", "" + folder, "once");
    double[] ours = new double[COMMANDS];
    double[] theirs = new double[COMMANDS];
    for (int i = 0; i < COMMANDS; i++) {
      ours[i] = CommandTargets.seconds(command);
      theirs[i] = CommandTargets.seconds(script);
    }
    double own = CommandTargets.median(ours);
    double peer = CommandTargets.median(theirs);
    print("  whole command %.2f s, R's script %.2f s: %.1f times as fast", own, peer, peer / own);
  }

  /** All that popbio's eigen.analysis gives. The sums keep the work from being optimised away. */
  private void analyse(List<SparseMatrix> matrices) {
    Arrays.fill(sums, 0);
    for (SparseMatrix matrix : matrices) {
      Growth growth = Growth.of(matrix);
      sums[0] += growth.lambda();
      sums[1] += growth.elasticity(STAGES - 1, 0);
      sums[2] += new Spectrum(growth, () -> {}).dampingRatio().value();
      sums[3] += requireNonNull(growth.stableStage())[0];
      sums[3] += requireNonNull(growth.reproductiveValue())[1];
      for (int cell = 0; cell < STAGES * STAGES; cell++) {
        sums[3] += growth.sensitivity(cell / STAGES, cell % STAGES);
        sums[3] += growth.elasticity(cell / STAGES, cell % STAGES);
      }
    }
  }

  private void compareLarge(SparseMatrix matrix, String[] peer) {
    double vectors = seconds(1, () -> sums[0] = Growth.of(matrix).lambda());
    double all =
        seconds(
            1, () -> sums[1] = new Spectrum(Growth.of(matrix), () -> {}).dampingRatio().value());
    double theirs = Double.parseDouble(peer[1]);
    print("%nA Leslie matrix of %,d ages: R's eigen takes %.1f s", AGES, theirs);
    print("  lambda and both eigenvectors %.3f s%s", vectors, report.mark(vectors <= theirs));
    print("  all eigenvalues too %.1f s", all);
    agree("lambda", sums[0], peer[2], 1e-10);
    agree("second modulus", sums[0] / sums[1], peer[3], 1e-8);
  }

  private void agree(String what, double ours, String theirs, double tolerance) {
    double gap = Math.abs(ours / Double.parseDouble(theirs) - 1);
    print("  %s agrees to %.0e%s", what, gap, report.mark(gap <= tolerance));
  }

  /** Stasis, growth and shrinkage in each stage, and fertility in the last three. */
  private static SparseMatrix staged(SplittableRandom random) {
    return SparseMatrix.of(
        STAGES,
        cells -> {
          for (int stage = 0; stage < STAGES; stage++) {
            cells.visit(stage, stage, random.nextDouble(0.1, 0.5));
            cells.visit(stage, Math.min(stage + 1, STAGES - 1), random.nextDouble(0.1, 0.4));
            cells.visit(stage, Math.max(stage - 1, 0), random.nextDouble(0.1));
            cells.visit(stage, 0, stage < STAGES - 3 ? 0 : random.nextDouble(1, 50));
          }
        });
  }

  /** A life of fine classes, with breeding after its first tenth. */
  private static SparseMatrix leslie(int ages) {
    return SparseMatrix.of(
        ages,
        cells -> {
          for (int age = 0; age < ages; age++) {
            cells.visit(age, 0, age < ages / 10 ? 0 : 8.0 / ages);
            cells.visit(age, (age + 1) % ages, age + 1 < ages ? 1 - 3.0 / ages : 0);
          }
        });
  }

  private static void write(Path file, List<SparseMatrix> matrices) throws IOException {
    List<String> lines = new ArrayList<>(List.of("matrix,from_stage,to_stage,A"));
    for (int i = 0; i < matrices.size(); i++) {
      int number = i + 1;
      matrices
          .get(i)
          .forEach(
              (from, to, rate) ->
                  lines.add(number + "," + (from + 1) + "," + (to + 1) + "," + rate));
    }
    Files.write(file, lines);
  }
}
