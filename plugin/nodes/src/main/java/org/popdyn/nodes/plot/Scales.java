package org.popdyn.nodes.plot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.nodes.plot.content.Axis;

/** Judges whether a linear axis can show some values. */
final class Scales {
  /** Below this share of the axis, a line cannot be told from zero. */
  private static final double FLAT = 0.01;

  private static final double FLAT_IN_FAN = 0.08;

  private Scales() {}

  /**
   * Whether every series of a panel would lie flat on zero for most of its length, as after long
   * exponential decline. Never so if a logarithmic axis would have to leave out a value.
   */
  static boolean callForLog(List<Series> panel) {
    double peak = 0;
    for (Series series : panel) {
      for (double y : series.y()) {
        if (y <= 0) {
          return false;
        }
        peak = y > peak ? y : peak;
      }
    }
    double flat = FLAT * peak;
    return peak > 0 && panel.stream().allMatch(series -> liesMostlyBelow(series.y(), flat));
  }

  /** Whether the fans are so wide that a median would lie flat on zero, and none reaches it. */
  static boolean fansCallForLog(List<Series> all) {
    double flat = FLAT_IN_FAN * heights(all).max().orElse(0);
    return all.stream().allMatch(series -> Arrays.stream(series.y()).noneMatch(y -> y <= 0))
        && all.stream().anyMatch(series -> !series.observed() && liesMostlyBelow(series.y(), flat));
  }

  /** The finite values of the series and of their bands. */
  static DoubleStream heights(List<Series> all) {
    return all.stream()
        .flatMap(Series::heights)
        .flatMapToDouble(Arrays::stream)
        .filter(Double::isFinite);
  }

  private static boolean liesMostlyBelow(double[] values, double level) {
    long below = Arrays.stream(values).filter(y -> y < level).count();
    long above = Arrays.stream(values).filter(y -> y >= level).count();
    return above == 0 || below > above;
  }

  static void checkRoom(Axis axis, double[] values, String column) {
    if (!axis.log() && Arrays.stream(values).anyMatch(v -> Math.abs(v) > Axis.LARGEST_LINEAR)) {
      throw new BadInputException(
          "Column "
              + Names.quote(column)
              + " has values beyond 1e300, which only a logarithmic axis can show.");
    }
  }
}
