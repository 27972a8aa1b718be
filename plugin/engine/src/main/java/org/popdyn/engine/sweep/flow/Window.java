package org.popdyn.engine.sweep.flow;

import java.util.Arrays;
import org.popdyn.engine.sweep.flow.run.Stretch;
import org.popdyn.engine.sweep.flow.run.Trace;

/** The latest part of a run, in quarters that each hold whole periods of the forcing. */
final class Window {
  final Trace trace;
  final Stretch[] quarters = new Stretch[4];

  /** The last two quarters, and all four. */
  final Stretch late;

  final Stretch all;

  /** The length of a quarter. */
  final double span;

  Window(Trace trace, Drive drive) {
    this.trace = trace;
    span = drive.whole(length() / 4);
    double end = trace.last();
    Arrays.setAll(
        quarters,
        i -> trace.between(Math.max(trace.first(), end - (4 - i) * span), end - (3 - i) * span));
    late = quarters[2].and(quarters[3]);
    all = quarters[0].and(quarters[1]).and(late);
  }

  double length() {
    return trace.last() - trace.first();
  }

  /** The rate at which a column grows at the end. */
  double rate(int column) {
    return rate(column, 2);
  }

  /** That from one quarter to the next. */
  double rate(int column, int quarter) {
    return Math.log(quarters[quarter + 1].bulk(column) / quarters[quarter].bulk(column)) / span;
  }

  /** That rate if it has been the same throughout, within a share; or else NaN. */
  double steadyRate(int column, double share) {
    double last = rate(column);
    double room = share * Math.abs(last);
    return Math.abs(rate(column, 0) - last) < room && Math.abs(rate(column, 1) - last) < room
        ? last
        : Double.NaN;
  }

  /** A column's range in the later half, as a share of its size. */
  double swing(int column) {
    return late.range(column) == 0 ? 0 : late.range(column) / late.size(column);
  }
}
