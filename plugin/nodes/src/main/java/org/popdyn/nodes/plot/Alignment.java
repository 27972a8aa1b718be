package org.popdyn.nodes.plot;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;

/**
 * Warns where the data and the observations may not be on one clock. The picture cannot show this,
 * as its x axis has a single label.
 */
final class Alignment {
  private static final List<String> WITHOUT_UNIT = List.of("time", "t");

  private Alignment() {}

  /** Accepts a guess of the same name, or of a time where one of the names implies no unit. */
  static void checkGuess(Selection data, Selection observations, Monitor monitor) {
    String axis = data.name(data.x());
    String guess = observations.name(observations.x());
    boolean sameName = guess.equals(axis) || observations.spec().guess(axis) == observations.x();
    boolean bothTimes =
        goesBy(data, Candidates.TIMES)
            && goesBy(observations, Candidates.TIMES)
            && (goesBy(data, WITHOUT_UNIT) || goesBy(observations, WITHOUT_UNIT));
    if (!sameName && !bothTimes) {
      monitor.warn(
          "Column "
              + Names.quote(guess)
              + " of the observations was taken to mean the same as "
              + Names.quote(axis)
              + " in the data. Choose the observed x column to confirm or correct this.");
    }
  }

  private static boolean goesBy(Selection selection, List<String> names) {
    return names.stream().anyMatch(name -> selection.spec().guess(name) == selection.x());
  }

  static void checkOverlap(List<Series> all, Monitor monitor) {
    DoubleSummaryStatistics data = new DoubleSummaryStatistics();
    DoubleSummaryStatistics observed = new DoubleSummaryStatistics();
    for (Series series : all) {
      DoubleSummaryStatistics span = series.observed() ? observed : data;
      span.accept(series.x()[0]);
      span.accept(series.x()[series.x().length - 1]);
    }
    if (observed.getCount() > 0
        && (observed.getMin() > data.getMax() || observed.getMax() < data.getMin())) {
      monitor.warn(
          "The observations run "
              + describe(observed)
              + ", but the data "
              + describe(data)
              + ". Check that both count time from the same start and in the same unit.");
    }
  }

  private static String describe(DoubleSummaryStatistics span) {
    return "from " + Numbers.brief(span.getMin()) + " to " + Numbers.brief(span.getMax());
  }
}
