package org.popdyn.nodes.plot;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.nodes.plot.content.Axis;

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

  static void checkKind(Axis data, Axis observed) {
    if (data.dates() != observed.dates()) {
      throw new BadInputException(
          "Column "
              + Names.quote(data.label())
              + " of the data holds "
              + (data.dates() ? "dates" : "numbers")
              + ", but column "
              + Names.quote(observed.label())
              + " of the observations holds "
              + (observed.dates() ? "dates" : "numbers")
              + ". Choose x columns of one kind. A model with a calendar gives both.");
    }
  }

  private static boolean goesBy(Selection selection, List<String> names) {
    return names.stream().anyMatch(name -> selection.spec().guess(name) == selection.x());
  }

  /** The groups of a fit or of counts are populations, each with observations of its own. */
  static void checkGroups(Selection data, Selection observed, List<Series> lines, Monitor monitor) {
    if (observed.group() < 0
        && lines.stream().map(Series::group).distinct().count() > 1
        && data.name(data.group()).equals("group")) {
      monitor.warn(
          "All observations are drawn with every group. Choose the observed group column to give each group its own.");
    }
  }

  private static DoubleSummaryStatistics span(List<Series> all) {
    DoubleSummaryStatistics span = new DoubleSummaryStatistics();
    for (Series series : all) {
      span.accept(series.x()[0]);
      span.accept(series.x()[series.x().length - 1]);
    }
    return span;
  }

  static void checkOverlap(List<Series> lines, List<Series> points, Axis x, Monitor monitor) {
    DoubleSummaryStatistics data = span(lines);
    DoubleSummaryStatistics observed = span(points);
    if (observed.getCount() > 0
        && (observed.getMin() > data.getMax() || observed.getMax() < data.getMin())) {
      monitor.warn(
          "The observations run "
              + describe(observed, x)
              + ", but the data "
              + describe(data, x)
              + ". Check that both count time from the same start and in the same unit.");
    }
  }

  private static String describe(DoubleSummaryStatistics span, Axis x) {
    return "from " + x.text(span.getMin()) + " to " + x.text(span.getMax());
  }
}
