package org.popdyn.engine.continuation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.demography.Complex;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.StepMap;
import org.popdyn.engine.roots.Roots;

/** Starts the branches that leave another at a special point. */
record Offshoots(Study study, Atlas atlas) {
  /** A branch starts between these shares of the range from its point. */
  private static final double NEAREST = 1e-8;

  private static final double FARTHEST = 1e-4;

  /** The first move off a branch, as a length in the chart. */
  private static final double ASIDE = 3e-4;

  private static final int MOST_TRIALS = 14;

  void follow(Event event) {
    StepMap map = study.map();
    if (event.change == Change.FLIP && map != null) {
      if (2 * event.period() <= study.longestPeriod()) {
        twice(event, new Iterate(map, 2 * event.period()));
      }
    } else if (event.invaders.length > 0) {
      invade(event);
    } else if (event.along.length > 0) {
      cross(event);
    }
  }

  private void missed(Event event) {
    atlas.doubts.add(
        "The branch that begins at the "
            + event.change.word()
            + " point "
            + atlas.range.phrase(event.spot.place())
            + " could not be started, and may be missing.");
  }

  /** The size of the invaders is not known, so it is raised until the parameter feels it. */
  private void invade(Event event) {
    double[] vector = event.vector();
    Spot spot = event.spot;
    if (Arrays.stream(event.invaders).anyMatch(i -> vector[i] < 0)) {
      return;
    }
    double size = 1e-3 / Arrays.stream(event.invaders).mapToDouble(i -> vector[i]).max().orElse(1);
    double factor = 1;
    for (int trial = 0; trial < MOST_TRIALS; trial++, size *= factor) {
      double[] x = seeded(spot, vector, size);
      Chart chart = atlas.chart(spot.chart.balance, x);
      double[] away = chart.direction(x, Chart.chord(spot.x, x));
      double[] y = chart.solve(chart.coordinates(x, spot.place()), away);
      double shift = y == null ? Double.NaN : Math.abs(chart.place(y) - spot.place());
      if (y != null
          && shift <= FARTHEST
          && chart.isInRange(y)
          && (shift >= NEAREST || factor < 1)) {
        double[] usual = Vectors.sum(y, 9 * chart.weight / Vectors.largest(away), away);
        atlas.from(event, chart, y, away, 0.1 * chart.weight, usual);
        return;
      }
      factor = shift < NEAREST ? 300 : 0.03;
    }
    if (factor > 1) {
      upright(event, vector);
    } else {
      missed(event);
    }
  }

  /** The point with the invaders, and with all that they give rise to. */
  private static double[] seeded(Spot spot, double[] vector, double size) {
    Balance balance = spot.chart.balance;
    double[] x = spot.x.clone();
    Arrays.setAll(x, i -> x[i] == 0 && Math.abs(vector[i]) > 1e-30 ? size * vector[i] : x[i]);
    for (boolean grown = true; grown; ) {
      double[] residual = balance.residual(x, spot.p);
      int[] fed = IntStream.range(0, x.length).filter(i -> x[i] == 0 && residual[i] > 0).toArray();
      grown = fed.length > 0;
      double[][] jacobian = grown ? balance.jacobian(x, spot.p) : new double[0][];
      for (int i : fed) {
        x[i] = residual[i] / (jacobian[i][i] < 0 ? -jacobian[i][i] : 1);
      }
    }
    return x;
  }

  /** A line of equilibria of any size, drawn up to the model's start. */
  private void upright(Event event, double[] vector) {
    Spot spot = event.spot;
    Balance balance = spot.chart.balance;
    double[] start = balance.start();
    double size =
        Arrays.stream(event.invaders).mapToDouble(i -> start[i]).sum()
            / Arrays.stream(event.invaders).mapToDouble(i -> vector[i]).sum();
    double[] x = seeded(spot, vector, size > 0 ? size : 1);
    Path path = new Path(atlas.chart(balance, x));
    path.before.add(path.joint(spot));
    path.after.add(path.row(x, spot.place(), spot.p));
    atlas.paths.add(path);
    event.direction = SpecialPoint.Direction.VERTICAL;
  }

  /** On a plane beside the known branch, only the other one is near. */
  private void cross(Event event) {
    Spot spot = event.spot;
    Chart chart = spot.chart;
    double[] across = chart.direction(spot.x, event.vector());
    Vectors.orthogonalise(across, List.of(event.along));
    across = Vectors.unit(across);
    double[] one = aside(chart, spot.y, across, 1);
    double[] other = aside(chart, spot.y, across, -1);
    if (one == null || other == null) {
      missed(event);
      return;
    }
    double first = chart.place(one) - spot.place();
    double second = chart.place(other) - spot.place();
    double[] far = chart.solve(Vectors.sum(spot.y, 100 * ASIDE, across), across);
    if (Range.isSame(first, second)
        && far != null
        && Range.isSame(chart.place(far), chart.place(one))) {
      event.direction = SpecialPoint.Direction.VERTICAL;
      return;
    }
    if (first > 0 == second > 0) {
      event.change = Change.PITCHFORK;
      event.leavesTowards(chart.place(one));
    }
    for (double[] y : List.of(one, other)) {
      if (!atlas.covers(chart.balance, chart.point(y), chart.place(y))) {
        atlas.both(chart, y, chart.tangent(y, across), 3.3 * Chart.distance(y, spot.y));
      }
    }
    // The other branch has the same point, which is listed once.
    for (Path path : atlas.paths) {
      path.merge(event);
    }
  }

  private static double @Nullable [] aside(Chart chart, double[] y, double[] across, int sign) {
    for (double length = ASIDE; length > ASIDE / 2e3; length /= 10) {
      double[] found = chart.solve(Vectors.sum(y, sign * length, across), across);
      if (found != null
          && chart.isInRange(found)
          && Math.abs(chart.place(found) - chart.place(y)) < 100 * FARTHEST) {
        return found;
      }
    }
    return null;
  }

  /** The cycle of twice the period. Its other half is the same cycle, half a period later. */
  private void twice(Event event, Iterate doubled) {
    Spot spot = event.spot;
    if (event.swingsTheAbsent() || spot.chart.logs() == 0) {
      return;
    }
    double[] x = event.period() == 1 ? doubled.map().steady(spot.x) : spot.x;
    Complex[] vector =
        Roots.vector(
            new Iterate(doubled.map(), event.period()).characteristic(x, spot.p),
            Complex.real(-1),
            atlas.pulse);
    Chart chart = atlas.chart(doubled, x);
    double[] away = chart.direction(x, Arrays.stream(vector).mapToDouble(Complex::re).toArray());
    double[] centre = chart.coordinates(x, spot.place());
    double[] y = aside(chart, centre, away, 1);
    if (y == null) {
      if (Math.min(spot.place(), 1 - spot.place()) > NEAREST) {
        missed(event);
      }
    } else {
      atlas.from(event, chart, y, away, Chart.distance(y, centre), y);
    }
  }
}
