package org.popdyn.benchmarks;

import static org.popdyn.benchmarks.Report.print;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.popdyn.engine.delay.DelaySolver.Work;

/**
 * Times our solver and deSolve's at equal achieved error, and exits with 1 if a target is missed.
 */
public final class PeerTargets {
  private static final double[] ERRORS = {1e-5, 1e-8};
  private static final double REFERENCE_TOLERANCE = 1e-14;
  private static final int WARM_UP = 30;
  private static final int BATCHES = 14;
  private static final double LONG_TOLERANCE = 1e-8;
  private static final double MOST_TIMES_LONGER = 12;

  private final Path folder;
  private final Report report = new Report();

  /** What dede.R reports of its best settings. */
  private record Peer(double seconds, double error, String settings) {}

  private PeerTargets(Path folder) {
    this.folder = folder;
  }

  /** The argument is the folder with the models and the peer's files. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path folder = Path.of(args[0]);
    Case chaos = new Case(folder, "mackey_glass", 300, 0);
    Case alligator = new Case(folder, "alligator", 237, 0);
    Case stiff = new Case(folder, "stiff", 100, 1);
    PeerTargets targets = new PeerTargets(folder);
    targets.compare(chaos, reference(chaos), 10, 200);
    targets.compare(alligator, reference(alligator), 10, 200);
    targets.compare(
        stiff,
        IntStream.rangeClosed(0, stiff.end).mapToObj(t -> new double[] {Math.cos(t)}).toList(),
        1,
        1);
    print("%nTen times the horizon, at a tolerance of %.0e", LONG_TOLERANCE);
    for (Case each : List.of(chaos, alligator, stiff)) {
      targets.lengthen(each);
    }
    print(
        "%nalligator with a new fertility in each run, at a tolerance of %.0e: %.3f ms",
        ERRORS[0], 1e3 * alligator.secondsVarying("b4", 0.844, ERRORS[0], 5 * WARM_UP));
    targets.report.exit();
  }

  /** Our own tightest run. The peer confirms it, by coming within each error of it. */
  private static List<double[]> reference(Case model) {
    List<double[]> truth = model.rows(REFERENCE_TOLERANCE);
    print(
        "%nThe reference for %s moves by %.0e if its tolerance is ten times as loose.",
        model.name, model.error(10 * REFERENCE_TOLERANCE, truth));
    return truth;
  }

  private void compare(Case model, List<double[]> truth, double timesC, double timesR)
      throws IOException, InterruptedException {
    double[] tolerances = Arrays.stream(ERRORS).map(e -> model.toleranceFor(e, truth)).toArray();
    // Ours is timed before the peer and after it, in case the machine's load changes.
    double[] before =
        Arrays.stream(tolerances).map(each -> model.seconds(model.end, each, WARM_UP)).toArray();
    List<Peer> peers = runPeer(model, truth);
    for (int i = 0; i < ERRORS.length; i++) {
      double ours = Math.min(before[i], model.seconds(model.end, tolerances[i], BATCHES));
      print("%n%s to t = %d, at an error of %.0e", model.name, model.end, ERRORS[i]);
      print(
          "  PopDyn           %8.3f ms, error %.1e (tolerance %.1e, %d steps)",
          1e3 * ours,
          model.error(tolerances[i], truth),
          tolerances[i],
          model.run(model.end, tolerances[i]).acceptedSteps());
      report("C, best", peers.get(3 * i), ours, timesC);
      report("R, best", peers.get(3 * i + 1), ours, timesR);
      report("C, default", peers.get(3 * i + 2), ours, timesC);
    }
  }

  private void report(String variant, Peer peer, double ours, double least) {
    double ratio = peer.seconds() / ours;
    print(
        "  dede, %-10s %8.3f ms, error %.1e (%s): %.1f times ours%s",
        variant,
        1e3 * peer.seconds(),
        peer.error(),
        peer.settings(),
        ratio,
        report.mark(ratio >= least));
  }

  private List<Peer> runPeer(Case model, List<double[]> truth)
      throws IOException, InterruptedException {
    Files.write(
        folder.resolve(model.name + ".csv"),
        IntStream.range(0, truth.size()).mapToObj(t -> t + "," + cells(truth.get(t))).toList());
    List<String> command = new ArrayList<>(List.of("Rscript", folder + "/dede.R", "" + folder));
    command.addAll(List.of(model.name, "" + model.floor));
    Arrays.stream(ERRORS).forEach(error -> command.add("" + error));
    return Report.run(command.toArray(String[]::new)).stream()
        .filter(cell -> cell[0].equals("result"))
        .map(cell -> new Peer(Double.parseDouble(cell[1]), Double.parseDouble(cell[2]), cell[3]))
        .toList();
  }

  /** Both horizons lie past the start-up, so what the longer run allocates more is in its steps. */
  private void lengthen(Case model) {
    int near = 10 * model.end;
    int far = 100 * model.end;
    double[] seconds = {
      Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY
    };
    int[] ends = {model.end, near, far};
    for (int round = 0; round < BATCHES; round++) {
      Arrays.setAll(seconds, i -> Math.min(seconds[i], model.seconds(ends[i], LONG_TOLERANCE, 1)));
    }
    for (int i = 0; i < ends.length; i++) {
      Work work = model.run(ends[i], LONG_TOLERANCE);
      double times = seconds[i] / seconds[Math.max(0, i - 1)];
      print(
          "  %s to t = %d: %.3f ms (%.1f times), %d steps, %d kept, %d bytes allocated%s",
          model.name,
          ends[i],
          1e3 * seconds[i],
          times,
          work.acceptedSteps(),
          work.mostKept(),
          model.bytes(ends[i], LONG_TOLERANCE),
          report.mark(times <= MOST_TIMES_LONGER));
    }
    double more = Math.max(0, model.bytes(far, LONG_TOLERANCE) - model.bytes(near, LONG_TOLERANCE));
    double perStep =
        more
            / (model.run(far, LONG_TOLERANCE).acceptedSteps()
                - model.run(near, LONG_TOLERANCE).acceptedSteps());
    print(
        "  %s: %.2f bytes for each further step%s", model.name, perStep, report.mark(perStep < 1));
  }

  private static String cells(double[] values) {
    return Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining(","));
  }
}
