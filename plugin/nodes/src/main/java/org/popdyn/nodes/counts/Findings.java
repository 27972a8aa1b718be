package org.popdyn.nodes.counts;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.diffusion.Change;
import org.popdyn.engine.diffusion.Checks;
import org.popdyn.engine.diffusion.Checks.Test;

/**
 * The checks of one population's counts, and their warnings.
 *
 * @param outliers a test for each change
 */
record Findings(
    Population population, Test autocorrelation, Test density, Test trend, List<Test> outliers) {
  private static final double LEVEL = 0.05;
  private static final int FEW_CHANGES = 10;
  private static final int MOST_NAMED = 6;

  static Findings of(Population population, long seed, Monitor monitor) {
    Checks checks = new Checks(population.changes(), population.estimate());
    return new Findings(
        population,
        checks.autocorrelation(),
        checks.densityDependence(seed, monitor),
        checks.trend(),
        IntStream.range(0, population.changes().size()).mapToObj(checks::outlier).toList());
  }

  static boolean fails(Test test) {
    return test.p() < LEVEL;
  }

  /** How many changes are outliers; NaN if there are too few to tell. */
  double outlierCount() {
    return outliers.size() < Checks.FEWEST_CHANGES
        ? Double.NaN
        : (double) outliers.stream().filter(Findings::fails).count();
  }

  void warn(Consumer<String> warning) {
    List<Change> changes = population.changes();
    if (changes.size() < FEW_CHANGES) {
      warning.accept(
          "There are only "
              + changes.size()
              + " changes between counts, so the estimates are very uncertain"
              + (changes.size() < Checks.FEWEST_CHANGES
                  ? " and their assumptions cannot be checked."
                  : ".")
              + " Go by the intervals.");
    }
    if (fails(autocorrelation)) {
      warning.accept(
          autocorrelation.value() > 0
              ? "Good and bad times come in runs"
                  + figures("autocorrelation", autocorrelation)
                  + ", so the risk is probably understated."
              : "Rises and falls tend to alternate"
                  + figures("autocorrelation", autocorrelation)
                  + ". Errors in counting do this, and then sigma2 is too large.");
    }
    if (fails(density)) {
      warning.accept(
          "Growth is slower when the count is high"
              + figures("slope", density)
              + ". Density dependence does this, and so do errors in counting. The forecast assumes neither.");
    }
    if (fails(trend)) {
      warning.accept(
          "Growth has become "
              + (trend.value() > 0 ? "faster" : "slower")
              + " over time"
              + figures("slope", trend)
              + ", but the forecast takes the mean of the whole series. Consider using only the later counts.");
    }
    warnOfOutliers(warning);
  }

  private void warnOfOutliers(Consumer<String> warning) {
    List<String> times =
        IntStream.range(0, outliers.size())
            .filter(i -> fails(outliers.get(i)))
            .mapToObj(i -> population.ends().get(i).moment().text())
            .toList();
    if (!times.isEmpty()) {
      warning.accept(
          (times.size() == 1 ? "The change that ends at " : "The changes that end at ")
              + String.join(", ", times.subList(0, Math.min(MOST_NAMED, times.size())))
              + (times.size() > MOST_NAMED ? " and others" : "")
              + (times.size() == 1 ? " is an outlier" : " are outliers")
              + ". Check the counts. Leave a change out only if it is an error, or cannot happen again.");
    }
  }

  private static String figures(String name, Test test) {
    String p = test.p() < 0.001 ? "< 0.001" : "= " + Numbers.brief(test.p(), 2);
    return " (" + name + " " + Numbers.brief(test.value(), 2) + ", p " + p + ")";
  }
}
