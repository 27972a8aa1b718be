package org.popdyn.engine.sweep.flow;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.popdyn.engine.sweep.flow.run.Stretch;
import org.popdyn.engine.sweep.flow.run.Trace;
import org.popdyn.engine.sweep.flow.run.View;

/** What the windows of a run have shown so far, and so which columns die out. */
final class Diary {
  /** A column that is this share of its first size, and still falls, has gone. */
  private static final double GONE = 1e-25;

  /** One that falls at a steady rate is fading below this share of its peak. */
  private static final double FADED = 1e-3;

  /** The solvers take a number for 0 somewhat below this. */
  private static final double UNDERFLOW = 1e-230;

  private record Entry(Stretch stretch, double begin) {}

  private final Subject subject;
  private final View view;
  private final List<Entry> entries = new ArrayList<>();
  private final double[] firsts;
  private final double[] peaks;
  private final BitSet faint = new BitSet();
  private final BitSet signed = new BitSet();

  Diary(Subject subject) {
    this.subject = subject;
    view = subject.view;
    firsts = new double[view.width()];
    peaks = new double[view.width()];
  }

  /** Notes the sizes in any part of the run. */
  void see(Trace trace) {
    for (int column = 0; column < peaks.length; column++) {
      for (int step = 0; step < trace.steps(); step++) {
        double value = trace.value(step, Trace.ROWS - 1, column);
        double size = Math.abs(value);
        if (value * trace.value(step, 0, column) < 0) {
          signed.set(column);
        }
        peaks[column] = size > peaks[column] ? size : peaks[column];
        if (size < UNDERFLOW && size > 0) {
          faint.set(column);
        }
      }
      firsts[column] = firsts[column] == 0 ? peaks[column] : firsts[column];
    }
  }

  void add(Window window) {
    see(window.trace);
    entries.add(new Entry(window.all, window.trace.first() - subject.drive.quiet()));
  }

  double peak(int column) {
    return peaks[column];
  }

  boolean hasChangedSign(int column) {
    return signed.get(column);
  }

  /** The size that a column had when it was first seen. */
  double first(int column) {
    return firsts[column];
  }

  /**
   * The least and the greatest power of the time with which some measure has changed, from each of
   * so many last windows to the next. NaN if there are too few.
   */
  double[] powers(ToDoubleFunction<Stretch> measure, int windows) {
    double[] range = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
    for (int i = entries.size() - windows; i < entries.size(); i++) {
      double power = Double.NaN;
      if (i > 1) {
        Entry early = entries.get(i - 1);
        Entry late = entries.get(i);
        power =
            Math.log(measure.applyAsDouble(late.stretch) / measure.applyAsDouble(early.stretch))
                / Math.log(late.begin / early.begin);
      }
      range[0] = Math.min(range[0], power);
      range[1] = Math.max(range[1], power);
    }
    return range;
  }

  boolean hasGone(Window window, int column) {
    double size = window.quarters[3].size(column);
    return window.late.size(column) == 0
        || (size < GONE * firsts[column]
            && window.quarters[3].bulk(column)
                < (1 - 100 * subject.noise) * window.quarters[1].bulk(column)
            && size < window.quarters[1].size(column));
  }

  boolean fades(Window window, int column) {
    return window.steadyRate(column, 0.1) < 0 && window.late.size(column) < FADED * peaks[column];
  }

  /** The parts all of whose columns have gone, or pass a test. */
  BitSet parts(Window window, IntPredicate dying) {
    BitSet parts = new BitSet();
    IntStream.range(0, view.parts())
        .filter(part -> view.columnsOf(part).allMatch(c -> hasGone(window, c) || dying.test(c)))
        .forEach(parts::set);
    return parts;
  }

  /** The parts that are exactly 0. */
  BitSet absent(Window window) {
    BitSet parts = new BitSet();
    IntStream.range(0, view.parts())
        .filter(part -> window.quarters[3].size(view.sizeOf(part)) == 0)
        .forEach(parts::set);
    return parts;
  }

  /** Those of them that are so only because they became too small for the arithmetic. */
  BitSet lost(Window window) {
    BitSet parts = absent(window);
    absent(window).stream().filter(part -> !faint.get(view.sizeOf(part))).forEach(parts::clear);
    return parts;
  }

  /** The watched columns, without those of some parts. */
  int[] living(BitSet dying) {
    return IntStream.range(0, view.watched())
        .filter(column -> column >= view.amounts() || !dying.get(view.partOf(column)))
        .toArray();
  }
}
