package org.popdyn.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Times whole commands from the root of the checkout, and exits with 1 if a target is missed. */
public final class CommandTargets {
  private static final int RUNS = 21;
  private static final int LONG_RUNS = 3;
  private static final double MOST_TIMES_EMPTY = 15;
  private static final List<String> SMALL =
      List.of(
          "project --model examples/iguana-matrix.csv --initial 105,49,10,16",
          "simulate --model examples/mackey-glass.pop --times 300 --tolerance 1e-10",
          "simulate --model alligator-1delay",
          "project --help");
  private static final String LONG = "simulate --model examples/mackey-glass.pop --times 3000000";

  private CommandTargets() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    boolean met = true;
    for (String command : SMALL) {
      met &= compareWithEmpty(command) <= MOST_TIMES_EMPTY;
    }
    Path image = Files.createTempFile("popdyn", ".png");
    met &=
        compareWithEmpty("plot-series --data examples/iguana-sex-ratio.csv --image " + image)
            <= MOST_TIMES_EMPTY;
    Files.delete(image);

    ProcessBuilder longRun = popdyn(LONG);
    longRun.environment().put("POPDYN_JAVA_OPTS", "-Xmx64m");
    double[] times = new double[LONG_RUNS];
    for (int i = 0; i < LONG_RUNS; i++) {
      times[i] = seconds(longRun);
    }
    System.out.printf(Locale.ROOT, "%.3f s in a heap of 64 MB: %s%n", median(times), LONG);
    System.exit(met ? 0 : 1);
  }

  /** The two take turns, so that a change in the machine's load falls on both. */
  private static double compareWithEmpty(String command) throws IOException, InterruptedException {
    ProcessBuilder empty =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            "plugin/benchmarks/target/classes",
            Empty.class.getName());
    double[] own = new double[RUNS];
    double[] base = new double[RUNS];
    for (int i = 0; i < RUNS; i++) {
      own[i] = seconds(popdyn(command));
      base[i] = seconds(empty);
    }
    double ratio = median(own) / median(base);
    System.out.printf(
        Locale.ROOT,
        "%.3f s, %4.1f times an empty program's %.3f s: %s%n",
        median(own),
        ratio,
        median(base),
        command);
    return ratio;
  }

  static ProcessBuilder popdyn(String command) {
    return new ProcessBuilder(("./popdyn " + command).split(" "));
  }

  static double seconds(ProcessBuilder command) throws IOException, InterruptedException {
    command
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.INHERIT);
    long begun = System.nanoTime();
    if (command.start().waitFor() != 0) {
      throw new IOException("Failed: " + command.command());
    }
    return (System.nanoTime() - begun) / 1e9;
  }

  static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
