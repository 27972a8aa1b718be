package org.popdyn.benchmarks;

import static org.popdyn.benchmarks.Report.print;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.Parameters;
import org.popdyn.engine.equilibrium.models.Balances;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.ModelFile;
import org.popdyn.engine.roots.Characteristic;
import org.popdyn.engine.roots.Roots;
import org.popdyn.engine.stability.Equilibria;
import org.popdyn.engine.stability.Equilibrium;

/**
 * Times characteristic roots and continuation beside a dense eigensolve, and exits with 1 if a
 * target is missed.
 */
public final class RootTargets {
  private static final int[] COUNTS = {10, 20, 30};
  private static final int BATCHES = 40;

  private final Report report = new Report();
  private final Path folder;

  private RootTargets(Path folder) {
    this.folder = folder;
  }

  /** The argument is the folder with the peer's files and the published models. */
  public static void main(String[] args) throws IOException, InterruptedException {
    RootTargets targets = new RootTargets(Path.of(args[0]));
    double[] baselines = targets.compareRoots();
    BranchTimes.report(targets.folder.resolve("published"), baselines[1], targets.report);
    targets.report.exit();
  }

  private static void idle() {}

  private Model model(String id) throws IOException {
    return ModelFile.read(Files.readString(folder.resolve("published").resolve(id + ".pop")));
  }

  /** Gives the baseline's time for each count of roots. */
  private double[] compareRoots() throws IOException, InterruptedException {
    Balance balance =
        Balances.of(model("alligator-5delay"), OptionalDouble.empty(), List.of(), Case.QUIET);
    Parameters p = balance.parameters();
    List<Equilibrium> all = Equilibria.find(balance, p, List.of(), RootTargets::idle).all();
    double[] x = all.get(all.size() - 1).x();
    write(balance.characteristic(x, p));
    List<String[]> peer = Report.run("Rscript", folder + "/chebyshev.R", folder.toString());
    double[] baselines = peer.stream().mapToDouble(line -> Double.parseDouble(line[3])).toArray();
    for (int i = 0; i < COUNTS.length; i++) {
      int count = COUNTS[i];
      double ours =
          Case.seconds(
              () -> Roots.rightmost(balance.characteristic(x, p), count, RootTargets::idle),
              BATCHES);
      print(
          "%d roots: %.2f ms. The baseline needs %s nodes, a matrix of %s rows and %.1f ms: %.1f times as long%s",
          count,
          1e3 * ours,
          peer.get(i)[1],
          peer.get(i)[2],
          1e3 * baselines[i],
          baselines[i] / ours,
          report.mark(baselines[i] >= 10 * ours));
    }
    print(
        "The search for all equilibria: %.1f ms",
        1e3
            * Case.seconds(
                () -> Equilibria.find(balance, p, List.of(), RootTargets::idle), BATCHES));
    return baselines;
  }

  private void write(Characteristic equations) throws IOException {
    List<String> links = new ArrayList<>(List.of("row,column,lag,weight"));
    equations
        .links()
        .forEach(
            link ->
                links.add(
                    (link.row() + 1)
                        + ","
                        + (link.column() + 1)
                        + ","
                        + link.lag()
                        + ","
                        + link.weight()));
    Files.write(folder.resolve("links.csv"), links);
    List<String> roots = new ArrayList<>(List.of("count,re,im"));
    for (int count : COUNTS) {
      Roots.rightmost(equations, count, RootTargets::idle)
          .roots()
          .subList(0, count)
          .forEach(root -> roots.add(count + "," + root.value().re() + "," + root.value().im()));
    }
    Files.write(folder.resolve("roots.csv"), roots);
  }
}
