package org.popdyn.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;

/** Prints the results of a benchmark, and keeps track of whether its targets are met. */
final class Report {
  private boolean met = true;

  /** What to print after a figure that has a target. */
  String mark(boolean holds) {
    met &= holds;
    return holds ? "" : "  MISSED";
  }

  void exit() {
    System.exit(met ? 0 : 1);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  /** The least processor time of this thread, among so many rounds. */
  static double seconds(int rounds, Runnable work) {
    double least = Double.POSITIVE_INFINITY;
    for (int round = 0; round < rounds; round++) {
      long began = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      work.run();
      long used = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - began;
      least = Math.min(least, used / 1e9);
    }
    return least;
  }

  /** Runs a peer, and gives its lines of output, split at tabs. */
  static List<String[]> run(String... command) throws IOException, InterruptedException {
    Process peer =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(peer.getInputStream().readAllBytes(), UTF_8);
    if (peer.waitFor() != 0) {
      throw new IOException("Failed: " + String.join(" ", command));
    }
    return output.lines().map(line -> line.split("\t", -1)).toList();
  }
}
