package org.popdyn.engine.continuation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.demography.Complex;
import org.popdyn.engine.equilibrium.Parameters;
import org.popdyn.engine.roots.Root;
import org.popdyn.engine.stability.Criteria;
import org.popdyn.engine.stability.Kind;

/** The curves that are known in a plane. A special point on none of them starts a new one. */
final class Tracing {
  private static final int MOST_CURVES = 300;
  private static final double FIRST_STEP = 1e-4;

  /** A root this near the critical one is that root. */
  private static final double SAME = 1e-6;

  final List<Curve> curves = new ArrayList<>();
  final Set<String> doubts = new LinkedHashSet<>();

  private final List<Line> lines = new ArrayList<>();
  private final Parameters base;
  private final List<Range> ranges;
  private final Runnable pulse;

  /** A curve's points in order, with their critical roots. */
  private record Line(Chart chart, Gauge gauge, List<double[]> points, List<Complex> roots) {
    boolean covers(double[] x, double[] places, Complex root) {
      if (!chart.holds(x)) {
        return false;
      }
      double[] y = chart.coordinates(x, places);
      return IntStream.range(1, points.size()).anyMatch(i -> passes(i, y, root));
    }

    private boolean passes(int end, double[] y, Complex root) {
      double share = Chart.beside(points.get(end - 1), points.get(end), y);
      if (Double.isNaN(share)) {
        return Chart.distance(points.get(end), y) < 1e-5
            || Chart.distance(points.get(end - 1), y) < 1e-5;
      }
      CurveTrack track = new CurveTrack(chart, gauge, points.get(end - 1), roots.get(end - 1));
      double[] own =
          track.correct(
              Chart.between(points.get(end - 1), points.get(end), share),
              Vectors.unit(Chart.chord(points.get(end - 1), points.get(end))));
      return (own == null || Chart.distance(own, y) < SAME)
          && root.minus(roots.get(end)).modulus() <= 0.3 * root.modulus() + SAME;
    }
  }

  Tracing(Parameters base, List<Range> ranges, Runnable pulse) {
    this.base = base;
    this.ranges = ranges;
    this.pulse = pulse;
  }

  /**
   * Follows the curve through a spot both ways, unless it is known.
   *
   * @param along the range of the spot's own chart
   * @param fixed the place in the other range
   */
  void offer(Gauge gauge, Spot spot, Complex root, int along, double fixed) {
    double[] places = {fixed, fixed};
    places[along] = spot.place();
    List<double[]> phases = Iterate.phasesOf(spot.chart.balance, spot.x, spot.p);
    if (lines.stream()
        .filter(
            line ->
                line.gauge.equals(gauge) && Iterate.periodOf(line.chart.balance) == phases.size())
        .anyMatch(line -> phases.stream().anyMatch(x -> line.covers(x, places, root)))) {
      return;
    }
    if (lines.size() == MOST_CURVES) {
      doubts.add(
          "There are more than "
              + MOST_CURVES
              + " curves, and only so many were traced. Narrow the ranges.");
      return;
    }
    Chart chart = new Chart(spot.chart.balance, base, ranges, spot.x, pulse);
    double[] y = chart.coordinates(spot.x, places);
    double[] heading = heading(chart, gauge, y, root, 1 - along);
    Line line = new Line(chart, gauge, new ArrayList<>(), new ArrayList<>());
    if (heading == null) {
      lost(chart, gauge, y, "could not be started");
      return;
    }
    for (int sign = -1; sign <= 1; sign += 2) {
      CurveTrack track = new CurveTrack(chart, gauge, y, root);
      Walk walk =
          new Walk(
              chart, track, y, Vectors.sum(new double[y.length], sign, heading), FIRST_STEP, y);
      Collections.reverse(line.points);
      Collections.reverse(line.roots);
      for (double[] point : walk.points.subList(sign < 0 ? 0 : 1, walk.points.size())) {
        line.points.add(point);
        line.roots.add(Objects.requireNonNull(track.roots.get(point)));
      }
      if (walk.end == Walk.End.CLOSED) {
        line.points.add(y);
        line.roots.add(root);
        break;
      }
      if (walk.end == Walk.End.TOO_LONG || (walk.end == Walk.End.LOST && !endsNaturally(line))) {
        lost(chart, gauge, walk.last(), "was lost, and its rows so far are kept");
      }
    }
    lines.add(line);
    curves.add(result(line, spot));
  }

  /** From a second point, a little way off the line on which the first was found. */
  private static double @Nullable [] heading(
      Chart chart, Gauge gauge, double[] y, Complex root, int other) {
    for (double step = FIRST_STEP / 10; step > 1e-9; step /= 30) {
      double inward = y[chart.logs() + other] < 0.5 ? 1 : -1;
      double[] next =
          new CurveTrack(chart, gauge, Vectors.sum(y, -100 * step, chart.axis(other)), root)
              .correct(Vectors.sum(y, inward * step, chart.axis(other)), chart.axis(other));
      if (next != null) {
        return Vectors.sum(new double[y.length], inward, Vectors.unit(Chart.chord(y, next)));
      }
    }
    return null;
  }

  /** A curve of oscillations ends where their frequency meets that of a fold or a flip. */
  private static boolean endsNaturally(Line line) {
    double most = line.roots.stream().mapToDouble(Complex::im).max().orElse(0);
    return line.roots.get(line.roots.size() - 1).im() < 0.05 * most;
  }

  private void lost(Chart chart, Gauge gauge, double[] y, String what) {
    int period = Iterate.periodOf(chart.balance);
    doubts.add(
        "At "
            + ranges.get(0).phrase(y[chart.logs()])
            + " and "
            + ranges.get(1).phrase(y[chart.logs() + 1])
            + ", a curve of the kind '"
            + gauge.change().word()
            + (period > 1 ? "' of cycles of " + period + " steps " : "' ")
            + what
            + ". As a rule it meets another curve there, or a rate bends.");
  }

  private Curve result(Line line, Spot first) {
    Chart chart = line.chart;
    Change change = line.gauge.change();
    int period = Iterate.periodOf(chart.balance);
    List<Curve.Row> rows = new ArrayList<>();
    for (int i = 0; i < line.points.size(); i++) {
      double[] y = line.points.get(i);
      Spot spot = new Spot(chart, y, 2);
      rows.add(
          new Curve.Row(
              ranges.get(0).value(y[chart.logs()]),
              ranges.get(1).value(y[chart.logs() + 1]),
              change.frequency(line.roots.get(i), period),
              change == Change.JURY ? Boolean.FALSE : bounds(spot, line.roots.get(i)),
              chart.balance.values(spot.x, spot.p)));
    }
    return new Curve(
        change, condition(line.gauge, first), period, Kind.of(chart.balance, first.x), rows);
  }

  /** Whether all roots but the critical one are stable. */
  private static @Nullable Boolean bounds(Spot spot, Complex critical) {
    List<Root> roots = spot.roots().roots();
    double nearest =
        roots.stream().mapToDouble(root -> root.value().minus(critical).modulus()).min().orElse(0);
    if (roots.stream()
        .anyMatch(
            root ->
                root.isUnstable()
                    && root.value().minus(critical).modulus()
                        > nearest + SAME * root.value().modulus())) {
      return false;
    }
    return spot.isKnown() ? true : null;
  }

  private static @Nullable String condition(Gauge gauge, Spot spot) {
    List<Criteria.Condition> conditions =
        spot.chart.balance.inSteps() ? Plane.conditions(spot) : List.of();
    int position =
        switch (gauge.change()) {
          case FOLD, TRANSCRITICAL, PITCHFORK -> 0;
          case FLIP -> 1;
          case HOPF, NEIMARK_SACKER -> conditions.size() - 1;
          case JURY -> gauge.margin();
        };
    return conditions.isEmpty() ? null : conditions.get(position).name();
  }
}
