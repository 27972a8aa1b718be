package org.popdyn.engine.continuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.Parameters;
import org.popdyn.engine.equilibrium.StepMap;
import org.popdyn.engine.roots.Characteristic;

/** Several steps of a map as one, so that a point of a cycle is an equilibrium. */
record Iterate(StepMap map, int period) implements Balance {
  /** Points of a cycle that differ by less than this share are the same. */
  private static final double SAME = 1e-7;

  /** A point may miss its foretold place by this share of the largest move. */
  private static final double STRAY = 0.2;

  /** The largest sum of its multipliers at which a cycle is followed. */
  private static final double WILDEST = 1e6;

  /** The period of a balance's solutions; 1 for equilibria. */
  static int periodOf(Balance balance) {
    return balance instanceof Iterate iterate ? iterate.period : 1;
  }

  /** The points of a solution's cycle, or the equilibrium alone. */
  static List<double[]> phasesOf(Balance balance, double[] x, Parameters p) {
    return balance instanceof Iterate iterate
        ? iterate.course(x, p).subList(0, iterate.period)
        : List.of(x);
  }

  /** Whether the two halves of a cycle meet between two points, and change places. */
  static boolean halvesBetween(Chart chart, double[] from, double[] to) {
    return chart.balance instanceof Iterate iterate
        && iterate.period % 2 == 0
        && Vectors.dot(iterate.gap(chart, from), iterate.gap(chart, to)) <= 0;
  }

  private double[] gap(Chart chart, double[] y) {
    double[] x = chart.point(y);
    return differences(x, course(x, chart.parameters(y)).get(period / 2));
  }

  /**
   * Whether all points of the cycle have moved as the tangent foretold. Two cycles may be close at
   * the one point that the chart shows, and far apart at another.
   */
  boolean keepsCourse(Chart chart, double[] from, double[] tangent, double[] to) {
    double length = Vectors.dot(tangent, Chart.chord(from, to));
    Parameters p = chart.parameters(from);
    Range range = chart.ranges.get(0);
    double shift = length * chart.place(tangent) * range.slope(chart.place(from));
    List<double[]> before = course(chart.point(from), p);
    List<double[]> after = course(chart.point(to), chart.parameters(to));
    double[] move = new double[size()];
    for (int k = 0; k < chart.logs(); k++) {
      move[chart.unknown(k)] = before.get(0)[chart.unknown(k)] * length * tangent[k] / chart.weight;
    }
    double largest = Math.abs(length) / chart.weight;
    double error = 0;
    for (int step = 0; step < period; step++) {
      double[] x = before.get(step);
      for (int i = 0; i < x.length; i++) {
        double real = Math.log(after.get(step)[i] / x[i]);
        if (Double.isFinite(real)) {
          largest = Math.max(largest, Math.abs(real));
          error = Math.max(error, Math.abs(real - move[i] / x[i]));
        }
      }
      move = carried(x, p, move, range.index(), shift);
    }
    return error <= STRAY * largest + SAME;
  }

  /** Whether it is so unstable that steps along its branch would have to be tiny. */
  boolean isWild(double[] x, Parameters p) {
    double[][] product = monodromy(x, p);
    return Math.abs(IntStream.range(0, x.length).mapToDouble(i -> product[i][i]).sum()) > WILDEST;
  }

  /** What a step makes of small changes of a point and of a parameter. */
  private double[] carried(double[] x, Parameters p, double[] move, int parameter, double shift) {
    double[][] slopes = map.jacobian(map.startTime(), x, p);
    double[] next = map.slope(map.startTime(), x, p, parameter);
    Arrays.setAll(next, i -> shift * next[i] + Vectors.dot(slopes[i], move));
    return next;
  }

  /** As shares of the sizes. */
  static double[] differences(double[] x, double[] other) {
    double[] shares = new double[x.length];
    Arrays.setAll(
        shares,
        i -> x[i] == other[i] ? 0 : (x[i] - other[i]) / (Math.abs(x[i]) + Math.abs(other[i])));
    return shares;
  }

  /** The fewest steps after which a solution repeats. */
  int leastPeriod(double[] x, Parameters p) {
    List<double[]> course = course(x, p);
    return IntStream.range(1, period)
        .filter(steps -> Vectors.largest(differences(x, course.get(steps))) < SAME)
        .findFirst()
        .orElse(period);
  }

  /** A point and all that follow it, up to the end of the period. */
  private List<double[]> course(double[] x, Parameters p) {
    List<double[]> course = new ArrayList<>(List.of(x));
    for (int step = 0; step < period; step++) {
      course.add(map.next(map.startTime(), course.get(step), p));
    }
    return course;
  }

  @Override
  public boolean inSteps() {
    return true;
  }

  @Override
  public List<String> unknowns() {
    List<String> stages = map.stages();
    return IntStream.range(0, size())
        .mapToObj(i -> i < stages.size() ? stages.get(i) : "an earlier count")
        .toList();
  }

  @Override
  public int size() {
    return map.size();
  }

  @Override
  public Parameters parameters() {
    return map.parameters();
  }

  @Override
  public double[] start() {
    return map.start();
  }

  @Override
  public double[] residual(double[] x, Parameters p) {
    return Chart.chord(x, course(x, p).get(period));
  }

  @Override
  public double[] noise(double[] x, Parameters p) {
    List<double[]> course = course(x, p);
    double[] noise = new double[x.length];
    for (int step = 0; step < period; step++) {
      double[][] slopes = map.jacobian(map.startTime(), course.get(step), p);
      double[] next = new double[x.length];
      for (int i = 0; i < x.length; i++) {
        next[i] = 4 * Math.ulp(course.get(step + 1)[i]);
        for (int j = 0; j < x.length; j++) {
          next[i] += Math.abs(slopes[i][j]) * (noise[j] + Math.ulp(course.get(step)[j]));
        }
      }
      noise = next;
    }
    return noise;
  }

  /** The derivatives of the last point in the first, by row. */
  private double[][] monodromy(double[] x, Parameters p) {
    double[][] product = Vectors.identity(x.length);
    for (double[] point : phasesOf(this, x, p)) {
      // Read as columns, rows are the transposed matrices, and so come in the other order.
      product = Vectors.times(product, map.jacobian(map.startTime(), point, p));
    }
    return product;
  }

  @Override
  public double[][] jacobian(double[] x, Parameters p) {
    double[][] jacobian = monodromy(x, p);
    IntStream.range(0, x.length).forEach(i -> jacobian[i][i]--);
    return jacobian;
  }

  @Override
  public double[] slope(double[] x, Parameters p, int parameter) {
    double[] slope = new double[x.length];
    for (double[] point : phasesOf(this, x, p)) {
      slope = carried(point, p, slope, parameter, 1);
    }
    return slope;
  }

  @Override
  public Characteristic characteristic(double[] x, Parameters p) {
    return Characteristic.ofStep(monodromy(x, p));
  }

  /** Many steps curve so sharply that any move looks like a bend. Only zeros are probed. */
  @Override
  public double probe() {
    return 0;
  }

  @Override
  public List<String> columns() {
    return map.columns();
  }

  @Override
  public double[] values(double[] x, Parameters p, double growth) {
    return map.values(map.startTime(), x, p);
  }

  @Override
  public double[] unknownsNear(double[] values, Parameters p) {
    return map.steady(Arrays.copyOf(values, map.stages().size()));
  }
}
