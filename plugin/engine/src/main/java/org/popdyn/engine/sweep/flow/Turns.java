package org.popdyn.engine.sweep.flow;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.sweep.flow.run.Stretch;
import org.popdyn.engine.sweep.flow.run.Trace;

/**
 * A window cut into turns: the periods of the forcing, or the times from one rise of a column
 * through its middle level to the next. Each has a print, in shares of the columns' ranges.
 */
final class Turns {
  /** The places in a turn at which turns are compared. None is where seasons tend to change. */
  private static final double[] PLACES = {0.0613, 0.3971, 0.7129};

  /** Turns are alike if their prints differ by less than this. */
  static final double ALIKE = 1e-5;

  final BitSet dying;

  /** The largest share by which a column that does not die out swings. */
  final double swing;

  private final double[] marks;
  private final double[][] prints;

  private Turns(Chase chase, Window window, BitSet dying, int[] columns, double[] marks) {
    this.dying = dying;
    this.marks = marks;
    swing = chase.swing(window, columns);
    double floor = chase.subject.noise / ALIKE;
    double[] scales =
        Arrays.stream(columns)
            .mapToDouble(c -> Math.max(window.late.range(c), floor * window.late.size(c)))
            .toArray();
    prints = new double[count()][PLACES.length * columns.length + 1];
    for (int turn = 0; turn < prints.length; turn++) {
      double length = marks[turn + 1] - marks[turn];
      int next = 0;
      for (double place : PLACES) {
        double time = marks[turn] + place * length;
        int step = window.trace.stepAt(time);
        for (int i = 0; i < columns.length; i++) {
          prints[turn][next++] =
              scales[i] == 0 ? 0 : window.trace.at(step, time, columns[i]) / scales[i];
        }
      }
      prints[turn][next] = Math.log(length) * Math.min(1, swing / floor);
    }
  }

  static Turns of(Chase chase, Window window) {
    BitSet dying = chase.dying(window);
    int[] columns =
        Arrays.stream(chase.diary.living(dying)).filter(c -> !chase.isJitter(window, c)).toArray();
    Drive drive = chase.subject.drive;
    double swing = chase.swing(window, columns);
    double[] marks = {};
    if (drive.isPeriodic() && dying.cardinality() < chase.subject.view.parts()) {
      int turns = (int) Math.min(1e6, Math.floor(window.length() / drive.period() + 1e-9));
      marks = new double[turns + 1];
      Arrays.setAll(marks, i -> window.trace.last() - (turns - i) * drive.period());
    } else if (swing > 100 * chase.subject.noise) {
      int lead =
          Arrays.stream(columns).filter(c -> window.swing(c) > swing / 2).findFirst().orElse(0);
      marks = rises(window.trace, lead, window.late);
    }
    return new Turns(chase, window, dying, columns, marks);
  }

  private static double[] rises(Trace trace, int column, Stretch seen) {
    double level = seen.low(column) + 0.4871 * seen.range(column);
    DoubleStream.Builder marks = DoubleStream.builder();
    boolean below = false;
    for (int step = 0; step < trace.steps(); step++) {
      for (int row = 0; row < Trace.ROWS; row++) {
        boolean now = trace.value(step, row, column) < level;
        if (below && !now) {
          marks.add(
              row == 0 ? trace.time(step, 0) : trace.crossing(step, row - 1, row, column, level));
        }
        below = now;
      }
    }
    return marks.build().toArray();
  }

  int count() {
    return Math.max(0, marks.length - 1);
  }

  /** The length of the last so many turns. */
  double length(int turns) {
    return marks[count()] - marks[count() - turns];
  }

  /** The fewest turns, up to a number, after which the end repeats within a tolerance; or 0. */
  int repeat(int most, double tolerance) {
    for (int turns = 1; turns <= Math.min(most, count() / 3); turns++) {
      if (gap(count() - 1, count() - 1 - turns) < tolerance
          && change(turns, turns) < tolerance
          && change(turns, 2 * turns) < 2 * tolerance) {
        return turns;
      }
    }
    return 0;
  }

  /** Whether the turns move one way through the later half, rather than to and fro. */
  boolean drift() {
    return IntStream.rangeClosed(1, Math.min(8, count() / 8))
        .anyMatch(
            turns -> change(turns, turns) * reach(turns) < 2 * turns * change(turns, reach(turns)));
  }

  /** The most turns, in whole repeats, that lie within about half the window. */
  int reach(int repeat) {
    return repeat * Math.max(2, count() / repeat / 2);
  }

  /** The largest difference of the last so many turns from those some turns before. */
  double change(int turns, int back) {
    double most = 0;
    for (int turn = count() - turns; turn < count(); turn++) {
      most = Math.max(most, gap(turn, turn - back));
    }
    return most;
  }

  /** What the print of one turn has more than that of another. */
  double[] difference(int one, int other) {
    return Vectors.sum(prints[one], -1, prints[other]);
  }

  /** The largest difference between the prints of two turns. */
  double gap(int one, int other) {
    double most = 0;
    for (int i = 0; i < prints[one].length; i++) {
      most = Math.max(most, Math.abs(prints[one][i] - prints[other][i]));
    }
    return most;
  }
}
