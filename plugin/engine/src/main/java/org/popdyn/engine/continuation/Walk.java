package org.popdyn.engine.continuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Vectors;

/**
 * Pseudo-arclength steps along a track in one direction, as far as it goes. Keller (1977),
 * Numerical solution of bifurcation and nonlinear eigenvalue problems.
 */
final class Walk {
  static final int MOST_STEPS = 4000;

  /** The longest step in a parameter, as a share of its range. */
  private static final double STRIDE = 0.02;

  /** The longest step in a logarithm; in a straight tail it may be four times as long. */
  private static final double LOG_STRIDE = 0.2;

  /** The angles by which the heading may turn in a step, and by which it should. */
  private static final double SHARPEST = 0.3;

  private static final double GENTLE = 0.1;

  /** A natural end is approached to within this. */
  private static final double CLOSE = 1e-4;

  /** In factors of e from its peak: an unknown is in its tail, is gone, and cannot be followed. */
  private static final double TAIL = 4;

  private static final double GONE = 17;
  private static final double OUT_OF_SIGHT = 60;

  /** Parameters have settled when they move by less for a factor of e in an unknown. */
  private static final double SETTLED = 1e-6;

  /** Why a walk has ended. */
  enum End {
    EDGE,
    CLOSED,
    /** Some unknowns tend to 0. */
    VANISHED,
    UNBOUNDED,
    /** The track's own end. */
    NATURAL,
    LOST,
    TOO_LONG
  }

  /** The start comes first. */
  final List<double[]> points = new ArrayList<>();

  /** The points just beyond which the track has a corner. */
  final List<double[]> corners = new ArrayList<>();

  final End end;

  private final Chart chart;
  private final Track track;
  private final double[] usual;
  private final double[] peaks;
  private double[] heading;
  private double step;

  /**
   * Walks.
   *
   * @param usual a point with the unknowns at sizes that are neither tiny nor huge
   */
  Walk(Chart chart, Track track, double[] start, double[] heading, double step, double[] usual) {
    this.chart = chart;
    this.track = track;
    this.heading = heading;
    this.step = step;
    this.usual = usual;
    peaks = usual.clone();
    points.add(start);
    End reason = Double.isFinite(Vectors.largest(heading)) ? null : End.LOST;
    while (reason == null) {
      reason = points.size() > MOST_STEPS ? End.TOO_LONG : advance();
    }
    end = reason;
  }

  double[] last() {
    return points.get(points.size() - 1);
  }

  /** The direction at the last point. */
  double[] heading() {
    return heading.clone();
  }

  /** The logarithms that fall at the end. */
  int[] falling() {
    double fastest = IntStream.range(0, chart.logs()).mapToDouble(k -> -heading[k]).max().orElse(0);
    return IntStream.range(0, chart.logs())
        .filter(k -> -heading[k] > 0.02 * Math.abs(fastest))
        .toArray();
  }

  private @Nullable End advance() {
    double[] y = last();
    step = Math.min(step, longestStep(y));
    double length = step;
    int edge = -1;
    for (int k = chart.logs(); k < y.length; k++) {
      double room = (heading[k] > 0 ? 1 - y[k] : y[k]) / Math.abs(heading[k]);
      if (room <= length && Math.abs(heading[k]) > 1e-12) {
        length = room;
        edge = k;
      }
    }
    if (edge >= 0 && length * Math.abs(heading[edge]) < Range.SNAP) {
      return End.EDGE;
    }
    double[] guess = Vectors.sum(y, length, heading);
    if (edge >= 0) {
      guess[edge] = heading[edge] > 0 ? 1 : 0;
    }
    double[] next = track.correct(guess, edge < 0 ? heading : chart.axis(edge - chart.logs()));
    if (next == null
        || !chart.isInRange(next)
        || Chart.distance(next, guess) > SHARPEST * length
        || track.strays(y, heading, next)) {
      return retreat(length);
    }
    double[] onward = track.heading(next, Vectors.unit(Chart.chord(y, next)));
    double turn = Chart.distance(heading, onward);
    if (!(turn <= SHARPEST) && (edge < 0 || !Double.isNaN(turn))) {
      return retreat(length);
    }
    if (track.endsBetween(y, next)) {
      step = length / 2;
      return length < CLOSE ? End.NATURAL : null;
    }
    if (points.size() > 3 && track.closesBetween(y, next)) {
      return End.CLOSED;
    }
    step = length * Math.max(0.6, Math.min(2, GENTLE / turn));
    take(next, Double.isNaN(turn) ? heading : onward);
    return edge >= 0 ? End.EDGE : tail(GONE, SETTLED);
  }

  private void take(double[] y, double[] onward) {
    points.add(y);
    heading = onward;
    Arrays.setAll(peaks, k -> Math.max(peaks[k], y[k]));
    track.take(y);
  }

  private @Nullable End retreat(double length) {
    step = length / 2;
    if (step >= track.shortestStep()) {
      return null;
    }
    double[] y = last();
    boolean atEdge =
        Arrays.stream(y, chart.logs(), y.length).anyMatch(q -> Math.min(q, 1 - q) < SETTLED);
    double[] next = atEdge ? null : track.beyondCorner(y, heading);
    if (next == null || !chart.isInRange(next)) {
      // Rounding may end a tail early, as it does that of 1 - exp(-y).
      End tail = tail(TAIL, 1e3 * SETTLED);
      return tail != null ? tail : atEdge ? End.EDGE : End.LOST;
    }
    corners.add(y);
    step = Chart.distance(y, next);
    take(next, track.heading(next, Vectors.unit(Chart.chord(y, next))));
    return null;
  }

  /** How far the parameters move for a factor of e in one unknown. */
  private double drift(int log) {
    double speed = Vectors.largest(Arrays.copyOfRange(heading, chart.logs(), heading.length));
    return speed * chart.weight / Math.abs(heading[log]);
  }

  /** The factors of e by which an unknown is below its peak, or above its usual size. */
  private double depth(double[] y, int log) {
    return Math.max(peaks[log] - y[log], y[log] - usual[log]) / chart.weight;
  }

  private @Nullable End tail(double deep, double settled) {
    double[] y = last();
    for (int k = 0; k < chart.logs(); k++) {
      double outward = (heading[k] < 0 ? peaks[k] - y[k] : y[k] - usual[k]) / chart.weight;
      if (outward > OUT_OF_SIGHT || (outward > deep && drift(k) < settled)) {
        return heading[k] < 0 ? End.VANISHED : End.UNBOUNDED;
      }
    }
    return null;
  }

  private double longestStep(double[] y) {
    double longest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < y.length; k++) {
      double most;
      if (k < chart.logs()) {
        most = chart.weight * LOG_STRIDE * (depth(y, k) > TAIL ? 4 : 1);
      } else {
        Range range = chart.ranges.get(k - chart.logs());
        most = STRIDE * Math.min(1, (range.to() - range.from()) / range.slope(y[k]));
      }
      longest = Math.min(longest, most / Math.abs(heading[k]));
    }
    return longest;
  }
}
