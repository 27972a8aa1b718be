package org.popdyn.engine.continuation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Vectors;

/**
 * The solutions along one parameter.
 *
 * @param homes the start, and for a cycle its other phases
 */
record BranchTrack(Chart chart, List<double[]> homes) implements Track {
  /** Points of a chart that are nearer than this are the same. */
  private static final double SAME = 1e-6;

  /** Branches that come nearer than this are taken to cross. */
  private static final double NARROWEST_GAP = 2e-6;

  @Override
  public double @Nullable [] correct(double[] guess, double[] normal) {
    return chart.solve(guess, normal);
  }

  @Override
  public double[] heading(double[] y, double[] chord) {
    return chart.tangent(y, chord);
  }

  @Override
  public boolean strays(double[] from, double[] heading, double[] to) {
    if (chart.balance instanceof Iterate cycle
        && (cycle.isWild(chart.point(to), chart.parameters(to))
            || !cycle.keepsCourse(chart, from, heading, to))) {
      return true;
    }
    return chart.logs() > 0 && leapsAGap(from, heading, to);
  }

  /**
   * Two branches that nearly cross turn away from each other, and a step may go straight on from
   * one to the other. That changes the orientation as a true crossing does, so the place of the
   * change is narrowed down to see whether the arc is unbroken there.
   */
  private boolean leapsAGap(double[] from, double[] heading, double[] to) {
    int own = chart.orientation(from, heading);
    if (own * chart.orientation(to, heading) >= 0) {
      return false;
    }
    double[][] ends = {from, to};
    while (Chart.distance(ends[0], ends[1]) > NARROWEST_GAP) {
      double[] guess = Chart.between(ends[0], ends[1], 0.47);
      double[] y = chart.solve(guess, heading);
      if (y == null || Chart.distance(y, guess) > Chart.distance(ends[0], ends[1]) / 8) {
        return true;
      }
      ends[chart.orientation(y, heading) == own ? 0 : 1] = y;
    }
    return false;
  }

  @Override
  public double shortestStep() {
    return 1e-10;
  }

  @Override
  public boolean endsBetween(double[] from, double[] to) {
    return Iterate.halvesBetween(chart, from, to);
  }

  @Override
  public boolean closesBetween(double[] from, double[] to) {
    return homes.stream().anyMatch(home -> passes(chart, from, to, home));
  }

  /** Whether a solution lies on the arc between two others. */
  static boolean passes(Chart chart, double[] from, double[] to, double[] y) {
    double share = Chart.beside(from, to, y);
    if (Double.isNaN(share)) {
      return Chart.distance(from, y) < SAME || Chart.distance(to, y) < SAME;
    }
    double[] own = chart.solve(Chart.between(from, to, share), Chart.chord(from, to));
    return own != null && Chart.distance(own, y) < SAME;
  }

  /** Just past a bend in a rate, the slopes are already those of the next piece. */
  @Override
  public double @Nullable [] beyondCorner(double[] y, double[] heading) {
    for (double gap = 1e-7; gap < 1e-3; gap *= 10) {
      double[] other = chart.tangent(Vectors.sum(y, gap, heading), chart.anyNormal());
      for (int sign = -1; sign <= 1 && !isAlong(other, heading); sign += 2) {
        double[] guess = Vectors.sum(y, 10 * sign * gap, other);
        double[] next = chart.solve(guess, other);
        if (next != null
            && Chart.distance(next, guess) < gap
            && isAlong(chart.tangent(next, other), other)) {
          return next;
        }
      }
    }
    return null;
  }

  private static boolean isAlong(double[] one, double[] other) {
    return Math.abs(Vectors.dot(one, other)) > 0.995;
  }
}
