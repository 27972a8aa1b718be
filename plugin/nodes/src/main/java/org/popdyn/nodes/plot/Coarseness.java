package org.popdyn.nodes.plot;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.plot.Structure.Population;

/**
 * Warns if a density has too few ages for the classes or the shares that are drawn of it.
 *
 * @param read the data as it was read
 * @param width that of the classes, if any
 */
record Coarseness(Structure read, OptionalDouble width) {
  static final String ADVICE =
      "Have the density written at more ages: in Age-Structured Solver, choose a shorter age interval (--age-step).";

  /** An error that could be seen, as a share of the longest bar or of the whole. */
  private static final double VISIBLE = 0.02;

  /** Checks the times that are drawn. */
  void check(IntStream times, boolean shares, Monitor monitor) {
    if (!read.isDensity() || (width.isEmpty() && !shares)) {
      return;
    }
    double[] edges =
        width.isPresent()
            ? read.edges(width.getAsDouble())
            : new double[] {read.places()[0], read.oldest()};
    double worst = 0;
    int place = 0;
    for (int time : times.toArray()) {
      for (Population population : read.populations()) {
        AgeIntegral integral = read.integral(population, time);
        double largest = 0;
        for (int i = 1; i < edges.length; i++) {
          double number = integral.between(edges[i - 1], edges[i]);
          largest = number > largest ? number : largest;
        }
        for (int i = 1; i < edges.length && largest > 0; i++) {
          double error = integral.error(edges[i - 1], edges[i]) / largest;
          place = error > worst ? i : place;
          worst = error > worst ? error : worst;
        }
      }
    }
    if (worst > VISIBLE) {
      String percent = String.format(Locale.ROOT, "%.0f%%", 100 * worst);
      monitor.warn(
          "The data's ages are so far apart that "
              + (width.isEmpty()
                  ? "its total, and so every share, may be off by about " + percent
                  : "the class %s–%s may be off by about %s of the largest class"
                      .formatted(
                          Numbers.brief(edges[place - 1]), Numbers.brief(edges[place]), percent))
              + ". "
              + ADVICE);
    }
  }
}
