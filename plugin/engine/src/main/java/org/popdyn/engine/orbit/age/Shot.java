package org.popdyn.engine.orbit.age;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.age.AgeRuns;
import org.popdyn.engine.age.Census;
import org.popdyn.engine.orbit.Samples;

/**
 * One period from a point of a chart, and how its end depends on that point. The derivatives are
 * differences of runs, so they hold for whatever the solver follows: events, thresholds and edges
 * that move.
 */
final class Shot {
  /** A nudge is made smaller if its effect is more than so many times its size. */
  private static final double MOST_GAIN = 8;

  final Turns turns;
  final Chart chart;
  final double tolerance;
  final double[] x;
  final double period;
  final double[] end;

  Shot(Turns turns, Chart chart, double tolerance, double[] x, double period) {
    this.turns = turns;
    this.chart = chart;
    this.tolerance = tolerance;
    this.x = x;
    this.period = period;
    end = endFrom(x, period);
  }

  Census census() {
    return chart.census(x);
  }

  Samples rows() {
    return turns.rows(census(), period, tolerance);
  }

  /** That of its run, in steps of one cell of cohorts. */
  long work() {
    Census census = census();
    AgeRuns.Run run = turns.run(census, period, tolerance, true);
    run.censusAt(census.time() + period);
    return run.work();
  }

  /** Where it ends, less where it began. */
  double[] miss() {
    return Vectors.sum(end, -1, x);
  }

  /** The nudge at which a central difference errs least. */
  double nudge() {
    return Math.cbrt(tolerance) / 2;
  }

  private double[] endFrom(double[] start, double length) {
    return chart.of(turns.after(chart.census(start), length, tolerance));
  }

  /** The end after a nudge along a direction. */
  double[] nudged(double[] direction, double nudge) {
    return endFrom(Vectors.sum(x, nudge, direction), period);
  }

  /** What becomes of a direction of about length 1, to a few digits and with half the work. */
  double[] roughlyCarried(double[] direction) {
    return slope(nudge -> nudged(direction, nudge), Math.sqrt(tolerance), false);
  }

  /** The same by a central difference. */
  double[] carried(double[] direction) {
    return slope(nudge -> nudged(direction, nudge), nudge(), true);
  }

  /** How the end moves with the logarithm of the period. */
  double[] drift() {
    return slope(nudge -> endFrom(x, period * (1 + nudge)), nudge() / MOST_GAIN, true);
  }

  private double[] slope(DoubleFunction<double[]> ends, double first, boolean central) {
    double nudge = first;
    double[] ahead = ends.apply(nudge);
    double effect = Vectors.norm(Vectors.sum(ahead, -1, end));
    if (effect > MOST_GAIN * first) {
      nudge *= Math.max(1e-4, first / effect);
      ahead = ends.apply(nudge);
    }
    double span = central ? 2 * nudge : nudge;
    return Arrays.stream(Vectors.sum(ahead, -1, central ? ends.apply(-nudge) : end))
        .map(change -> change / span)
        .toArray();
  }
}
