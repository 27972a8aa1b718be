package org.popdyn.benchmarks;

import static org.popdyn.benchmarks.Report.print;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.popdyn.engine.language.Attachments;
import org.popdyn.engine.language.Variants;
import org.popdyn.engine.parallel.Parallel;
import org.popdyn.engine.sweep.Axis;
import org.popdyn.engine.sweep.Inquiry;
import org.popdyn.engine.sweep.Interval;
import org.popdyn.engine.sweep.Points;
import org.popdyn.engine.sweep.steps.code.Beginning;
import org.popdyn.engine.sweep.steps.code.Course;
import org.popdyn.engine.sweep.steps.code.Courses;
import org.popdyn.engine.sweep.steps.code.Lanes;

/** Times the regime map of an Usher model beside C, and exits with 1 if a target is missed. */
public final class SweepTargets {
  private static final int SIDE = 401;
  private static final int STEPS = 1000;
  private static final int BATCH = 4096;
  private static final int TOTAL = 5;

  private final Report report = new Report();
  private final Path folder;
  private final Points points;
  private final Course course;

  private SweepTargets(Path folder) throws IOException {
    this.folder = folder;
    points =
        Points.product(
            List.of(
                new Axis(new Interval("c", 0.01, 10, false), SIDE),
                new Axis(new Interval("s", 0.01, 0.99, false), SIDE)));
    Variants variants =
        new Variants(Files.readString(folder.resolve("usher.pop")), Attachments.NONE);
    course =
        new Courses(variants, points.names(), new Inquiry(TOTAL, 0, 1, Double.NaN))
            .of(List.of(), points.at(0), Case.QUIET);
  }

  /**
   * The arguments are the folder with the compiled peer and the model, and "small" to end early.
   */
  public static void main(String[] args) throws IOException, InterruptedException {
    SweepTargets targets = new SweepTargets(Path.of(args[0]));
    targets.bare();
    double each = targets.command();
    if (args.length < 2) {
      targets.large(each);
    }
    targets.report.exit();
  }

  /** The peer's seconds, and its sum of all final counts. */
  private double[] peer(String way) throws IOException, InterruptedException {
    String[] words = Report.run(folder.resolve("usher").toString(), way).get(0);
    return Stream.of(words).mapToDouble(Double::parseDouble).toArray();
  }

  private void bare() throws IOException, InterruptedException {
    double[] laned = peer("laned");
    double[] least = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    double sum = 0;
    for (int round = 0; round < 40; round++) {
      long began = System.nanoTime();
      sum = iterate(1 + round % 2);
      least[round % 2] = Math.min(least[round % 2], (System.nanoTime() - began) / 1e9);
    }
    print("%,d points, %,d steps each: laned C takes %.3f s", points.count(), STEPS, laned[0]);
    double gap = Math.abs(sum / laned[1] - 1);
    print("  the sums of the final counts differ by %.1e%s", gap, report.mark(gap < 1e-7));
    print(
        "  one thread %.3f s: %.2f times laned C%s",
        least[0], least[0] / laned[0], report.mark(least[0] <= 1.5 * laned[0]));
    print(
        "  two threads %.3f s: %.2f times as fast%s",
        least[1], least[0] / least[1], report.mark(least[0] >= 1.7 * least[1]));
  }

  /** With the code, lanes and threads of a sweep. */
  private double iterate(int threads) {
    double[] sum = {0};
    Parallel.inOrder(
        (points.count() + BATCH - 1) / BATCH,
        threads,
        3,
        Case.QUIET,
        (batch, monitor) -> iterate(batch * BATCH, Math.min(points.count(), (batch + 1) * BATCH)),
        part -> sum[0] += part);
    return sum[0];
  }

  private double iterate(int from, int to) {
    Lanes lanes = new Lanes(course, false, Lanes.WIDTH, () -> {});
    Beginning beginning = course.beginning();
    double sum = 0;
    for (int first = from; first < to; first += Lanes.WIDTH) {
      int count = Math.min(Lanes.WIDTH, to - first);
      lanes.reset(count, 0);
      for (int lane = 0; lane < count; lane++) {
        beginning.at(points.at(first + lane));
        lanes.load(lane, beginning.state(), beginning.constants());
      }
      lanes.advance(STEPS);
      sum += Arrays.stream(lanes.quantity(), 0, count).sum();
    }
    return sum;
  }

  /** Gives the command's seconds for each point. */
  private double command() throws IOException, InterruptedException {
    double plain = peer("plain")[0];
    double[] times = new double[9];
    for (int i = 0; i < times.length; i++) {
      times[i] = sweep(SIDE, "");
    }
    Arrays.sort(times);
    double median = times[times.length / 2];
    print("%nPlain C takes %.3f s", plain);
    print(
        "  the whole command %.2f s (%.2f to %.2f): %.2f times as long%s",
        median,
        times[0],
        times[times.length - 1],
        median / plain,
        report.mark(median <= 4 * plain));
    inspect(SIDE);
    return median / SIDE / SIDE;
  }

  private void large(double each) throws IOException, InterruptedException {
    int side = 10 * SIDE;
    double seconds = sweep(side, "-Xmx256m");
    double ratio = seconds / side / side / each;
    print("%n%,d points in a heap of 256 MB", side * side);
    print("  %.0f s: %.2f times the cost for a point%s", seconds, ratio, report.mark(ratio <= 1));
    inspect(side);
  }

  private double sweep(int side, String options) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(
                "./popdyn",
                "sweep",
                "--model",
                "usher-two-adult",
                "--set",
                "n=5",
                "--x",
                "c=0.01:10:" + side,
                "--y",
                "s=0.01:0.99:" + side)
            .redirectOutput(folder.resolve("map.csv").toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("POPDYN_JAVA_OPTS", options);
    long began = System.nanoTime();
    if (builder.start().waitFor() != 0) {
      throw new IOException("Failed: " + String.join(" ", builder.command()));
    }
    return (System.nanoTime() - began) / 1e9;
  }

  private void inspect(int side) throws IOException {
    long rows = 0;
    long undecided = 0;
    long without = 0;
    try (BufferedReader lines = Files.newBufferedReader(folder.resolve("map.csv"))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        String[] cells = line.split(",", 9);
        rows++;
        undecided += cells[2].equals("undecided") ? 1 : 0;
        without += !cells[2].equals("undecided") && cells[7].isEmpty() ? 1 : 0;
      }
    }
    Files.delete(folder.resolve("map.csv"));
    double share = 100.0 * undecided / side / side;
    boolean met = rows == (long) side * side + 1 && share < 2 && without == 0;
    print(
        "  %.2f%% undecided, and %d others without an exponent%s",
        share, without, report.mark(met));
  }
}
