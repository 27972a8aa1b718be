package org.popdyn.engine.orbit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.popdyn.engine.GaussRule;
import org.popdyn.engine.Numbers;

/**
 * The range and the mean over time of one column. All is NaN if the column is undefined anywhere,
 * and the times are if it is constant.
 */
public record Extent(double min, double max, double mean, double troughTime, double peakTime) {
  private static final Extent UNKNOWN = steady(Double.NaN);

  /** A column that varies by less than this share has no peak. */
  private static final double FLAT = 1e-11;

  /** The extreme is sought in so many pieces, as their samples may rank them wrongly. */
  private static final int RIVALS = 8;

  /** A piece whose samples fall short by this share of the range is no rival. */
  private static final double MARGIN = 0.02;

  private static final int SECTIONS = 45;

  /** The best sample of a piece. The value is negated in the search for a minimum. */
  private record Spot(int piece, int sample, double time, double value) {}

  public static Extent steady(double value) {
    return new Extent(value, value, value, Double.NaN, Double.NaN);
  }

  public static List<Extent> unknown(int columns) {
    return Collections.nCopies(columns, UNKNOWN);
  }

  /** Those of rows that each stand for one step. */
  public static List<Extent> ofSteps(Samples rows) {
    List<Extent> extents = new ArrayList<>();
    for (int column = 0; column < rows.width(); column++) {
      int low = 0;
      int high = 0;
      double mean = 0;
      for (int row = 0; row < rows.size(); row++) {
        double value = rows.value(row, column);
        low = value < rows.value(low, column) ? row : low;
        high = value > rows.value(high, column) ? row : high;
        mean += value / rows.size();
      }
      extents.add(
          of(
              rows.value(low, column),
              rows.value(high, column),
              mean,
              rows.time(low),
              rows.time(high)));
    }
    return extents;
  }

  /** Those of a course, with the extremes located between its samples. */
  public static List<Extent> of(Course course, Runnable pulse) {
    double[] joints = course.joints();
    double span = joints[joints.length - 1] - joints[0];
    double[] means = new double[course.at(0, joints[0]).length];
    List<List<Spot>> best = new ArrayList<>();
    IntStream.range(0, 2 * means.length).forEach(unused -> best.add(new ArrayList<>()));
    double[][] values = new double[GaussRule.SIZE + 2][];
    for (int piece = 0; piece + 1 < joints.length; piece++) {
      for (int i = 0; i < values.length; i++) {
        pulse.run();
        values[i] = course.at(piece, time(joints, piece, i));
      }
      double share = (joints[piece + 1] - joints[piece]) / span;
      for (int column = 0; column < means.length; column++) {
        for (int i = 0; i < GaussRule.SIZE; i++) {
          means[column] += share * GaussRule.weight(i) * values[i + 1][column];
        }
        enter(best.get(2 * column), values, column, -1, joints, piece);
        enter(best.get(2 * column + 1), values, column, 1, joints, piece);
      }
    }
    List<Extent> extents = new ArrayList<>();
    for (int column = 0; column < means.length; column++) {
      double range = best.get(2 * column).get(0).value + best.get(2 * column + 1).get(0).value;
      Spot low = locate(course, best.get(2 * column), column, -1, range, pulse);
      Spot high = locate(course, best.get(2 * column + 1), column, 1, range, pulse);
      extents.add(of(0 - low.value, high.value, means[column], low.time, high.time));
    }
    return extents;
  }

  /**
   * This extent with any time at the end of a period moved to its beginning. So is that of a top
   * which is flat to rounding, if the first value lies on it.
   */
  Extent wrapped(double begin, double period, double first) {
    DoubleUnaryOperator wrap =
        time -> Math.abs(Math.IEEEremainder(time - begin, period)) < 1e-7 * period ? begin : time;
    double peak = max - first < 1e-14 * (max - min) ? begin : wrap.applyAsDouble(peakTime);
    return new Extent(
        min, max, mean, wrap.applyAsDouble(troughTime), Double.isNaN(peakTime) ? peakTime : peak);
  }

  /** This extent without its times, if it varies by no more than a share. */
  public Extent blurred(double share) {
    return max - min <= share * Math.abs(max)
        ? new Extent(min, max, mean, Double.NaN, Double.NaN)
        : this;
  }

  private static Extent of(double min, double max, double mean, double trough, double peak) {
    if (!Double.isFinite(min + max + mean)) {
      return UNKNOWN;
    }
    double within = Math.max(min, Math.min(max, mean));
    return max - min <= FLAT * Math.abs(max)
        ? new Extent(min, max, within, Double.NaN, Double.NaN)
        : new Extent(min, max, within, trough, peak);
  }

  /** The samples of a piece are its ends and the nodes of the Gauss rule. */
  private static double time(double[] joints, int piece, int sample) {
    if (sample <= 0 || sample > GaussRule.SIZE) {
      return joints[sample <= 0 ? piece : piece + 1];
    }
    return joints[piece] + (joints[piece + 1] - joints[piece]) * GaussRule.node(sample - 1);
  }

  private static void enter(
      List<Spot> rivals, double[][] values, int column, int sign, double[] joints, int piece) {
    int top = 0;
    for (int i = 1; i < values.length; i++) {
      top = sign * values[i][column] > sign * values[top][column] ? i : top;
    }
    double value = sign * values[top][column];
    if (rivals.size() < RIVALS || value > rivals.get(RIVALS - 1).value) {
      rivals.add(new Spot(piece, top, time(joints, piece, top), value));
      rivals.sort(Comparator.comparingDouble(spot -> -spot.value));
      rivals.subList(Math.min(RIVALS, rivals.size()), rivals.size()).clear();
    }
  }

  private static Spot locate(
      Course course, List<Spot> rivals, int column, int sign, double range, Runnable pulse) {
    double[] joints = course.joints();
    Spot best = rivals.get(0);
    double least = best.value - MARGIN * range;
    for (Spot rival : rivals.stream().filter(each -> each.value >= least).toList()) {
      pulse.run();
      DoubleUnaryOperator height = time -> sign * course.at(rival.piece, time)[column];
      double time =
          summit(
              height,
              time(joints, rival.piece, rival.sample - 1),
              time(joints, rival.piece, rival.sample + 1));
      double value = height.applyAsDouble(time);
      if (value > best.value + Math.ulp(value)) {
        best = new Spot(rival.piece, rival.sample, time, value);
      }
    }
    return best;
  }

  /** Golden section search, which finds a corner as well as a smooth top. */
  public static double summit(DoubleUnaryOperator height, double from, double to) {
    double outer = from;
    double far = to;
    double inner = from + Numbers.GOLDEN * (to - from);
    double top = height.applyAsDouble(inner);
    for (int i = 0; i < SECTIONS; i++) {
      double trial = outer + Numbers.GOLDEN * (inner - outer);
      double value = height.applyAsDouble(trial);
      if (value > top) {
        far = inner;
        inner = trial;
        top = value;
      } else {
        outer = far;
        far = trial;
      }
    }
    return inner;
  }
}
