package org.popdyn.benchmarks;

import static org.popdyn.benchmarks.Report.print;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.popdyn.engine.fit.Fit;
import org.popdyn.engine.fit.data.Errors;
import org.popdyn.engine.fit.data.Group;
import org.popdyn.engine.fit.data.Method;
import org.popdyn.engine.fit.data.Observation;
import org.popdyn.engine.fit.data.Plan;
import org.popdyn.engine.fit.data.Unknown;
import org.popdyn.engine.model.ModelFile;
import org.popdyn.engine.orbit.Quiet;

/** Times the fit of the Lotka-Volterra equations to lynx and hare pelts, beside FME's modFit. */
public final class FitTargets {
  private static final String MODEL =
      """
      param alpha = 0.5, beta = 0.02, gamma = 0.9, delta = 0.02
      start 1900
      hare' = hare * (alpha - beta * lynx)
      lynx' = lynx * (delta * hare - gamma)
      init hare = 30, lynx = 4
      """;
  private static final List<String> VARIABLES = List.of("hare", "lynx");
  private static final List<String> NAMES =
      List.of("alpha", "beta", "gamma", "delta", "hare", "lynx");
  private static final Method LIKE_THE_PEER =
      new Method(1, 200, Method.Intervals.STANDARD_ERRORS, 0.95, 0, 1, 1);
  private static final Method DEFAULTS =
      new Method(16, 200, Method.Intervals.PROFILE, 0.95, 0, 1, 1);
  private static final int TARGET = 20;
  private static final int ROUNDS = 1_000;

  private final Report report = new Report();
  private final List<Observation> pelts = new ArrayList<>();

  private FitTargets(Path table) throws IOException {
    List<String> lines = Files.readAllLines(table);
    List<String> headings = List.of(lines.get(0).replace("\"", "").split(",", -1));
    for (String line : lines.subList(1, lines.size())) {
      double[] cells = Stream.of(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
      for (int variable = 0; variable < VARIABLES.size(); variable++) {
        pelts.add(
            new Observation(
                variable,
                cells[headings.indexOf("year")],
                cells[headings.indexOf(VARIABLES.get(variable))],
                1,
                line));
      }
    }
  }

  /** The arguments are the folder with the peer's files, and the table of pelts. */
  public static void main(String[] args) throws IOException, InterruptedException {
    List<String[]> peer = Report.run("Rscript", args[0] + "/modfit.R", args[1]);
    FitTargets targets = new FitTargets(Path.of(args[1]));
    print("The first fit in this JVM takes %.0f ms", 1e3 * targets.seconds(1, 4, LIKE_THE_PEER));
    targets.seconds(ROUNDS, 6, LIKE_THE_PEER);
    targets.compare(4, peer.get(0), peer.get(2));
    targets.compare(6, peer.get(1), peer.get(3));
    targets.report.exit();
  }

  private void compare(int count, String[] usual, String[] lean) {
    double ours = seconds(ROUNDS, count, LIKE_THE_PEER);
    Fit fit = fit(count, LIKE_THE_PEER);
    print(
        "%n%d estimates: %.1f ms, %d runs, sum of squares %.7f",
        count, 1e3 * ours, fit.runs(), fit.summary().sse());
    for (String[] peer : List.of(usual, lean)) {
      double theirs = Double.parseDouble(peer[1]);
      boolean agrees = Math.abs(Double.parseDouble(peer[3]) / fit.summary().sse() - 1) < 1e-4;
      print(
          "  modFit with %s: %.0f ms, %s runs, sum of squares %s: %.1f times as long%s",
          peer[0],
          1e3 * theirs,
          peer[2],
          peer[3],
          theirs / ours,
          report.mark(agrees && (!peer[0].equals(usual[0]) || theirs >= TARGET * ours)));
    }
    print(
        "  with the node's 16 starts and profile intervals: %.0f ms",
        1e3 * seconds(10, count, DEFAULTS));
  }

  private Fit fit(int count, Method method) {
    Plan plan =
        new Plan(
            VARIABLES,
            List.of(new Group("", Map.of(), pelts)),
            NAMES.stream()
                .limit(count)
                .map(
                    name ->
                        new Unknown(
                            name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false))
                .toList(),
            new Errors(Errors.Kind.LINEAR, 0, false),
            false,
            false,
            1e-9);
    return new Fit(ModelFile.read(MODEL), plan, method, new Quiet(() -> {}));
  }

  private double seconds(int rounds, int count, Method method) {
    return Report.seconds(rounds, () -> fit(count, method));
  }
}
