package org.popdyn.engine.sweep.flow.run;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.popdyn.engine.Halving;
import org.popdyn.engine.delay.StepTimes;

/**
 * The columns through a run of steps, each with evenly spaced rows from its beginning to its end. A
 * column may jump from one step to the next.
 */
public final class Trace {
  /** The rows of a step. */
  public static final int ROWS = StepTimes.EACH + 1;

  /** The weights of the rows in the mean of a step, by Newton and Cotes. */
  private static final double[] WEIGHTS = {41, 216, 27, 272, 27, 216, 41};

  private static final double[] BINOMIALS = {1, -6, 15, -20, 15, -6, 1};

  /** Rows whose sixth difference is more than this share of their range hold a jump or a bend. */
  private static final double ROUGH = 0.02;

  private static final int BISECTIONS = 32;

  private final int width;
  private double[] edges = new double[17];
  private double[] values;
  private int steps;

  public Trace(int width) {
    this.width = width;
    values = new double[16 * ROWS * width];
  }

  /** Adds the next step, whose rows stand one after the other. */
  void add(double begin, double end, double[] rows) {
    if (steps + 1 == edges.length) {
      edges = Arrays.copyOf(edges, 2 * steps + 1);
      values = Arrays.copyOf(values, 2 * values.length);
    }
    edges[steps] = begin;
    edges[steps + 1] = end;
    System.arraycopy(rows, 0, values, steps++ * ROWS * width, ROWS * width);
  }

  public int width() {
    return width;
  }

  public int steps() {
    return steps;
  }

  public double first() {
    return edges[0];
  }

  public double last() {
    return edges[steps];
  }

  /** The time of a row of a step. */
  public double time(int step, int row) {
    return row == ROWS - 1
        ? edges[step + 1]
        : edges[step] + (edges[step + 1] - edges[step]) * row / (ROWS - 1);
  }

  public double value(int step, int row, int column) {
    return values[(step * ROWS + row) * width + column];
  }

  /** The step that holds a time, or the nearest. */
  public int stepAt(double time) {
    int found = Arrays.binarySearch(edges, 0, steps, time);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  public double at(double time, int column) {
    return at(stepAt(time), time, column);
  }

  /** The polynomial through the rows of a step, or straight lines if they are not smooth. */
  public double at(int step, double time, int column) {
    double place = (ROWS - 1) * (time - edges[step]) / (edges[step + 1] - edges[step]);
    double first = value(step, 0, column);
    double above = 0;
    double below = 0;
    double sixth = 0;
    double range = 0;
    for (int row = 0; row < ROWS; row++) {
      double rise = value(step, row, column) - first;
      if (place == row) {
        return value(step, row, column);
      }
      double weight = BINOMIALS[row] / (place - row);
      above += weight * rise;
      below += weight;
      sixth += BINOMIALS[row] * rise;
      range = Math.max(range, Math.abs(rise));
    }
    if (Math.abs(sixth) <= ROUGH * range) {
      return first + above / below;
    }
    int row = Math.max(0, Math.min(ROWS - 2, (int) place));
    double before = value(step, row, column);
    return before + (place - row) * (value(step, row + 1, column) - before);
  }

  /** The time at which a column passes a level, between two rows of a step on either side of it. */
  public double crossing(int step, int early, int late, int column, double level) {
    boolean rises = value(step, early, column) < level;
    DoublePredicate passed = time -> (at(step, time, column) < level) != rises;
    return Halving.of(time(step, early), time(step, late), BISECTIONS, passed).after();
  }

  /** A column's slope at the end. */
  public double lastSlope(int column) {
    int step = steps - 1;
    double length = 1e-3 * (last() - edges[step]);
    double near = at(step, last() - length, column);
    double far = at(step, last() - 2 * length, column);
    return (1.5 * value(step, ROWS - 1, column) - 2 * near + 0.5 * far) / length;
  }

  /** The range of the rows between two times, and the means. */
  public Stretch between(double from, double to) {
    Stretch stretch = new Stretch(width);
    for (int step = stepAt(from); step < steps && edges[step] < to; step++) {
      double begin = Math.max(from, edges[step]);
      double end = Math.min(to, edges[step + 1]);
      boolean whole = begin == edges[step] && end == edges[step + 1];
      double share = (end - begin) / (to - from) / 840;
      for (int row = 0; row < ROWS; row++) {
        for (int column = 0; column < width; column++) {
          double value =
              whole
                  ? value(step, row, column)
                  : at(step, begin + (end - begin) * row / (ROWS - 1), column);
          stretch.enter(column, value, share * WEIGHTS[row]);
        }
      }
    }
    return stretch;
  }
}
