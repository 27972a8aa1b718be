package org.popdyn.nodes.counts;

import static org.popdyn.nodes.counts.CountSettings.INITIAL;
import static org.popdyn.nodes.counts.CountSettings.THRESHOLD;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.diffusion.Change;
import org.popdyn.engine.diffusion.Estimate;
import org.popdyn.nodes.counts.Counts.Count;
import org.popdyn.nodes.setting.Settings;

/**
 * One series of counts that can be analysed.
 *
 * @param changes those that are not left out
 * @param ends the count at which each of them ends
 * @param now the time of the last count
 * @param start the count from which the forecast begins
 */
record Population(
    List<Change> changes,
    List<Count> ends,
    Estimate estimate,
    double now,
    double start,
    double threshold) {

  /**
   * Estimates from a series.
   *
   * @param omitted the times at which the changes to leave out end
   * @throws BadInputException if the series allows no forecast
   */
  static Population of(List<Count> series, Counts counts, Set<Double> omitted, Settings settings) {
    series.forEach(Population::refuseZero);
    List<Change> changes = new ArrayList<>();
    List<Count> ends = new ArrayList<>();
    for (int i = 1; i < series.size(); i++) {
      Count from = series.get(i - 1);
      Count to = series.get(i);
      if (!omitted.contains(counts.time(to))) {
        changes.add(new Change(counts.time(from), counts.time(to), from.value(), to.value()));
        ends.add(to);
      }
    }
    if (changes.size() < 2) {
      throw new BadInputException(
          series.size() < 3
              ? "A variance needs at least 3 counts, and there "
                  + (series.size() == 1 ? "is 1." : "are " + series.size() + ".")
              : "A variance needs at least 2 changes between counts. Leave fewer out.");
    }
    Count last = series.get(series.size() - 1);
    double start = settings.get(INITIAL).orElse(last.value());
    double threshold = settings.get(THRESHOLD);
    if (Math.log(start) <= Math.log(threshold)) {
      throw new BadInputException(
          "The last count, "
              + Numbers.brief(start)
              + " at the time "
              + last.moment().text()
              + ", is not above the threshold of "
              + Numbers.brief(threshold)
              + ", so the population is quasi-extinct already. Choose a lower threshold, or another starting count.");
    }
    return new Population(changes, ends, Estimate.of(changes), counts.time(last), start, threshold);
  }

  private static void refuseZero(Count count) {
    if (count.value() == 0) {
      throw new BadInputException(
          "The count at the time "
              + count.moment().text()
              + ", in "
              + count.place()
              + ", is 0, which has no logarithm. If the population was there but not seen, leave the cell empty. If it died out, this method does not apply.");
    }
  }

  /** How far the logarithm must fall to reach the threshold. */
  double depth() {
    return Math.log(start) - Math.log(threshold);
  }
}
